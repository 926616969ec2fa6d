package dev.linnet.tts

import android.speech.tts.TextToSpeech
import android.speech.tts.TextToSpeech.QUEUE_ADD
import android.speech.tts.TextToSpeech.QUEUE_FLUSH
import dev.linnet.tts.testing.Installed
import dev.linnet.tts.testing.LinnetRig
import dev.linnet.tts.testing.LinnetTestRunner
import dev.linnet.tts.testing.Speaker
import dev.linnet.tts.testing.waitUntil
import org.junit.Assert.assertArrayEquals
import org.junit.Assert.assertEquals
import org.junit.Assert.assertTrue
import org.junit.Rule
import org.junit.Test
import org.junit.runner.RunWith
import org.robolectric.shadows.ShadowLooper
import org.robolectric.shadows.ShadowMediaPlayer
import org.robolectric.shadows.ShadowPowerManager
import java.util.Locale
import java.util.concurrent.TimeUnit

private val LONG_TEXT = "And the river kept rising. ".repeat(20)

/** TalkBack's hidden mode, which stops every app's speech. */
private const val QUEUE_DESTROY = 2

@RunWith(LinnetTestRunner::class)
class QueueTest {
    @get:Rule
    val rig = LinnetRig()

    @Test
    fun `added utterances, silence, earcons and recorded speech all finish in order`() {
        val client = rig.start(Installed.BUILT_IN_ONLY).connect()
        ShadowMediaPlayer.setMediaInfoProvider { ShadowMediaPlayer.MediaInfo(20, 0) }
        val recording = checkNotNull(client.synthesizeToFile("Ping").waitForDone().file)
        client.tts.addEarcon("[ping]", recording)
        client.tts.addSpeech("Recorded" as CharSequence, recording)

        val queue = listOf(
            client.speak("One"),
            client.expect { client.tts.playSilentUtterance(20, QUEUE_ADD, it) },
            // For a recording, the framework takes the id from the parameters alone.
            client.expect { client.tts.playEarcon("[ping]", QUEUE_ADD, params("utteranceId" to it), it) },
            client.expect { client.tts.speak("Recorded", QUEUE_ADD, params("utteranceId" to it), it) },
            client.speak("Two"),
        )
        // Silence and recordings are timed by Robolectric's clock, which moves only when told to.
        waitUntil("the queue to end") {
            ShadowLooper.idleMainLooper(5, TimeUnit.MILLISECONDS)
            queue.last().endings.isNotEmpty()
        }
        for (heard in queue) assertEquals(listOf("start", "done"), heard.callbacks)
        assertEquals(listOf(queue[0], queue[4]).map { it.sound.pcm.asList() }, Speaker.played().map { it.pcm.asList() })
    }

    @Test
    fun `lines of only marks start and finish like any other`() {
        val client = rig.start(Installed.BUILT_IN_ONLY).connect()
        val english = listOf("The end.", "* * * * *", "Part two.", "Kuh-E-Sefid").map { client.speak(it) }
        client.tts.language = Locale.SIMPLIFIED_CHINESE
        val chinese = listOf("门开了。", "……", "没有人。").map { client.speak(it) }
        chinese.last().waitForDone()
        for (heard in english + chinese) assertEquals(heard.text, listOf("start", "done"), heard.callbacks)
        assertTrue(listOf(english[2], english[3], chinese[2]).all { it.sound.isAudible })
    }

    @Test
    fun `a flush stops its own client's speech alone`() {
        val first = rig.start(Installed.BUILT_IN_ONLY).connect()
        val second = rig.connect()
        Speaker.isHeld = true
        val flushed = first.speak(LONG_TEXT).waitForAudio()
        val other = second.speak("Not to be stopped")
        val next = first.speak("Next", QUEUE_FLUSH)
        Speaker.isHeld = false

        next.waitForDone()
        assertEquals(listOf("stop"), flushed.endings)
        assertEquals(listOf("Not", "to", "be", "stopped"), other.waitForDone().words)
    }

    @Test
    fun `TalkBack's empty flush silences another app`() {
        val app = rig.start(Installed.BUILT_IN_ONLY).connect()
        val talkBack = rig.connect()
        Speaker.isHeld = true
        val silenced = app.speak(LONG_TEXT).waitForAudio()
        talkBack.speak("", QUEUE_DESTROY).waitForDone()
        assertEquals(listOf("stop"), silenced.waitForEnd().endings)
    }

    @Test
    fun `a stop reaches an utterance that waits behind silence`() {
        val client = rig.start(Installed.BUILT_IN_ONLY).connect()
        client.expect { client.tts.playSilentUtterance(30_000, QUEUE_ADD, it) }
        val waiting = client.speak(LONG_TEXT).waitForAudio()
        client.tts.stop()
        assertEquals(listOf("stop"), waiting.waitForEnd().endings)
    }

    @Test
    fun `a stop frees the synthesis thread while the engine's thread is still busy`() {
        val assets = HeldAssets { it.endsWith(".js") }
        val client = rig.start(Installed.BUILT_IN_ONLY, assets).connect()
        for (stopped in listOf({ client.speak("Never") }, { client.synthesizeToFile("Never") })) {
            val heard = stopped()
            waitUntil("the start") { heard.sampleRate > 0 }
            client.tts.stop()
            client.speak("").waitForDone()
            assertEquals(listOf("stop"), heard.endings)
        }
        assets.release()
        assertTrue(client.soundOf("Back").isAudible)
    }

    @Test
    fun `a late stop, meant for an earlier request, leaves this one whole`() {
        val client = rig.start(Installed.BUILT_IN_ONLY).connect()
        val text = "One two three four five six seven eight"
        val undisturbed = client.synthesizeToFile(text).waitForDone()
        Speaker.isHeld = true
        val heard = client.speak(text).waitForAudio()
        LinnetService::class.java.getDeclaredMethod("onStop").apply { isAccessible = true }.invoke(rig.service)
        Speaker.isHeld = false

        assertEquals(undisturbed.words, heard.waitForDone().words)
        assertEquals(undisturbed.sound.samples.size + 1, heard.sound.samples.size)
        assertEquals(undisturbed.markers.last().frame + 1, heard.markers.last().frame)
    }

    @Test
    fun `4000 units are spoken to the last word, and more never arrive`() {
        val client = rig.start(Installed.BUILT_IN_ONLY).connect()
        val text = "First".padEnd(TextToSpeech.getMaxSpeechInputLength() - 4) + "last"
        assertEquals(listOf("First", "last"), client.synthesizeToFile(text).waitForDone().words)
        assertEquals(TextToSpeech.ERROR, client.tts.speak("$text.", QUEUE_ADD, null, "long"))
    }

    @Test
    fun `the processor is kept awake for a request, and no longer`() {
        val client = rig.start(Installed.BUILT_IN_ONLY).connect()
        Speaker.isHeld = true
        client.speak(LONG_TEXT).waitForAudio()
        assertTrue(ShadowPowerManager.getLatestWakeLock().isHeld)
        client.tts.stop()
        waitUntil("the release") { !ShadowPowerManager.getLatestWakeLock().isHeld }
    }

    @Test
    fun `the service can be destroyed while it speaks, and made again`() {
        val first = rig.start(Installed.BUILT_IN_ONLY).connect()
        val expected = first.soundOf("Again")
        Speaker.isHeld = true
        first.speak(LONG_TEXT).waitForAudio()
        rig.destroyService()
        rig.createService()
        assertArrayEquals(expected.pcm, rig.connect().soundOf("Again").pcm)
    }
}
