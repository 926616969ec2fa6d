package dev.linnet.announcer

import dev.linnet.tts.testing.Speaker
import dev.linnet.tts.testing.waitUntil
import org.junit.Assert.assertEquals
import org.junit.Assert.assertTrue
import org.junit.Test
import org.robolectric.annotation.Config

class CallsTest : OnPhone() {
    @Test
    @Config(sdk = [29, 35])
    fun `each call is announced once, by name, by digits or as unknown`() {
        startLinnet()
        val broadcasts = listOf(listOf(null, ADA), listOf(STRANGER, null), listOf(null, ""), listOf(null))
        for (numbers in broadcasts) {
            numbers.forEach { phone.setCallState("RINGING", it) }
            if (numbers.size == 1) phone.pass(CallTracker.NUMBER_WAIT_MS)
            phone.waitForQuiet()
            phone.pass(5_000)
            phone.setCallState("IDLE")
        }
        assertHeard("Call from Ada", "Call from 5 5 5 0 1 9 9", "Call from unknown caller", "Call from unknown caller")
        assertEquals(4, phone.shown.size)
    }

    @Test
    fun `it repeats if asked, and stops on answer or hang-up`() {
        startLinnet()
        phone.turnOn(Feature.REPEAT)
        for ((call, ending) in listOf("IDLE", "OFFHOOK").withIndex()) {
            phone.ring(ADA)
            phone.waitForTexts(2 * call + 1)
            waitUntil("the pause") { !phone.isSensing }
            Speaker.isHeld = true
            phone.pass(Announcer.REPEAT_PAUSE_MS + Announcer.REVIEW_MS)
            phone.setCallState(ending)
            phone.pass(10_000)
            waitForEngineQueue()
            Speaker.isHeld = false
        }
        assertEquals(4, phone.said.count { it == "Call from Ada" })
        assertEquals(2, Speaker.played().size)
    }

    @Test
    fun `a waiting call is shown, and not spoken over the first`() {
        phone.setCallState("OFFHOOK")
        phone.ring(STRANGER)
        assertTrue(phone.app.announcer.isIdle)
        phone.waitForNotifications(1)
        assertEquals("Call from $STRANGER", phone.shown.single().title)
    }

    @Test
    fun `a denied permission takes away only its own feature`() {
        startLinnet()
        for (feature in listOf(Feature.NOTIFICATIONS, Feature.NAMES, Feature.CALLER, Feature.CALLS)) {
            phone.revoke(feature)
            phone.ring(ADA)
            phone.waitForQuiet()
            phone.setCallState("IDLE")
        }
        phone.receive("Bank", "Paid")
        phone.revoke(Feature.MESSAGES)
        phone.receive("Bank", "Overdrawn")
        assertHeard(
            "Call from Ada",
            "Call from plus 1 5 5 5 0 1 0 0",
            "Call from unknown caller",
            "Message from Bank. Paid",
        )
        assertEquals(0, phone.shown.size)
    }
}
