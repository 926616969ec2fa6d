<?xml version="1.0" encoding="utf-8"?>
<resources>
    <bool name="is_light">false</bool>
    <color name="problem">#F2B8B5</color>
</resources>
