package dev.linnet.host.testing

import java.io.File

private const val MAX_REQUEST_LENGTH = 4_000

private const val OWN_PAGE = "The ferry left the harbour a little after seven, while the fog still lay on the water. " +
    "Marta stood at the rail with her coat buttoned to the chin, and counted the buoys as they slid past.\n" +
    "\"Will it clear?\" she asked. The mate shrugged; he had seen it go either way. " +
    "By noon the island rose ahead of them, green and very steep, and somebody on the quay began to ring a bell."

/** A page of prose that fits in one request: the start of the file that `-Pprose=` names, else a short one of ours. */
fun pageOfProse(): String {
    val text = System.getProperty("linnet.prose")?.let { File(it).readText() } ?: OWN_PAGE
    return if (text.length <= MAX_REQUEST_LENGTH) text else text.take(MAX_REQUEST_LENGTH).substringBeforeLast('\n')
}

/** The words of [text] that none of [ranges] touches. */
fun unmarkedWords(text: String, ranges: List<IntRange>): List<String> = Regex("[\\p{L}\\p{N}]+").findAll(text)
    .filter { word -> ranges.none { word.range.first in it } }
    .map { it.value }
    .toList()
