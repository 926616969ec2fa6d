package dev.linnet.host

import java.io.File
import java.io.IOException
import java.io.RandomAccessFile
import java.util.concurrent.ConcurrentHashMap
import java.util.concurrent.TimeUnit

/**
 * Finds the voices that take the process down. A strike is written before a voice's native code runs and taken back
 * after it, so only a death in between leaves one. Android also kills blameless processes, so it takes two strikes to
 * set a voice aside, and it is tried again a day later. A process has one record, which any thread may call.
 */
class CrashRecord(dataFolder: File, private val nowMs: () -> Long = System::currentTimeMillis) : AutoCloseable {
    private val folder = File(dataFolder, "crashes")
    private val tallies = ConcurrentHashMap<String, Tally>()

    fun isSetAside(voiceId: String): Boolean = tallyOf(voiceId).isSetAside

    /** Throws, without doing [work], if the voice is set aside. */
    fun <T> watch(voiceId: String, work: () -> T): T {
        val tally = tallyOf(voiceId)
        if (tally.isSetAside) {
            val message = "The voice $voiceId is set aside because it stopped the engine twice; install it again."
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

    /** The file is two bytes: the format's version, and the strikes. */
    private inner class Tally(private val file: File) {
        private val stored = runCatching { file.readBytes() }.getOrNull()?.takeIf { it.size >= 2 }
        private val isNewerFormat = stored != null && stored[0] > FORMAT_VERSION
        private val lastStrikeMs = file.lastModified()
        private var strikes = if (stored == null || isNewerFormat) 0 else stored[1].toInt()
        private var output: RandomAccessFile? = null
        private var runningCalls = 0
        private var safeCalls = 0

        val isSetAside: Boolean
            @Synchronized get() = strikes >= STRIKES_TO_SET_ASIDE && nowMs() - lastStrikeMs in 0 until SET_ASIDE_MS

        @Synchronized
        fun enter() {
            strikes = minOf(strikes, STRIKES_TO_SET_ASIDE - 1)
            if (runningCalls++ == 0) write(strikes + 1)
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
        private fun write(count: Int) {
            if (isNewerFormat) return
            try {
                val output = output ?: RandomAccessFile(file.also { folder.mkdirs() }, "rw").also { output = it }
                output.seek(0)
                output.write(byteArrayOf(FORMAT_VERSION, count.toByte()))
            } catch (_: IOException) {
                // A full disk must not stop speech.
            }
        }
    }

    private companion object {
        const val FORMAT_VERSION: Byte = 1
        const val STRIKES_TO_SET_ASIDE = 2
        const val SAFE_CALLS_TO_FORGIVE = 1_000
        val SET_ASIDE_MS = TimeUnit.DAYS.toMillis(1)
    }
}
