package dev.linnet.tts.voicedata

import android.app.Activity
import android.content.Intent
import android.os.Bundle
import android.speech.tts.TextToSpeech
import dev.linnet.tts.voices.LocaleCode
import java.util.Locale

/** Gives Settings the sentence that its Play button speaks. */
class SampleTextActivity : Activity() {
    override fun onCreate(savedInstanceState: Bundle?) {
        super.onCreate(savedInstanceState)
        // Any app can start this, with extras that can't even be unpacked.
        val language = runCatching { intent.getStringExtra("language") }.getOrNull()
        val locale = LocaleCode.of(language) ?: LocaleCode.of(Locale.getDefault())
        val result = Intent().putExtra(TextToSpeech.Engine.EXTRA_SAMPLE_TEXT, sampleText(locale))
        // With RESULT_OK, Settings would use a sentence of its own.
        setResult(TextToSpeech.LANG_AVAILABLE, result)
        finish()
    }
}
