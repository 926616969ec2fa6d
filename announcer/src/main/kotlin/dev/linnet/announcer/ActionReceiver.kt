package dev.linnet.announcer

import android.app.Activity
import android.content.BroadcastReceiver
import android.content.Context
import android.content.Intent
import android.widget.Toast

/** The buttons that open no screen, and the network's answer to a reply. */
class ActionReceiver : BroadcastReceiver() {
    override fun onReceive(context: Context, intent: Intent) {
        val text = intent.getStringExtra(Intent.EXTRA_TEXT).orEmpty()
        when (intent.action) {
            REPEAT -> context.app.announcer.say(text)
            STOP -> context.app.announcer.stop()
            SENT -> onSent(context, intent.getStringExtra(Intent.EXTRA_PHONE_NUMBER).orEmpty(), text)
        }
    }

    private fun onSent(context: Context, number: String, text: String) {
        if (resultCode != Activity.RESULT_OK) return context.app.notifications.showReplyFailed(number, text)
        Toast.makeText(context, R.string.reply_sent, Toast.LENGTH_SHORT).show()
    }

    companion object {
        private const val REPEAT = "repeat"
        private const val STOP = "stop"
        private const val SENT = "sent"

        fun repeat(context: Context, text: String): Intent = intent(context, REPEAT).putExtra(Intent.EXTRA_TEXT, text)

        fun stop(context: Context): Intent = intent(context, STOP)

        fun sent(context: Context, number: String, text: String): Intent =
            intent(context, SENT).putExtra(Intent.EXTRA_PHONE_NUMBER, number).putExtra(Intent.EXTRA_TEXT, text)

        private fun intent(context: Context, action: String) =
            Intent(context, ActionReceiver::class.java).setAction(action)
    }
}
