package dev.linnet.tts

import android.speech.tts.SynthesisRequest
import dev.linnet.tts.voices.VoiceChoice
import org.json.JSONObject

private const val NORMAL_PERCENT = 100.0

/** The core's `TextOptions`. */
internal fun VoiceChoice.toTextOptions(): JSONObject = JSONObject().putOpt("voice", voice).put("lang", lang.tag)

/** The core's `SpeakOptions`. The core clamps rate and pitch. */
internal fun speakOptions(request: SynthesisRequest, choice: VoiceChoice): JSONObject = choice.toTextOptions()
    .put("sampleRate", choice.sampleRate)
    .put("rate", factorOf(request.speechRate))
    .put("pitch", factorOf(request.pitch))
    .putOpt("spans", spansOf(request.charSequenceText))

/** A client can put any integer in its bundle. */
private fun factorOf(percent: Int): Double = if (percent > 0) percent / NORMAL_PERCENT else 1.0
