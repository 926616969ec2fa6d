package dev.linnet.tts

import android.os.Bundle
import dev.linnet.host.Assets
import dev.linnet.host.testing.Faults
import dev.linnet.host.testing.NEURAL_VOICE
import dev.linnet.host.testing.TestFiles
import dev.linnet.tts.testing.LinnetRig
import org.json.JSONArray
import org.json.JSONObject
import org.robolectric.shadows.ShadowLog
import java.io.File
import java.util.concurrent.CountDownLatch
import java.util.concurrent.TimeUnit

/** The faults that the engine has worked around. Empty means that the voice asked for has spoken. */
fun engineLog(): List<String> = ShadowLog.getLogsForTag("Linnet").map { it.msg }

/** Assets whose script logs each request's options, for [lastOptions]. */
fun assetsThatLogOptions(): Assets = TestFiles.assetsWithFault(Faults.onOpen("true", "linnetHost.log(json)"))

fun lastOptions() = JSONObject(engineLog().last { it.startsWith("{") })

/** The keys that `TextToSpeech` uses for its own settings, which a client can also set unchecked. */
fun params(vararg values: Pair<String, Any>) = Bundle().apply {
    for ((key, value) in values) if (value is Int) putInt(key, value) else putString(key, value.toString())
}

/** The real assets, but reading those that [isHeld] picks waits for [release], as it might on a very slow phone. */
class HeldAssets(private val source: Assets = TestFiles.assets, private val isHeld: (String) -> Boolean) : Assets {
    private val latch = CountDownLatch(1)

    /** Gives up in the end, so that a test which fails before its release does not hang. */
    override fun open(name: String) = source.open(name).also { if (isHeld(name)) latch.await(1, TimeUnit.MINUTES) }

    fun release() = latch.countDown()
}

/** Before `start`: installs the test voice's files under another id and language. */
fun LinnetRig.addVoice(id: String, lang: String, speakers: List<String> = emptyList(), sampleRate: Int = 22_050) {
    val source = File(app.cacheDir, id).also(TestFiles::installNeuralVoice)
    val folder = File(dataFolder, "voices/$id").also { TestFiles.copy(File(source, "voices/$NEURAL_VOICE"), it) }
    val record = File(folder, "voice.json")
    val info = JSONObject(record.readText()).put("id", id).put("lang", lang).put("sampleRate", sampleRate)
    record.writeText(info.put("speakers", JSONArray(speakers)).toString())
}
