package dev.linnet.tts.testing

import android.media.AudioTrack
import android.os.Handler
import android.os.Looper
import android.os.ParcelFileDescriptor
import android.speech.tts.TextToSpeech
import org.robolectric.annotation.Implementation
import org.robolectric.annotation.Implements
import org.robolectric.annotation.RealObject
import org.robolectric.shadow.api.Shadow
import org.robolectric.shadows.ShadowAudioTrack
import org.robolectric.shadows.ShadowParcelFileDescriptor
import org.robolectric.util.ReflectionHelpers
import org.robolectric.util.ReflectionHelpers.ClassParameter
import java.io.FileDescriptor
import java.io.RandomAccessFile
import java.lang.ref.WeakReference
import java.util.concurrent.ConcurrentHashMap
import java.util.concurrent.CountDownLatch
import java.util.concurrent.TimeUnit
import java.util.concurrent.atomic.AtomicInteger

/** Displaces Robolectric's shadow, which fakes the client and never calls an engine. */
@Implements(TextToSpeech::class)
class RealTextToSpeech

/** Plays to [Speaker], and fires position markers, which Robolectric's shadow does not. */
@Implements(AudioTrack::class)
@Suppress("ktlint:standard:function-naming")
class MarkingAudioTrack : ShadowAudioTrack() {
    @RealObject
    private lateinit var track: AudioTrack
    private val markerFrame = AtomicInteger()
    private val unhandledMarkers = AtomicInteger()

    @Volatile
    private var isStopped = false

    @Implementation
    override fun native_write_byte(data: ByteArray, offset: Int, size: Int, format: Int, isBlocking: Boolean): Int {
        while (Speaker.isHeld && !isStopped) Thread.sleep(1)
        if (isStopped) return 0
        Speaker.play(track, data.copyOfRange(offset, offset + size))
        val written = super.native_write_byte(data, offset, size, format, isBlocking)
        fireMarkerIfReached()
        // Real playback is slow enough for the main thread to keep up, but here a write is played at once.
        while (unhandledMarkers.getAndSet(0) > 0) {
            val caughtUp = CountDownLatch(1)
            Handler(Looper.getMainLooper()).post(caughtUp::countDown)
            caughtUp.await(2, TimeUnit.SECONDS)
        }
        return written
    }

    @Implementation
    protected fun native_set_marker_pos(frame: Int): Int {
        markerFrame.set(frame)
        fireMarkerIfReached()
        return AudioTrack.SUCCESS
    }

    @Implementation
    protected fun native_stop() {
        isStopped = true
    }

    private fun fireMarkerIfReached() {
        val frame = markerFrame.get()
        if (frame == 0 || playbackHeadPosition < frame || !markerFrame.compareAndSet(frame, 0)) return
        val numbers = listOf(NATIVE_EVENT_MARKER, 0, 0).map { ClassParameter.from(Int::class.java, it) }
        ReflectionHelpers.callStaticMethod<Any?>(
            AudioTrack::class.java,
            "postEventFromNative",
            ClassParameter.from(Any::class.java, WeakReference(track)),
            *numbers.toTypedArray(),
            ClassParameter.from(Any::class.java, null),
        )
        unhandledMarkers.incrementAndGet()
    }

    private companion object {
        const val NATIVE_EVENT_MARKER = 3
    }
}

/** `synthesizeToFile` passes its file on by number, which Robolectric's shadow can't do. */
@Implements(ParcelFileDescriptor::class)
class DetachableFileDescriptor : ShadowParcelFileDescriptor() {
    @Implementation
    protected fun detachFd(): Int {
        val number = nextNumber.incrementAndGet()
        detached[number] = ReflectionHelpers.getField(this, "file")
        ReflectionHelpers.setField(this, "file", null)
        return number
    }

    companion object {
        private val nextNumber = AtomicInteger()
        private val detached = ConcurrentHashMap<Int, RandomAccessFile>()

        @JvmStatic
        @Implementation
        fun adoptFd(number: Int): ParcelFileDescriptor = ParcelFileDescriptor(FileDescriptor()).also {
            ReflectionHelpers.setField(Shadow.extract<Any>(it), "file", detached.remove(number))
        }
    }
}
