package dev.linnet.tts.testing

import android.media.AudioTrack
import dev.linnet.host.testing.Sound
import java.io.ByteArrayOutputStream

/** What the phone plays. Audio counts as played the moment it is written, unless [isHeld]. */
object Speaker {
    private val tracks = LinkedHashMap<AudioTrack, Pair<Int, ByteArrayOutputStream>>()

    /** While set, nothing plays, so that an utterance is sure to be under way when a test stops it. */
    @Volatile
    var isHeld = false

    /** One for each utterance that made a sound, in order. */
    @Synchronized
    fun played(): List<Sound> = tracks.values.map { (sampleRate, pcm) -> Sound(pcm.toByteArray(), sampleRate) }

    @Synchronized
    fun reset() {
        isHeld = false
        tracks.clear()
    }

    @Synchronized
    internal fun play(track: AudioTrack, pcm: ByteArray) {
        tracks.getOrPut(track) { track.sampleRate to ByteArrayOutputStream() }.second.write(pcm)
    }
}
