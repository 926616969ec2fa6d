package dev.linnet.announcer

import android.content.Context

/** Who called or wrote. [address] is a number, a sender's name such as `MyBank`, or empty if it was withheld. */
data class Party(val address: String, val contactName: String? = null, val subscriptionId: Int? = null) {
    /** Not for names, nor for codes with `*` or `#`, which would command the network if dialled. */
    val number: String? get() = address.takeIf(NUMBER::matches)?.filter { it.isDigit() || it == '+' }

    fun shown(context: Context): String = contactName ?: address.ifBlank { context.getString(R.string.unknown_caller) }

    fun spoken(context: Context): String {
        val digits = number?.takeIf { contactName == null } ?: return shown(context)
        return digits.toList().joinToString(" ") { if (it == '+') context.getString(R.string.plus) else "$it" }
    }

    private companion object {
        val NUMBER = Regex("""\+?\(?[0-9][0-9 ().-]*""")
    }
}

enum class Kind(val heading: Int) {
    CALL(R.string.call_from),
    MESSAGE(R.string.message_from),
}

fun wordingOf(context: Context, kind: Kind, party: Party, body: String?): String {
    val heading = context.getString(kind.heading, party.spoken(context))
    return asPlainText(if (body.isNullOrBlank()) heading else context.getString(R.string.with_body, heading, body))
}

/** Engines obey tags, `[[phonemes]]` and control codes in their input. A space takes that meaning away. */
fun asPlainText(text: String): String = text.replace(CONTROL_CODE, " ").replace(MARKUP_START, "$0 ")

private val CONTROL_CODE = Regex("[\\x00-\\x09\\x0B-\\x1F\\x7F]")
private val MARKUP_START = Regex("""<(?=[A-Za-z/!?])|\[(?=\[)""")
