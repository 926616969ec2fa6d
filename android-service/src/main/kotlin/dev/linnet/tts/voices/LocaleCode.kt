package dev.linnet.tts.voices

import java.util.Locale
import java.util.MissingResourceException

/** A language and perhaps a region, in BCP 47's short codes. The framework uses the three-letter ones. */
data class LocaleCode(val language: String, val region: String = "") {
    val tag: String get() = if (region.isEmpty()) language else "$language-$region"
    val locale: Locale get() = Locale.forLanguageTag(tag)
    val iso3Language: String get() = iso3OfLanguage(language)
    val iso3Region: String get() = iso3OfRegion(region)

    /** `eng-USA`, the form of `CHECK_TTS_DATA`. */
    val iso3Tag: String get() = if (region.isEmpty()) iso3Language else "$iso3Language-$iso3Region"

    fun withoutRegion() = LocaleCode(language)

    companion object {
        private val LANGUAGE = Regex("[a-z]{2,3}")
        private val REGION = Regex("[A-Z]{2}|\\d{3}")

        /** Codes that name a language that the voices know by another. */
        private val SAME_LANGUAGE =
            mapOf("cmn" to "zh", "no" to "nb", "nn" to "nb", "iw" to "he", "in" to "id", "ji" to "yi")
        private val languagesByIso3 by lazy { Locale.getISOLanguages().associateBy(::iso3OfLanguage) }
        private val regionsByIso3 by lazy { Locale.getISOCountries().associateBy(::iso3OfRegion) }

        /** Takes two or three letters in any case. Null if there is no language; a region that is none is dropped. */
        fun of(language: String?, region: String? = null): LocaleCode? {
            val lower = language?.lowercase()?.takeIf(LANGUAGE::matches) ?: return null
            val short = if (lower.length == 3) languagesByIso3[lower] ?: lower else lower
            val upper = region.orEmpty().uppercase()
            val shortRegion = if (upper.isEmpty() || REGION.matches(upper)) upper else regionsByIso3[upper].orEmpty()
            return LocaleCode(SAME_LANGUAGE[short] ?: short, shortRegion)
        }

        fun of(locale: Locale): LocaleCode? = of(locale.language, locale.country)

        /** Drops any script, variant or private part. */
        fun ofTag(tag: String): LocaleCode? {
            val parts = tag.split('-', '_')
            val region = parts.drop(1).firstOrNull { it.length != 4 }?.uppercase()?.takeIf(REGION::matches)
            return of(parts[0], region)
        }

        private fun iso3OfLanguage(code: String) = orAsItIs(code) {
            Locale.Builder().setLanguage(it).build().isO3Language
        }

        private fun iso3OfRegion(code: String) = orAsItIs(code) { Locale.Builder().setRegion(it).build().isO3Country }

        private inline fun orAsItIs(code: String, convert: (String) -> String): String = try {
            convert(code).ifEmpty { code }
        } catch (_: MissingResourceException) {
            code
        }
    }
}
