package dev.linnet.apk

import java.nio.ByteBuffer

/**
 * Android's public classes and members, `java.*` among them, each with the API level that brought it. The jar that we
 * compile against cannot tell this: it has the hidden ones too. R8 carries the SDK's list, inherited members included.
 */
class PublicApi private constructor(private val levels: Map<String, Int>) {
    /** [owner] is an internal name, such as `java/io/File`. Null if it is not public. */
    fun levelOf(owner: String): Int? = levels["L$owner;"]

    /** [member] is a field's name, or a method's name and descriptor. */
    fun levelOf(owner: String, member: String): Int? = levels["L$owner;$member"]

    companion object {
        private const val HEADER = "r8-apidatabase\u0000\u0000\u0000\u0001"
        private const val SLOT_BYTES = 6
        private const val STRING_HASH_SLOTS = 1 shl 17
        private const val API_HASH_SLOTS = 1 shl 18
        private const val METHOD = 2

        /** The file has three tables of slots (strings, their hashes, APIs by hash), and then what they point at. */
        fun read(): PublicApi {
            val stream = checkNotNull(PublicApi::class.java.getResourceAsStream("/resources/api_database.ser"))
            val bytes = stream.use { it.readBytes() }
            check(bytes.decodeToString(0, HEADER.length) == HEADER) { "R8's API database has a new format" }
            val file = ByteBuffer.wrap(bytes)
            val stringCount = file.getInt(HEADER.length)
            val stringSlots = HEADER.length + Int.SIZE_BYTES
            val apiSlots = stringSlots + (stringCount + STRING_HASH_SLOTS) * SLOT_BYTES
            val payload = apiSlots + API_HASH_SLOTS * SLOT_BYTES

            fun slot(table: Int, index: Int): ByteBuffer {
                val position = table + index * SLOT_BYTES
                return ByteBuffer.wrap(bytes, payload + file.getInt(position), file.unsignedShort(position + 4))
            }

            val strings = List(stringCount) { slot(stringSlots, it) }
                .map { bytes.decodeToString(it.position(), it.limit() - 1) }
            val levels = HashMap<String, Int>()
            repeat(API_HASH_SLOTS) { index ->
                val entries = slot(apiSlots, index)
                while (entries.hasRemaining()) {
                    val key = readKey(entries, strings)
                    // Counted in halves, and a minor release such as 36.1 is sure to be there only in the next.
                    levels[key] = (entries.get().toUByte().toInt() + 1) / 2
                }
            }
            return PublicApi(levels)
        }

        /** A length, a kind, and the indices of the owner, the name, the parameters and the return type. */
        private fun readKey(entries: ByteBuffer, strings: List<String>): String {
            val partCount = entries.short / 2
            val kind = entries.get().toInt()
            val parts = List(partCount) { strings[entries.short.toUShort().toInt()] }
            if (kind != METHOD) return parts.take(2).joinToString("")
            return parts[0] + parts[1] + parts.drop(2).dropLast(1).joinToString("", "(", ")") + parts.last()
        }
    }
}
