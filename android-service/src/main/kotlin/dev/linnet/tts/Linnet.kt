package dev.linnet.tts

import android.content.ComponentCallbacks2
import android.content.Context
import android.content.Intent
import android.content.res.Configuration
import android.os.Handler
import android.os.Looper
import android.speech.tts.TextToSpeech
import android.util.Log
import dev.linnet.host.Assets
import dev.linnet.host.CrashRecord
import dev.linnet.host.EngineConfig
import dev.linnet.host.SpeechEngine
import dev.linnet.tts.voices.VoiceChoice
import dev.linnet.tts.voices.VoiceInfo
import dev.linnet.tts.voices.VoiceInstaller
import dev.linnet.tts.voices.VoiceSnapshot
import org.json.JSONObject
import java.io.File
import java.util.UUID
import java.util.concurrent.CompletableFuture
import java.util.concurrent.CopyOnWriteArrayList

/**
 * The process's one engine, with its voices and settings, shared by the service and the screens. It outlives both, so
 * that an app which reconnects finds its voice loaded.
 *
 * Any thread may call, and nothing here waits for V8. Futures complete on a background thread, and fail with an
 * `EngineException` whose message is fit for the user.
 */
class Linnet private constructor(private val context: Context, val assets: Assets) {
    /** In device-protected storage, the only kind that can be read before the first unlock. */
    val dataFolder: File = dataFolderOf(context).apply { mkdirs() }

    private val crashes = CrashRecord(dataFolder)
    private val installer = VoiceInstaller(dataFolder, assets, crashes, ::log)
    private val listeners = CopyOnWriteArrayList<Runnable>()
    private val memoryWatcher = MemoryWatcher()
    private var lastWarmUp: Pair<VoiceChoice, CompletableFuture<*>>? = null

    /** For the core's methods that have no wrapper here, such as `catalogue`, `voiceFor` and `explain`. */
    val engine = SpeechEngine(
        EngineConfig(dataFolder, assets, ::log, ::prepare, crashes, threadPriority = SPEAKING_PRIORITY),
    )

    @Volatile
    var voices = VoiceSnapshot(VoiceInfo.readInstalled(dataFolder), VoiceInfo.readBuiltIn(assets))
        private set

    /** Under way from the first start. Until it is done, and if it fails, the built-in voice speaks. */
    val bundledVoice: CompletableFuture<*> = installBundledVoice()

    /** [listener] runs on the main thread after [voices] has changed. */
    fun addVoicesListener(listener: Runnable) {
        listeners += listener
    }

    fun removeVoicesListener(listener: Runnable) {
        listeners -= listener
    }

    /** An empty folder in which to put a voice's files (`model.onnx` and `config.json`) for [installVoice]. */
    fun newStagingFolder(): File = File(dataFolder, "staging/${UUID.randomUUID()}").apply { mkdirs() }

    /** Checks and prepares the files, and moves them into place in one step. The folder is gone in any case. */
    fun installVoice(id: String, stagingFolder: File): CompletableFuture<*> =
        installer.install(id, stagingFolder).thenRun {
            VoiceInfo.readInstalled(dataFolder).find { it.id == id }?.let { crashes.forget(it.family) }
            onVoicesChanged()
        }

    fun removeVoice(id: String): CompletableFuture<*> = engine.call("removeVoice", id).thenRun {
        crashes.forget(id)
        onVoicesChanged()
    }

    /** Whether this voice, or the model that its family shares, took the process down. Reinstalling ends that. */
    fun isSetAside(voiceId: String): Boolean =
        listOfNotNull(voiceId, voices.find(voiceId)?.family).any(crashes::isSetAside)

    /** The core's `Settings`. */
    fun settings(): CompletableFuture<JSONObject> = engine.call("settings").thenApply { it as JSONObject }

    /** Replaces the settings that [changes] names, and gives them all. They hold from the next request. */
    fun updateSettings(changes: JSONObject): CompletableFuture<JSONObject> =
        engine.call("updateSettings", changes).thenApply { it as JSONObject }

    /** Loads a voice ahead of its first request. Only the latest counts, since some apps try every language in turn. */
    @Synchronized
    fun warmUp(choice: VoiceChoice) {
        if (choice == lastWarmUp?.first) return
        lastWarmUp?.second?.cancel(false)
        lastWarmUp = choice to engine.call("warmUp", choice.toTextOptions())
    }

    /** Completes once the installing and preparing that has been asked for so far has ended. */
    fun backgroundWork(): CompletableFuture<*> = CompletableFuture.allOf(
        installer.idle(),
        bundledVoice.handle { _, _ ->
        },
    )

    /** Ends all work, as the death of the process would. The next [of] starts afresh. */
    fun closeAndWait() {
        synchronized(Companion) { if (instance === this) instance = null }
        context.unregisterComponentCallbacks(memoryWatcher)
        engine.closeAndWait()
        installer.closeAndWait()
        crashes.close()
    }

    /** If the last process died while it did this, it is done once the voice is no longer set aside. */
    private fun installBundledVoice(): CompletableFuture<*> {
        val waitMs = crashes.setAsideForMs(VoiceInstaller.BUNDLED_VOICE_ID)
        if (waitMs > 0) Handler(Looper.getMainLooper()).postDelayed({ installBundledVoice() }, waitMs)
        return installer.installBundledVoice().thenAccept { isNew -> if (isNew) onVoicesChanged() }.logFailure()
    }

    private fun prepare(voiceId: String) {
        installer.prepare(voiceId)?.thenRun(::warmUpAgain)?.logFailure()
    }

    private fun onVoicesChanged() {
        synchronized(this) { voices = VoiceSnapshot(VoiceInfo.readInstalled(dataFolder), voices.builtIn) }
        warmUpAgain()
        Handler(Looper.getMainLooper()).post {
            listeners.forEach(Runnable::run)
            context.sendBroadcast(Intent(TextToSpeech.Engine.ACTION_TTS_DATA_INSTALLED))
        }
    }

    /** The same choice may now mean another voice. */
    @Synchronized
    private fun warmUpAgain() {
        val choice = lastWarmUp?.first ?: return
        lastWarmUp = null
        warmUp(choice)
    }

    private fun CompletableFuture<*>.logFailure(): CompletableFuture<*> =
        whenComplete { _, error -> if (error != null) log((error.cause ?: error).toString()) }

    private inner class MemoryWatcher : ComponentCallbacks2 {
        /** Android 14 stopped sending the `RUNNING` levels. `UI_HIDDEN` only means that a screen has closed. */
        @Suppress("DEPRECATION")
        override fun onTrimMemory(level: Int) {
            val isShort = level >= ComponentCallbacks2.TRIM_MEMORY_RUNNING_LOW
            if (isShort && level != ComponentCallbacks2.TRIM_MEMORY_UI_HIDDEN) releaseVoices()
        }

        @Deprecated("Only older systems call it")
        override fun onLowMemory() = releaseVoices()

        override fun onConfigurationChanged(configuration: Configuration) = Unit

        private fun releaseVoices() {
            synchronized(this@Linnet) { lastWarmUp = null }
            engine.call("releaseVoices")
        }
    }

    companion object {
        /** Android runs this at the priority of drawing, ahead of apps' ordinary threads. */
        private const val SPEAKING_PRIORITY = 7
        private var instance: Linnet? = null

        /** [assets] count only for the first call. They are the APK's, unless a test of another app brings them. */
        @Synchronized
        fun of(context: Context, assets: Assets? = null): Linnet {
            val app = context.applicationContext
            return instance ?: Linnet(app, assets ?: Assets(app.assets::open)).also {
                app.registerComponentCallbacks(it.memoryWatcher)
                instance = it
            }
        }

        fun dataFolderOf(context: Context) = File(context.createDeviceProtectedStorageContext().filesDir, "linnet")
    }
}

/** Never give it spoken text. */
internal fun log(message: String) {
    Log.w("Linnet", message)
}
