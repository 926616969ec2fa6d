package dev.linnet.host

import ai.onnxruntime.OrtException
import dev.linnet.host.testing.TestFiles
import org.junit.Assert.assertEquals
import org.junit.Assert.assertNull
import org.junit.Assert.assertThrows
import org.junit.Test
import java.nio.ByteBuffer
import java.nio.ByteOrder
import java.util.concurrent.CompletableFuture

class ModelsTest {
    @Test
    fun `a stop cuts a running call short, and leaves the model usable`() = Models().use { models ->
        val model = models.open(ModelSource(TestFiles.stockModel, skipOptimization = true))
        val stop = StopSignal()
        val longCall = CompletableFuture.supplyAsync { models.run(model, List(2) { inputsOf(idCount = 1_500) }, stop) }
        while (!models.isBusy) Thread.sleep(1)
        Thread.sleep(50)
        stop.raise()
        assertNull(longCall.await())

        val output = checkNotNull(models.run(model, listOf(inputsOf(idCount = 9)), StopSignal())).single().single()
        assertEquals(output.dims.last() * Float.SIZE_BYTES, output.bytes.remaining().toLong())
    }

    @Test
    fun `each call of a batch gets its own answer, and one that fails is told`() = Models().use { models ->
        val model = models.open(ModelSource(TestFiles.stockModel, skipOptimization = true, runsSideBySide = true))
        fun run(calls: List<List<Tensor>>) = checkNotNull(models.run(model, calls, StopSignal())).map { it[0].bytes }
        val calls = listOf(5, 7, 9).map(::inputsOf)
        assertEquals(calls.flatMap { run(listOf(it)) }, run(calls))

        assertThrows(OrtException::class.java) { run(listOf(calls[0], calls[1].drop(1))) }
        Unit
    }

    private fun inputsOf(idCount: Int) = listOf(
        tensor("input", TensorType.INT64, 1, idCount) { repeat(idCount) { putLong(14L + it % 20) } },
        tensor("input_lengths", TensorType.INT64, 1) { putLong(idCount.toLong()) },
        tensor("scales", TensorType.FLOAT32, 3) { putFloat(0f).putFloat(1f).putFloat(0f) },
    )

    private fun tensor(name: String, type: TensorType, vararg dims: Int, fill: ByteBuffer.() -> Unit): Tensor {
        val bytes = ByteBuffer.allocateDirect(
            dims.reduce(Int::times) * type.onnxType.size,
        ).order(ByteOrder.nativeOrder())
        return Tensor(name, type, LongArray(dims.size) { dims[it].toLong() }, bytes.apply(fill).rewind())
    }
}
