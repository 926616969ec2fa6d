import type { Host } from "../base/host";
import type { Settings, TextOptions, VoiceInfo } from "../utterance/api";
import { readCatalogue } from "../voices/catalogue";
import { notInstalled, type VoiceLibrary } from "../voices/library";
import { VoiceSelection, type VoiceSources } from "../voices/select";

/** Selects a request's voices from the library, and knows what to make of a name that is not installed. */
export class VoiceChooser {
  constructor(
    private readonly host: Host,
    private readonly library: VoiceLibrary,
    /** Where a stale name must not silence the engine, neither must a damaged record. */
    private readonly isForgiving: boolean,
  ) {}

  readonly forSpeech = (options: TextOptions, settings: Settings): VoiceSelection =>
    this.select(options, settings, (id) => this.passOver(id));

  /** A voice of the catalogue need not be installed to tell how it would read. */
  readonly forReading = (options: TextOptions, settings: Settings): VoiceSelection =>
    this.select(options, settings, (id) => this.standInFor(id));

  private select(options: TextOptions, settings: Settings, onUnknown: VoiceSources["onUnknown"]): VoiceSelection {
    const { builtIn } = this.library;
    const { list, find: findOrThrow } = this.library.store.snapshot();
    const find = (id: string): VoiceInfo | undefined =>
      this.isForgiving ? list().find((voice) => voice.id === id) : findOrThrow(id);
    return new VoiceSelection(options, { builtIn, store: { list, find }, settings, onUnknown });
  }

  private passOver(id: string): undefined {
    if (!this.isForgiving) throw notInstalled(id);
  }

  private standInFor(id: string): VoiceInfo | undefined {
    const listed = readCatalogue(this.host).find((voice) => voice.id === id);
    if (!listed) return this.passOver(id);
    const builtIn =
      this.library.builtIn.forLanguage(listed.lang) ?? this.library.builtIn.forLanguage(listed.phonemizer ?? "");
    return builtIn && { ...builtIn, lang: listed.lang, phonemizer: listed.phonemizer ?? builtIn.phonemizer };
  }
}
