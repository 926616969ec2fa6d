package dev.linnet.apk

import org.junit.Assert.assertEquals
import org.junit.Assert.assertFalse
import org.junit.Assert.assertThrows
import org.junit.Assert.assertTrue
import org.junit.Rule
import org.junit.Test
import org.junit.rules.TemporaryFolder
import java.io.File
import java.io.RandomAccessFile
import java.util.zip.ZipFile

/** Packs the announcer, the smaller app, with one fault at a time. */
class ApkCheckTest {
    @get:Rule
    val folder = TemporaryFolder()

    private val resources = built("resources")
    private val dex = built("dex")
    private val key = SigningKey.read(built("keyStore"), "android", alias = null)
    private val apk get() = File(folder.root, "app.apk")
    private val expected get() = Expected("dev.linnet.announcer", 29, 36, File(folder.root, "assets"))

    private fun built(name: String) = File(System.getProperty("linnet.$name"))

    private fun write(path: String, bytes: ByteArray) = File(folder.root, path).apply {
        parentFile.mkdirs()
        writeBytes(bytes)
    }

    private fun parts(library: ByteArray = Elf.standIn(Abi.ARM64), dexFiles: List<File> = listOf(dex)) =
        ApkParts(resources, dexFiles, write("lib/arm64-v8a/liba.so", library).parentFile.parentFile)

    private fun assertRefused(problem: String, parts: ApkParts = parts(), expected: Expected = this.expected) {
        apk.writeText("an older build")
        val refusal = assertThrows(Refusal::class.java) { buildApk(parts, key, expected, apk) }
        assertTrue(refusal.message, refusal.problems.all { problem in it })
        assertFalse(folder.root.walk().any { it.name.startsWith(apk.name) })
    }

    @Test
    fun `a sound APK passes, and fails once a byte has changed`() {
        buildApk(parts(), key, expected.copy(entries = listOf(LIBRARY)), apk)
        RandomAccessFile(apk, "rw").use {
            it.seek(dataOffsets(apk).getValue(LIBRARY) + 8)
            it.write(1)
        }
        assertTrue(apkProblems(apk, expected).single().startsWith("The signature does not verify"))
    }

    @Test
    fun `libraries must suit 16 KB pages, inside and in the archive`() {
        assertRefused("aligned to 4096 bytes, not 16 KB", parts(library = Elf.standIn(Abi.ARM64, 4096)))

        val unsigned = File(folder.root, "unsigned.zip").also { assemble(parts(), it) }
        sign(unsigned, key, apk, libraryAlignmentBytes = 1001)
        assertEquals(listOf("$LIBRARY is not aligned to 16384 bytes"), apkProblems(apk, expected))
    }

    @Test
    fun `the manifest must be as expected`() {
        val permission = "android.permission.RECEIVE_SMS"
        assertRefused("not dev.linnet.tts", expected = expected.copy(appPackage = "dev.linnet.tts"))
        assertRefused("minSdkVersion is [29], not 28", expected = expected.copy(minSdk = 28))
        assertRefused("targetSdkVersion is [36], not 37", expected = expected.copy(targetSdk = 37))
        assertRefused("asks for $permission", expected = expected.copy(forbiddenPermissions = listOf(permission)))
    }

    @Test
    fun `the code must be whole and have every component`() {
        assertRefused("which is in no dex file", parts(dexFiles = emptyList()))
        assertRefused("is damaged", parts(dexFiles = listOf(write("cut.dex", dex.readBytes().copyOf(5000)))))
    }

    @Test
    fun `assets and libraries must be there`() {
        assertRefused("lib/x86/liba.so is missing", expected = expected.copy(entries = listOf("lib/x86/liba.so")))
        write("assets/voices/a.onnx", ByteArray(1))
        assertRefused("assets/voices/a.onnx is missing")

        val stale = File(folder.root, "stale.zip")
        val entries = ZipFile(resources).use { zip -> zip.names().associateWith(zip::bytesOf) }
        writeZip(stale, entries + ("assets/voices/a.onnx" to ByteArray(2)))
        val refusal = assertThrows(Refusal::class.java) {
            buildApk(ApkParts(stale, listOf(dex), null), key, expected, apk)
        }
        assertEquals(listOf("resources.arsc is compressed", "assets/voices/a.onnx differs"), refusal.causes)
    }

    @Test
    fun `a wrong password or alias is explained`() {
        val store = built("keyStore")
        assertThrows(Refusal::class.java) { SigningKey.read(store, "wrong", null) }
        val refusal = assertThrows(Refusal::class.java) { SigningKey.read(store, "android", "other") }
        assertTrue(refusal.problems.single().endsWith("it has debug"))
    }

    private val Refusal.causes get() = problems.map { it.substringBefore(" from ") }

    private companion object {
        const val LIBRARY = "lib/arm64-v8a/liba.so"
    }
}
