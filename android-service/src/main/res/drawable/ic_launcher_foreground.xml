<?xml version="1.0" encoding="utf-8"?>
<!-- A singing bird. -->
<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="108dp"
    android:height="108dp"
    android:viewportWidth="108"
    android:viewportHeight="108">
    <path
        android:fillColor="#FFFFFF"
        android:fillType="evenOdd"
        android:pathData="M27,68L44,53C47,50 48,48 48,45C48,39 52,35 57,35C61,35 64,37 65,40L72,40.5L67,44L71,48L66,48C68,62 60,71 48,70L41,68L31,73ZM57,42a1.8,1.8 0,1 0,3.6 0a1.8,1.8 0,1 0,-3.6 0ZM42,63C50,65 57,61 57,53C55,59 49,62 42,63Z" />
    <path
        android:pathData="M75.5,40Q78,44 75.5,48M80,37.5Q84,44 80,50.5M50,70L51,77M56,69L57,77"
        android:strokeColor="#FFFFFF"
        android:strokeLineCap="round"
        android:strokeLineJoin="round"
        android:strokeWidth="2" />
</vector>
