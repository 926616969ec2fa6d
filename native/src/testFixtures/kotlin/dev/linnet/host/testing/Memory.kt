package dev.linnet.host.testing

import org.junit.Assert.assertTrue
import org.junit.Assume.assumeTrue
import java.io.File

private const val ROUNDS = 10

/** The process's resident memory, native allocations included. */
private fun residentMb(): Int {
    System.gc()
    return processStatusMb("VmRSS")
}

/** Linux only. */
fun processStatusMb(name: String): Int =
    File("/proc/self/status").readLines().first { it.startsWith(name) }.filter(Char::isDigit).toInt() / 1024

/**
 * Does [action] [count] times, and fails if memory is still rising in the second half. Collectors free in bursts, so
 * it compares the least of several readings.
 */
fun assertMemoryLevels(what: String, count: Int, allowedRiseMb: Int = 40, action: (index: Int) -> Unit) {
    assumeTrue("Needs Linux", File("/proc/self/status").exists())
    val readings = (0 until count).chunked(count / ROUNDS).map { round ->
        round.forEach(action)
        residentMb()
    }
    println("$what: resident MB after each tenth of $count: $readings")
    val rise = readings.takeLast(3).min() - readings.slice(2..4).min()
    assertTrue("Memory rose by $rise MB: $readings", rise <= allowedRiseMb)
}
