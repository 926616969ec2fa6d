<?xml version="1.0" encoding="utf-8"?>
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android"
    style="@style/Column"
    android:paddingBottom="8dp">

    <Switch android:id="@+id/toggle" style="@style/Label" android:minHeight="48dp" android:saveEnabled="false" />
    <TextView android:id="@+id/summary" style="@style/Note" android:layout_marginTop="-8dp" />
    <TextView android:id="@+id/problem" style="@style/Problem" />
</LinearLayout>
