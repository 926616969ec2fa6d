package dev.linnet.apk

import org.junit.Assert.assertEquals
import org.junit.Rule
import org.junit.Test
import org.junit.rules.TemporaryFolder
import java.io.File

class AarTest {
    @get:Rule
    val folder = TemporaryFolder()

    private fun aar(changes: Map<String, ByteArray?> = emptyMap(), classText: String = ""): Aar {
        val jar = File(folder.root, "desktop.jar").also { writeZip(it, mapOf("A.class" to classText.toByteArray())) }
        val entries = (standInAar(jar, listOf("liba.so")) + changes).mapNotNull { (name, bytes) ->
            bytes?.let { name to it }
        }
        return Aar(File(folder.root, "a.aar").also { writeZip(it, entries.toMap()) }, listOf(Abi.ARM64, Abi.ARM))
    }

    private fun problemsWith(name: String, bytes: ByteArray?) =
        aar(mapOf(name to bytes)).problems(29, isForPhones = false).map { it.removePrefix("a.aar ") }

    @Test
    fun `only the chosen ABIs are unpacked`() {
        val into = folder.newFolder()
        aar().unpack(into)
        val files = into.walk().filter { it.isFile }.map { it.relativeTo(into).invariantSeparatorsPath }
        assertEquals(setOf("a.jar", "lib/arm64-v8a/liba.so", "lib/armeabi-v7a/liba.so"), files.toSet())
    }

    @Test
    fun `a permission, a provider and a higher minSdk are refused`() {
        val manifest = """
            <manifest xmlns:android="http://schemas.android.com/apk/res/android">
                <uses-sdk android:minSdkVersion="30"/>
                <uses-permission android:name="android.permission.INTERNET"/>
                <application><provider android:name="a.Telemetry"/></application>
            </manifest>"""
        val expected = listOf(
            "needs API 30",
            "declares <uses-permission> android.permission.INTERNET",
            "declares <provider> a.Telemetry",
        )
        assertEquals(expected, problemsWith("AndroidManifest.xml", manifest.toByteArray()))
    }

    @Test
    fun `native code that a phone could not load is refused`() {
        val cases = mapOf(
            Elf.standIn(Abi.ARM64, 4096) to "has a LOAD segment aligned to 4096 bytes, not 16 KB",
            Elf.standIn(Abi.X86_64) to "is not built for arm64-v8a",
            ByteArray(100) to "is not an ELF file",
        )
        for ((bytes, why) in cases) assertEquals(listOf("holds $LIBRARY, which $why"), problemsWith(LIBRARY, bytes))
        assertEquals(listOf("has no native code for arm64-v8a"), problemsWith(LIBRARY, null))
        assertEquals(emptyList<String>(), problemsWith("jni/armeabi-v7a/liba.so", Elf.standIn(Abi.ARM, 4096)))
    }

    @Test
    fun `parts that would be left out are refused`() =
        assertEquals(listOf("holds libs/b.jar, which the APK would lack"), problemsWith("libs/b.jar", ByteArray(1)))

    @Test
    fun `a stand-in or desktop classes never go into an APK for phones`() {
        val fullSize = Abi.entries.associate { "jni/${it.folder}/liba.so" to Elf.standIn(it).copyOf(1_000_000) }
        assertEquals(emptyList<String>(), aar(fullSize).problems(29, isForPhones = true))
        assertEquals(2, aar().problems(29, isForPhones = true).count { "too little native code" in it })
        assertEquals(
            listOf("a.aar holds A.class, which uses java.lang.management: Android lacks it"),
            aar(fullSize, classText = "java/lang/management/ManagementFactory").problems(29, isForPhones = true),
        )
    }

    private companion object {
        const val LIBRARY = "jni/arm64-v8a/liba.so"
    }
}
