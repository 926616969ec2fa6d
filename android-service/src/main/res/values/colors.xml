<?xml version="1.0" encoding="utf-8"?>
<resources>
    <color name="page">#F7F2EF</color>
    <color name="card">#FFFFFF</color>
    <color name="text">#211A19</color>
    <color name="text_soft">#5F5351</color>
    <color name="outline">#857371</color>
    <color name="accent">#A3283A</color>
    <color name="on_accent">#FFFFFF</color>
    <color name="tonal">#F9E0E0</color>
    <color name="on_tonal">#6E1423</color>
    <color name="warning">#8A4B00</color>
    <color name="highlight">#FFDF8A</color>
    <color name="launcher">#A3283A</color>
</resources>
