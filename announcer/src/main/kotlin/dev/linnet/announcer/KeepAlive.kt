package dev.linnet.announcer

import android.app.Service
import android.app.job.JobInfo
import android.app.job.JobParameters
import android.app.job.JobScheduler
import android.app.job.JobService
import android.content.ComponentName
import android.content.Context
import android.content.Intent
import android.os.Build
import android.os.IBinder

/**
 * Android freezes a process once its receiver has returned, and stops a dead client's speech. `goAsync` is no help,
 * as it would hold back the broadcast which says that the call was answered.
 */
fun keepProcessAlive(context: Context) {
    try {
        context.startForegroundService(Intent(context, SpeakingService::class.java))
    } catch (_: IllegalStateException) {
        scheduleSpeakingJob(context)
    }
}

/** From Android 12 a foreground service may be refused to an app in the background, but a job is not. */
private fun scheduleSpeakingJob(context: Context) {
    if (Build.VERSION.SDK_INT < Build.VERSION_CODES.S) return
    val job = JobInfo.Builder(1, ComponentName(context, SpeakingJob::class.java)).setExpedited(true).build()
    context.getSystemService(JobScheduler::class.java).schedule(job)
}

/** From Android 15 only this lets the app duck music. It stops itself, since a stop before its start is a crash. */
class SpeakingService : Service() {
    override fun onStartCommand(intent: Intent?, flags: Int, startId: Int): Int {
        try {
            startForeground(Notifications.SPEAKING_ID, app.notifications.speaking())
        } catch (_: IllegalStateException) {
            scheduleSpeakingJob(this)
        }
        app.announcer.whenIdle { stopSelf(startId) }
        return START_NOT_STICKY
    }

    override fun onBind(intent: Intent): IBinder? = null
}

class SpeakingJob : JobService() {
    override fun onStartJob(parameters: JobParameters): Boolean {
        if (app.announcer.isIdle) return false
        app.announcer.whenIdle { jobFinished(parameters, false) }
        return true
    }

    override fun onStopJob(parameters: JobParameters) = false
}
