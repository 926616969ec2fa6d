package dev.linnet.announcer

import android.content.BroadcastReceiver
import android.content.Context
import android.content.Intent
import android.provider.Telephony.Sms.Intents

/** All parts of a long message come in one broadcast, in order. */
class SmsReceiver : BroadcastReceiver() {
    override fun onReceive(context: Context, intent: Intent) {
        val options = context.app.options
        if (intent.action != Intents.SMS_RECEIVED_ACTION || !options.isOn(Feature.MESSAGES)) return
        val parts = runCatching { Intents.getMessagesFromIntent(intent) }.getOrNull().orEmpty().filterNotNull()
        // A part that Android could not parse throws when it is read.
        val address = parts.firstNotNullOfOrNull { runCatching { it.originatingAddress }.getOrNull() } ?: return
        val body = parts.joinToString("") { runCatching { it.messageBody }.getOrNull().orEmpty() }
        val party = Party(address, subscriptionId = intent.getIntExtra("subscription", -1).takeIf { it >= 0 })
        context.app.announcer.announce(Kind.MESSAGE, party, body.takeIf { options.isOn(Feature.BODY) })
    }
}
