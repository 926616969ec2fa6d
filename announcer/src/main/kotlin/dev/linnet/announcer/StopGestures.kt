package dev.linnet.announcer

import android.content.Context
import android.hardware.Sensor
import android.hardware.SensorEvent
import android.hardware.SensorEventListener
import android.hardware.SensorManager
import android.hardware.SensorManager.GRAVITY_EARTH
import kotlin.math.hypot

/** Calls [onGesture] when the phone is turned face down or shaken, between [start] and [pause]. */
class StopGestures(context: Context, private val onGesture: () -> Unit) : SensorEventListener {
    private val sensors: SensorManager? = context.getSystemService(SensorManager::class.java)
    private val joltTimesMs = ArrayDeque<Long>()
    private var isInJolt = false

    /** Null until it has been seen so, since a phone that lay face down all along must still speak. */
    private var lastNotFaceDownMs: Long? = null

    fun start() {
        val accelerometer = sensors?.getDefaultSensor(Sensor.TYPE_ACCELEROMETER) ?: return
        sensors.registerListener(this, accelerometer, SensorManager.SENSOR_DELAY_GAME)
    }

    /** Remembers which way up the phone was, so that a turn between two repeats counts. */
    fun pause() {
        sensors?.unregisterListener(this)
    }

    fun reset() {
        lastNotFaceDownMs = null
        joltTimesMs.clear()
    }

    override fun onSensorChanged(event: SensorEvent) {
        val (x, y, z) = event.values
        val nowMs = event.timestamp / 1_000_000
        if (isTurnedOver(z / GRAVITY_EARTH, nowMs) || isShaken(hypot(hypot(x, y), z) / GRAVITY_EARTH, nowMs)) {
            onGesture()
        }
    }

    override fun onAccuracyChanged(sensor: Sensor, accuracy: Int) = Unit

    private fun isTurnedOver(upwardG: Float, nowMs: Long): Boolean {
        if (upwardG > FACE_DOWN_G) lastNotFaceDownMs = nowMs
        return nowMs - (lastNotFaceDownMs ?: nowMs) >= FACE_DOWN_MS
    }

    /** One jolt is a pothole. */
    private fun isShaken(forceG: Float, nowMs: Long): Boolean {
        if (forceG > JOLT_G && !isInJolt) joltTimesMs += nowMs
        isInJolt = forceG > JOLT_G
        joltTimesMs.removeAll { nowMs - it > SHAKE_MS }
        return joltTimesMs.size >= SHAKE_JOLTS
    }

    private companion object {
        const val FACE_DOWN_G = -0.8f
        const val FACE_DOWN_MS = 250
        const val JOLT_G = 2.2f
        const val SHAKE_JOLTS = 3
        const val SHAKE_MS = 1_000
    }
}
