package dev.linnet.announcer

import dev.linnet.tts.testing.Installed
import dev.linnet.tts.testing.LinnetRig
import dev.linnet.tts.testing.LinnetTestRunner
import dev.linnet.tts.testing.Speaker
import org.junit.Assert.assertEquals
import org.junit.Assert.assertTrue
import org.junit.Rule
import org.junit.runner.RunWith
import org.robolectric.annotation.Config

@RunWith(LinnetTestRunner::class)
@Config(sdk = [35], shadows = [ClientSpy::class])
abstract class OnPhone {
    @get:Rule
    val rig = LinnetRig()

    @get:Rule
    val phone = Phone()

    fun startLinnet() = rig.start(Installed.BUILT_IN_ONLY)

    /** While the speaker is held, this returns only if all earlier speech has been stopped. */
    fun waitForEngineQueue() = rig.connect().speak("").waitForDone()

    /** Exactly these went to the engine, and each came out of the speaker. */
    fun assertHeard(vararg texts: String) {
        phone.waitForQuiet()
        assertEquals(texts.toList(), phone.said)
        assertEquals(texts.size, Speaker.played().size)
        assertTrue(Speaker.played().all { it.isAudible && it.seconds > 0.5 })
    }
}
