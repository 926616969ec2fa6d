<?xml version="1.0" encoding="utf-8"?>
<resources>
    <item name="ipa" type="id" />
    <item name="match_case" type="id" />
    <item name="search" type="id" />
    <item name="spoken" type="id" />
    <item name="try_text" type="id" />
    <item name="word" type="id" />
</resources>
