package dev.linnet.announcer

import java.math.BigInteger

/** The SMS-DELIVER units of 3GPP TS 23.040 that a network would send: one, or several with a concatenation header. */
fun pdusOf(sender: String, body: String): Array<ByteArray> {
    val isSevenBit = body.all { it in SAME_IN_GSM }
    val parts = body.chunked(if (isSevenBit) 153 else 67)
    return Array(parts.size) { index ->
        val header = if (parts.size > 1) bytes(5, 0, 3, 42, parts.size, index + 1) else bytes()
        val userData = if (isSevenBit) sevenBitData(header, parts[index]) else ucs2Data(header, parts[index])
        bytes(0, if (parts.size > 1) 0x44 else 0x04) + addressField(sender) + bytes(0, if (isSevenBit) 0 else 8) +
            bytes(0x62, 0x21, 0x12, 0x70, 0x03, 0, 0) + userData
    }
}

private val SAME_IN_GSM = ('A'..'Z') + ('a'..'z') + ('%'..'?') + " !\"".toList()

private fun bytes(vararg values: Int) = ByteArray(values.size) { values[it].toByte() }

private fun addressField(sender: String): ByteArray {
    if (sender.any(Char::isLetter)) return bytes((sender.length * 7 + 3) / 4, 0xD0) + packSeptets(sender)
    val digits = sender.removePrefix("+")
    val swapped = digits.chunked(2) { it.padEnd(2, 'F').reversed().toString().toInt(16).toByte() }
    return bytes(digits.length, if (sender.startsWith("+")) 0x91 else 0x81) + swapped
}

private fun ucs2Data(header: ByteArray, text: String) =
    bytes(header.size + 2 * text.length) + header + text.toByteArray(Charsets.UTF_16BE)

/** The header takes the place of the first septets. */
private fun sevenBitData(header: ByteArray, text: String): ByteArray {
    val septets = "\u0000".repeat((header.size * 8 + 6) / 7) + text
    return bytes(septets.length) + header.copyInto(packSeptets(septets))
}

private fun packSeptets(text: String): ByteArray {
    val bits = text.foldRight(BigInteger.ZERO) { character, high -> (high shl 7) + character.code.toBigInteger() }
    return ByteArray((text.length * 7 + 7) / 8) { (bits shr it * 8).toByte() }
}
