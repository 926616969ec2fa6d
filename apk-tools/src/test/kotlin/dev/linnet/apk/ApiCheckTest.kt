package dev.linnet.apk

import android.annotation.TargetApi
import android.app.Activity
import android.os.Build
import android.os.SystemProperties
import android.window.OnBackInvokedCallback
import org.junit.Assert.assertEquals
import org.junit.Test
import java.io.InputStream
import java.lang.management.ManagementFactory

private object Allowed {
    fun old(input: InputStream) = input.read()

    fun inBranch(input: InputStream) = if (Build.VERSION.SDK_INT >= 33) input.readAllBytes() else null

    fun afterReturn(input: InputStream): ByteArray? {
        if (Build.VERSION.SDK_INT <= 32) return null
        return input.readAllBytes()
    }

    fun inCondition(input: InputStream) = Build.VERSION.SDK_INT > 32 && input.readAllBytes().size > 1

    fun throughMarked(input: InputStream) = if (Build.VERSION.SDK_INT < 33) null else marked(input)

    @TargetApi(33)
    fun marked(input: InputStream) = Runnable { input.readAllBytes() }
}

private object Refused {
    fun unguarded(input: InputStream): ByteArray = input.readAllBytes()

    fun guardTooLow(input: InputStream) = if (Build.VERSION.SDK_INT >= 31) input.readAllBytes() else null

    fun wrongBranch(input: InputStream) = if (Build.VERSION.SDK_INT >= 33) null else input.readAllBytes()

    fun afterGuard(input: InputStream): ByteArray {
        if (Build.VERSION.SDK_INT >= 33) input.close()
        return input.readAllBytes()
    }

    fun markedCallee(input: InputStream) = Allowed.marked(input)

    fun inherited(screen: Screen) = screen.setTranslucent(true)

    fun newInterface() = OnBackInvokedCallback {}

    fun hiddenClass(): String? = SystemProperties.get("name")

    fun hiddenMethod(screen: Screen) = screen.activityToken != null

    fun desktopOnly() = ManagementFactory.getRuntimeMXBean() != null
}

private class Screen : Activity()

class ApiCheckTest {
    private fun problemsOf(name: String): List<String> {
        val (checked, others) = listOf("Allowed", "Refused", "Screen").map(::load).partition { it.name.endsWith(name) }
        val kotlin = readClass(bytesOf("/kotlin/jvm/internal/Intrinsics.class"))
        return ApiCheck(api, checked, others + kotlin, minSdk = 29).problems()
    }

    private fun load(name: String) = readClass(bytesOf("$name.class"))

    private fun bytesOf(resource: String) = checkNotNull(javaClass.getResource(resource)).readBytes()

    @Test
    fun `old and guarded uses pass`() = assertEquals(emptyList<String>(), problemsOf("Allowed"))

    @Test
    fun `each newer or hidden use is named with its function`() {
        val hidden = "is hidden, or is not on Android"
        val found = problemsOf("Refused").associate {
            it.substringAfter('(').substringBefore(')') to it.split(' ', limit = 4).last()
        }
        val expected = mapOf(
            "unguarded" to "needs API 33, but is reached on 29",
            "guardTooLow" to "needs API 33, but is reached on 31",
            "wrongBranch" to "needs API 33, but is reached on 29",
            "afterGuard" to "needs API 33, but is reached on 29",
            "markedCallee" to "needs API 33, but is reached on 29",
            "inherited" to "needs API 30, but is reached on 29",
            "newInterface" to "needs API 33, but is reached on 29",
            "hiddenClass" to hidden,
            "hiddenMethod" to hidden,
            "desktopOnly" to hidden,
        )
        assertEquals(expected, found)
    }

    private companion object {
        val api = PublicApi.read()
    }
}
