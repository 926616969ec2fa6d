package dev.linnet.apk

import java.io.File
import java.io.InputStream
import java.io.OutputStream
import java.io.RandomAccessFile
import java.nio.ByteBuffer
import java.nio.ByteOrder
import java.util.zip.ZipEntry
import java.util.zip.ZipFile
import java.util.zip.ZipInputStream
import java.util.zip.ZipOutputStream

fun littleEndian(bytes: ByteArray): ByteBuffer = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN)

fun ByteBuffer.unsignedShort(index: Int) = getShort(index).toInt() and 0xFFFF

fun ZipFile.names(): List<String> = entries().toList().filterNot { it.isDirectory }.map { it.name }

fun ZipFile.bytesOf(name: String): ByteArray = getInputStream(getEntry(name)).use { it.readBytes() }

fun classFilesIn(jar: InputStream): Map<String, ByteArray> = ZipInputStream(jar.buffered()).use { zip ->
    generateSequence { zip.nextEntry }
        .filter { it.name.endsWith(".class") && !it.name.startsWith("META-INF/") }
        .associate { it.name to zip.readBytes() }
}

fun writeZip(output: OutputStream, entries: Map<String, ByteArray>) = ZipOutputStream(output.buffered()).use { zip ->
    for ((name, bytes) in entries) {
        zip.putNextEntry(ZipEntry(name).apply { time = 0 })
        zip.write(bytes)
    }
}

fun writeZip(file: File, entries: Map<String, ByteArray>) {
    file.parentFile.mkdirs()
    writeZip(file.outputStream(), entries)
}

/** Where each entry's data begins, which `java.util.zip` does not tell. The archive must have no comment. */
fun dataOffsets(archive: File): Map<String, Long> = RandomAccessFile(archive, "r").use { file ->
    fun read(position: Long, count: Int): ByteBuffer {
        file.seek(position)
        return littleEndian(ByteArray(count).also(file::readFully))
    }

    val end = read(file.length() - END_RECORD_BYTES, END_RECORD_BYTES)
    var position = end.getInt(16).toUInt().toLong()
    List(end.unsignedShort(10)) {
        val record = read(position, DIRECTORY_RECORD_BYTES)
        val name = read(position + DIRECTORY_RECORD_BYTES, record.unsignedShort(28)).array().decodeToString()
        position += DIRECTORY_RECORD_BYTES + listOf(28, 30, 32).sumOf(record::unsignedShort)
        val headerOffset = record.getInt(42).toUInt().toLong()
        val header = read(headerOffset, LOCAL_HEADER_BYTES)
        name to headerOffset + LOCAL_HEADER_BYTES + header.unsignedShort(26) + header.unsignedShort(28)
    }.toMap()
}

private const val END_RECORD_BYTES = 22
private const val DIRECTORY_RECORD_BYTES = 46
private const val LOCAL_HEADER_BYTES = 30
