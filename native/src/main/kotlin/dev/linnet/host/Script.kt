package dev.linnet.host

import com.caoccao.javet.interfaces.IJavetLogger
import com.caoccao.javet.interop.V8Host
import com.caoccao.javet.interop.V8Runtime
import com.caoccao.javet.interop.options.V8RuntimeOptions
import com.caoccao.javet.values.reference.V8Script
import com.caoccao.javet.values.reference.V8ValueObject
import java.util.concurrent.FutureTask

/** The bundle in a V8 runtime of its own. One thread makes, uses and closes it; [terminate] is for any other. */
internal class Script(private val config: EngineConfig) : AutoCloseable {
    private var bundle: FutureTask<Bundle>? = FutureTask { Bundle(config) }.also(sideThread("linnet-bundle")::execute)
    private val runtime: V8Runtime = V8Host.getV8Instance().createV8Runtime()

    // After V8, since the linker loads one library at a time.
    private val models = Models().apply { loadRuntimeAhead() }
    private val host = HostFunctions(runtime, config, models)
    private var entry: V8ValueObject? = null
    private var unsaved: Pair<CodeCache, V8Script>? = null

    val isInModel: Boolean get() = models.isBusy

    /** Apart from the constructor, so that it can be terminated. */
    fun load() {
        runtime.logger = ErrorsOnly(config.log)
        // Every rejection is handled in the script. Javet would log a warning for each, and so at each stop.
        runtime.setPromiseRejectCallback { _, _, _ -> }
        host.install()
        with(checkNotNull(bundle).finish()) {
            bundle = null
            val script = runtime.getExecutor(source, code).setResourceName(BUNDLE).compileV8Script()
            script.executeVoid()
            if (cache != null && code == null) unsaved = cache to script else script.close()
        }
        entry = runtime.globalObject.get("linnet")
        invoke("start", config.options.toString(), config.onUnprepared == null).getOrThrow()
    }

    /**
     * Calls a function of `engine-ts/v8/main.ts`, and gives its JSON result or the failure that it reported.
     * If this throws instead, the script is in an unknown state.
     */
    fun invoke(
        function: String,
        vararg arguments: Any,
        stop: StopSignal = StopSignal(),
        onEvent: (SpeechEvent) -> Unit = {},
    ): Result<Any?> {
        host.exchange = Exchange(stop, onEvent)
        checkNotNull(entry).invokeVoid(function, *arguments)
        models.dropUnopened()
        return checkNotNull(host.exchange.result) { "the script is waiting for something that will never come" }
    }

    /** For when a request has been spoken, since V8 compiles each function only as it is first called. */
    fun saveCode() {
        val (cache, script) = unsaved ?: return
        unsaved = null
        script.use { cache.write(it.cachedData) }
    }

    /** Synchronized with [close], because Javet crashes when the two race. */
    @Synchronized
    fun terminate() {
        if (!runtime.isClosed) runtime.terminateExecution()
    }

    @Synchronized
    override fun close() {
        models.use {
            unsaved?.second?.close()
            entry?.close()
            runtime.close()
        }
    }

    private class Bundle(config: EngineConfig) {
        private val bytes = config.assets.open(BUNDLE).use { it.readBytes() }
        val source = String(bytes)
        val cache = config.codeCache?.let { CodeCache(it, bytes) }
        val code = cache?.read()
    }

    private companion object {
        const val BUNDLE = "linnet-v8.js"

        init {
            // Left alone, V8 keeps doubling the room for short-lived objects as requests go by, up to 64 MB.
            V8RuntimeOptions.V8_FLAGS.customFlags = "--max-semi-space-size=8"
        }
    }
}

/** At each close, Javet warns of the host functions that it is about to free. */
private class ErrorsOnly(private val log: (String) -> Unit) : IJavetLogger {
    override fun debug(message: String) = Unit

    override fun info(message: String) = Unit

    override fun warn(message: String) = Unit

    override fun error(message: String) = log(message)

    override fun error(message: String, cause: Throwable) = log(message)
}
