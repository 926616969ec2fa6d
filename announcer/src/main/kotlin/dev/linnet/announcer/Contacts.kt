package dev.linnet.announcer

import android.content.Context
import android.net.Uri
import android.os.Handler
import android.os.Looper
import android.provider.ContactsContract.PhoneLookup
import kotlin.concurrent.thread

const val LOOKUP_LIMIT_MS = 2_000L

/** Calls [onResult] once, on the main thread: with the contact's name if the provider gives one in time. */
fun lookUpName(context: Context, party: Party, onResult: (Party) -> Unit) {
    if (party.address.isBlank() || !context.app.options.isOn(Feature.NAMES)) return onResult(party)
    val main = Handler(Looper.getMainLooper())
    var isAnswered = false

    fun answer(name: String?) {
        if (isAnswered) return
        isAnswered = true
        onResult(party.copy(contactName = name?.ifBlank { null }))
    }

    main.postDelayed({ answer(null) }, LOOKUP_LIMIT_MS)
    thread(name = "contact-lookup") {
        val name = runCatching { queryName(context, party.address) }.getOrNull()
        main.post { answer(name) }
    }
}

private fun queryName(context: Context, address: String): String? {
    val uri = Uri.withAppendedPath(PhoneLookup.CONTENT_FILTER_URI, Uri.encode(address))
    return context.contentResolver.query(uri, arrayOf(PhoneLookup.DISPLAY_NAME), null, null, null)
        ?.use { if (it.moveToFirst()) it.getString(0) else null }
}
