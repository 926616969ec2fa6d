package dev.linnet.host

import java.io.File
import java.io.IOException
import java.io.RandomAccessFile
import java.util.concurrent.ConcurrentHashMap
import java.util.concurrent.TimeUnit

/**
 * Finds the voices that take the process down. A strike is written before a voice's native code runs and taken back
 * after it, so only a death in between leaves one, and that sets the voice aside at the next start. Android also kills
 * blameless processes, so the first strike holds for minutes, and only the second for a day. A process has one record,
 * which any thread may call.
 */
class CrashRecord(dataFolder: File, private val nowMs: () -> Long = System::currentTimeMillis) : AutoCloseable {
    private val folder = File(dataFolder, "crashes")
    private val tallies = ConcurrentHashMap<String, Tally>()

    fun isSetAside(voiceId: String): Boolean = setAsideForMs(voiceId) > 0

    /** How long until the voice is tried again; 0 if it is not set aside. */
    fun setAsideForMs(voiceId: String): Long = tallyOf(voiceId).setAsideForMs

    /** Throws, without doing [work], if the voice is set aside. */
    fun <T> watch(voiceId: String, work: () -> T): T {
        val tally = tallyOf(voiceId)
        if (tally.setAsideForMs > 0) {
            val message = "The voice $voiceId is set aside, because it stopped the engine; install it again."
            throw EngineException(EngineException.BAD_VOICE, message)
        }
        tally.enter()
        try {
            return work()
        } finally {
            tally.leave()
        }
    }

    /** For a voice that has been removed, or is being installed anew. */
    fun forget(voiceId: String) = tallyOf(voiceId).clear()

    override fun close() = tallies.values.forEach(Tally::close)

    private fun tallyOf(voiceId: String) = tallies.computeIfAbsent(voiceId) { Tally(File(folder, File(it).name)) }

    /** The file's bytes are the format's version, the strikes, and 1 while the voice is at work. */
    private inner class Tally(private val file: File) {
        private val stored = runCatching { file.readBytes() }.getOrNull()?.takeIf { it.size >= 2 }
        private val isNewerFormat = stored != null && stored[0] > FORMAT_VERSION
        private var strikes = if (stored == null || isNewerFormat) 0 else stored[1].toInt()
        private var deathMs = file.lastModified().takeIf { strikes >= MAX_STRIKES || stored?.getOrNull(2) == AT_WORK }
        private var output: RandomAccessFile? = null
        private var runningCalls = 0
        private var safeCalls = 0

        val setAsideForMs: Long
            @Synchronized get() {
                val passedMs = nowMs() - (deathMs ?: return 0)
                val termMs = TERMS_MS[strikes.coerceIn(TERMS_MS.indices)]
                return if (passedMs in 0 until termMs) termMs - passedMs else 0
            }

        @Synchronized
        fun enter() {
            deathMs = null
            strikes = minOf(strikes, MAX_STRIKES - 1)
            if (runningCalls++ == 0) write(strikes + 1, AT_WORK)
        }

        @Synchronized
        fun leave() {
            if (++safeCalls == SAFE_CALLS_TO_FORGIVE) strikes = 0
            if (--runningCalls == 0) write(strikes)
        }

        @Synchronized
        fun clear() {
            strikes = 0
            if (file.exists()) write(0)
        }

        @Synchronized
        fun close() {
            output?.close()
            output = null
        }

        /** Never synced: the kernel keeps what a dead process wrote, and losing power is no fault of the voice. */
        private fun write(count: Int, state: Byte = 0) {
            if (isNewerFormat) return
            try {
                val output = output ?: RandomAccessFile(file.also { folder.mkdirs() }, "rw").also { output = it }
                output.seek(0)
                output.write(byteArrayOf(FORMAT_VERSION, count.toByte(), state))
            } catch (_: IOException) {
                // A full disk must not stop speech.
            }
        }
    }

    private companion object {
        const val FORMAT_VERSION: Byte = 1
        const val AT_WORK: Byte = 1
        const val MAX_STRIKES = 2
        const val SAFE_CALLS_TO_FORGIVE = 1_000

        /** How long a voice is set aside, by its strikes. */
        val TERMS_MS = listOf(0, TimeUnit.MINUTES.toMillis(5), TimeUnit.DAYS.toMillis(1))
    }
}
