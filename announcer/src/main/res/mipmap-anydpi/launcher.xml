<?xml version="1.0" encoding="utf-8"?>
<adaptive-icon xmlns:android="http://schemas.android.com/apk/res/android">
    <background>
        <color android:color="#1F6F63" />
    </background>
    <foreground>
        <inset android:drawable="@drawable/speech" android:inset="28%" />
    </foreground>
</adaptive-icon>
