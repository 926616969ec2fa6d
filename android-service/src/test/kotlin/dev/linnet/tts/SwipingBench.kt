package dev.linnet.tts

import android.speech.tts.TextToSpeech
import dev.linnet.host.testing.NEURAL_VOICE
import dev.linnet.tts.testing.LinnetRig
import dev.linnet.tts.testing.LinnetTestRunner
import dev.linnet.tts.testing.TestClient
import dev.linnet.tts.testing.waitUntil
import org.junit.Assert.assertEquals
import org.junit.Rule
import org.junit.Test
import org.junit.runner.RunWith
import org.robolectric.annotation.Config
import org.robolectric.shadows.ShadowLooper
import java.util.concurrent.TimeUnit
import kotlin.random.Random

private const val INTERVAL_MS = 150L
private const val RATE = 2f
private const val LABELS_PER_SCREEN = 12

/** Together far short of the idle time after which a voice is released. */
private const val QUIET_SPELLS = 100
private val SECONDS = Integer.getInteger("linnet.seconds", 60)

private val NAMES = (
    "Back, Home, Search, Settings, More options, Navigate up, Inbox, Compose, Archive, Bluetooth, Battery, Display, " +
        "Storage, Privacy, Notifications, Airplane mode, Do not disturb, Camera, Calendar, Contacts, Downloads, " +
        "Share, Delete, Play, Next track, Add to favorites, Sign in, Shopping cart, Recent calls, Voice message"
    ).split(", ")
private val ROLES = listOf("", ", button", ", switch, off", ", tab, selected", ", heading", ", 3 of 12")
private val MESSAGES = listOf("running late 15 min", "call me at 7", "quick brown fox", "zip code 94086")

/** `npm run bench:swiping`: how long a screen reader's user waits for sound, with each request flushing the last. */
@RunWith(LinnetTestRunner::class)
@Config(sdk = [35])
class SwipingBench {
    @get:Rule
    val rig = LinnetRig()

    @Test
    fun `swiping and typing`() {
        rig.start()
        val client = rig.connect().apply { tts.setSpeechRate(RATE) }
        val script = script().take((TimeUnit.SECONDS.toMillis(SECONDS.toLong()) / INTERVAL_MS).toInt()).toList()
        println("| Voice | Requests | Count | Median (ms) | 95th percentile | Worst | Flushed before any sound |")
        println("|---|---|---|---|---|---|---|")
        for (voice in listOf(NEURAL_VOICE, "espeak-en-us")) {
            val delays = script.zip(replay(client, voice, script))
            val (typing, swiping) = delays.partition { (text, _) -> text.length == 1 }
            for ((kind, part) in listOf("All" to delays, "Swiping" to swiping, "Typing" to typing)) {
                println("| `$voice` | $kind | ${summary(part.map { it.second })} |")
            }
        }
        assertEquals(emptyList<String>(), engineLog())
    }

    /** A screen of labels, then a message typed key by key, and so on. Some labels come again, as on a phone. */
    private fun script(): Sequence<String> = sequence {
        val random = Random(1)
        while (true) {
            repeat(LABELS_PER_SCREEN) { yield(NAMES.random(random) + ROLES.random(random)) }
            yieldAll(MESSAGES.random(random).map { if (it == ' ') "space" else "$it" })
        }
    }

    /** Milliseconds from each call to its first audible audio at the client, or null if it had none. */
    private fun replay(client: TestClient, voice: String, script: List<String>): List<Double?> {
        client.tts.voice = client.tts.voices.first { it.name == voice }
        client.speak("The screen is on, and the phone has been idle.").waitForDone()
        // The service may begin its quiet spell after the client has heard the end.
        var spells = 0
        waitUntil("the typing echo") {
            if (spells++ < QUIET_SPELLS) ShadowLooper.idleMainLooper(TypingEcho.QUIET_MS, TimeUnit.MILLISECONDS)
            rig.linnet.typingEcho.isReady
        }

        val startNanos = System.nanoTime()
        val requests = script.mapIndexed { index, text ->
            val dueNanos = startNanos + TimeUnit.MILLISECONDS.toNanos(index * INTERVAL_MS)
            waitUntil("the next request's time") { System.nanoTime() >= dueNanos }
            System.nanoTime() to client.speak(text, TextToSpeech.QUEUE_FLUSH)
        }
        requests.last().second.waitForEnd()
        return requests.map { (askedNanos, heard) -> heard.firstSoundNanos?.let { (it - askedNanos) / 1e6 } }
    }

    private fun summary(delays: List<Double?>): String {
        // One that never sounded waited longer than any that did.
        val sorted = delays.filterNotNull().sorted()
        val cells = listOf(0.5, 0.95, 1.0).map { share ->
            sorted.getOrNull(((delays.size - 1) * share).toInt())?.let { "%.0f".format(it) } ?: "over $INTERVAL_MS"
        }
        return (listOf(delays.size) + cells + (delays.size - sorted.size)).joinToString(" | ")
    }
}
