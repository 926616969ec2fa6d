package dev.linnet.announcer

import android.content.Context
import android.content.Intent
import android.media.AudioAttributes
import android.os.Bundle
import android.os.Handler
import android.os.Looper
import android.speech.tts.TextToSpeech
import android.speech.tts.UtteranceProgressListener
import java.util.Locale

/**
 * Says one text at a time with Linnet, or with the system's engine if Linnet is missing or keeps failing.
 * Call it on the main thread, where it also calls back. It needs nothing else of this app, so it can be copied.
 *
 * [onMissingData] gets the intent of the screen that installs the phone's language.
 */
class SpeechClient(
    private val context: Context,
    private val audio: AudioAttributes,
    private val onMissingData: (Intent) -> Unit,
) {
    private class Request(text: String, val volume: Float, val onEnd: (isSpoken: Boolean) -> Unit) {
        val pieces = ArrayDeque(splitForEngine(text))
        var failures = 0
        var hasStarted = false
    }

    private val main = Handler(Looper.getMainLooper())
    private val timeout = Runnable { onFailure() }
    private val idleShutdown = Runnable { disconnect() }
    private var tts: TextToSpeech? = null
    private var isReady = false
    private var request: Request? = null

    /** Callbacks can come late, so each is checked against these. */
    private var connectionId = 0
    private var utteranceId = 0

    /** Replaces what is being said. [onEnd] is called once, unless [stop] or another [speak] comes first. */
    fun speak(text: String, volume: Float, onEnd: (isSpoken: Boolean) -> Unit) {
        stop()
        main.removeCallbacks(idleShutdown)
        request = Request(text, volume, onEnd)
        if (isReady) speakNextPiece() else connect(LINNET)
    }

    fun stop() {
        if (request == null) return
        if (isReady) tts?.stop()
        forgetRequest()
    }

    private fun connect(engine: String?) {
        disconnect()
        val id = connectionId
        restartTimeout(PATIENCE_MS)
        // With no engine at all, onInit is called inside the constructor.
        tts = TextToSpeech(context, { status -> main.post { if (id == connectionId) onInit(status, engine) } }, engine)
    }

    private fun onInit(status: Int, engine: String?) {
        val tts = tts?.takeIf { status == TextToSpeech.SUCCESS } ?: return onFailure()
        isReady = true
        tts.setAudioAttributes(audio)
        tts.setOnUtteranceProgressListener(Progress())
        // If the language is refused, the engine keeps its own, which is better than silence.
        if (tts.setLanguage(Locale.getDefault()) == TextToSpeech.LANG_MISSING_DATA) {
            val connected = engine?.takeIf { name -> tts.engines.any { it.name == name } } ?: tts.defaultEngine
            onMissingData(Intent(TextToSpeech.Engine.ACTION_INSTALL_TTS_DATA).setPackage(connected))
        }
        speakNextPiece()
    }

    private fun speakNextPiece() {
        val request = request ?: return
        val piece = request.pieces.firstOrNull() ?: return end(isSpoken = true)
        val params = Bundle().apply { putFloat(TextToSpeech.Engine.KEY_PARAM_VOLUME, request.volume) }
        request.hasStarted = false
        restartTimeout(PATIENCE_MS)
        if (tts?.speak(piece, TextToSpeech.QUEUE_ADD, params, "${++utteranceId}") != TextToSpeech.SUCCESS) onFailure()
    }

    /** A dead engine shows as an error or as silence, and only a new client reaches its next process. */
    private fun onFailure() {
        disconnect()
        val request = request ?: return
        when {
            request.hasStarted || ++request.failures > 2 -> end(isSpoken = false)
            request.failures == 1 -> connect(LINNET)
            else -> connect(engine = null)
        }
    }

    private fun end(isSpoken: Boolean) {
        val ended = request
        forgetRequest()
        ended?.onEnd?.invoke(isSpoken)
    }

    private fun forgetRequest() {
        request = null
        utteranceId++
        main.removeCallbacks(timeout)
        main.postDelayed(idleShutdown, IDLE_MS)
    }

    private fun disconnect() {
        connectionId++
        utteranceId++
        isReady = false
        tts?.shutdown()
        tts = null
    }

    private fun restartTimeout(delayMs: Long) {
        main.removeCallbacks(timeout)
        main.postDelayed(timeout, delayMs)
    }

    /** Called on binder threads. */
    private inner class Progress : UtteranceProgressListener() {
        override fun onStart(id: String) = ifCurrent(id) {
            it.hasStarted = true
            restartTimeout(PATIENCE_MS + it.pieces.first().length * SLOWEST_MS_PER_CHARACTER)
        }

        override fun onDone(id: String) = ifCurrent(id) {
            it.pieces.removeAt(0)
            speakNextPiece()
        }

        /** Another app has flushed the engine, as a screen reader does. */
        override fun onStop(id: String, interrupted: Boolean) = ifCurrent(id) { end(isSpoken = false) }

        @Deprecated("The overload with a code calls this one")
        override fun onError(id: String) = ifCurrent(id) { onFailure() }

        private fun ifCurrent(id: String, action: (Request) -> Unit) {
            main.post { if (id == "$utteranceId") request?.let(action) }
        }
    }

    companion object {
        const val LINNET = "dev.linnet.tts"
        const val PATIENCE_MS = 15_000L
        const val IDLE_MS = 30_000L
        private const val SLOWEST_MS_PER_CHARACTER = 400L
    }
}

/** An engine refuses a longer text. Cuts after a space where there is one, and never inside a surrogate pair. */
internal fun splitForEngine(text: String, limit: Int = TextToSpeech.getMaxSpeechInputLength() - 1): List<String> {
    if (text.length <= limit) return listOf(text)
    val afterSpace = text.lastIndexOf(' ', limit - 1) + 1
    val cut = if (afterSpace > limit / 2) afterSpace else limit - (if (text[limit].isLowSurrogate()) 1 else 0)
    return listOf(text.take(cut)) + splitForEngine(text.drop(cut), limit)
}
