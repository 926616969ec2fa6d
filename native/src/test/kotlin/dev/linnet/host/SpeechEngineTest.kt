package dev.linnet.host

import dev.linnet.host.testing.Faults
import dev.linnet.host.testing.NEURAL_VOICE
import dev.linnet.host.testing.TestFiles
import org.json.JSONArray
import org.json.JSONObject
import org.junit.Assert.assertArrayEquals
import org.junit.Assert.assertEquals
import org.junit.Assert.assertFalse
import org.junit.Assert.assertThrows
import org.junit.Assert.assertTrue
import org.junit.Rule
import org.junit.Test
import org.junit.rules.Timeout
import java.io.File

class SpeechEngineTest {
    @get:Rule
    val rig = EngineRig()

    @get:Rule
    val timeout: Timeout = Timeout.seconds(300)

    @Test
    fun `streams inside a sentence, with a marker for each word`() {
        val text = "The small boat drifted slowly past the old stone bridge"
        val speech = rig.open().speak(text, options(NEURAL_VOICE)).readAll()
        assertEquals(text.split(" "), speech.words.map { text.substring(it.start, it.end) })
        assertTrue(speech.pieceCount > 2)
        assertEquals(emptyList<String>(), rig.log)
    }

    @Test
    fun `text crosses as it is, with quotes, nulls and broken surrogates`() {
        val text = "\"); \u0000 😀 \ud83d \\ end"
        val words = rig.open().speak(text, options(BUILT_IN_VOICE)).readAll().words
        assertEquals("end", words.last().let { text.substring(it.start, it.end) })
    }

    @Test
    fun `calls take and give JSON, and settings last`() {
        rig.open().call("updateSettings", JSONObject().put("clarity", true)).await()
        val engine = rig.open()
        assertTrue((engine.call("settings").await() as JSONObject).getBoolean("clarity"))
        assertEquals(NEURAL_VOICE, (engine.call("voices").await() as JSONArray).getJSONObject(0).getString("id"))
        assertEquals(0, (engine.call("dictionary.list").await() as JSONArray).length())
        assertEquals(null, engine.call("releaseVoices").await())
        assertEquals("invalid-request", failureOf { engine.call("no.such.method").await() }.code)
        assertEquals("unknown-voice", failureOf { engine.speak("Hello", options("nobody")).readAll() }.code)
    }

    @Test
    fun `a stream that nobody reads waits, and holds up no other`() {
        val countSteps = "const { step } = linnet; linnet.step = (id) => { linnetHost.log('step'); step(id); };"
        val engine = rig.open(TestFiles.assetsWithFault(countSteps), aheadMs = 1)
        val unread = engine.speak("One. Two. Three. Four. Five.", options(BUILT_IN_VOICE))
        repeat(5) { engine.call("settings").await() }
        assertEquals(1, rig.log.size)
        assertTrue(engine.speak("Meanwhile", options(BUILT_IN_VOICE)).readAll().sound.isAudible)
        assertEquals(5, unread.readAll().words.size)
    }

    @Test
    fun `streams at once each give what they would alone, though one is stopped`() {
        val engine = rig.open()
        val texts = listOf("Turn left here.", "Mind the step.", "Doors closing.")
        val alone = texts.mapIndexed { seed, text -> engine.speak(text, options(NEURAL_VOICE, seed)).readAll() }
        val stopped = engine.speak("And the river kept rising ".repeat(20), options(NEURAL_VOICE))
        val streams = texts.mapIndexed { seed, text -> engine.speak(text, options(NEURAL_VOICE, seed)) }
        stopped.takeAudio()
        stopped.close()
        assertEquals(SpeechEvent.End, stopped.take())
        for ((expected, stream) in alone.zip(streams)) assertArrayEquals(expected.sound.pcm, stream.readAll().sound.pcm)
        assertEquals(emptyList<String>(), rig.log)
    }

    @Test
    fun `a script that throws, sticks or never settles fails one request, and the next works`() {
        val fault = Faults.onOpen(
            "true",
            "if (text === 'throw') throw 1; if (text === 'wait') return; while (text === 'loop');",
        )
        val engine = rig.open(TestFiles.assetsWithFault(fault), limits = TimeLimits(scriptMs = 8_000, totalMs = 60_000))
        for (text in listOf("throw", "wait", "loop")) {
            val broken = engine.speak(text, options(BUILT_IN_VOICE))
            val next = engine.speak("Still here", options(BUILT_IN_VOICE))
            assertEquals("synthesis", failureOf { broken.readAll() }.code)
            assertTrue(next.readAll().sound.isAudible)
        }
    }

    @Test
    fun `an error that is not ours is reported without its message, which may quote the text`() {
        val engine = rig.open(TestFiles.assetsWithFault("linnetHost.word = () => { throw new TypeError('secret'); };"))
        val message = failureOf { engine.speak("secret", options(BUILT_IN_VOICE)).readAll() }.message
        assertTrue(message, "TypeError" in message)
        assertFalse(message, "secret" in message)
    }

    @Test
    fun `a voice with damaged files leaves the words to the built-in one, and asks to be prepared`() {
        File(rig.dataFolder, "voices").walk().filter { it.extension == "onnx" }.toList().forEach {
            it.delete()
            it.writeText("damaged")
        }
        val unprepared = mutableListOf<String>()
        val speech = rig.open(onUnprepared = unprepared::add).speak("Still here", options(NEURAL_VOICE)).readAll()
        assertTrue(speech.sound.isAudible)
        assertEquals(listOf(NEURAL_VOICE), unprepared)
    }

    @Test
    fun `closing ends what is pending, refuses more, and can be repeated`() {
        val engine = rig.open(aheadMs = 1)
        val stream = engine.speak("One. Two. Three. Four.", options(BUILT_IN_VOICE)).apply { takeAudio() }
        repeat(2) { engine.closeAndWait() }
        assertEquals("closed", failureOf { stream.readAll() }.code)
        assertEquals("closed", failureOf { engine.call("settings").await() }.code)
    }

    private fun failureOf(action: () -> Unit) = assertThrows(EngineException::class.java, action)
}
