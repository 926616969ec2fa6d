package dev.linnet.tts

import android.os.Build
import android.speech.tts.TextToSpeech
import dev.linnet.host.testing.Faults
import dev.linnet.host.testing.Sound
import dev.linnet.host.testing.TestFiles
import dev.linnet.host.testing.pageOfProse
import dev.linnet.host.testing.unmarkedWords
import dev.linnet.tts.testing.Installed
import dev.linnet.tts.testing.LinnetRig
import dev.linnet.tts.testing.LinnetTestRunner
import dev.linnet.tts.testing.Speaker
import org.junit.Assert.assertArrayEquals
import org.junit.Assert.assertEquals
import org.junit.Assert.assertTrue
import org.junit.Rule
import org.junit.Test
import org.junit.runner.RunWith

@RunWith(LinnetTestRunner::class)
class SpeakingTest {
    @get:Rule
    val rig = LinnetRig()

    @Test
    fun `a page of prose is played by the neural voice, with every word marked`() {
        val text = pageOfProse()
        val heard = rig.start().connect().speak(text)
        heard.waitForEnd(limitSeconds = 900).waitForDone()

        assertEquals(emptyList<String>(), engineLog())
        assertEquals(emptyList<String>(), unmarkedWords(text, heard.markers.map { it.start until it.end }))
        assertEquals(heard.markers.sortedBy { it.frame }, heard.markers)
        assertEquals(heard.markers.sortedBy { it.start }, heard.markers)
        assertTrue(heard.markers.last().frame < heard.sound.samples.size)
        assertTrue(heard.pieceSizes.all { it in 2..8192 && it % 2 == 0 })
        assertTrue(heard.sound.isAudible)
        assertArrayEquals(heard.sound.pcm, Speaker.played().single().pcm)
        println("${text.length} characters, ${heard.markers.size} markers, ${heard.sound.seconds} s")
    }

    @Test
    fun `a file is valid WAV, and has the audio and markers of playback`() {
        val client = rig.start().connect()
        val text = "We named the boat \u2018Heron\u2019."
        val played = client.speak(text).waitForDone()
        val written = client.synthesizeToFile(text).waitForDone()

        val sound = Sound.readWav(checkNotNull(written.file))
        assertEquals(22_050, sound.sampleRate)
        assertArrayEquals(played.sound.pcm, sound.pcm)
        assertEquals(listOf("We", "named", "the", "boat", "Heron"), written.words)
        assertEquals(played.markers, written.markers)
    }

    @Test
    fun `a stop ends the playing and the queued utterances, and the next is spoken`() {
        val client = rig.start().connect()
        Speaker.isHeld = true
        val playing = client.speak("And the river kept rising. ".repeat(60)).waitForAudio()
        val queued = List(20) { client.speak("Never heard.") }
        client.tts.stop()
        Speaker.isHeld = false
        val next = client.speak("Back").waitForDone()

        for (stopped in queued + playing) assertEquals(listOf("stop"), stopped.waitForEnd().endings)
        assertTrue(playing.sound.seconds < 2)
        assertEquals(listOf("Back"), next.words)
        assertEquals(emptyList<String>(), engineLog())
    }

    @Test
    fun `empty and blank text start and finish, even with no working script`() {
        val client = rig.start(
            Installed.BUILT_IN_ONLY,
            TestFiles.assetsWithFault("throw new Error('broken')"),
        ).connect()
        for (text in listOf("", " \n\t")) {
            assertEquals(0, client.speak(text).waitForDone().sound.samples.size)
            assertEquals(0, client.soundOf(text).samples.size)
        }
    }

    @Test
    fun `a failure gives one error, in playback and in file mode, and the next request works`() {
        val assets = TestFiles.assetsWithFault(Faults.onOpen("text === 'Fail'", "throw new Error('broken')"))
        val client = rig.start(Installed.BUILT_IN_ONLY, assets).connect()
        val failed = listOf(client.speak("Fail"), client.synthesizeToFile("Fail"))
        assertTrue(client.speak("Next").waitForDone().sound.isAudible)

        for (heard in failed) {
            assertEquals(listOf("error"), heard.endings)
            if (Build.VERSION.SDK_INT > 29) assertEquals(TextToSpeech.ERROR_SYNTHESIS, heard.errorCode)
        }
    }
}
