package dev.linnet.tts.ui

import android.app.Activity
import android.app.AlertDialog
import android.content.ClipData
import android.content.Intent
import android.graphics.Bitmap
import android.graphics.Canvas
import android.net.Uri
import android.view.View
import android.view.ViewGroup
import android.widget.AdapterView
import android.widget.EditText
import android.widget.TextView
import dev.linnet.host.testing.TestFiles
import dev.linnet.tts.testing.waitUntil
import org.junit.Assert.assertTrue
import org.robolectric.Robolectric
import org.robolectric.Shadows.shadowOf
import org.robolectric.shadows.ShadowAlertDialog
import org.robolectric.shadows.ShadowLooper
import java.io.File
import java.io.InputStream
import java.time.Duration

const val PHONE = "w360dp-h740dp-xhdpi"

/** Works a screen as a user does: by what it says. */
class ScreenDriver(type: Class<out Activity>, intent: Intent? = null) : AutoCloseable {
    private val controller = Robolectric.buildActivity(type, intent).setup()
    val activity: Activity = controller.get()

    val views: List<View>
        get() {
            ShadowLooper.shadowMainLooper().idleFor(FRAME)
            return activity.window.decorView.shownTree()
        }

    val texts: List<String> get() = views.mapNotNull { it.label }

    fun waitFor(part: String): String {
        try {
            waitUntil(part, 45) { texts.any { part in it } }
        } catch (error: AssertionError) {
            throw AssertionError("No \"$part\" among $texts; dialog: ${dialog()?.let { shadowOf(it).message }}", error)
        }
        return texts.first { part in it }
    }

    fun press(label: String) {
        waitFor(label)
        val view = views.first { it.label == label && it !is EditText }
        generateSequence(view) { it.parent as? View }.first { it.isClickable }.performClick()
    }

    fun field(id: Int): EditText = activity.requireViewById(id)

    fun pick(label: String) {
        val list = waitForDialog().listView
        val index = (0 until list.count).first { list.getItemAtPosition(it).toString() == label }
        list.performItemClick(null, index, index.toLong())
        views
    }

    /** Presses a dialog's main button, and gives its message. */
    fun accept(): String {
        val shown = waitForDialog()
        shown.getButton(AlertDialog.BUTTON_POSITIVE).performClick()
        views
        return shadowOf(shown).message.toString()
    }

    /** Answers the file picker that the screen has opened. */
    fun answerPicker(vararg uris: Uri) {
        val clip = ClipData.newRawUri("", uris[0]).apply { uris.drop(1).forEach { addItem(ClipData.Item(it)) } }
        val result = if (uris.size == 1) Intent().setData(uris[0]) else Intent().apply { clipData = clip }
        shadowOf(activity).run { receiveResult(nextStartedActivityForResult.intent, Activity.RESULT_OK, result) }
    }

    fun document(name: String, open: () -> InputStream): Uri = Uri.parse("content://documents/$name").also {
        shadowOf(activity.contentResolver).registerInputStreamSupplier(it) { open() }
    }

    /** Checks every control for TalkBack and for fingers, and leaves a picture in `build/screens/`. */
    fun inspect(name: String) {
        val all = views
        for (control in all.filter { it.isClickable && it !is AdapterView<*> }) {
            val label = when (control) {
                is EditText -> control.hint?.toString() ?: all.find { it.labelFor == control.id }?.label
                else -> control.shownTree().firstNotNullOfOrNull { it.label }
            }
            assertTrue("$name: $control has no label", !label.isNullOrBlank())
            assertTrue("$name: $label is too small", minOf(control.width, control.height) >= activity.dp(48))
            assertTrue("$name: a keyboard cannot reach $label", control.isFocusable)
        }
        assertTrue("$name has no heading", all.any { it.isAccessibilityHeading })
        // On a phone these fade and blink, but here they would stay in the picture.
        for (view in all) view.isVerticalScrollBarEnabled = false
        for (box in all.filterIsInstance<EditText>()) box.isCursorVisible = false
        val root = all.first().apply { jumpDrawablesToCurrentState() }
        val bitmap = Bitmap.createBitmap(root.width, root.height, Bitmap.Config.ARGB_8888)
        root.draw(Canvas(bitmap))
        savePicture(bitmap, name)
    }

    override fun close() {
        controller.pause().stop().destroy()
    }

    private fun dialog(): AlertDialog? = ShadowAlertDialog.getLatestAlertDialog()?.takeIf { it.isShowing }

    private fun waitForDialog(): AlertDialog {
        waitUntil("a dialog", 30) { dialog() != null }
        return checkNotNull(dialog())
    }

    private val View.label: String? get() = (contentDescription ?: (this as? TextView)?.text)?.toString()

    private fun View.shownTree(): List<View> = when {
        visibility != View.VISIBLE -> emptyList()
        this is ViewGroup -> listOf<View>(this) + (0 until childCount).flatMap { getChildAt(it).shownTree() }
        else -> listOf(this)
    }

    private companion object {
        val FRAME: Duration = Duration.ofMillis(20)
    }
}

fun savePicture(bitmap: Bitmap, name: String) {
    val file = File(TestFiles.root, "android-service/build/screens/$name.png").apply { parentFile.mkdirs() }
    file.outputStream().use { bitmap.compress(Bitmap.CompressFormat.PNG, 100, it) }
}
