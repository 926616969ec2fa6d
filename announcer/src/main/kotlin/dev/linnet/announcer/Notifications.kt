package dev.linnet.announcer

import android.app.Notification
import android.app.NotificationChannel
import android.app.NotificationManager
import android.app.PendingIntent
import android.content.Intent
import android.widget.Toast
import java.util.UUID

/** None shows a message's body, because Android can keep a history of notifications. */
class Notifications(private val app: AnnouncerApp) {
    private enum class Channel(val title: Int, val importance: Int) {
        ANNOUNCEMENTS(R.string.channel_announcements, NotificationManager.IMPORTANCE_LOW),
        SPEAKING(R.string.speaking, NotificationManager.IMPORTANCE_LOW),
        PROBLEMS(R.string.channel_problems, NotificationManager.IMPORTANCE_HIGH),
    }

    private val manager = app.getSystemService(NotificationManager::class.java)

    fun show(kind: Kind, party: Party, spokenText: String) {
        if (!app.options.isOn(Feature.NOTIFICATIONS)) return
        val builder = builder(Channel.ANNOUNCEMENTS, app.getString(kind.heading, party.shown(app)))
            .setTimeoutAfter(LIFETIME_MS)
            .addButton(app.getString(R.string.repeat), broadcast(ActionReceiver.repeat(app, spokenText)))
        party.number?.let { number ->
            val isDirect = app.options.isOn(Feature.DIRECT_CALL)
            val preset = app.options.presetReply.takeIf { app.options.isOn(Feature.DIRECT_REPLY) }
            builder.addButton(app.getString(R.string.call_back), activity(AnswerActivity.call(app, number, isDirect)))
            builder.addButton(
                app.getString(if (preset == null) R.string.reply else R.string.send_preset),
                activity(AnswerActivity.reply(app, number, preset, party.subscriptionId)),
            )
            if (preset != null) builder.setContentText(app.getString(R.string.preset_is, preset))
        }
        manager.notify(UUID.randomUUID().toString(), 0, builder.build())
    }

    fun speaking(): Notification = builder(Channel.SPEAKING, app.getString(R.string.speaking))
        .addButton(app.getString(R.string.stop), broadcast(ActionReceiver.stop(app)))
        .build()

    fun offerVoice(install: Intent) = showProblem("voice", app.getString(R.string.voice_missing), install)

    fun showReplyFailed(number: String, text: String) = showProblem(
        "reply $number",
        app.getString(R.string.reply_failed, number),
        AnswerActivity.messagingApp(number, text),
    )

    fun broadcast(intent: Intent): PendingIntent =
        PendingIntent.getBroadcast(app, 0, distinct(intent), PendingIntent.FLAG_IMMUTABLE)

    private fun activity(intent: Intent) =
        PendingIntent.getActivity(app, 0, distinct(intent), PendingIntent.FLAG_IMMUTABLE)

    /** Android takes intents that differ only in their extras for one, so a button would reach the wrong person. */
    private fun distinct(intent: Intent) = Intent(intent).setIdentifier(UUID.randomUUID().toString())

    private fun showProblem(tag: String, title: String, remedy: Intent) {
        if (!manager.areNotificationsEnabled()) return Toast.makeText(app, title, Toast.LENGTH_LONG).show()
        val builder = builder(Channel.PROBLEMS, title).setContentIntent(activity(remedy)).setAutoCancel(true)
        manager.notify(tag, 0, builder.build())
    }

    private fun builder(channel: Channel, title: String): Notification.Builder {
        val name = app.getString(channel.title)
        manager.createNotificationChannel(NotificationChannel(channel.name, name, channel.importance))
        return Notification.Builder(app, channel.name).setSmallIcon(R.drawable.speech).setContentTitle(title)
    }

    private fun Notification.Builder.addButton(label: String, intent: PendingIntent) =
        addAction(Notification.Action.Builder(null, label, intent).build())

    companion object {
        const val SPEAKING_ID = 1

        /** Android shows at most 50 of an app's notifications, so old ones must make room. */
        private const val LIFETIME_MS = 60 * 60 * 1000L
    }
}
