package dev.linnet.host.testing

import org.junit.Assert.assertTrue
import org.junit.Assume.assumeTrue
import java.io.File
import java.lang.management.ManagementFactory
import javax.management.ObjectName

private const val ROUNDS = 10
private val STATUS = File("/proc/self/status")

/** The process's resident memory, native allocations included. */
private fun residentMb(): Int {
    System.gc()
    // glibc keeps freed memory. That would pass for a leak, or hide one.
    ManagementFactory.getPlatformMBeanServer()
        .invoke(ObjectName("com.sun.management:type=DiagnosticCommand"), "systemTrimNativeHeap", null, null)
    val kibibytes = STATUS.readLines().first { it.startsWith("VmRSS") }.filter(Char::isDigit).toLong()
    return (kibibytes * 1024 / 1_000_000).toInt()
}

/**
 * Does [action] [count] times, and fails if memory is still rising in the second half. Collectors free in bursts, so
 * it compares the least of several readings.
 */
fun assertMemoryLevels(what: String, count: Int, allowedRiseMb: Int = 40, action: (index: Int) -> Unit) {
    assumeTrue("Needs Linux", STATUS.exists())
    val readings = (0 until count).chunked(count / ROUNDS).map { round ->
        round.forEach(action)
        residentMb()
    }
    println("$what: resident MB after each tenth of $count: $readings")
    val rise = readings.takeLast(3).min() - readings.slice(2..4).min()
    assertTrue("Memory rose by $rise MB: $readings", rise <= allowedRiseMb)
}
