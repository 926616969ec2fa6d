<?xml version="1.0" encoding="utf-8"?>
<resources>
    <style name="Screen" parent="android:Theme.DeviceDefault.DayNight">
        <item name="android:windowActionBar">false</item>
        <item name="android:windowNoTitle">true</item>
        <item name="android:statusBarColor">?android:colorBackground</item>
        <item name="android:windowLightStatusBar">@bool/is_light</item>
    </style>

    <style name="Wide">
        <item name="android:layout_width">match_parent</item>
        <item name="android:layout_height">wrap_content</item>
    </style>

    <style name="Column" parent="Wide">
        <item name="android:orientation">vertical</item>
    </style>

    <style name="Heading" parent="Wide">
        <item name="android:accessibilityHeading">true</item>
        <item name="android:layout_marginTop">24dp</item>
        <item name="android:textColor">?android:colorAccent</item>
        <item name="android:textSize">14sp</item>
        <item name="android:textStyle">bold</item>
    </style>

    <style name="Label" parent="Wide">
        <item name="android:textColor">?android:textColorPrimary</item>
        <item name="android:textSize">17sp</item>
    </style>

    <style name="Note" parent="Wide">
        <item name="android:textColor">?android:textColorSecondary</item>
        <item name="android:textSize">14sp</item>
    </style>

    <style name="Problem" parent="Note">
        <item name="android:accessibilityLiveRegion">polite</item>
        <item name="android:textColor">@color/problem</item>
        <item name="android:visibility">gone</item>
    </style>
</resources>
