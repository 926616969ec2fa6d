package dev.linnet.host

import com.caoccao.javet.exceptions.BaseJavetScriptingException
import org.json.JSONObject
import java.util.concurrent.ExecutionException
import java.util.concurrent.Future
import java.util.concurrent.locks.ReentrantLock
import kotlin.concurrent.withLock

/**
 * The core's `Engine`, on a thread of its own that starts with the first request. Any thread may call, and none waits.
 * Every request gets an outcome: a script that breaks or sticks fails its requests, and the next gets a fresh one.
 */
class SpeechEngine(private val config: EngineConfig) : AutoCloseable {
    private val lock = ReentrantLock()
    private val changed = lock.newCondition()
    private val jobs = ArrayDeque<Job>()
    private var worker: Worker? = null
    private var isClosed = false

    val core = CoreCalls(::schedule)

    /** [options] are the core's `SpeakOptions`. */
    fun speak(text: String, options: JSONObject = JSONObject()): SpeechStream =
        SpeechStream(text, options.toString(), config.aheadMs, ::schedule).also {
            schedule(it.job)
            config.onSpeak()
        }

    /** Fails all that is pending, and all later requests. The thread frees V8 and the models on its way out. */
    override fun close() {
        val (pending, lastWorker) = lock.withLock {
            isClosed = true
            changed.signalAll()
            (jobs.toList() + listOfNotNull(worker?.job) to worker).also { jobs.clear() }
        }
        for (job in pending) {
            job.fail(closedError())
            job.stop.raise()
        }
        lastWorker?.script?.terminate()
    }

    /** Closes, then waits until the memory is free and no file is being written. */
    fun closeAndWait() {
        close()
        lock.withLock { worker }?.join()
    }

    private fun schedule(job: Job) {
        lock.withLock {
            if (!isClosed) {
                jobs.addLast(job)
                changed.signalAll()
                return ensureWorker()
            }
        }
        job.fail(closedError())
    }

    private fun ensureWorker() {
        if (worker == null && jobs.isNotEmpty()) worker = Worker().apply { start() }
    }

    private fun closedError() = EngineException(EngineException.CLOSED, "The engine is closed.")

    private inner class Worker : Thread(null, null, "linnet-engine", STACK_BYTES) {
        /** Guarded by the engine's lock. */
        var job: Job? = null

        @Volatile
        var script: Script? = null
        private var hasLoaded = false

        init {
            isDaemon = true
            priority = config.threadPriority
        }

        override fun run() {
            try {
                while (true) runGuarded(nextJob() ?: break)
            } finally {
                runCatching { script?.close() }.onFailure { config.log("V8 did not close: $it") }
            }
        }

        private fun nextJob(): Job? = lock.withLock {
            job = null
            while (worker === this && !isClosed && jobs.isEmpty()) changed.awaitUninterruptibly()
            job = if (worker === this) jobs.removeFirstOrNull() else null
            job
        }

        private fun runGuarded(job: Job) {
            try {
                Watchdog(config.limits, {
                    script?.isInModel == true
                }, { giveUp(job, "it did not answer in time") }).use {
                    job.run(script ?: config.startGuard?.guard(::startScript) ?: startScript())
                }
            } catch (error: BaseJavetScriptingException) {
                // Its message might quote spoken text.
                val frame = error.scriptingError.run { Frame(lineNumber, startColumn + 1) }
                giveUp(job, "its script threw at ${SourceMap.describe(config.assets, listOf(frame))}", !hasLoaded)
            } catch (error: Throwable) {
                giveUp(
                    job,
                    if (hasLoaded) error.message ?: error.javaClass.name else causeOfFailedStart(error),
                    !hasLoaded,
                )
            }
        }

        private fun startScript() = Script(config).also {
            script = it
            it.load()
            hasLoaded = true
        }

        /** Hands the queue to a new thread without waiting for this one, which may be stuck in native code. */
        private fun giveUp(failed: Job, reason: String, isAtStart: Boolean = false) {
            lock.withLock {
                if (worker !== this || job !== failed || isClosed) return
                // Ahead of the next thread's start, which may succeed.
                if (isAtStart) config.startGuard?.onFailure(reason)
                worker = null
                ensureWorker()
            }
            val outcome = if (isAtStart) "could not start" else "was restarted"
            val error = EngineException(EngineException.SYNTHESIS, "The engine $outcome: $reason")
            config.log(error.message)
            failed.fail(error)
            failed.stop.raise()
            script?.terminate()
        }
    }

    private companion object {
        /** V8 counts on nearly 1 MB for itself, which is all that a thread has by default on Android. */
        const val STACK_BYTES = 8L shl 20
    }
}

/** Waits for a call's result, and throws its own exception if it failed. */
fun <T> Future<T>.await(): T = try {
    get()
} catch (error: ExecutionException) {
    throw error.cause ?: error
}
