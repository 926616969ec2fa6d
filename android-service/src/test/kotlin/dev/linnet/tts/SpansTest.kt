package dev.linnet.tts

import android.os.LocaleList
import android.os.Parcel
import android.os.PersistableBundle
import android.text.SpannableString
import android.text.TextUtils
import android.text.style.LocaleSpan
import android.text.style.TtsSpan
import android.text.style.UnderlineSpan
import dev.linnet.tts.testing.Installed
import dev.linnet.tts.testing.LinnetRig
import dev.linnet.tts.testing.LinnetTestRunner
import org.junit.Assert.assertArrayEquals
import org.junit.Assert.assertEquals
import org.junit.Rule
import org.junit.Test
import org.junit.runner.RunWith
import java.util.Locale

@RunWith(LinnetTestRunner::class)
class SpansTest {
    @get:Rule
    val rig = LinnetRig()
    private val client by lazy { rig.start(Installed.BUILT_IN_ONLY).connect() }

    @Test
    fun `a TtsSpan is spoken in place of its text, which gets the marker`() {
        val heard = client.synthesizeToFile(spanned("Tap x now", 4..4, TtsSpan.TextBuilder("close").build()))
        assertEquals(listOf("Tap", "x", "now"), heard.waitForDone().words)
        assertArrayEquals(client.soundOf("Tap close now").pcm, heard.sound.pcm)
        assertSoundsLike("space", spanned(" ", 0..0, TtsSpan.TextBuilder("space").build()))
        assertSoundsLike("7:05", spanned("t", 0..0, TtsSpan.TimeBuilder(7, 5).build()))
    }

    @Test
    fun `a LocaleSpan brings that language's voice`() {
        val switched = client.soundOf(spanned("Danke", 0..4, LocaleSpan(Locale.GERMANY)))
        client.tts.language = Locale.GERMANY
        assertArrayEquals(client.soundOf("Danke").pcm, switched.pcm)
    }

    @Test
    fun `a span that is empty, mistyped or unknown leaves its text as it is`() {
        val mistyped = PersistableBundle().apply { putDouble(TtsSpan.ARG_NUMBER, Double.NaN) }
        val spans = listOf(
            LocaleSpan(LocaleList.getEmptyLocaleList()),
            TtsSpan(TtsSpan.TYPE_CARDINAL, mistyped),
            TtsSpan("someone.elses.type", PersistableBundle()),
            TtsSpan(null, null),
            UnderlineSpan(),
        )
        for (span in spans) assertSoundsLike("Go on", spanned("Go on", 0..1, span))
    }

    private fun assertSoundsLike(expected: String, text: CharSequence) =
        assertArrayEquals(expected, client.soundOf(expected).pcm, client.soundOf(text).pcm)

    /** Through a parcel, as from another process. */
    private fun spanned(text: String, range: IntRange, span: Any): CharSequence {
        val parcel = Parcel.obtain()
        TextUtils.writeToParcel(
            SpannableString(text).apply {
                setSpan(span, range.first, range.last + 1, 0)
            },
            parcel,
            0,
        )
        parcel.setDataPosition(0)
        return TextUtils.CHAR_SEQUENCE_CREATOR.createFromParcel(parcel)
    }
}
