package dev.linnet.announcer

import android.Manifest.permission.CALL_PHONE
import android.Manifest.permission.POST_NOTIFICATIONS
import android.Manifest.permission.READ_CALL_LOG
import android.Manifest.permission.READ_CONTACTS
import android.Manifest.permission.READ_PHONE_STATE
import android.Manifest.permission.RECEIVE_SMS
import android.Manifest.permission.SEND_SMS
import android.content.pm.PackageManager.FEATURE_SENSOR_ACCELEROMETER
import android.content.pm.PackageManager.FEATURE_TELEPHONY
import android.os.Build

/** A switch on the screen. Its [summary] is also the reason given for its [permission]. Its name is stored. */
enum class Feature(
    val title: Int,
    val summary: Int,
    val permission: String? = null,
    val hardware: String? = null,
    val isOnAtFirst: Boolean = false,
) {
    CALLS(R.string.calls, R.string.calls_summary, READ_PHONE_STATE, FEATURE_TELEPHONY),
    CALLER(R.string.caller, R.string.caller_summary, READ_CALL_LOG, FEATURE_TELEPHONY),
    REPEAT(R.string.repeat_calls, R.string.repeat_calls_summary, hardware = FEATURE_TELEPHONY),
    MESSAGES(R.string.messages, R.string.messages_summary, RECEIVE_SMS, FEATURE_TELEPHONY),
    BODY(R.string.body, R.string.body_summary, hardware = FEATURE_TELEPHONY),
    NAMES(R.string.names, R.string.names_summary, READ_CONTACTS),
    HEADPHONES_ONLY(R.string.headphones, R.string.headphones_summary),
    GESTURES(R.string.gestures, R.string.gestures_summary, hardware = FEATURE_SENSOR_ACCELEROMETER, isOnAtFirst = true),
    NOTIFICATIONS(
        R.string.notifications,
        R.string.notifications_summary,
        POST_NOTIFICATIONS.takeIf { Build.VERSION.SDK_INT >= Build.VERSION_CODES.TIRAMISU },
        isOnAtFirst = true,
    ),
    DIRECT_CALL(R.string.direct_call, R.string.direct_call_summary, CALL_PHONE, FEATURE_TELEPHONY),
    DIRECT_REPLY(R.string.direct_reply, R.string.direct_reply_summary, SEND_SMS, FEATURE_TELEPHONY),
}
