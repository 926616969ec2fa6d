package dev.linnet.tts.testing

import android.app.Application
import android.content.ComponentName
import android.content.Intent
import android.content.IntentFilter
import android.os.Build
import android.os.IBinder
import android.speech.tts.ITextToSpeechManager
import android.speech.tts.ITextToSpeechSession
import android.speech.tts.ITextToSpeechSessionCallback
import android.speech.tts.TextToSpeech.Engine.INTENT_ACTION_TTS_SERVICE
import dev.linnet.host.Assets
import dev.linnet.host.testing.TestFiles
import dev.linnet.tts.Linnet
import dev.linnet.tts.LinnetService
import org.junit.rules.ExternalResource
import org.robolectric.Robolectric
import org.robolectric.RuntimeEnvironment
import org.robolectric.Shadows.shadowOf
import org.robolectric.android.controller.ServiceController
import org.robolectric.shadows.ShadowLooper
import org.robolectric.shadows.ShadowServiceManager
import java.io.File
import java.util.concurrent.CompletableFuture
import java.util.concurrent.TimeUnit

const val LINNET_PACKAGE = "dev.linnet.tts"
const val WAIT_LIMIT_SECONDS = 90L

/** What is on the phone when the engine starts. */
enum class Installed {
    /** The bundled voice, ready to speak. */
    NEURAL_VOICE,

    /** Only the built-in voices, which makes for the quickest tests. */
    BUILT_IN_ONLY,

    /** Nothing yet: the engine will unpack the bundled voice. */
    FRESH_APK,
}

/**
 * A phone with Linnet on it: the real service, on real V8 and ONNX Runtime, which any real `TextToSpeech` that names
 * [LINNET_PACKAGE] can reach once [start] has been called. Use it as a JUnit rule, with [LinnetTestRunner].
 */
class LinnetRig : ExternalResource() {
    val app: Application get() = RuntimeEnvironment.getApplication()
    val dataFolder: File get() = Linnet.dataFolderOf(app)
    val linnet: Linnet get() = checkNotNull(running) { "Call start() first" }
    val service: LinnetService get() = checkNotNull(controller) { "Call start() first" }.get()

    private var running: Linnet? = null
    private var controller: ServiceController<LinnetService>? = null
    private val clients = mutableListOf<TestClient>()

    /** Starts the engine's process and its service. [assets] replace the APK's, to cause a fault. */
    fun start(installed: Installed = Installed.NEURAL_VOICE, assets: Assets? = null): LinnetRig = apply {
        dataFolder.mkdirs()
        if (installed != Installed.FRESH_APK) File(dataFolder, "bundled-voice-installed").createNewFile()
        if (installed == Installed.NEURAL_VOICE) TestFiles.installNeuralVoice(dataFolder)
        startProcess(assets)
    }

    /** Ends the process and starts it again on the same data, having done [meanwhile]. Clients are shut down. */
    fun restart(meanwhile: () -> Unit = {}) {
        endProcess()
        meanwhile()
        startProcess(assets = null)
    }

    /** A client whose `onInit` has succeeded. */
    fun connect(): TestClient = TestClient(app).also(clients::add)

    /** As Android does when the last client has left. The process lives on. */
    fun destroyService() {
        controller?.destroy()
        controller = null
    }

    fun createService() {
        val component = ComponentName(LINNET_PACKAGE, LinnetService::class.java.name)
        if (!isOwnApp) declareService(component)
        val intent = Intent(INTENT_ACTION_TTS_SERVICE).setPackage(LINNET_PACKAGE)
        controller = Robolectric.buildService(LinnetService::class.java).create()
        val binder = checkNotNull(service.onBind(intent))
        if (Build.VERSION.SDK_INT >= Build.VERSION_CODES.S) {
            SystemServer.offer(binder)
        } else {
            shadowOf(app).setComponentNameAndServiceForBindServiceForIntent(intent, component, binder)
        }
    }

    override fun before() = Speaker.reset()

    override fun after() = endProcess()

    private val isOwnApp get() = app.packageName == LINNET_PACKAGE

    private fun startProcess(assets: Assets?) {
        running = Linnet.of(app, assets ?: TestFiles.assets.takeUnless { isOwnApp })
        createService()
    }

    private fun endProcess() {
        clients.forEach { it.tts.shutdown() }
        clients.clear()
        destroyService()
        Speaker.isHeld = false
        running?.closeAndWait()
        running = null
    }

    private fun declareService(component: ComponentName) = shadowOf(app.packageManager).run {
        addServiceIfNotPresent(component)
        clearIntentFilterForService(component)
        val filter = IntentFilter(INTENT_ACTION_TTS_SERVICE).apply { addCategory(Intent.CATEGORY_DEFAULT) }
        addIntentFilterForService(component, filter)
    }
}

/** From Android 12 the system binds the engine for the client. In a class of its own, as SDK 29 lacks these types. */
private object SystemServer {
    fun offer(engine: IBinder) {
        val manager = object : ITextToSpeechManager.Stub() {
            override fun createSession(name: String, callback: ITextToSpeechSessionCallback) {
                val session = object : ITextToSpeechSession.Stub() {
                    override fun disconnect() = Unit
                }
                callback.onConnected(session, engine)
            }
        }
        ShadowServiceManager.addBinderService("texttospeech", ITextToSpeechManager::class.java, manager)
    }
}

/** Runs the main looper until [condition] holds. The limit only turns a hang into a failure. */
fun waitUntil(what: String, limitSeconds: Long = WAIT_LIMIT_SECONDS, condition: () -> Boolean) {
    val deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(limitSeconds)
    while (true) {
        ShadowLooper.shadowMainLooper().idle()
        if (condition()) return
        if (System.nanoTime() > deadline) throw AssertionError("Gave up waiting for $what")
        Thread.sleep(2)
    }
}

/** The result, once it is there and what it posted to the main looper has run. */
fun <T> CompletableFuture<T>.waitForResult(): T {
    waitUntil("a result") { isDone }
    ShadowLooper.shadowMainLooper().idle()
    return get()
}
