package dev.linnet.tts.ui

import android.app.Activity
import android.os.Bundle
import android.widget.ArrayAdapter
import android.widget.ListView
import dev.linnet.tts.Linnet

/** Lists the voices. Apps reach it through `INSTALL_TTS_DATA`. */
class VoicesActivity : Activity() {
    override fun onCreate(savedInstanceState: Bundle?) {
        super.onCreate(savedInstanceState)
        val names = Linnet.of(this).voices.run { installed + builtIn }.map { it.name }
        val list = ListView(this).apply { fitsSystemWindows = true }
        list.adapter = ArrayAdapter(this, android.R.layout.simple_list_item_1, names)
        setContentView(list)
    }
}
