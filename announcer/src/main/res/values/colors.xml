<?xml version="1.0" encoding="utf-8"?>
<resources>
    <bool name="is_light">true</bool>
    <color name="problem">#B3261E</color>
</resources>
