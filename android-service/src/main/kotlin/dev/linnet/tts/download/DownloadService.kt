package dev.linnet.tts.download

import android.app.Notification
import android.app.NotificationChannel
import android.app.NotificationManager
import android.app.PendingIntent
import android.app.Service
import android.content.Context
import android.content.Intent
import android.content.pm.ServiceInfo
import android.os.IBinder
import android.os.PowerManager
import dev.linnet.tts.R
import dev.linnet.tts.log
import dev.linnet.tts.ui.VoicesActivity
import java.util.concurrent.TimeUnit

/** Keeps the process alive and awake while [VoiceDownloads] has work. It does none itself. Main thread only. */
class DownloadService : Service() {
    private val downloads by lazy { VoiceDownloads.of(this) }
    private val notifications by lazy { getSystemService(NotificationManager::class.java) }
    private val wakeLock by lazy {
        getSystemService(PowerManager::class.java).newWakeLock(PowerManager.PARTIAL_WAKE_LOCK, "linnet:download")
    }
    private val listener = Runnable { refresh() }
    private var lastStartId = 0

    override fun onCreate() {
        super.onCreate()
        val name = getString(R.string.downloads)
        notifications.createNotificationChannel(NotificationChannel(CHANNEL, name, NotificationManager.IMPORTANCE_LOW))
        wakeLock.setReferenceCounted(false)
        downloads.listeners.add(listener)
    }

    override fun onStartCommand(intent: Intent?, flags: Int, startId: Int): Int {
        lastStartId = startId
        wakeLock.acquire(MAX_WAKE_MS)
        tolerateRefusal { startForeground(NOTIFICATION_ID, notification(0), SERVICE_TYPE) }
        refresh()
        return START_NOT_STICKY
    }

    /** Android 15 allows six hours a day, and ends a process that goes on. */
    override fun onTimeout(startId: Int, type: Int) {
        downloads.pauseAll()
        stopSelf()
    }

    override fun onDestroy() {
        downloads.listeners.remove(listener)
        notifications.cancel(NOTIFICATION_ID)
        wakeLock.release()
        super.onDestroy()
    }

    override fun onBind(intent: Intent?): IBinder? = null

    private fun refresh() {
        val state = downloads.current() ?: return stopSelf(lastStartId)
        notifications.notify(NOTIFICATION_ID, notification(state.percent))
    }

    private fun notification(percent: Int): Notification {
        val screen = Intent(this, VoicesActivity::class.java)
        return Notification.Builder(this, CHANNEL)
            .setSmallIcon(R.drawable.ic_download)
            .setContentTitle(getString(R.string.downloading_voice))
            .setProgress(100, percent, false)
            .setContentIntent(PendingIntent.getActivity(this, 0, screen, PendingIntent.FLAG_IMMUTABLE))
            .setOnlyAlertOnce(true)
            .setOngoing(true)
            .build()
    }

    internal companion object {
        private const val CHANNEL = "downloads"
        private const val NOTIFICATION_ID = 1
        private const val SERVICE_TYPE = ServiceInfo.FOREGROUND_SERVICE_TYPE_DATA_SYNC
        private val MAX_WAKE_MS = TimeUnit.HOURS.toMillis(2)

        fun start(context: Context) {
            tolerateRefusal { context.startService(Intent(context, DownloadService::class.java)) }
        }

        /** The download then goes on for as long as Android lets the process live. */
        private fun tolerateRefusal(request: () -> Unit) {
            try {
                request()
            } catch (error: IllegalStateException) {
                log("Downloading without a foreground service: $error")
            }
        }
    }
}
