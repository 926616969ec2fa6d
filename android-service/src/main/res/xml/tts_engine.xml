<?xml version="1.0" encoding="utf-8"?>
<!-- Settings does not expand a leading dot: the class name must be whole. -->
<tts-engine xmlns:android="http://schemas.android.com/apk/res/android"
    android:settingsActivity="dev.linnet.tts.ui.HomeActivity" />
