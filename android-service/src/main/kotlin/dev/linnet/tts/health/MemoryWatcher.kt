package dev.linnet.tts.health

import android.app.ActivityManager
import android.content.ComponentCallbacks2
import android.content.Context
import android.content.res.Configuration
import android.os.Handler
import android.os.Looper
import android.os.SystemClock
import java.util.concurrent.TimeUnit

/**
 * Decides how much memory the loaded voices may keep, and has [trim] free the rest. From Android 14 a process that is
 * in use is not told that memory is short, so this asks, once a minute while there is speech. Any thread may call.
 */
internal class MemoryWatcher(private val context: Context, private val trim: (keptBytes: Long) -> Unit) :
    ComponentCallbacks2 {
    private val mainThread = Handler(Looper.getMainLooper())
    private val nextLook = Runnable { look() }
    private var lastUseMs: Long? = null

    /** An eighth of the phone's memory, from two medium Piper voices up to those and Kokoro. */
    val budgetBytes: Long get() = (memoryOf(context).totalMem / 8).coerceIn(SMALL_VOICES_BYTES, MAX_BUDGET_BYTES)

    @Synchronized
    fun onUse() {
        if (lastUseMs == null) mainThread.postDelayed(nextLook, LOOK_MS)
        lastUseMs = SystemClock.elapsedRealtime()
    }

    fun close() = mainThread.removeCallbacks(nextLook)

    /** `UI_HIDDEN` only means that a screen has closed. */
    @Suppress("DEPRECATION")
    override fun onTrimMemory(level: Int) {
        val isShort = level >= ComponentCallbacks2.TRIM_MEMORY_RUNNING_LOW
        if (isShort && level != ComponentCallbacks2.TRIM_MEMORY_UI_HIDDEN) trim(0)
    }

    @Deprecated("Only older systems call it")
    override fun onLowMemory() = trim(0)

    override fun onConfigurationChanged(configuration: Configuration) = Unit

    /** Small voices stay, so that a screen reader answers at once. */
    private fun look() {
        val isIdle = synchronized(this) {
            val isOver = SystemClock.elapsedRealtime() - (lastUseMs ?: 0) >= IDLE_MS
            if (isOver) lastUseMs = null else mainThread.postDelayed(nextLook, LOOK_MS)
            isOver
        }
        if (isIdle || memoryOf(context).lowMemory) trim(SMALL_VOICES_BYTES)
    }

    private companion object {
        const val SMALL_VOICES_BYTES = 200_000_000L
        const val MAX_BUDGET_BYTES = 600_000_000L
        val LOOK_MS = TimeUnit.MINUTES.toMillis(1)
        val IDLE_MS = TimeUnit.MINUTES.toMillis(10)
    }
}

internal fun memoryOf(context: Context) =
    ActivityManager.MemoryInfo().also { context.getSystemService(ActivityManager::class.java).getMemoryInfo(it) }
