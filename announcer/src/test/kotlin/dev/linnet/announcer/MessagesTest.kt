package dev.linnet.announcer

import android.media.AudioManager
import dev.linnet.tts.testing.Speaker
import org.junit.Assert.assertEquals
import org.junit.Assert.assertFalse
import org.junit.Assert.assertTrue
import org.junit.Test
import org.robolectric.annotation.Config
import java.util.concurrent.CountDownLatch
import kotlin.random.Random

class MessagesTest : OnPhone() {
    @Test
    @Config(sdk = [29, 35])
    fun `parts are joined, and messages keep their order though a name is slow to come`() {
        startLinnet()
        val long = "The train is late again, so start without me. ".repeat(4).trim()
        val wide = "Café at six? Bring the tickets and an umbrella, as it looks like rain 🙂"
        assertEquals(listOf(2, 2), listOf(long, wide).map { pdusOf(ADA, it).size })
        phone.contacts.hold = CountDownLatch(1)
        phone.receive(ADA, long)
        phone.receive(STRANGER, wide)
        phone.app.options.setWanted(Feature.BODY, false)
        phone.receive("MyBank", "Secret")
        phone.waitForNotifications(2)
        phone.contacts.hold.countDown()

        assertHeard("Message from Ada. $long", "Message from 5 5 5 0 1 9 9. $wide", "Message from MyBank")
        val stored = phone.app.dataDir.walk().filter { it.isFile }
        assertFalse(stored.any { "train is late" in it.readText() })
        assertFalse(phone.shown.any { "train is late" in it.extras.toString() })
    }

    @Test
    fun `markup is read out and not obeyed`() {
        startLinnet()
        phone.receive(ADA, """<speak><break time="60s"/>I <3 you</speak> [[h@loU]]""")
        assertHeard("""Message from Ada. < speak>< break time="60s"/>I <3 you< /speak> [ [h@loU]]""")
        assertTrue(Speaker.played().single().seconds in 4.0..30.0)
    }

    @Test
    fun `a message gives way to a call, and starts again after it`() {
        startLinnet()
        Speaker.isHeld = true
        phone.receive(ADA, "Hello")
        phone.waitForTexts(1)
        phone.ring(STRANGER)
        phone.waitForTexts(2)
        phone.setCallState("OFFHOOK")
        phone.pass(5_000)
        phone.audio.mode = AudioManager.MODE_IN_COMMUNICATION
        phone.setCallState("IDLE")
        phone.pass(5_000)
        waitForEngineQueue()
        Speaker.isHeld = false
        assertEquals(listOf("Message from Ada. Hello", "Call from 5 5 5 0 1 9 9"), phone.said)

        phone.audio.mode = AudioManager.MODE_NORMAL
        phone.pass(Announcer.REVIEW_MS)
        phone.waitForQuiet()
        assertEquals("Message from Ada. Hello", phone.said[2])
        assertTrue(Speaker.played().single().isAudible)
    }

    @Test
    fun `a contacts provider that hangs costs only the name`() {
        phone.contacts.hold = CountDownLatch(1)
        phone.receive(ADA, "Hello")
        phone.pass(LOOKUP_LIMIT_MS)
        assertEquals("Message from $ADA", phone.shown.single().title)
        phone.contacts.hold.countDown()
    }

    @Test
    fun `damaged broadcasts cause no crash`() {
        phone.receive(null)
        phone.receive(arrayOf(ByteArray(0)))
        assertTrue(phone.app.announcer.isIdle)
        phone.audio.ringerMode = AudioManager.RINGER_MODE_SILENT
        phone.revoke(Feature.NAMES)
        val whole = pdusOf(STRANGER, "Hello").single()
        (1..whole.size).forEach { phone.receive(arrayOf(whole.copyOf(it))) }
        assertEquals(setOf("Message from $STRANGER"), phone.shown.map { it.title }.toSet())
    }

    @Test
    fun `any text comes out without markup, in pieces that fit`() {
        val random = Random(1)
        val atoms = listOf("<", "[", "a", "/", "!", " ", "\u0001", "🙂", "中")
        repeat(500) {
            val text = asPlainText(List(random.nextInt(60)) { atoms.random(random) }.joinToString(""))
            assertFalse(text, listOf("<a", "</", "<!", "[[", "\u0001").any { it in text })
            val pieces = splitForEngine(text, limit = 10)
            assertEquals(text, pieces.joinToString(""))
            assertTrue(pieces.all { it.length <= 10 && it.firstOrNull()?.isLowSurrogate() != true })
        }
    }
}
