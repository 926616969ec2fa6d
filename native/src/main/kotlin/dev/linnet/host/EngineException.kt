package dev.linnet.host

/** The core's `LinnetError`: [code] is one of its `ErrorCode`s, and the message is one line with no spoken text. */
class EngineException(val code: String, override val message: String, cause: Throwable? = null) :
    Exception(message, cause) {
    companion object {
        const val INVALID_REQUEST = "invalid-request"
        const val BAD_VOICE = "bad-voice"
        const val STORAGE = "storage"
        const val SYNTHESIS = "synthesis"
        const val CLOSED = "closed"
    }
}
