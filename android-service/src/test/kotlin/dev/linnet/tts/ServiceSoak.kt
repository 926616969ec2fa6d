package dev.linnet.tts

import android.speech.tts.TextToSpeech
import dalvik.system.CloseGuard
import dev.linnet.host.testing.NEURAL_VOICE
import dev.linnet.host.testing.assertMemoryLevels
import dev.linnet.tts.testing.Heard
import dev.linnet.tts.testing.LinnetRig
import dev.linnet.tts.testing.LinnetTestRunner
import dev.linnet.tts.testing.TestClient
import dev.linnet.tts.testing.waitUntil
import org.junit.Assert.assertEquals
import org.junit.Assert.assertTrue
import org.junit.Rule
import org.junit.Test
import org.junit.runner.RunWith
import org.robolectric.annotation.Config
import java.util.Locale
import java.util.concurrent.Callable
import java.util.concurrent.Executors
import kotlin.random.Random

private val TEXTS = listOf("", "a", "Back", "Door open.", "* * *", "Turn left in 200 metres, then keep right.")
private val LOCALES = listOf("en-US", "de-DE", "fr-CA", "zh-CN", "zu-ZA").map(Locale::forLanguageTag)

@RunWith(LinnetTestRunner::class)
@Config(sdk = [35])
class ServiceSoak {
    @get:Rule
    val rig = LinnetRig()

    @Test
    fun `5,000 calls from 100 threads end each utterance once, and no stop hits another's`() {
        // The framework never closes the file of a request that it stopped, and would say so hundreds of times.
        CloseGuard.setEnabled(false)
        rig.start()
        val clients = List(5) { rig.connect() }
        val patient = rig.connect()
        val expectedFrames = patient.soundOf("Door open.").samples.size
        val threads = Executors.newFixedThreadPool(100)
        val work = List(100) { seed ->
            val random = Random(seed)
            threads.submit(
                Callable {
                    List(50) {
                        Thread.sleep(random.nextLong(2_000))
                        if (random.nextInt(100) == 0) {
                            patient.synthesizeToFile("Door open.") to true
                        } else {
                            randomCall(clients.random(random), random) to false
                        }
                    }
                },
            )
        }
        waitUntil("the calls", limitSeconds = 900) { work.all { it.isDone } }
        threads.shutdown()
        val calls = work.flatMap { it.get() }
        val utterances = calls.mapNotNull { it.first }
        // The framework takes requests in order, so after these all others have been taken up.
        for (client in clients + patient) client.speak("Last").waitForEnd(limitSeconds = 900).waitForDone()

        val endings = utterances.groupingBy { (if (it.file == null) "speak " else "file ") + it.endings }.eachCount()
        println("${calls.size} calls, ${utterances.size} utterances: $endings")
        assertEquals(
            emptyList<String>(),
            utterances.filter {
                it.endings.size != 1
            }.map { "${it.text} ${it.callbacks}" },
        )
        assertEquals(emptyList<String>(), utterances.filter { "error" in it.endings }.map { it.text })
        for (heard in calls.filter { it.second }.mapNotNull { it.first }) {
            assertEquals(listOf("done"), heard.endings)
            assertTrue(heard.sound.samples.size >= expectedFrames)
        }
        assertEquals(emptyList<String>(), engineLog())
    }

    @Test
    fun `memory levels off over 50 lives of the service`() {
        rig.start()
        assertMemoryLevels("Services", count = 50) {
            rig.connect().apply { assertTrue(soundOf("Door open.").isAudible) }.tts.shutdown()
            rig.destroyService()
            rig.createService()
        }
    }

    private fun randomCall(client: TestClient, random: Random): Heard? {
        val text = TEXTS.random(random)
        when (random.nextInt(10)) {
            0, 1, 2 -> return client.speak(text)
            3, 4 -> return client.speak(text, TextToSpeech.QUEUE_FLUSH)
            5 -> return client.synthesizeToFile(text)
            6 -> client.tts.stop()
            7 -> client.tts.setLanguage(LOCALES.random(random))
            8 -> client.tts.isLanguageAvailable(LOCALES.random(random))
            else -> client.tts.run { voice = voices.first { it.name == NEURAL_VOICE } }
        }
        return null
    }
}
