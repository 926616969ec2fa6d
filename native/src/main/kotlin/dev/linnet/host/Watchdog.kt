package dev.linnet.host

import java.util.concurrent.ScheduledThreadPoolExecutor
import java.util.concurrent.TimeUnit

/**
 * Watches one turn of work. It counts its own ticks, not the clock, so that time in which the system had frozen the
 * process is not held against the script.
 */
internal class Watchdog(
    private val limits: TimeLimits,
    private val isInModel: () -> Boolean,
    private val onStuck: () -> Unit,
) : AutoCloseable {
    private var scriptMs = 0L
    private var totalMs = 0L
    private val ticks = timer.scheduleWithFixedDelay(::tick, TICK_MS, TICK_MS, TimeUnit.MILLISECONDS)

    private fun tick() {
        totalMs += TICK_MS
        if (!isInModel()) scriptMs += TICK_MS
        if (scriptMs > limits.scriptMs || totalMs > limits.totalMs) onStuck()
    }

    override fun close() {
        ticks.cancel(false)
    }

    private companion object {
        const val TICK_MS = 250L

        val timer = ScheduledThreadPoolExecutor(1) { Thread(it, "linnet-watchdog").apply { isDaemon = true } }
            .apply { removeOnCancelPolicy = true }
    }
}
