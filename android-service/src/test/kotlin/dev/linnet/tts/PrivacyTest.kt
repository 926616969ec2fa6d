package dev.linnet.tts

import dev.linnet.host.testing.Faults
import dev.linnet.host.testing.TestFiles
import dev.linnet.tts.download.LoopbackServer
import dev.linnet.tts.testing.Installed
import dev.linnet.tts.testing.LinnetRig
import dev.linnet.tts.testing.LinnetTestRunner
import dev.linnet.tts.ui.PHONE
import dev.linnet.tts.ui.ScreenDriver
import dev.linnet.tts.ui.VoicesActivity
import org.junit.Assert.assertEquals
import org.junit.Assert.assertFalse
import org.junit.Assert.assertTrue
import org.junit.Rule
import org.junit.Test
import org.junit.runner.RunWith
import org.robolectric.annotation.Config
import org.robolectric.shadows.ShadowLog
import java.io.File
import java.io.IOException
import java.net.Proxy
import java.net.ProxySelector
import java.net.Socket
import java.net.SocketAddress
import java.net.URI
import java.util.concurrent.CopyOnWriteArrayList

@RunWith(LinnetTestRunner::class)
@Config(sdk = [35], qualifiers = PHONE)
class PrivacyTest {
    @get:Rule
    val rig = LinnetRig()

    @Test
    fun `spoken text is neither logged nor stored, even on failure`() {
        val assets = TestFiles.assetsWithFault(Faults.onOpen("text.endsWith('!')", "throw new Error(text)"))
        val client = rig.start(Installed.BUILT_IN_ONLY, assets).connect()
        client.speak("My password is zebra").waitForDone()
        assertEquals(listOf("error"), client.speak("My password is zebra!").waitForEnd().endings)
        assertFalse("${engineLog()}", ShadowLog.getLogs().any { "zebra" in "${it.msg} ${it.throwable}" })
        val files = listOf(rig.app, rig.app.createDeviceProtectedStorageContext()).flatMap { it.dataDir.walk() }
        assertFalse(files.filter(File::isFile).any { "zebra" in it.readText() })
    }

    @Test
    fun `starting, speaking and listing the voices make no connection`() = LoopbackServer { head(404) }.use { server ->
        val connections = recordingConnections {
            val text = "<speak>Listen <audio src='${server.url("/sound")}'>here</audio></speak>"
            assertTrue(rig.start().connect().soundOf(text).isAudible)
            ScreenDriver(VoicesActivity::class.java).use { it.waitFor("Amy") }
        }
        assertEquals(emptyList<URI>(), connections)

        val address = URI(server.url("/"))
        assertEquals(1, recordingConnections { Socket(address.host, address.port).close() }.size)
    }

    /** The JVM asks for a proxy before it connects any socket. */
    private fun recordingConnections(action: () -> Unit): List<URI> {
        val asked = CopyOnWriteArrayList<URI>()
        val original = ProxySelector.getDefault()
        val recorder = object : ProxySelector() {
            override fun select(uri: URI) = listOf(Proxy.NO_PROXY).also { asked += uri }

            override fun connectFailed(uri: URI, address: SocketAddress, error: IOException) = Unit
        }
        ProxySelector.setDefault(recorder)
        try {
            action()
        } finally {
            ProxySelector.setDefault(original)
        }
        return asked
    }
}
