@file:JvmName("DyingMain")

package dev.linnet.host

import dev.linnet.host.testing.NEURAL_VOICE
import dev.linnet.host.testing.TestFiles
import dev.linnet.host.testing.pageOfProse
import java.io.File

const val DEATH_STATUS = 134

/** `DyingMain <data folder>` speaks, and ends with no clean-up while ONNX Runtime is loading the voice. */
fun main(arguments: Array<String>) {
    val home = File(arguments.single())
    SpeechEngine(EngineConfig(home, TestFiles.assets, crashes = CrashMarks(home)))
        .speak(pageOfProse(), options(NEURAL_VOICE))
    val deadlineMs = System.currentTimeMillis() + 120_000
    while (System.currentTimeMillis() < deadlineMs) {
        val isLoading = Thread.getAllStackTraces().values.any { it.firstOrNull()?.methodName == "createSession" }
        if (isLoading) Runtime.getRuntime().halt(DEATH_STATUS)
        Thread.sleep(1)
    }
}
