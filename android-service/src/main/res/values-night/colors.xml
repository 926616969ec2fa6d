<?xml version="1.0" encoding="utf-8"?>
<resources>
    <color name="page">#171312</color>
    <color name="card">#262020</color>
    <color name="text">#F0E6E4</color>
    <color name="text_soft">#C4B6B3</color>
    <color name="outline">#A08C8A</color>
    <color name="accent">#FFB2B8</color>
    <color name="on_accent">#5A0F1E</color>
    <color name="tonal">#4A2B2E</color>
    <color name="on_tonal">#FFDADC</color>
    <color name="warning">#FFC078</color>
    <color name="highlight">#6B5200</color>
</resources>
