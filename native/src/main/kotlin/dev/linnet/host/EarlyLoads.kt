package dev.linnet.host

import java.util.concurrent.Executor
import java.util.concurrent.FutureTask

/** Loads things on another thread before they are asked for. One thread calls all of its functions. */
internal class EarlyLoads<Key, Value : AutoCloseable>(private val loader: Executor) {
    private val tasks = LinkedHashMap<Key, FutureTask<Value?>>()

    @Volatile
    private var isDropping = false

    fun start(key: Key, load: () -> Value) {
        if (key in tasks) return
        // A failure is told by the caller's own load.
        tasks[key] = FutureTask { if (isDropping) null else runCatching(load).getOrNull() }.also(loader::execute)
    }

    /** Null if it was never started, or failed. Rather than wait, the caller loads what the other thread has not begun. */
    fun take(key: Key): Value? {
        val wanted = tasks[key] ?: return null
        for (task in tasks.values) if (!wanted.isDone) task.run()
        tasks.remove(key)
        // Files that fail to load are made anew, and so are those beside them.
        return wanted.get().also { if (it == null) dropAll() }
    }

    /** Waits for the one that is loading. */
    fun dropAll() {
        isDropping = true
        for (task in tasks.values) task.finish()?.close()
        tasks.clear()
        isDropping = false
    }
}
