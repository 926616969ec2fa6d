package dev.linnet.apk

import com.android.apksig.ApkVerifier
import com.android.apksig.internal.apk.AndroidBinXmlParser
import java.io.File
import java.nio.ByteBuffer
import java.util.zip.Adler32
import java.util.zip.CRC32
import java.util.zip.ZipEntry
import java.util.zip.ZipFile

/** The APK must hold all of [assetFolder], and whatever [entries] names. */
data class Expected(
    val appPackage: String,
    val minSdk: Int,
    val targetSdk: Int,
    val assetFolder: File,
    val entries: List<String> = emptyList(),
    val forbiddenPermissions: List<String> = emptyList(),
)

/** Reads the finished file, and trusts none of the steps that made it. */
fun apkProblems(apk: File, expected: Expected): List<String> = ZipFile(apk).use { zip ->
    val manifest = readManifest(zip.bytesOf("AndroidManifest.xml"))
    signatureProblems(apk) + manifestProblems(manifest, expected) + dexProblems(zip, manifest) +
        layoutProblems(zip, dataOffsets(apk)) + contentProblems(zip, expected)
}

private class Tag(val name: String, val attributes: Map<String, String>)

private fun readManifest(bytes: ByteArray): List<Tag> = buildList {
    val parser = AndroidBinXmlParser(ByteBuffer.wrap(bytes))
    while (parser.next() != AndroidBinXmlParser.EVENT_END_DOCUMENT) {
        if (parser.eventType != AndroidBinXmlParser.EVENT_START_ELEMENT) continue
        val attributes = (0 until parser.attributeCount)
            .filter { parser.getAttributeValueType(it) != AndroidBinXmlParser.VALUE_TYPE_UNSUPPORTED }
            .associate { parser.getAttributeName(it) to parser.getAttributeStringValue(it) }
        add(Tag(parser.name, attributes))
    }
}

private fun signatureProblems(apk: File): List<String> {
    val result = ApkVerifier.Builder(apk).build().verify()
    if (result.isVerified && result.isVerifiedUsingV3Scheme) return emptyList()
    return listOf("The signature does not verify: ${result.allErrors.joinToString()}")
}

private fun manifestProblems(manifest: List<Tag>, expected: Expected): List<String> {
    fun values(tag: String, attribute: String) =
        manifest.filter { it.name == tag }.mapNotNull { it.attributes[attribute] }

    fun mismatch(tag: String, attribute: String, value: Any) =
        "The manifest's $attribute is ${values(tag, attribute)}, not $value"
            .takeIf { values(tag, attribute) != listOf("$value") }

    val forbidden = values("uses-permission", "name").filter { it in expected.forbiddenPermissions }
    return forbidden.map { "The manifest asks for $it" } + listOfNotNull(
        mismatch("manifest", "package", expected.appPackage),
        mismatch("uses-sdk", "minSdkVersion", expected.minSdk),
        mismatch("uses-sdk", "targetSdkVersion", expected.targetSdk),
        "The app is debuggable".takeIf { "true" in values("application", "debuggable") },
    )
}

private fun dexProblems(zip: ZipFile, manifest: List<Tag>): List<String> {
    val appPackage = manifest.first().attributes["package"]
    val files = zip.names().filter { it.matches(Regex("classes\\d*\\.dex")) }.associateWith(zip::bytesOf)
    val damaged = files.filterValues { !isWholeDex(it) }.keys
    if (damaged.isNotEmpty()) return damaged.map { "$it is damaged" }
    val defined = files.values.flatMap(::classesInDex).toSet()
    return manifest.filter { it.name in COMPONENT_TAGS || it.name == "application" }
        .mapNotNull { it.attributes["name"] }
        .map { if (it.startsWith(".")) "$appPackage$it" else it }
        .filter { "L${it.replace('.', '/')};" !in defined }
        .map { "The manifest names $it, which is in no dex file" }
}

private fun isWholeDex(dex: ByteArray) = dex.size > 12 &&
    littleEndian(dex).getInt(8) == Adler32().apply { update(dex, 12, dex.size - 12) }.value.toInt()

private fun classesInDex(bytes: ByteArray): List<String> {
    val dex = littleEndian(bytes)
    val (strings, types, classCount, classes) = listOf(0x3C, 0x44, 0x60, 0x64).map(dex::getInt)
    return List(classCount) { index ->
        val type = dex.getInt(classes + index * 32)
        var start = dex.getInt(strings + dex.getInt(types + type * 4) * 4)
        // Skips the length, whose last byte has the top bit clear.
        while (bytes[start] < 0) start++
        val end = (start + 1..bytes.lastIndex).first { bytes[it].toInt() == 0 }
        bytes.decodeToString(start + 1, end)
    }
}

private fun layoutProblems(zip: ZipFile, offsets: Map<String, Long>): List<String> = zip.names().mapNotNull { name ->
    val entry = zip.getEntry(name)
    val isLibrary = name.startsWith("lib/")
    val isStored = entry.method == ZipEntry.STORED
    val alignmentBytes = if (isLibrary) PAGE_BYTES else 4
    val problem = when {
        !isStored && (isLibrary || name == "resources.arsc") -> "is compressed"
        isStored && offsets.getValue(name) % alignmentBytes != 0L -> "is not aligned to $alignmentBytes bytes"
        isLibrary -> Elf.problem(zip.getInputStream(entry), Abi.named(name.split('/')[1]))
        else -> null
    }
    problem?.let { "$name $it" }
}

private fun contentProblems(zip: ZipFile, expected: Expected): List<String> {
    val assets = expected.assetFolder.walk().filter { it.isFile }
        .associateBy { "assets/${it.relativeTo(expected.assetFolder).invariantSeparatorsPath}" }
    return (assets.keys + expected.entries).mapNotNull { name ->
        val entry = zip.getEntry(name) ?: return@mapNotNull "$name is missing"
        val source = assets[name] ?: return@mapNotNull null
        "$name differs from $source".takeIf { entry.crc != CRC32().apply { update(source.readBytes()) }.value }
    }
}
