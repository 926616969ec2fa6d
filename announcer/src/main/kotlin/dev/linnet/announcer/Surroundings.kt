package dev.linnet.announcer

import android.app.NotificationManager
import android.media.AudioDeviceInfo
import android.media.AudioManager

/** Whether this is a moment to speak. */
class Surroundings(private val app: AnnouncerApp) {
    private val audio = app.getSystemService(AudioManager::class.java)
    private val notifications = app.getSystemService(NotificationManager::class.java)

    /** The audio mode needs no permission, and covers calls in other apps too. */
    val isInCall: Boolean get() = app.calls.isOffHook || audio.mode >= AudioManager.MODE_IN_CALL

    val isRinging: Boolean get() = app.calls.isRinging || audio.mode == AudioManager.MODE_RINGTONE

    val wantsQuiet: Boolean
        get() = audio.ringerMode != AudioManager.RINGER_MODE_NORMAL ||
            notifications.currentInterruptionFilter > NotificationManager.INTERRUPTION_FILTER_ALL ||
            (app.options.isOn(Feature.HEADPHONES_ONLY) && !hasHeadphones)

    private val hasHeadphones get() = audio.getDevices(AudioManager.GET_DEVICES_OUTPUTS).any { it.type in HEADPHONES }

    private companion object {
        /** Not Bluetooth's call-only profile: speech would come out of the phone's own speaker. */
        val HEADPHONES = setOf(
            AudioDeviceInfo.TYPE_WIRED_HEADPHONES,
            AudioDeviceInfo.TYPE_WIRED_HEADSET,
            AudioDeviceInfo.TYPE_USB_HEADSET,
            AudioDeviceInfo.TYPE_BLUETOOTH_A2DP,
            AudioDeviceInfo.TYPE_BLE_HEADSET,
            AudioDeviceInfo.TYPE_BLE_SPEAKER,
            AudioDeviceInfo.TYPE_HEARING_AID,
        )
    }
}
