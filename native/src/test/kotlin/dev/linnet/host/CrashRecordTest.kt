package dev.linnet.host

import dev.linnet.host.testing.NEURAL_VOICE
import dev.linnet.host.testing.TestFiles
import org.junit.Assert.assertArrayEquals
import org.junit.Assert.assertEquals
import org.junit.Assert.assertFalse
import org.junit.Assert.assertTrue
import org.junit.Rule
import org.junit.Test
import java.io.File
import java.util.concurrent.TimeUnit

class CrashRecordTest {
    @get:Rule
    val rig = EngineRig()
    private val file by lazy { File(rig.dataFolder, "crashes/$NEURAL_VOICE") }

    @Test
    fun `two deaths set a voice aside, for a day or until it is installed again`() {
        dieInsideVoice()
        assertFalse(nextStart().isSetAside(NEURAL_VOICE))
        dieInsideVoice()
        assertTrue(nextStart().isSetAside(NEURAL_VOICE))
        assertFalse(nextStart().isSetAside("another"))
        val tomorrow = System.currentTimeMillis() + TimeUnit.HOURS.toMillis(25)
        assertFalse(CrashRecord(rig.dataFolder) { tomorrow }.isSetAside(NEURAL_VOICE))
        nextStart().use { it.forget(NEURAL_VOICE) }
        assertFalse(nextStart().isSetAside(NEURAL_VOICE))
    }

    @Test
    fun `much safe work forgives a death, and an exception is none`() {
        dieInsideVoice()
        nextStart().use { record -> repeat(1_000) { runCatching { record.watch(NEURAL_VOICE) { error("fault") } } } }
        dieInsideVoice()
        assertFalse(nextStart().isSetAside(NEURAL_VOICE))
    }

    @Test
    fun `a newer format is left alone`() {
        file.apply { parentFile.mkdirs() }.writeBytes(byteArrayOf(2, 9, 9))
        nextStart().use { it.watch(NEURAL_VOICE) {} }
        assertArrayEquals(byteArrayOf(2, 9, 9), file.readBytes())
    }

    @Test
    fun `the engine watches its voices, and the built-in one speaks for one that is set aside`() {
        nextStart().use { rig.open(crashes = it).speak("Hello", options(NEURAL_VOICE)).readAll() }
        assertArrayEquals(byteArrayOf(1, 0), file.readBytes())
        assertEquals(emptyList<String>(), rig.log)

        repeat(2) { dieInsideVoice() }
        val speech = rig.open(crashes = nextStart(), onUnprepared = {}).speak("Hello", options(NEURAL_VOICE)).readAll()
        assertTrue(speech.sound.isAudible)
        assertTrue(rig.log.toString(), rig.log.any { "built-in voice" in it })
    }

    private fun nextStart() = CrashRecord(rig.dataFolder)

    /** Leaves the folder as it was in the middle of the voice's work. */
    private fun dieInsideVoice() {
        val atDeath = rig.newFolder()
        nextStart().use { it.watch(NEURAL_VOICE) { TestFiles.copy(file.parentFile, atDeath) } }
        atDeath.copyRecursively(file.parentFile, overwrite = true)
    }
}
