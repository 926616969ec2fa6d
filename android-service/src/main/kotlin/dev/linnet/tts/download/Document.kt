package dev.linnet.tts.download

import android.content.ContentResolver
import android.net.Uri
import android.provider.OpenableColumns
import java.io.OutputStream

/** A file that the user chose in the system's picker. Its provider may be slow, so keep off the main thread. */
internal class Document(private val resolver: ContentResolver, private val uri: Uri) {
    val name: String by lazy {
        val displayName = through(Problem.UNREADABLE) {
            resolver.query(uri, arrayOf(OpenableColumns.DISPLAY_NAME), null, null, null)
                ?.use { if (it.moveToFirst()) it.getString(0) else null }
        }
        (displayName ?: uri.lastPathSegment.orEmpty()).substringAfterLast('/')
    }

    /** A provider's word on the size is not asked for: it may have none, or send without end. */
    fun copyTo(output: OutputStream, maxBytes: Long) = through(Problem.UNREADABLE) {
        checkNotNull(resolver.openInputStream(uri)).use { input ->
            val buffer = ByteArray(BUFFER_BYTES)
            var totalBytes = 0L
            while (true) {
                val count = input.read(buffer)
                if (count < 0) break
                totalBytes += count
                if (totalBytes > maxBytes) throw TransferException(Problem.TOO_LARGE, "${maxBytes / 1_000_000}")
                onDisk { output.write(buffer, 0, count) }
            }
        }
    }

    fun write(bytes: ByteArray) = through(Problem.UNWRITABLE) {
        checkNotNull(resolver.openOutputStream(uri, "wt")).use { it.write(bytes) }
    }

    /** Another app's provider can throw anything. A `file:` address could name our own private files. */
    private fun <T> through(problem: Problem, work: () -> T): T = try {
        require(uri.scheme == ContentResolver.SCHEME_CONTENT)
        work()
    } catch (error: Exception) {
        throw error as? TransferException ?: TransferException(problem, cause = error)
    }

    private companion object {
        const val BUFFER_BYTES = 1 shl 16
    }
}
