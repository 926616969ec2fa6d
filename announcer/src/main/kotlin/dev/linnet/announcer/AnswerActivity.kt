package dev.linnet.announcer

import android.app.Activity
import android.content.ActivityNotFoundException
import android.content.Context
import android.content.Intent
import android.net.Uri
import android.os.Bundle
import android.telephony.SmsManager
import android.widget.Toast

/**
 * Behind Call back and Reply, with no window of its own. It acts directly only if that was allowed both when the button
 * was labelled and now. Being an activity, it makes Android ask for the phone to be unlocked first.
 */
class AnswerActivity : Activity() {
    override fun onCreate(savedState: Bundle?) {
        super.onCreate(savedState)
        val number = intent.getStringExtra(Intent.EXTRA_PHONE_NUMBER)
        // One that Android restores has already acted on its tap.
        if (savedState == null && number != null) {
            app.announcer.stop()
            if (intent.action == CALL) callBack(number) else replyTo(number)
        }
        finish()
    }

    private fun callBack(number: String) {
        val isDirect = intent.getBooleanExtra(IS_DIRECT, false) && app.options.isOn(Feature.DIRECT_CALL)
        open(Intent(if (isDirect) Intent.ACTION_CALL else Intent.ACTION_DIAL, Uri.fromParts("tel", number, null)))
    }

    @Suppress("DEPRECATION") // Their replacements need Android 12.
    private fun replyTo(number: String) {
        val preset = intent.getStringExtra(Intent.EXTRA_TEXT)
        if (preset == null || !app.options.isOn(Feature.DIRECT_REPLY)) return open(messagingApp(number, preset))
        val onSent = app.notifications.broadcast(ActionReceiver.sent(this, number, preset))
        val sim = intent.getIntExtra(SUBSCRIPTION, -1)
        runCatching {
            val sms = if (sim < 0) SmsManager.getDefault() else SmsManager.getSmsManagerForSubscriptionId(sim)
            sms.sendTextMessage(number, null, preset, onSent, null)
        }.onFailure { app.notifications.showReplyFailed(number, preset) }
    }

    companion object {
        private const val CALL = "call"
        private const val REPLY = "reply"
        private const val IS_DIRECT = "isDirect"
        private const val SUBSCRIPTION = "subscription"

        fun call(context: Context, number: String, isDirect: Boolean): Intent =
            intentFor(context, CALL, number).putExtra(IS_DIRECT, isDirect)

        /** With no [preset], it opens the messaging app. */
        fun reply(context: Context, number: String, preset: String?, subscriptionId: Int?): Intent =
            intentFor(context, REPLY, number)
                .putExtra(Intent.EXTRA_TEXT, preset)
                .putExtra(SUBSCRIPTION, subscriptionId ?: -1)

        fun messagingApp(number: String, draft: String?): Intent =
            Intent(Intent.ACTION_SENDTO, Uri.fromParts("smsto", number, null)).putExtra("sms_body", draft)

        private fun intentFor(context: Context, action: String, number: String) =
            Intent(context, AnswerActivity::class.java).setAction(action).putExtra(Intent.EXTRA_PHONE_NUMBER, number)
    }
}

/** Opens another app's screen, or says that there is none. */
fun Activity.open(screen: Intent) {
    try {
        startActivity(Intent(screen).addFlags(Intent.FLAG_ACTIVITY_NEW_TASK))
    } catch (_: ActivityNotFoundException) {
        Toast.makeText(this, R.string.no_app, Toast.LENGTH_LONG).show()
    }
}
