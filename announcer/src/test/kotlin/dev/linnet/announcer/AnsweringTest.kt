package dev.linnet.announcer

import android.app.Activity
import android.app.Notification
import android.media.AudioManager
import android.os.Bundle
import android.telephony.SmsManager
import org.junit.Assert.assertEquals
import org.junit.Assert.assertNull
import org.junit.Assert.assertTrue
import org.junit.Test
import org.robolectric.Robolectric
import org.robolectric.Shadows.shadowOf
import org.robolectric.shadows.ShadowToast

@Suppress("DEPRECATION")
class AnsweringTest : OnPhone() {
    private val sent get() = shadowOf(SmsManager.getDefault()).lastSentTextMessageParams

    private fun messageFrom(sender: String): Notification {
        val earlier = phone.shown
        phone.audio.ringerMode = AudioManager.RINGER_MODE_SILENT
        phone.receive(sender, "Hello")
        phone.waitForNotifications(earlier.size + 1)
        return (phone.shown - earlier.toSet()).single()
    }

    private fun Notification.button(label: String) = actions.single { it.title.toString() == label }.actionIntent

    /** Gives the action and address of the screen that opens, if one does. */
    private fun Notification.tap(label: String, savedState: Bundle? = null): String? {
        Robolectric.buildActivity(AnswerActivity::class.java, shadowOf(button(label)).savedIntent).create(savedState)
        val screen = shadowOf(phone.app).nextStartedActivity ?: return null
        return "${screen.action?.substringAfterLast('.')} ${screen.data?.schemeSpecificPart}"
    }

    @Test
    fun `Repeat speaks even in silent mode, and a sender with no number has no other button`() {
        startLinnet()
        val notification = messageFrom("MyBank")
        assertEquals(1, notification.actions.size)
        notification.button("Repeat").send()
        phone.waitForTexts(1)
        assertHeard("Message from MyBank. Hello")
        assertNull(Party("*21*5550100#").number)
    }

    @Test
    fun `buttons open the dialer and the messaging app, each for its own sender`() {
        val (first, second) = listOf(ADA, STRANGER).map(::messageFrom)
        // Allowed too late for buttons that are already labelled.
        phone.turnOn(Feature.DIRECT_CALL, Feature.DIRECT_REPLY)
        assertEquals("DIAL $ADA", first.tap("Call back"))
        assertEquals("SENDTO $STRANGER", second.tap("Reply"))
        assertNull(sent)
    }

    @Test
    fun `it dials and sends directly only on a tap, and only while permitted`() {
        phone.turnOn(Feature.DIRECT_CALL, Feature.DIRECT_REPLY)
        phone.app.options.presetReply = "Driving"
        val notification = messageFrom(ADA)
        assertNull(notification.tap("Send reply", savedState = Bundle()))
        assertNull(sent)

        listOf(Feature.DIRECT_CALL, Feature.DIRECT_REPLY).forEach { phone.revoke(it) }
        assertEquals("DIAL $ADA", notification.tap("Call back"))
        assertEquals("SENDTO $ADA", notification.tap("Send reply"))
        assertNull(sent)

        phone.turnOn(Feature.DIRECT_CALL, Feature.DIRECT_REPLY)
        assertEquals("CALL $ADA", notification.tap("Call back"))
        assertNull(notification.tap("Send reply"))
        assertEquals(ADA to "Driving", sent.destinationAddress to sent.text)
    }

    @Test
    fun `the network's answer to a reply is shown`() {
        phone.turnOn(Feature.DIRECT_REPLY)
        messageFrom(ADA).tap("Send reply")
        for (code in listOf(Activity.RESULT_OK, SmsManager.RESULT_ERROR_NO_SERVICE)) {
            assertEquals(1, phone.shown.size)
            phone.app.sendOrderedBroadcast(shadowOf(sent.sentIntent).savedIntent, null, null, null, code, null, null)
            phone.pass(0)
        }
        assertEquals("Reply sent", ShadowToast.getTextOfLatestToast())
        assertTrue(phone.shown.any { it.title == "Your reply to $ADA was not sent" })
    }
}
