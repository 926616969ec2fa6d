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
    fun `a death sets a voice aside for minutes, and a second for a day or until it is installed again`() {
        dieInsideVoice()
        assertEquals(listOf(true, false), listOf(4, 6).map { nextStart(it).isSetAside(NEURAL_VOICE) })
        dieInsideVoice()
        assertEquals(listOf(true, false), listOf(23, 25).map { nextStart(it * 60).isSetAside(NEURAL_VOICE) })
        assertFalse(nextStart().isSetAside("another"))
        nextStart().use { it.forget(NEURAL_VOICE) }
        assertFalse(nextStart().isSetAside(NEURAL_VOICE))
    }

    @Test
    fun `much safe work forgives a death, and an exception is none`() {
        dieInsideVoice()
        nextStart(6).use { record -> repeat(1_000) { runCatching { record.watch(NEURAL_VOICE) { error("fault") } } } }
        assertFalse(nextStart().isSetAside(NEURAL_VOICE))
        dieInsideVoice()
        assertFalse(nextStart(6).isSetAside(NEURAL_VOICE))
    }

    @Test
    fun `a newer format is left alone`() {
        file.apply { parentFile.mkdirs() }.writeBytes(byteArrayOf(2, 9, 9))
        nextStart().use { it.watch(NEURAL_VOICE) {} }
        assertArrayEquals(byteArrayOf(2, 9, 9), file.readBytes())
    }

    @Test
    fun `after a real death inside a model, the built-in voice speaks, and later the voice is back as it was`() {
        val java = File(System.getProperty("java.home"), "bin/java").path
        val arguments = listOf("-Dlinnet.root=${TestFiles.root}", "-cp", TestFiles.property("classpath"))
        val process = ProcessBuilder(listOf(java) + arguments + "dev.linnet.host.DyingMain" + rig.dataFolder.path)
            .redirectErrorStream(true)
            .start()
        assertEquals(process.inputStream.bufferedReader().readText(), DEATH_STATUS, process.waitFor())

        for ((minutes, warningCount) in listOf(0 to 1, 6 to 0)) {
            rig.log.clear()
            val engine = rig.open(crashes = nextStart(minutes), onUnprepared = { rig.log += "unprepared" })
            assertTrue(engine.speak("Hello", options(NEURAL_VOICE)).readAll().sound.isAudible)
            assertEquals(List(warningCount) { true }, rig.log.map { "built-in voice" in it && "set aside" in it })
        }
        assertFalse(nextStart().isSetAside(NEURAL_VOICE))
    }

    private fun nextStart(minutesLater: Int = 0) = CrashRecord(rig.dataFolder) {
        System.currentTimeMillis() + TimeUnit.MINUTES.toMillis(minutesLater.toLong())
    }

    /** Leaves the folder as it was in the middle of the voice's work. */
    private fun dieInsideVoice() {
        val atDeath = rig.newFolder()
        nextStart(6).use { it.watch(NEURAL_VOICE) { TestFiles.copy(file.parentFile, atDeath) } }
        atDeath.copyRecursively(file.parentFile, overwrite = true)
    }
}
