package dev.linnet.host

import com.caoccao.javet.enums.V8ValueErrorType
import com.caoccao.javet.interop.V8Runtime
import com.caoccao.javet.interop.callback.IJavetDirectCallable
import com.caoccao.javet.interop.callback.JavetCallbackContext
import com.caoccao.javet.interop.callback.JavetCallbackType
import com.caoccao.javet.values.V8Value
import com.caoccao.javet.values.primitive.V8ValuePrimitive
import com.caoccao.javet.values.reference.V8ValueArrayBuffer
import com.caoccao.javet.values.reference.V8ValueObject
import org.json.JSONArray
import org.json.JSONObject
import org.json.JSONTokener
import java.io.IOException
import java.nio.ByteBuffer
import java.nio.ByteOrder
import java.nio.channels.Channels

/** One call from Kotlin into the bundle, and what the bundle sends back during it. */
internal class Exchange(val stop: StopSignal, val onEvent: (SpeechEvent) -> Unit) {
    var result: Result<Any?>? = null
}

/** The global `linnetHost`. `Bridge` in `engine-ts/v8/bridge.ts` declares and explains each function. */
internal class HostFunctions(
    private val runtime: V8Runtime,
    private val config: EngineConfig,
    private val models: Models,
) {
    lateinit var exchange: Exchange
    private val folder = DataFolder(config.dataFolder)
    private val ownersByModel = HashMap<Int, String?>()

    fun install() = runtime.createV8ValueObject().use { host ->
        host.defineFiles()
        host.defineModels()
        host.defineAnswers()
        host.define("nowMs") { System.nanoTime() / 1e6 }
        host.define("log") { config.log(string(0)) }
        host.define("unprepared") { config.onUnprepared?.invoke(string(0)) }
        host.define("preparing") { config.onPreparing(double(0)) }
        host.define("isStopped") { exchange.stop.isRaised }
        runtime.globalObject.set("linnetHost", host)
    }

    private fun V8ValueObject.defineFiles() {
        define("readAsset") { readAsset(string(0)) }
        define("read") {
            newBuffer { allocate -> folder.read(string(0), long(1), long(2).takeIf { it >= 0 }, allocate) }
        }
        define("write") { folder.write(string(0), bytes(2, int(3), int(4)), append = boolean(1)) }
        define("stat") {
            val file = folder.resolve(string(0))
            val status = JSONObject().put("sizeBytes", file.length()).put("modifiedMs", file.lastModified())
            status.toString().takeIf { file.exists() }
        }
        define("list") { JSONArray(folder.resolve(string(0)).list().orEmpty().sorted()).toString() }
        define("rename") { folder.rename(string(0), string(1)) }
        define("remove") { folder.remove(string(0)) }
    }

    private fun V8ValueObject.defineModels() {
        define("openModel") {
            val owner = string(2).ifEmpty { null }
            watchingForCrash(owner) { models.open(modelSource()) }.also { ownersByModel[it] = owner }
        }
        define("openAhead") {
            val owner = string(2).ifEmpty { null }
            models.openAhead(modelSource()) { load -> watchingForCrash(owner, load) }
        }
        define("runModel") {
            watchingForCrash(ownersByModel[int(0)]) { models.run(int(0), calls(1), exchange.stop) }?.let(::toJs)
        }
        define("closeModel") {
            ownersByModel.remove(int(0))
            models.close(int(0))
        }
        define("takeDeathMs") { config.crashes?.takeDeathMs(string(0))?.toDouble() }
        define("hasSideThread") { models.hasSideThread }
        define("runtimeId") { models.runtimeId() }
    }

    private fun Arguments.modelSource(): ModelSource {
        val options = JSONObject(string(1))
        val saveOptimizedTo = (options.opt("saveOptimizedTo") as String?)?.let(folder::resolveForWriting)
        return ModelSource(
            folder.resolve(string(0)),
            saveOptimizedTo,
            options.optBoolean("skipOptimization"),
            options.optBoolean("runsSideBySide"),
            options.optBoolean("hasLargeTensors"),
        )
    }

    private fun V8ValueObject.defineAnswers() {
        define("word") { exchange.onEvent(SpeechEvent.Word(int(0), int(1), int(2))) }
        define("audio") {
            val pcm = ByteArray(int(3)).also { bytes(1, int(2), it.size).get(it) }
            exchange.onEvent(SpeechEvent.Audio(pcm, sampleRate = int(0)))
        }
        define("resolve") {
            exchange.result = Result.success(JSONTokener(string(0)).nextValue().takeIf { it != JSONObject.NULL })
        }
        define("reject") { exchange.result = Result.failure(EngineException(string(0), placed(string(1), string(2)))) }
    }

    private fun placed(message: String, frames: String): String {
        if (frames.isEmpty()) return message
        val parsed = frames.split(' ').map { Frame(it.substringBefore(':').toInt(), it.substringAfter(':').toInt()) }
        return "${message.removeSuffix(".")} at ${SourceMap.describe(config.assets, parsed)}."
    }

    private fun <T> watchingForCrash(owner: String?, work: () -> T): T =
        if (owner == null || config.crashes == null) work() else config.crashes.watch(owner, work)

    private fun readAsset(name: String) = newBuffer { allocate ->
        config.assets.open(name).use { input ->
            val target = allocate(input.available())
            val channel = Channels.newChannel(input)
            while (target.hasRemaining()) {
                if (channel.read(target) < 0) throw IOException("The asset $name is cut short")
            }
        }
    }

    private fun toJs(calls: List<List<Tensor>>): V8Value {
        fun layoutOf(tensor: Tensor) = with(tensor) {
            JSONObject().put("name", name).put("type", type.jsName).put("dims", JSONArray(dims.asList()))
        }
        val answer = runtime.createV8ValueArray()
        answer.push(runtime.createV8ValueString(JSONArray(calls.map { JSONArray(it.map(::layoutOf)) }).toString()))
        for (tensor in calls.flatten()) {
            newBuffer { allocate -> allocate(tensor.bytes.remaining()).put(tensor.bytes) }.use { answer.push(it) }
        }
        return answer
    }

    /** V8 allocates, so that its collector frees the memory. [fill] asks for the buffer once it knows the size. */
    private fun newBuffer(fill: (allocate: (byteCount: Int) -> ByteBuffer) -> Unit): V8ValueArrayBuffer {
        var buffer: V8ValueArrayBuffer? = null
        try {
            fill { byteCount -> runtime.createV8ValueArrayBuffer(byteCount).also { buffer = it }.memory() }
            return checkNotNull(buffer)
        } catch (error: Throwable) {
            buffer?.close()
            throw error
        }
    }

    /** Direct callbacks need no reflection. Javet closes the arguments and the result. */
    private fun V8ValueObject.define(name: String, body: Arguments.() -> Any?) {
        val callable = IJavetDirectCallable.NoThisAndResult<Exception> { values ->
            try {
                when (val result = Arguments(values.orEmpty()).body()) {
                    null, Unit -> runtime.createV8ValueUndefined()
                    is V8Value -> result
                    else -> runtime.toV8Value<Any, V8Value>(result)
                }
            } catch (error: Throwable) {
                // Errors too: if ONNX Runtime's library won't load, the core can still use the built-in voice.
                runtime.throwError(V8ValueErrorType.Error, error.message ?: error.javaClass.name)
                null
            }
        }
        bindFunction(JavetCallbackContext(name, JavetCallbackType.DirectCallNoThisAndResult, callable))
    }
}

private class Arguments(private val values: Array<out V8Value>) {
    fun string(index: Int) = primitive(index) as String

    fun boolean(index: Int) = primitive(index) as Boolean

    fun int(index: Int) = (primitive(index) as Number).toInt()

    fun double(index: Int) = (primitive(index) as Number).toDouble()

    fun long(index: Int) = (primitive(index) as Number).toLong()

    /** V8's own memory, valid until the function returns. */
    fun bytes(index: Int, byteOffset: Int, byteCount: Int): ByteBuffer {
        val memory = (values[index] as V8ValueArrayBuffer).memory()
        memory.limit(byteOffset + byteCount)
        memory.position(byteOffset)
        return memory.slice().order(ByteOrder.nativeOrder())
    }

    /** Each call's layouts at [index], with the buffers that follow them. */
    fun calls(index: Int): List<List<Tensor>> {
        val calls = JSONArray(string(index))
        var bufferIndex = index
        return List(calls.length()) { call -> calls.getJSONArray(call).objects().map { tensor(it, ++bufferIndex) } }
    }

    private fun tensor(layout: JSONObject, bufferIndex: Int): Tensor {
        val dims = layout.getJSONArray("dims")
        return Tensor(
            layout.getString("name"),
            TensorType.entries.first { it.jsName == layout.getString("type") },
            LongArray(dims.length(), dims::getLong),
            bytes(bufferIndex, layout.getInt("byteOffset"), layout.getInt("byteCount")),
        )
    }

    private fun primitive(index: Int) = (values[index] as V8ValuePrimitive<*>).value
}

/** An empty ArrayBuffer has no memory behind it. */
private fun V8ValueArrayBuffer.memory(): ByteBuffer = byteBuffer?.duplicate() ?: ByteBuffer.allocateDirect(0)
