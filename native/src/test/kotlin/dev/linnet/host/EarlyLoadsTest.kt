package dev.linnet.host

import org.junit.Assert.assertEquals
import org.junit.Assert.assertFalse
import org.junit.Assert.assertNotSame
import org.junit.Assert.assertNull
import org.junit.Assert.assertSame
import org.junit.Test
import java.util.concurrent.CopyOnWriteArrayList
import java.util.concurrent.CountDownLatch

class EarlyLoadsTest {
    private val loads = EarlyLoads<String, Thing>(sideThread("test-loader"))
    private val things = CopyOnWriteArrayList<Thing>()

    private inner class Thing : AutoCloseable {
        val loader: Thread = Thread.currentThread()
        var isClosed = false

        init {
            things += this
        }

        override fun close() {
            isClosed = true
        }
    }

    @Test(timeout = 60_000)
    fun `while one loads on the other thread, the caller loads the next`() {
        val (hasBegun, nextIsLoaded) = List(2) { CountDownLatch(1) }
        loads.start("first") {
            hasBegun.countDown()
            nextIsLoaded.await()
            Thing()
        }
        loads.start("next") { Thing().also { nextIsLoaded.countDown() } }
        hasBegun.await()
        assertNotSame(Thread.currentThread(), checkNotNull(loads.take("first")).loader)
        assertSame(Thread.currentThread(), checkNotNull(loads.take("next")).loader)
        assertNull(loads.take("first"))

        loads.dropAll()
        assertFalse(things.any { it.isClosed })
    }

    @Test(timeout = 60_000)
    fun `a failure drops and closes the others`() {
        val hasFailed = CountDownLatch(1)
        loads.start("sound") { Thing() }
        loads.start("damaged") { error(hasFailed.countDown()) }
        hasFailed.await()
        assertNull(loads.take("damaged"))
        assertNull(loads.take("sound"))
        assertEquals(listOf(true), things.map { it.isClosed })
    }
}
