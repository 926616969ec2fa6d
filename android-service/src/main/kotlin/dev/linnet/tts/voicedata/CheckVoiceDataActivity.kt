package dev.linnet.tts.voicedata

import android.app.Activity
import android.content.Intent
import android.os.Bundle
import android.speech.tts.TextToSpeech.Engine
import dev.linnet.tts.Linnet
import dev.linnet.tts.voices.LocaleCode
import java.util.Locale

/** Tells Settings, or an app, which locales can be spoken. With the built-in voices, it always passes. */
class CheckVoiceDataActivity : Activity() {
    override fun onCreate(savedInstanceState: Bundle?) {
        super.onCreate(savedInstanceState)
        val offered = Linnet.of(this).voices.offeredLocales()
        val regional = offered.filter { it.region.isNotEmpty() }.mapTo(HashSet()) { it.language }
        val system = LocaleCode.of(Locale.getDefault())
        // Settings shows each entry in its picker, where "German" beside "German (Germany)" would be noise.
        val listed = offered.filter { it.region.isNotEmpty() || it.language !in regional || it == system }
        val result = Intent()
            .putStringArrayListExtra(Engine.EXTRA_AVAILABLE_VOICES, listed.mapTo(ArrayList()) { it.iso3Tag })
            .putStringArrayListExtra(Engine.EXTRA_UNAVAILABLE_VOICES, ArrayList())
        setResult(Engine.CHECK_VOICE_DATA_PASS, result)
        finish()
    }
}
