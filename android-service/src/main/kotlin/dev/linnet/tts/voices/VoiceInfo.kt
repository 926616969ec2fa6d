package dev.linnet.tts.voices

import dev.linnet.host.Assets
import dev.linnet.host.objects
import dev.linnet.host.strings
import org.json.JSONArray
import org.json.JSONObject
import java.io.File

/** The core's `VoiceInfo`, as far as Android needs it. */
data class VoiceInfo(
    val id: String,
    val family: String,
    val locale: LocaleCode,
    val sampleRate: Int,
    val quality: String,
    val speakers: List<String>,
    /** eSpeak's name for a built-in voice, else the id. */
    val name: String,
    /** The locales that a built-in voice is meant for. The lower the number, the better it suits. */
    val priorities: Map<LocaleCode, Int>,
) {
    val isBuiltIn: Boolean get() = family == "espeak"

    fun priorityFor(locale: LocaleCode): Int = priorities[locale] ?: Int.MAX_VALUE

    /** A speaker is named as in the core: by name, or by number. */
    fun hasSpeaker(speaker: String) = speaker in speakers || speaker.toUIntOrNull()?.toInt() in speakers.indices

    internal companion object {
        private const val RECORD_VERSION = 1
        private val SAMPLE_RATES = 8_000..96_000

        /** Where the core keeps a voice while it moves in another of that name. */
        private val REPLACED_FOLDER = Regex("\\.(.+)\\.replaced")

        fun readBuiltIn(assets: Assets): List<VoiceInfo> {
            val json = assets.open("builtin-voices.json").bufferedReader().use { it.readText() }
            return JSONArray(json).objects().mapNotNull { parse(it.getString("id"), it) }
                // An invented language with no three-letter code would throw inside a client.
                .filter { it.locale.iso3Language.length == 3 }
        }

        /** Passes over records that are damaged or of a newer format, as the core does. */
        fun readInstalled(dataFolder: File): List<VoiceInfo> =
            File(dataFolder, "voices").listFiles().orEmpty().mapNotNull { folder ->
                runCatching {
                    val record = JSONObject(File(folder, "voice.json").readText())
                    val id = REPLACED_FOLDER.matchEntire(folder.name)?.groupValues?.get(1) ?: folder.name
                    if (record.getInt("version") <= RECORD_VERSION) parse(id, record) else null
                }.getOrNull()
            }.distinctBy { it.id }.sortedBy { it.id }

        private fun parse(id: String, json: JSONObject): VoiceInfo? {
            val locale = LocaleCode.ofTag(json.getString("lang")) ?: return null
            val declared = json.optJSONArray("languages")?.objects().orEmpty()
            val priorities = declared.mapIndexedNotNull { index, language ->
                val tag = language.getString("tag")
                // The first is eSpeak's name for the voice, and may name a dialect: `ca-ba`, `en-gb-scotland`.
                LocaleCode.ofTag(tag)
                    ?.takeIf { index > 0 || tag == it.language || tag.equals(locale.tag, ignoreCase = true) }
                    ?.to(language.getInt("priority"))
            }
            return VoiceInfo(
                id = id,
                family = json.getString("family"),
                locale = locale,
                sampleRate = json.getInt("sampleRate").coerceIn(SAMPLE_RATES),
                quality = json.getString("quality"),
                speakers = json.getJSONArray("speakers").strings(),
                name = json.optString("name", id),
                priorities = priorities.toMap(),
            )
        }
    }
}
