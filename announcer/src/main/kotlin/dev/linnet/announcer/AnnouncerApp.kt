package dev.linnet.announcer

import android.app.Application
import android.content.Context

/** Owns what the receivers, services and screens share. All of it is used on the main thread. */
class AnnouncerApp : Application() {
    val options by lazy { Options(this) }
    val notifications by lazy { Notifications(this) }
    val announcer by lazy { Announcer(this) }
    val calls by lazy { CallTracker(this) }
}

val Context.app: AnnouncerApp get() = applicationContext as AnnouncerApp
