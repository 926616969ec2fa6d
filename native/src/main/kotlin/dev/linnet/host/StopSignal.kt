package dev.linnet.host

/** The stop of one request, raised from any thread. Since it is that request's own, it can hit no other. */
internal class StopSignal {
    @Volatile
    var isRaised = false
        private set

    private var interrupt: (() -> Unit)? = null

    @Synchronized
    fun raise() {
        isRaised = true
        interrupt?.invoke()
    }

    /** Does [work], calling [interrupt] if the signal is or becomes raised meanwhile, but never afterwards. */
    fun <T> interrupting(interrupt: () -> Unit, work: () -> T): T {
        synchronized(this) {
            this.interrupt = interrupt
            if (isRaised) interrupt()
        }
        try {
            return work()
        } finally {
            synchronized(this) { this.interrupt = null }
        }
    }
}
