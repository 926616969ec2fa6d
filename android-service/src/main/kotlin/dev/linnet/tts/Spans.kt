package dev.linnet.tts

import android.text.Spanned
import android.text.style.LocaleSpan
import android.text.style.TtsSpan
import org.json.JSONArray
import org.json.JSONObject

/** The core's `Span`s, or null if there are none. The core checks them: the framework validates nothing. */
internal fun spansOf(text: CharSequence?): JSONArray? {
    if (text !is Spanned) return null
    val spans = text.getSpans(0, text.length, Any::class.java).mapNotNull { span ->
        // Another app made these, and its arguments may not even unpack.
        runCatching { describe(span) }.getOrNull()
            ?.put("start", text.getSpanStart(span))
            ?.put("end", text.getSpanEnd(span))
    }
    return if (spans.isEmpty()) null else JSONArray(spans)
}

private fun describe(span: Any): JSONObject? = when (span) {
    is TtsSpan -> spanOf(span.type.removePrefix("android.type."), argumentsOf(span))
    is LocaleSpan -> span.locale?.let { spanOf("locale", JSONObject().put("lang", it.toLanguageTag())) }
    else -> null
}

private fun spanOf(type: String, arguments: JSONObject) = JSONObject().put("type", type).put("args", arguments)

/** Only the untyped getter tells a string from a number. */
@Suppress("DEPRECATION")
private fun argumentsOf(span: TtsSpan) = JSONObject().apply {
    for (key in span.args.keySet()) {
        val value = span.args.get(key)
        if (value is String || value is Int || value is Long) put(key.removePrefix("android.arg."), value)
    }
}
