package dev.linnet.apk

import java.io.File
import kotlin.system.exitProcess

/** What a check has found, one line for each fault. */
class Refusal(val problems: List<String>) : Exception(problems.joinToString("\n"))

fun refuseIfAny(problems: List<String>) {
    if (problems.isNotEmpty()) throw Refusal(problems)
}

/** Arguments of the form `name=value`. A name may come many times. */
private class Options(arguments: List<String>) {
    private val values = arguments.groupBy({ it.substringBefore('=') }, { it.substringAfter('=') })

    fun all(name: String) = values[name].orEmpty()

    fun one(name: String) = all(name).single()

    fun file(name: String) = File(one(name))

    fun files(name: String) = all(name).map(::File)

    fun abis() = all("abi").map(Abi::named)
}

/** The steps of `gradle/apk.gradle` that no ready tool does. */
fun main(arguments: Array<String>) {
    val options = Options(arguments.drop(1))
    try {
        when (val command = arguments.first()) {
            "stand-ins" -> makeStandIns(options)
            "unpack" -> unpack(options)
            "check-api" -> checkApi(options)
            "pack" -> pack(options)
            else -> error("Unknown command $command")
        }
    } catch (refusal: Refusal) {
        refusal.problems.forEach { System.err.println("error: $it") }
        exitProcess(1)
    }
}

private fun makeStandIns(options: Options) {
    for (jar in options.files("jar")) {
        val libraries = options.all("library-of-${jar.nameWithoutExtension}")
        writeZip(File(options.file("into"), "${jar.nameWithoutExtension}.aar"), standInAar(jar, libraries))
    }
}

private fun unpack(options: Options) {
    for (file in options.files("aar")) {
        val aar = Aar(file, options.abis())
        refuseIfAny(aar.problems(options.one("minSdk").toInt(), isForPhones = options.one("forPhones").toBoolean()))
        aar.unpack(options.file("into"))
    }
}

private fun checkApi(options: Options) {
    val ours = options.files("jar").flatMap(::readClasses)
    val libraries = options.files("library").flatMap(::readClasses)
    refuseIfAny(ApiCheck(PublicApi.read(), ours, libraries, options.one("minSdk").toInt()).problems())
}

private fun pack(options: Options) {
    val password = System.getenv(options.one("passwordVariable"))
        ?: throw Refusal(listOf("Set ${options.one("passwordVariable")} to the key store's password"))
    val key = SigningKey.read(options.file("keyStore"), password, options.all("keyAlias").singleOrNull())
    val parts = ApkParts(options.file("resources"), options.files("dex"), options.files("libraries").singleOrNull())
    val expected = Expected(
        appPackage = options.one("package"),
        minSdk = options.one("minSdk").toInt(),
        targetSdk = options.one("targetSdk").toInt(),
        assetFolder = options.file("assets"),
        entries = options.all("entry"),
        forbiddenPermissions = options.all("forbiddenPermission"),
    )
    val apk = options.file("apk")
    buildApk(parts, key, expected, apk)
    println("Built and checked $apk (${apk.length() / 1000} kB)")
}
