package dev.linnet.apk

import com.android.apksig.ApkSigner
import com.android.apksig.KeyConfig
import java.io.File
import java.io.IOException
import java.net.URI
import java.nio.file.FileSystems
import java.nio.file.Files
import java.security.KeyStore
import java.security.PrivateKey
import java.security.cert.X509Certificate

/** [resources] is aapt2's archive. [libraryFolder] holds a folder for each ABI. */
class ApkParts(val resources: File, val dexFiles: List<File>, val libraryFolder: File?)

class SigningKey(val privateKey: PrivateKey, val certificates: List<X509Certificate>) {
    companion object {
        /** A store with one key needs no [alias]. */
        fun read(file: File, password: String, alias: String?): SigningKey {
            if (!file.isFile) throw Refusal(listOf("There is no key store at $file"))
            val store = try {
                KeyStore.getInstance(file, password.toCharArray())
            } catch (error: IOException) {
                throw Refusal(listOf("Cannot open $file: ${error.message}"))
            }
            val aliases = store.aliases().toList().filter(store::isKeyEntry)
            val name = (alias ?: aliases.singleOrNull())?.takeIf(store::isKeyEntry)
                ?: throw Refusal(listOf("Choose a key of $file with -PkeyAlias: it has ${aliases.joinToString()}"))
            val certificates = store.getCertificateChain(name).map { it as X509Certificate }
            return SigningKey(store.getKey(name, password.toCharArray()) as PrivateKey, certificates)
        }
    }
}

/** A file is at [apk] afterwards only if it has passed every check. */
fun buildApk(parts: ApkParts, key: SigningKey, expected: Expected, apk: File) {
    apk.delete()
    apk.parentFile.mkdirs()
    val unsigned = File("$apk.unsigned")
    val unchecked = File("$apk.unchecked")
    try {
        assemble(parts, unsigned)
        sign(unsigned, key, unchecked)
        refuseIfAny(apkProblems(unchecked, expected))
        Files.move(unchecked.toPath(), apk.toPath())
    } finally {
        unsigned.delete()
        unchecked.delete()
    }
}

/** What aapt2 has packed is copied as it is. Code is stored, so that Android maps it in place and keeps no copy. */
fun assemble(parts: ApkParts, archive: File) {
    parts.resources.copyTo(archive, overwrite = true)
    val dex = parts.dexFiles.mapIndexed { index, file -> "classes${if (index == 0) "" else index + 1}.dex" to file }
    val libraries = parts.libraryFolder?.let { folder ->
        folder.walk().filter { it.isFile }.sorted().map { "lib/${it.parentFile.name}/${it.name}" to it }.toList()
    }
    FileSystems.newFileSystem(URI("jar:${archive.toURI()}"), mapOf("noCompression" to "true")).use { zip ->
        for ((name, file) in dex + libraries.orEmpty()) {
            val target = zip.getPath(name)
            target.parent?.let { Files.createDirectories(it) }
            Files.copy(file.toPath(), target)
        }
    }
}

/** Also aligns. */
fun sign(unsigned: File, key: SigningKey, signed: File, libraryAlignmentBytes: Int = PAGE_BYTES) {
    val signer = ApkSigner.SignerConfig.Builder("linnet", KeyConfig.Jca(key.privateKey), key.certificates).build()
    ApkSigner.Builder(listOf(signer))
        .setInputApk(unsigned)
        .setOutputApk(signed)
        .setV1SigningEnabled(false)
        .setV2SigningEnabled(true)
        .setV3SigningEnabled(true)
        .setV4SigningEnabled(false)
        .setAlignmentPreserved(false)
        .setLibraryPageAlignmentBytes(libraryAlignmentBytes)
        .build()
        .sign()
}
