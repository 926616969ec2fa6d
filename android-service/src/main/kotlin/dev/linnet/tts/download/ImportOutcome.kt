package dev.linnet.tts.download

internal sealed interface ImportOutcome {
    data class Installed(val voiceId: String) : ImportOutcome

    /** Half of a Piper voice was given. Picking two files at once is hard with a screen reader. */
    data class Needs(val fileName: String) : ImportOutcome
}
