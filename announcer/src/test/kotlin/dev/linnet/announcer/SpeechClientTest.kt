package dev.linnet.announcer

import android.speech.tts.TextToSpeech
import dev.linnet.tts.testing.Speaker
import org.junit.Assert.assertEquals
import org.junit.Assert.assertTrue
import org.junit.Test
import org.robolectric.Shadows.shadowOf

class SpeechClientTest : OnPhone() {
    private fun say(text: String): List<Boolean> =
        mutableListOf<Boolean>().also { endings -> phone.app.announcer.say(text) { endings += it } }

    @Test
    fun `it reconnects after the engine has died, and lets go of it when idle`() {
        startLinnet()
        say("Before the crash")
        phone.waitForQuiet()
        rig.restart()
        val endings = say("After the crash")
        phone.waitForQuiet()
        assertEquals(listOf(true), endings)
        assertEquals(listOf(true, true), Speaker.played().map { it.isAudible })

        assertEquals(1, ClientSpy.shutdowns)
        phone.pass(SpeechClient.IDLE_MS)
        assertEquals(2, ClientSpy.shutdowns)
    }

    @Test
    fun `a request that the engine loses is made again after the time-out`() {
        startLinnet()
        ClientSpy.requestsToLose = 1
        val endings = say("Hello there")
        phone.waitForTexts(1)
        phone.pass(SpeechClient.PATIENCE_MS)
        phone.waitForQuiet()
        assertEquals(listOf(true), endings)
        assertTrue(Speaker.played().single().isAudible)
    }

    @Test
    fun `with no engine it gives up, once`() {
        val endings = say("Hello there")
        phone.pass(3 * SpeechClient.PATIENCE_MS)
        assertEquals(listOf(false), endings)
        assertTrue(phone.app.announcer.isIdle)
    }

    @Test
    fun `missing data brings an offer to install it`() {
        startLinnet()
        ClientSpy.isDataMissing = true
        say("Hello there")
        assertHeard("Hello there")
        val offer = shadowOf(phone.shown.single().contentIntent).savedIntent
        assertEquals(TextToSpeech.Engine.ACTION_INSTALL_TTS_DATA, offer.action)
        assertEquals(SpeechClient.LINNET, offer.`package`)
    }
}
