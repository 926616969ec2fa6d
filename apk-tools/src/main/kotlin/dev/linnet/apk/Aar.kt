package dev.linnet.apk

import org.w3c.dom.Element
import java.io.ByteArrayOutputStream
import java.io.File
import java.util.zip.ZipFile
import javax.xml.parsers.DocumentBuilderFactory

/** An Android library, of which an APK takes only the classes and the native code for [abis]. */
class Aar(private val file: File, private val abis: List<Abi>) {
    /** [isForPhones] adds the checks that a stand-in cannot pass. */
    fun problems(minSdk: Int, isForPhones: Boolean): List<String> = ZipFile(file).use { zip ->
        val phoneProblems = if (isForPhones) standInSigns(zip) else emptyList()
        (manifestProblems(zip, minSdk) + abis.flatMap { nativeProblems(zip, it) } + unusedParts(zip) + phoneProblems)
            .map { "${file.name} $it" }
    }

    /** Gives `<name>.jar` and `lib/<abi>/`. */
    fun unpack(folder: File) = ZipFile(file).use { zip ->
        val targets = abis.flatMap { zip.librariesOf(it) }.associateWith { it.replaceFirst("jni/", "lib/") } +
            ("classes.jar" to "${file.nameWithoutExtension}.jar")
        for ((name, path) in targets) {
            val target = File(folder, path).apply { parentFile.mkdirs() }
            target.outputStream().use { zip.getInputStream(zip.getEntry(name)).copyTo(it) }
        }
    }

    /** No manifest is merged. A library that declares something would run without it, so a person has to look. */
    private fun manifestProblems(zip: ZipFile, minSdk: Int): List<String> {
        val parser = DocumentBuilderFactory.newInstance().newDocumentBuilder()
        val nodes = parser.parse(zip.bytesOf("AndroidManifest.xml").inputStream()).getElementsByTagName("*")
        return List(nodes.length) { nodes.item(it) as Element }.mapNotNull { element ->
            val neededSdk = element.getAttribute("android:minSdkVersion").toIntOrNull() ?: 0
            when {
                "permission" in element.tagName || element.tagName in COMPONENT_TAGS ->
                    "declares <${element.tagName}> ${element.getAttribute("android:name")}"

                neededSdk > minSdk -> "needs API $neededSdk"

                else -> null
            }
        }
    }

    private fun nativeProblems(zip: ZipFile, abi: Abi): List<String> {
        val libraries = zip.librariesOf(abi).ifEmpty { return listOf("has no native code for ${abi.folder}") }
        return libraries.mapNotNull { name ->
            Elf.problem(zip.getInputStream(zip.getEntry(name)), abi)?.let { "holds $name, which $it" }
        }
    }

    private fun unusedParts(zip: ZipFile) = zip.names()
        .filter { it.startsWith("libs/") || it.startsWith("assets/") }
        .map { "holds $it, which the APK would lack" }

    private fun standInSigns(zip: ZipFile): List<String> {
        val hollow = abis
            .filter { abi -> zip.librariesOf(abi).sumOf { zip.getEntry(it).size } < SMALLEST_RUNTIME_BYTES }
            .map { "has too little native code for ${it.folder} to be the real library" }
        val desktopClasses = classFilesIn(zip.bytesOf("classes.jar").inputStream())
            .filterValues { "java/lang/management/" in String(it, Charsets.ISO_8859_1) }
            .map { "holds ${it.key}, which uses java.lang.management: Android lacks it" }
        return hollow + desktopClasses
    }

    private fun ZipFile.librariesOf(abi: Abi) = names().filter { it.matches(Regex("jni/${abi.folder}/[^/\\\\]+\\.so")) }

    private companion object {
        const val SMALLEST_RUNTIME_BYTES = 1_000_000
    }
}

val COMPONENT_TAGS = setOf("activity", "service", "receiver", "provider")

/** The entries of an AAR with the classes of a desktop [jar], and empty [libraries] for every ABI. */
fun standInAar(jar: File, libraries: List<String>): Map<String, ByteArray> = buildMap {
    put("AndroidManifest.xml", """<manifest package="stand.in"/>""".toByteArray())
    put("classes.jar", ByteArrayOutputStream().also { writeZip(it, classFilesIn(jar.inputStream())) }.toByteArray())
    for (abi in Abi.entries) libraries.forEach { put("jni/${abi.folder}/$it", Elf.standIn(abi)) }
}
