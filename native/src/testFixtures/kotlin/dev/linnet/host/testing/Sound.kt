package dev.linnet.host.testing

import org.junit.Assert.assertEquals
import org.junit.Assert.assertTrue
import java.io.File
import java.nio.ByteBuffer
import java.nio.ByteOrder
import kotlin.math.abs
import kotlin.math.sqrt

/** Mono 16-bit audio, and what tests measure of it. */
class Sound(val pcm: ByteArray, val sampleRate: Int) {
    val samples = ShortArray(pcm.size / 2).also { littleEndian(pcm).asShortBuffer().get(it) }
    val seconds: Double get() = samples.size.toDouble() / sampleRate
    val peak: Int get() = samples.maxOfOrNull { abs(it.toInt()) } ?: 0
    val isAudible: Boolean get() = peak > 2_000
    val leadingSilenceMs: Int get() = samples.indexOfFirst(::isSound) * 1000 / sampleRate
    val trailingSilenceMs: Int get() = (samples.lastIndex - samples.indexOfLast(::isSound)) * 1000 / sampleRate

    /** The median, over the loud stretches, of the frequency at which the sound best matches itself. */
    val pitchHz: Double
        get() {
            val window = sampleRate / 25
            val lags = sampleRate / 500..sampleRate / 70
            val periods = (0 until samples.size - 2 * window step window)
                .filter { sqrt(correlation(it, 0, window) / window) > peak / 6 }
                .map { start -> lags.maxBy { correlation(start, it, window) } }
            return sampleRate.toDouble() / periods.sorted()[periods.size / 2]
        }

    private fun correlation(start: Int, lag: Int, count: Int) =
        (start until start + count).sumOf { samples[it].toDouble() * samples[it + lag] }

    private fun isSound(sample: Short) = abs(sample.toInt()) > SILENCE_LEVEL

    companion object {
        /** 50 dB below full scale. */
        private const val SILENCE_LEVEL = 100
        private const val HEADER_BYTES = 44

        /** Fails unless the file is a whole and consistent WAV file of mono 16-bit PCM. */
        fun readWav(file: File): Sound {
            val bytes = file.readBytes()
            val header = littleEndian(bytes)
            val sampleRate = header.getInt(24)
            assertEquals(listOf("RIFF", "WAVE", "fmt ", "data"), listOf(0, 8, 12, 36).map { String(bytes, it, 4) })
            assertEquals(listOf(1, 1, 2, 16), listOf(20, 22, 32, 34).map { header.getShort(it).toInt() })
            assertEquals(
                listOf(bytes.size - 8, sampleRate * 2, bytes.size - HEADER_BYTES),
                listOf(4, 28, 40).map(header::getInt),
            )
            return Sound(bytes.copyOfRange(HEADER_BYTES, bytes.size), sampleRate)
        }

        private fun littleEndian(bytes: ByteArray) = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN)
    }
}

/**
 * For a Piper voice, whose samples repeat exactly only with a seed and the same prepared graphs: the clock picks its
 * chunk sizes and the forms of its stages, and each rounds in its own way.
 */
fun assertSameButForRounding(expected: Sound, actual: Sound, maxError: Int = 1) {
    assertEquals(expected.sampleRate, actual.sampleRate)
    assertEquals(expected.samples.size, actual.samples.size)
    val largestError = expected.samples.indices.maxOf { abs(expected.samples[it] - actual.samples[it]) }
    assertTrue("Samples differ by $largestError", largestError <= maxError)
}
