package dev.linnet.host

import dev.linnet.host.testing.NEURAL_VOICE
import dev.linnet.host.testing.assertMemoryLevels
import dev.linnet.host.testing.pageOfProse
import org.junit.Assert.assertArrayEquals
import org.junit.Assert.assertEquals
import org.junit.Assert.assertTrue
import org.junit.Rule
import org.junit.Test
import java.util.concurrent.Callable
import java.util.concurrent.Executors
import java.util.concurrent.atomic.AtomicInteger
import kotlin.random.Random

class EngineSoak {
    @get:Rule
    val rig = EngineRig()

    @Test
    fun `100 streams at once advance in turn, and each gives what it would alone`() {
        val engine = rig.open()
        val texts =
            listOf("Turn left at the bridge.", "Mind the step, please.", "The doors are closing.", "Gate nine is open.")
        fun open(index: Int) = engine.speak(texts[index % 4], options(NEURAL_VOICE, seed = index % 5))
        val alone = List(20) { open(it).readAll().sound.pcm }

        val started = AtomicInteger()
        val readers = Executors.newFixedThreadPool(100)
        val results = List(100, ::open).map { stream ->
            readers.submit(
                Callable {
                    val first = stream.takeAudio().also { started.incrementAndGet() }
                    first.pcm + stream.readAll().sound.pcm to started.get()
                },
            )
        }.map { it.get() }
        readers.shutdown()

        for ((index, result) in results.withIndex()) assertArrayEquals("Stream $index", alone[index % 20], result.first)
        assertEquals("Streams that had sounded when the first ended", 100, results.minOf { it.second })
        assertEquals(emptyList<String>(), rig.log)
    }

    @Test
    fun `memory levels off over 4,000 requests`() {
        val engine = rig.open(aheadMs = 200)
        val page = pageOfProse().repeat(2)
        val random = Random(1)
        // As with a screen reader, most are cut short.
        assertMemoryLevels("Requests of 5 to 400 characters", count = 4_000, allowedRiseMb = 25) { index ->
            val voice = if (index % 2 == 0) NEURAL_VOICE else BUILT_IN_VOICE
            val isWhole = index % 50 < 2
            val stream = engine.speak(page.take(random.nextInt(5, if (isWhole) 100 else 401)), options(voice, index))
            if (isWhole) assertTrue(stream.readAll().sound.isAudible) else stream.use { it.takeAudio() }
        }
        assertEquals(emptyList<String>(), rig.log)
    }

    @Test
    fun `memory levels off over 50 engines`() = assertMemoryLevels("Engines", count = 50) {
        val engine = rig.open()
        assertTrue(engine.speak("Door open.", options(NEURAL_VOICE)).readAll().sound.isAudible)
        engine.closeAndWait()
    }
}
