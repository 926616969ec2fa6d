package dev.linnet.host.testing

import dev.linnet.host.Assets
import dev.linnet.host.EngineConfig
import dev.linnet.host.SpeechEngine
import dev.linnet.host.TimeLimits
import dev.linnet.host.await
import java.io.File
import java.nio.file.Files

const val NEURAL_VOICE = "en_US-ljspeech-medium"

/** The real bundle and the real voice, which `npm run test:android` has built and fetched. */
object TestFiles {
    val root = File(property("root"))
    val stockModel = File(property("stockVoice"))
    val stockConfig = File("$stockModel.json")

    /** What the APK holds. */
    val assets = Assets { name ->
        when {
            name == "linnet-v8.js" -> File(root, "dist/$name")
            name.startsWith("voices/") -> stockModel.resolveSibling(name.removePrefix("voices/"))
            else -> File(root, "dist/assets/$name")
        }.inputStream()
    }

    /** Has the voice prepared for Node. */
    val nodeHome = File(property("testHome"))

    /** Has it prepared for the JVM. That takes a while, so it is kept until Node's folder changes. */
    private val preparedHome: File by lazy {
        val stamp = nodeHome.walk().filter { it.isFile }.map { "$it ${it.lastModified()}" }.sorted().joinToString()
        val home = File(root, "build/test-homes/${stamp.hashCode().toUInt()}")
        if (!home.exists()) home.parentFile.deleteRecursively()
        if (!home.exists()) copy(nodeHome, home)
        SpeechEngine(EngineConfig(home, assets, limits = TimeLimits.PREPARING))
            .apply { call("prepareVoice", NEURAL_VOICE).await() }
            .closeAndWait()
        home
    }

    fun installNeuralVoice(dataFolder: File) = copy(File(preparedHome, "voices"), File(dataFolder, "voices"))

    /** Large files are hard links: to damage one, delete it first. */
    fun copy(from: File, to: File) {
        for (file in from.walk().filter { it.isFile }) {
            val target = to.resolve(file.relativeTo(from)).apply { parentFile.mkdirs() }
            val isLinked =
                file.length() > 100_000 && runCatching { Files.createLink(target.toPath(), file.toPath()) }.isSuccess
            if (!isLinked) file.copyTo(target)
        }
    }

    /** The real assets, with [script] run after the bundle to cause a fault. */
    fun assetsWithFault(script: String) = Assets { name ->
        val file = assets.open(name)
        if (name.endsWith(".js")) (file.use { it.readBytes() } + "\n;{$script}".toByteArray()).inputStream() else file
    }

    fun property(name: String): String =
        checkNotNull(System.getProperty("linnet.$name")) { "Run the tests with `npm run test:android`" }
}

/** Scripts for [TestFiles.assetsWithFault]. */
object Faults {
    /** Runs the JavaScript [fault] when a stream is opened whose `text` and `options` meet [condition]. */
    fun onOpen(condition: String, fault: String) = """
        const { open } = linnet;
        linnet.open = (id, text, json) => {
          const options = JSON.parse(json);
          if ($condition) { $fault }
          open(id, text, json);
        };
    """
}
