package dev.linnet.announcer

import android.content.Context
import android.content.pm.PackageManager

/** The user's choices, which are all that the app stores. */
class Options(private val context: Context) {
    /** The name carries the format's version, so that no release reads or overwrites a later one's choices. */
    private val stored = context.getSharedPreferences("options-v1", Context.MODE_PRIVATE)

    var volumePercent: Int
        get() = stored.getInt("volumePercent", 100)
        set(value) = stored.edit().putInt("volumePercent", value).apply()

    var presetReply: String
        get() = stored.getString("presetReply", null)?.ifBlank { null } ?: context.getString(R.string.preset_default)
        set(value) = stored.edit().putString("presetReply", value).apply()

    /** Ask at each use, since a permission can be taken away at any time. */
    fun isOn(feature: Feature) = isWanted(feature) && hasHardware(feature) && isPermitted(feature)

    fun isWanted(feature: Feature) = stored.getBoolean(feature.name, feature.isOnAtFirst)

    fun setWanted(feature: Feature, isWanted: Boolean) = stored.edit().putBoolean(feature.name, isWanted).apply()

    fun hasHardware(feature: Feature) = feature.hardware?.let { context.packageManager.hasSystemFeature(it) } ?: true

    fun isPermitted(feature: Feature) =
        feature.permission?.let { context.checkSelfPermission(it) == PackageManager.PERMISSION_GRANTED } ?: true
}
