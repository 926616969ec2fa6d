package dev.linnet.host

import java.io.File
import java.io.FileOutputStream
import java.io.IOException
import java.io.RandomAccessFile
import java.nio.ByteBuffer
import java.nio.file.Files
import java.nio.file.StandardCopyOption

/** The core's `Files`: see `host.ts` for what each operation promises. */
internal class DataFolder(private val root: File) {
    fun resolve(path: String): File {
        require(!File(path).isAbsolute && ".." !in path.split('/', '\\')) { "$path is outside the data folder" }
        return File(root, path)
    }

    fun resolveForWriting(path: String): File = resolve(path).also { it.parentFile?.mkdirs() }

    /** Reads straight into the buffer that [allocate] gives, so that a model never passes through Java's heap. */
    fun read(path: String, byteOffset: Long, byteCount: Long?, allocate: (byteCount: Int) -> ByteBuffer) {
        RandomAccessFile(resolve(path), "r").use { file ->
            val count = minOf(byteCount ?: Long.MAX_VALUE, file.length() - byteOffset).coerceAtLeast(0)
            val target = allocate(Math.toIntExact(count))
            file.seek(byteOffset)
            while (target.hasRemaining()) {
                if (file.channel.read(target) < 0) throw IOException("$path shrank while it was read")
            }
        }
    }

    fun write(path: String, bytes: ByteBuffer, append: Boolean) {
        FileOutputStream(resolveForWriting(path), append).use { output ->
            while (bytes.hasRemaining()) output.channel.write(bytes)
            output.fd.sync()
        }
    }

    fun rename(from: String, to: String) {
        Files.move(resolve(from).toPath(), resolveForWriting(to).toPath(), StandardCopyOption.ATOMIC_MOVE)
    }

    fun remove(path: String) {
        if (!resolve(path).deleteRecursively()) throw IOException("$path could not be removed")
    }
}
