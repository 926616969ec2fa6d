package dev.linnet.host

import org.junit.Assert.assertEquals
import org.junit.Assert.assertFalse
import org.junit.Assert.assertThrows
import org.junit.Rule
import org.junit.Test
import org.junit.rules.TemporaryFolder
import java.io.IOException
import java.nio.ByteBuffer

class DataFolderTest {
    @get:Rule
    val temporary = TemporaryFolder()
    private val folder by lazy { DataFolder(temporary.root) }

    @Test
    fun `writes, appends and reads any part`() {
        write("a/b/file", "abc")
        write("a/b/file", "def", append = true)
        val parts = listOf(0L to null, 2L to 3L, 4L to 9L, 9L to null).map { (offset, count) ->
            read("a/b/file", offset, count)
        }
        assertEquals(listOf("abcdef", "cde", "ef", ""), parts)
    }

    @Test
    fun `renaming replaces a file but not a folder with contents`() {
        listOf("one/file", "two/file", "other").forEach { write(it, it) }
        folder.rename("other", "one/file")
        assertEquals("other", read("one/file"))
        assertThrows(IOException::class.java) { folder.rename("one", "two") }
        repeat(2) { folder.remove("two") }
        assertFalse(folder.resolve("two").exists())
    }

    @Test
    fun `no path leaves the folder`() {
        for (path in listOf("../file", "voices/../../file", temporary.root.path)) {
            assertThrows(IllegalArgumentException::class.java) { folder.resolve(path) }
        }
    }

    private fun write(path: String, text: String, append: Boolean = false) =
        folder.write(path, ByteBuffer.wrap(text.toByteArray()), append)

    private fun read(path: String, offset: Long = 0, count: Long? = null): String {
        lateinit var bytes: ByteBuffer
        folder.read(path, offset, count) { size -> ByteBuffer.allocate(size).also { bytes = it } }
        return String(bytes.array())
    }
}
