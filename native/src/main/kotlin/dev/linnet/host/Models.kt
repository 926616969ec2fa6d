package dev.linnet.host

import ai.onnxruntime.OnnxJavaType
import ai.onnxruntime.OnnxTensor
import ai.onnxruntime.OrtEnvironment
import ai.onnxruntime.OrtLoggingLevel
import ai.onnxruntime.OrtSession
import ai.onnxruntime.OrtSession.SessionOptions.OptLevel
import java.io.File
import java.nio.ByteBuffer
import java.util.concurrent.FutureTask

internal enum class TensorType(val jsName: String, val onnxType: OnnxJavaType) {
    FLOAT32("float32", OnnxJavaType.FLOAT),
    INT64("int64", OnnxJavaType.INT64),
}

internal class Tensor(val name: String, val type: TensorType, val dims: LongArray, val bytes: ByteBuffer)

/** A file, with the core's `ModelOptions`. */
internal data class ModelSource(
    val file: File,
    val saveOptimizedTo: File? = null,
    val skipOptimization: Boolean = false,
    val runsSideBySide: Boolean = false,
    val hasLargeTensors: Boolean = false,
)

/** Marks the native work that it is given: see [CrashMarks]. */
internal typealias LoadWatcher = (() -> OrtSession) -> OrtSession

/** One script's ONNX Runtime sessions. Used on that script's thread alone, but for [isBusy]. */
internal class Models : AutoCloseable {
    private val sessions = HashMap<Int, Pair<ModelSource, OrtSession>>()
    private val sideThread = sideThread("linnet-models")
    private val early = EarlyLoads<ModelSource, OrtSession>(sideThread)
    private var nextId = 0

    /** Whether the thread is inside ONNX Runtime. */
    @Volatile
    var isBusy = false
        private set

    val hasSideThread get() = threads > 1

    /** Loads the runtime's library on another core, while the bundle loads on this one. */
    fun loadRuntimeAhead() = sideThread.execute { runtimeId() }

    /** Never fails: if ONNX Runtime won't load, the built-in voices must still speak. */
    fun runtimeId(): String {
        val version = runCatching { environment.version }.getOrDefault("unavailable")
        return "onnxruntime-java-$version-${System.getProperty("os.arch")}"
    }

    fun open(source: ModelSource): Int = busy {
        sessions[nextId] = source to (early.take(source) ?: load(source))
        nextId++
    }

    fun openAhead(source: ModelSource, watch: LoadWatcher) = early.start(source) { watch { load(source) } }

    fun dropUnopened() = busy(early::dropAll)

    private fun load(source: ModelSource): OrtSession {
        val environment = environment
        return OrtSession.SessionOptions().use { options ->
            options.setIntraOpNumThreads(if (source.runsSideBySide && hasSideThread) threads / 2 else threads)
            options.setInterOpNumThreads(1)
            // A call has hundreds of short steps, so its threads spin between them, but not once it has ended.
            options.addConfigEntry("session.force_spinning_stop", "1")
            // A new session's threads spin too, and would take a core from the loading of the next.
            options.addConfigEntry("session.intra_op.spin_duration_us", "2000")
            // Every call has a new length, so a planned layout would never be used again.
            options.setMemoryPatternOptimization(false)
            // Each of a voice's many sessions would keep an arena as large as its largest call, so few have one.
            options.setCPUArenaAllocator(source.hasLargeTensors)
            options.setOptimizationLevel(if (source.skipOptimization) OptLevel.NO_OPT else OptLevel.ALL_OPT)
            source.saveOptimizedTo?.let { options.setOptimizedModelFilePath(it.path) }
            environment.createSession(source.file.path, options)
        }
    }

    /**
     * Makes the calls two at a time, on the inputs' memory in place. Null if [stop] cut them short, which happens
     * between two nodes.
     */
    fun run(id: Int, calls: List<List<Tensor>>, stop: StopSignal): List<List<Tensor>>? = busy {
        val (source, session) = checkNotNull(sessions[id]) { "The model is closed" }
        OrtSession.RunOptions().use { options ->
            if (source.hasLargeTensors && calls.flatten().sumOf { it.bytes.remaining() } > MAX_KEPT_INPUT_BYTES) {
                options.addRunConfigEntry("memory.enable_memory_arena_shrinkage", "cpu:0")
            }
            val tasks = calls.map { FutureTask { runCatching { session.call(it, options) } } }
            val results = stop.interrupting({ options.setTerminate(true) }) {
                tasks.drop(1).asReversed().forEach(sideThread::execute)
                // Each runs only once, so the threads meet wherever their speeds take them.
                tasks.onEach { it.run() }.map { it.get() }
            }
            if (stop.isRaised && results.any { it.isFailure }) null else results.map { it.getOrThrow() }
        }
    }

    private fun OrtSession.call(inputs: List<Tensor>, options: OrtSession.RunOptions): List<Tensor> {
        val tensors = HashMap<String, OnnxTensor>()
        try {
            for (input in inputs) {
                tensors[input.name] = OnnxTensor.createTensor(environment, input.bytes, input.dims, input.type.onnxType)
            }
            return run(tensors, options).use { it.map { (name, value) -> copyOf(name, value as OnnxTensor) } }
        } finally {
            tensors.values.forEach(OnnxTensor::close)
        }
    }

    fun close(id: Int) {
        sessions.remove(id)?.second?.close()
    }

    override fun close() {
        dropUnopened()
        sessions.keys.toList().forEach(::close)
    }

    private fun copyOf(name: String, tensor: OnnxTensor): Tensor {
        val type = TensorType.entries.find { it.onnxType == tensor.info.type }
        requireNotNull(type) { "The output $name has the type ${tensor.info.type}, not float32 or int64" }
        return Tensor(name, type, tensor.info.shape, tensor.byteBuffer)
    }

    private inline fun <T> busy(work: () -> T): T {
        isBusy = true
        try {
            return work()
        } finally {
            isBusy = false
        }
    }

    private companion object {
        /** More would reach a phone's slow cores, and every node waits for its slowest part. */
        const val MAX_THREADS = 2

        /** After a call with more input than a streamed one has, an arena gives its memory back. */
        const val MAX_KEPT_INPUT_BYTES = 1_000_000

        val threads: Int =
            Integer.getInteger("linnet.threads") ?: minOf(MAX_THREADS, Runtime.getRuntime().availableProcessors())

        /** Failures arrive as exceptions, and each stop would be logged as one. */
        val environment: OrtEnvironment by lazy {
            OrtEnvironment.getEnvironment(OrtLoggingLevel.ORT_LOGGING_LEVEL_FATAL, "linnet")
        }
    }
}
