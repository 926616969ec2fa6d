package dev.linnet.host

import java.util.concurrent.Executor
import java.util.concurrent.FutureTask
import java.util.concurrent.LinkedBlockingQueue
import java.util.concurrent.ThreadPoolExecutor
import java.util.concurrent.TimeUnit

private const val IDLE_SECONDS = 5L

/**
 * Its thread starts when there is work, with the caller's priority, and ends by itself, so it needs no closing. If
 * the system has no thread to give, the work is left undone: see [finish].
 */
internal fun sideThread(name: String): Executor {
    val pool = ThreadPoolExecutor(0, 1, IDLE_SECONDS, TimeUnit.SECONDS, LinkedBlockingQueue()) { work ->
        Thread(work, name).apply { isDaemon = true }
    }
    return Executor { work -> runCatching { pool.execute(work) } }
}

/** Does the work here, unless a side thread has begun it. */
internal fun <T> FutureTask<T>.finish(): T {
    run()
    return await()
}
