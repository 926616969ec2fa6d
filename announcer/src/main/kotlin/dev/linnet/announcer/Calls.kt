package dev.linnet.announcer

import android.content.BroadcastReceiver
import android.content.Context
import android.content.Intent
import android.os.Handler
import android.os.Looper
import android.telephony.TelephonyManager

class CallReceiver : BroadcastReceiver() {
    @Suppress("DEPRECATION") // The other source of the number would displace the user's spam blocker.
    override fun onReceive(context: Context, intent: Intent) {
        if (intent.action != TelephonyManager.ACTION_PHONE_STATE_CHANGED) return
        val state = intent.getStringExtra(TelephonyManager.EXTRA_STATE) ?: return
        context.app.calls.onState(state, intent.getStringExtra(TelephonyManager.EXTRA_INCOMING_NUMBER))
    }
}

/** Turns the broadcasts into one announcement a call. Each comes twice, in either order: with the number and without. */
class CallTracker(private val app: AnnouncerApp) {
    private val main = Handler(Looper.getMainLooper())
    private val withoutNumber = Runnable { announce("") }
    private var isAnnounced = false

    var isRinging = false
        private set

    /** Stays true while a second call is waiting. */
    var isOffHook = false
        private set

    fun onState(state: String, number: String?) {
        isRinging = state == TelephonyManager.EXTRA_STATE_RINGING
        main.removeCallbacks(withoutNumber)
        when {
            !isRinging -> {
                isOffHook = state == TelephonyManager.EXTRA_STATE_OFFHOOK
                isAnnounced = false
            }

            isAnnounced || !app.options.isOn(Feature.CALLS) -> Unit

            !app.options.isOn(Feature.CALLER) -> announce("")

            number != null -> announce(number)

            else -> main.postDelayed(withoutNumber, NUMBER_WAIT_MS)
        }
        app.announcer.review()
    }

    private fun announce(number: String) {
        isAnnounced = true
        // Some networks mark a withheld number with a negative one.
        app.announcer.announce(Kind.CALL, Party(if (number.startsWith("-")) "" else number))
    }

    companion object {
        const val NUMBER_WAIT_MS = 1_500L
    }
}
