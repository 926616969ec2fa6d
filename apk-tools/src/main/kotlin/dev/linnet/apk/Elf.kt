package dev.linnet.apk

import java.io.InputStream

const val PAGE_BYTES = 16_384

enum class Abi(val folder: String, val elfMachine: Int, val is64Bit: Boolean) {
    ARM64("arm64-v8a", 183, true),
    ARM("armeabi-v7a", 40, false),
    X86_64("x86_64", 62, true),
    X86("x86", 3, false),
    ;

    companion object {
        fun named(folder: String) = entries.find { it.folder == folder }
            ?: throw Refusal(listOf("Unknown ABI $folder: choose from ${entries.joinToString { it.folder }}"))
    }
}

/** Reads and makes the headers of a shared library. */
object Elf {
    private const val MAGIC = 0x464C457F
    private const val MACHINE = 18
    private const val SEGMENTS_OFFSET = 32
    private const val SEGMENT_COUNT = 56
    private const val HEADER_BYTES = 64
    private const val SEGMENT_BYTES = 56
    private const val SEGMENT_ALIGNMENT = 48
    private const val LOAD = 1

    /** Why a phone of this [abi] could not load the library, or null. Only 64-bit phones have 16 KB pages. */
    fun problem(library: InputStream, abi: Abi): String? {
        val head = littleEndian(library.use { it.readNBytes(PAGE_BYTES) })
        if (head.limit() < HEADER_BYTES || head.getInt(0) != MAGIC) return "is not an ELF file"
        if (head.unsignedShort(MACHINE) != abi.elfMachine) return "is not built for ${abi.folder}"
        if (!abi.is64Bit) return null
        val alignment = List(head.unsignedShort(SEGMENT_COUNT)) { head.getLong(SEGMENTS_OFFSET) + it * SEGMENT_BYTES }
            .filter { it in 0..head.limit() - SEGMENT_BYTES && head.getInt(it.toInt()) == LOAD }
            .minOfOrNull { head.getLong(it.toInt() + SEGMENT_ALIGNMENT) } ?: return "has no LOAD segment"
        return "has a LOAD segment aligned to $alignment bytes, not 16 KB".takeIf { alignment < PAGE_BYTES }
    }

    /** Just the fields that [problem] reads, and no code. */
    fun standIn(abi: Abi, alignmentBytes: Int = PAGE_BYTES): ByteArray =
        littleEndian(ByteArray(HEADER_BYTES + SEGMENT_BYTES))
            .putInt(0, MAGIC)
            .putShort(MACHINE, abi.elfMachine.toShort())
            .putLong(SEGMENTS_OFFSET, HEADER_BYTES.toLong())
            .putShort(SEGMENT_COUNT, 1)
            .putInt(HEADER_BYTES, LOAD)
            .putLong(HEADER_BYTES + SEGMENT_ALIGNMENT, alignmentBytes.toLong())
            .array()
}
