package dev.linnet.announcer

import android.app.Activity
import android.app.AlertDialog
import android.graphics.Bitmap
import android.graphics.Canvas
import android.view.View
import android.widget.EditText
import android.widget.SeekBar
import android.widget.Switch
import android.widget.TextView
import org.junit.Assert.assertEquals
import org.junit.Assert.assertFalse
import org.junit.Assert.assertNull
import org.junit.Assert.assertTrue
import org.junit.Test
import org.robolectric.Robolectric
import org.robolectric.Shadows.shadowOf
import org.robolectric.annotation.Config
import org.robolectric.annotation.GraphicsMode
import org.robolectric.shadows.ShadowAlertDialog
import org.robolectric.util.ReflectionHelpers
import java.io.File

@GraphicsMode(GraphicsMode.Mode.NATIVE)
@Config(qualifiers = "w400dp-h1500dp-hdpi")
class SettingsTest : OnPhone() {
    private fun open() = Robolectric.buildActivity(SettingsActivity::class.java).setup()

    private fun Activity.row(feature: Feature): View = window.decorView.findViewWithTag(feature)

    private fun Activity.toggle(feature: Feature) = row(feature).requireViewById<Switch>(R.id.toggle)

    private fun Activity.problem(feature: Feature) =
        row(feature).requireViewById<TextView>(R.id.problem).takeIf { it.isShown }?.text

    /** Into `build/screens/`, to be looked at. */
    private fun Activity.draw(name: String) {
        phone.pass(1_000)
        val view = window.decorView.apply { jumpDrawablesToCurrentState() }
        val bitmap = Bitmap.createBitmap(view.width, view.height, Bitmap.Config.ARGB_8888)
        view.draw(Canvas(bitmap))
        val file = File("build/screens/$name.png").apply { parentFile.mkdirs() }
        file.outputStream().use { bitmap.compress(Bitmap.CompressFormat.PNG, 100, it) }
    }

    @Test
    fun `each permission is asked for with its reason, and a refusal is shown`() {
        val guarded = Feature.entries.filter { it.permission != null }
        for (feature in guarded) {
            phone.revoke(feature)
            phone.app.options.setWanted(feature, false)
        }
        val screen = open().get()
        assertNull(shadowOf(screen).lastRequestedPermission)
        for (feature in guarded) {
            screen.toggle(feature).performClick()
            val dialog = ShadowAlertDialog.getLatestAlertDialog()
            assertEquals(screen.getString(feature.summary), shadowOf(dialog).message)
            dialog.getButton(AlertDialog.BUTTON_POSITIVE).performClick()
            phone.pass(0)
            val asked = shadowOf(screen).lastRequestedPermission.requestedPermissions
            assertEquals(listOf(feature.permission), asked.toList())

            screen.answerPermissionRequest()
            assertFalse(screen.toggle(feature).isChecked)
            assertEquals(screen.getString(R.string.not_permitted), screen.problem(feature))

            shadowOf(phone.app).grantPermissions(*asked)
            screen.answerPermissionRequest()
            assertTrue(screen.toggle(feature).isChecked)
            assertNull(screen.problem(feature))
        }
    }

    /** As the system does, which also lets the activity ask again. */
    private fun Activity.answerPermissionRequest() {
        val request = shadowOf(this).lastRequestedPermission
        ReflectionHelpers.setField(this, "mHasCurrentPermissionsRequest", false)
        val results = request.requestedPermissions.map { checkSelfPermission(it) }.toIntArray()
        onRequestPermissionsResult(request.requestCode, request.requestedPermissions, results)
    }

    @Test
    fun `choices are kept, and the test button speaks`() {
        startLinnet()
        phone.revoke(Feature.NAMES)
        val controller = open()
        val screen = controller.get().apply { draw("light") }
        screen.toggle(Feature.REPEAT).performClick()
        screen.requireViewById<SeekBar>(R.id.volume).progress = 60
        screen.requireViewById<EditText>(R.id.preset).setText("Cooking")
        screen.requireViewById<View>(R.id.test).performClick()
        assertHeard("Call from Linnet Announcer")
        assertEquals(0.6f, ClientSpy.volume)
        controller.pause()
        assertEquals("Cooking", Options(phone.app).presetReply)
        assertTrue(Options(phone.app).isOn(Feature.REPEAT))
    }

    @Test
    fun `it explains itself on a device with no telephony, sensor or engine`() {
        phone.setHardware(isPresent = false)
        val screen = open().get()
        assertEquals(screen.getString(R.string.no_telephony), screen.requireViewById<TextView>(R.id.intro).text)
        assertFalse(screen.toggle(Feature.CALLS).isEnabled)
        assertEquals(screen.getString(R.string.no_hardware), screen.problem(Feature.GESTURES))
        screen.requireViewById<View>(R.id.test).performClick()
        phone.pass(3 * SpeechClient.PATIENCE_MS)
        assertTrue(screen.requireViewById<View>(R.id.test_failed).isShown)
    }

    @Test
    @Config(qualifiers = "zh-rCN-w400dp-h1500dp-night-hdpi")
    fun `it is in Chinese too`() {
        startLinnet()
        open().get().draw("chinese-dark")
        phone.receive(STRANGER, "我到了")
        assertHeard("5 5 5 0 1 9 9发来短信。我到了")
        val (english, chinese) = listOf("values", "values-zh").map { folder ->
            Regex("name=\"(\\w+)\"").findAll(File("src/main/res/$folder/strings.xml").readText()).map { it.value }
        }
        assertEquals(english.toList(), chinese.toList())
    }
}
