import { Phonemizers } from "../phonemes";
import type { ReadingRequest } from "../reading/request";
import type {
  EngineOptions,
  ExplainedWord,
  LanguageInfo,
  Settings,
  PrepareOptions,
  SpeakOptions,
  SpeechEvent,
  TextOptions,
  VoiceInfo,
} from "../utterance/api";
import type { DocumentOptions } from "../documents/contents";
import { Document } from "../documents/document";
import type { ByteSource } from "../documents/epub/zip";
import { layOut } from "../documents/formats";
import { Shelf } from "../documents/shelf";
import { type WrittenSentence, writtenSentences } from "../documents/written-sentences";
import { Dictionary } from "../dictionary/dictionary";
import { LinnetError, messageOf } from "../base/errors";
import { Espeak } from "../phonemes/espeak/espeak";
import { plainIpa } from "../phonemes/espeak/plain-ipa";
import type { Host } from "../base/host";
import { describeLanguages } from "../voices/languages";
import { readText, speakText } from "./pipeline";
import { Playback } from "./playback";
import { checkDelivery } from "../utterance/delivery";
import { setAside } from "../storage/damage";
import { areSettingsDamaged, DEFAULT_SETTINGS, readSettings, SETTINGS_PATH, updateSettings } from "../storage/settings";
import { finishReplacing } from "../storage/replace";
import { type BackupFile, createBackup, restoreBackup, type RestoreResult } from "./backup";
import { VoiceChooser } from "./chooser";
import { TakeCache } from "./take-cache";
import { typedCharacters } from "./typing";
import { Turns } from "../base/turns";
import type { PronouncedPhrase, PronouncedWord, VoiceChoice } from "../utterance";
import { type CatalogueVoice, readCatalogue } from "../voices/catalogue";
import { VoiceLibrary } from "../voices/library";
import { VoicePool } from "../voices/pool";
import type { VoiceSelection } from "../voices/select";
import { topRate } from "../voices/speed";
import { updateVoiceIndex, type VoiceIndex } from "../voices/voice-index";

/** Kokoro and two medium Piper voices. */
const DEFAULT_MEMORY_BUDGET_BYTES = 600_000_000;
/** About 160 labels and 100 keys. */
const DEFAULT_CACHE_BYTES = 20_000_000;

/** Stands for the dictionary's table in `onUnprepared`. No voice's id starts with a dot. */
const DICTIONARY_ID = ".dictionary";

export type UserFile = "settings" | "dictionary";

type Selected = Pick<ReadingRequest, "settings" | "blocks"> & { readonly selection: VoiceSelection };

/** Speaks, explains and manages voices on any host. Several streams may run at once. */
export class Engine {
  readonly dictionary: Dictionary;
  /** The documents of the data folder. */
  readonly shelf: Shelf;
  private readonly library: VoiceLibrary;
  private readonly chooser: VoiceChooser;
  private readonly pool: VoicePool;
  private readonly cache: TakeCache;
  private readonly turns = new Turns();
  private readonly reportedSlow = new Set<string>();
  private espeakLoading?: Promise<Espeak>;
  /** Kept, with the tables that they have loaded. */
  private loadedPhonemizers: Phonemizers | undefined;
  private isClosed = false;

  constructor(
    private readonly host: Host,
    private readonly options: EngineOptions = {},
  ) {
    try {
      finishReplacing(host.files);
    } catch (error) {
      host.log(`A restore that was cut short cannot be finished: ${messageOf(error)}`);
    }
    this.dictionary = new Dictionary(host);
    this.shelf = new Shelf(host.files, (source, how) => this.readDocument(source, how));
    this.library = new VoiceLibrary(
      host,
      () => this.espeak(),
      (text, choice) => this.readSample(text, choice),
      options.onUnprepared,
    );
    this.chooser = new VoiceChooser(host, this.library, options.onUnprepared !== undefined);
    this.cache = new TakeCache(options.cacheBytes ?? DEFAULT_CACHE_BYTES);
    this.pool = new VoicePool(this.library, options.memoryBudgetBytes ?? DEFAULT_MEMORY_BUDGET_BYTES);
  }

  /** Work is done only as events are asked for, so leaving the loop stops it. */
  async *speak(text: string, options: SpeakOptions = {}): AsyncGenerator<SpeechEvent, void> {
    const isStopped = (): boolean => this.isClosed || options.signal?.aborted === true;
    const selected = await this.selectFor(text, options, this.chooser.forSpeech);
    const { selection } = selected;
    // Only a first request has eSpeak to start, and is sure to find no graph loaded.
    if (!this.espeakLoading) await this.library.loadAhead(selection.main.info);
    const request = await this.requestFor(selected, options);
    if (isStopped()) return;
    const delivery = checkDelivery(options, selection.main.info.sampleRate);
    this.reportIfSlow(selection.main.info);
    const events = speakText(text, {
      ...request,
      ...delivery,
      isStopped,
      pool: this.pool,
      cache: this.cache,
      playback: new Playback(() => this.host.nowMs(), delivery.rate, text.length, options.seed !== undefined),
      builtInVoiceFor: selection.builtInVoiceFor,
      onVoiceFault: (id, error) => this.host.log(`The built-in voice speaks in place of ${id}: ${messageOf(error)}`),
    });
    try {
      for await (const event of this.turns.share(events)) {
        if (!isStopped()) yield event;
        if (isStopped()) return;
      }
    } catch (error) {
      if (!isStopped()) throw error;
    }
  }

  /** How a text will be read. A voice of the catalogue need not be installed for this. */
  async explain(text: string, options: TextOptions = {}): Promise<ExplainedWord[]> {
    const request = await this.silentRequest(text, options);
    const explained: ExplainedWord[] = [];
    for (const { words, voice } of readText(text, request)) {
      explained.push(...words.map((word) => explainWord(word, voice.info.phonemizer)));
    }
    return explained;
  }

  /** The sentences as they are written, less their markup, with their ranges in the text. */
  async writtenSentences(text: string, options: TextOptions = {}): Promise<Iterable<WrittenSentence>> {
    const { lang, blocks } = await this.silentRequest(text, options);
    return writtenSentences(text, { lang, blocks, host: this.host });
  }

  /** Whether a language has a voice without any download. */
  speaks(lang: string): boolean {
    return this.library.builtIn.forLanguage(lang) !== undefined;
  }

  /** Opens a book, a page, subtitles or plain text, to be spoken a chapter at a time. */
  readDocument(source: ByteSource, options: DocumentOptions = {}): Promise<Document> {
    return Document.open(source, options, this.host, (lang) => this.speaks(lang));
  }

  /** The voice that `speak` would use. */
  voiceFor(options: TextOptions = {}): VoiceInfo {
    return this.chooser.forSpeech(options, this.settings()).main.info;
  }

  /** The highest rate at which that voice has no gaps on this device, going by its measured speed. */
  topRate(options: TextOptions = {}): number {
    const settings = { ...this.settings(), keepUp: false };
    return topRate(this.chooser.forSpeech(options, settings).main.info, settings);
  }

  /** The letters and digits that `prepareTyping` makes ready. None for a voice that needs no model. */
  typedCharacters(options: SpeakOptions = {}): string[] {
    const { family, lang } = this.voiceFor(options);
    return family === "espeak" ? [] : typedCharacters(options.lang ?? lang, this.host);
  }

  /** Has the voice say each character in private, so that it can be echoed at any rate and pitch with no model call. */
  async prepareTyping(options: SpeakOptions = {}, characters = this.typedCharacters(options)): Promise<void> {
    for (const character of characters) {
      for await (const event of this.speak(character, { ...options, pitch: 1 })) void event;
    }
  }

  /** Loads a voice and runs it once, so that the first request does not wait for that. */
  async warmUp(options: TextOptions = {}): Promise<void> {
    for await (const event of this.speak("1, 2.", options)) if (event.type === "audio") return;
  }

  /** The installed voices, then the built-in ones. */
  voices(): VoiceInfo[] {
    return [...this.library.store.list(), ...this.library.builtIn.all];
  }

  /** Every language that has a voice, installed or not, with how well it is read. */
  languages(): LanguageInfo[] {
    return describeLanguages([...this.voices(), ...this.catalogue()], this.host);
  }

  /** The voices that can be downloaded. */
  catalogue(): CatalogueVoice[] {
    return readCatalogue(this.host);
  }

  /** Checks and prepares the files in a staging folder, then moves them into place in one step. */
  async installVoice(id: string, stagingFolder: string, options?: PrepareOptions): Promise<VoiceInfo> {
    const info = await this.library.install(id, stagingFolder, options);
    this.updateVoiceIndex();
    await this.pool.unload([id]);
    return info;
  }

  async prepareVoice(id: string, options?: PrepareOptions): Promise<void> {
    if (id === DICTIONARY_ID) this.dictionary.lookup();
    else if (await this.library.prepare(id, options)) this.updateVoiceIndex();
  }

  async removeVoice(id: string): Promise<void> {
    if (this.library.builtIn.named(id))
      throw new LinnetError("invalid-request", `${id} is built in, and cannot be removed.`);
    await this.pool.unload([id]);
    this.library.remove(id);
    this.updateVoiceIndex();
  }

  /** How long until a voice that took the process down is tried again; 0 if it is not set aside. */
  setAsideForMs(id: string): Promise<number> {
    return this.library.setAsideForMs(id);
  }

  /** Writes `voice-index.json`. Each change of voices or settings does so itself. */
  updateVoiceIndex(): VoiceIndex {
    return updateVoiceIndex(this.host, this.library.builtIn, this.library.store);
  }

  /** Frees the memory of the loaded voices; each loads again when it is next used. */
  releaseVoices(): Promise<void> {
    this.cache.clear();
    return this.pool.unload();
  }

  /** Unloads idle voices until the rest fit in so many bytes. */
  trimVoices(keptBytes: number): Promise<void> {
    return this.pool.keepWithin(keptBytes);
  }

  settings(): Settings {
    return readSettings(this.host);
  }

  updateSettings(changes: Partial<Settings>): Settings {
    const settings = updateSettings(this.host, changes);
    this.updateVoiceIndex();
    return settings;
  }

  /** The dictionary, the settings and the list of voices, as the text of a file to be saved as UTF-8. */
  backup(): string {
    return createBackup(this.host);
  }

  /** Replaces the dictionary and the settings with a backup's, or throws and changes nothing. It installs no voice. */
  restore(file: BackupFile): RestoreResult {
    const result = restoreBackup(this.host, file);
    this.dictionary.lookup();
    this.updateVoiceIndex();
    return result;
  }

  /** Speech goes on without these, but they cannot be changed until they are set aside. */
  damagedFiles(): UserFile[] {
    const isDamaged = { settings: areSettingsDamaged(this.host), dictionary: this.dictionary.isDamaged() };
    return (["settings", "dictionary"] as const).filter((file) => isDamaged[file]);
  }

  /** Starts the file anew, and tells where in the data folder the old one is kept. Undefined if it is not damaged. */
  setAsideDamaged(file: UserFile): string | undefined {
    if (file === "dictionary") return this.dictionary.setAsideIfDamaged();
    if (!areSettingsDamaged(this.host)) return undefined;
    const keptPath = setAside(this.host.files, SETTINGS_PATH);
    this.updateVoiceIndex();
    return keptPath;
  }

  /** Ends running streams and refuses new ones. Safe to repeat. */
  async close(): Promise<void> {
    this.isClosed = true;
    this.shelf.close();
    this.cache.clear();
    this.espeakLoading = undefined;
    await this.pool.close();
  }

  private async silentRequest(text: string, options: TextOptions): Promise<ReadingRequest> {
    return this.requestFor(await this.selectFor(text, options, this.chooser.forReading), options);
  }

  private async selectFor(text: string, options: TextOptions, select: VoiceChooser["forSpeech"]): Promise<Selected> {
    if (this.isClosed) throw new LinnetError("closed", "The engine has been closed; open a new one.");
    if (typeof text !== "string") throw new LinnetError("invalid-request", "The text must be a string.");
    const settings = this.settings();
    const { blocks, lang: declared } = (await layOut(text, options)) ?? {};
    const isLeftOpen = options.lang === undefined && options.voice === undefined;
    const asked = isLeftOpen && declared && this.speaks(declared) ? { ...options, lang: declared } : options;
    return { selection: select(asked, settings), settings, blocks };
  }

  private async requestFor({ selection, settings, blocks }: Selected, { spans }: TextOptions): Promise<ReadingRequest> {
    const { lang, voiceFor } = selection;
    const {
      host,
      options: { onUnprepared },
    } = this;
    // Here, since a watchdog over the stages would take the making of a large table for a hang.
    const lookup = this.dictionary.lookup(onUnprepared && (() => onUnprepared(DICTIONARY_ID)));
    const dictionary = { lookup: () => lookup };
    const phonemizers = await this.phonemizers();
    return { lang, voiceFor, settings, spans, blocks, dictionary, host, phonemizers };
  }

  private reportIfSlow({ id, realTimeFactor = 0 }: VoiceInfo): void {
    if (realTimeFactor <= 1 || this.reportedSlow.has(id)) return;
    this.reportedSlow.add(id);
    this.host.log(`The voice ${id} ran slower than real time on this device, so live speech may have gaps.`);
  }

  private async readSample(text: string, choice: VoiceChoice): Promise<PronouncedPhrase[]> {
    const request = { lang: choice.info.lang, settings: DEFAULT_SETTINGS, host: this.host, voiceFor: () => choice };
    return [...readText(text, { ...request, phonemizers: await this.phonemizers() })];
  }

  private async phonemizers(): Promise<Phonemizers> {
    const espeak = await this.espeak();
    await espeak.renewIfSpent();
    return (this.loadedPhonemizers ??= new Phonemizers(this.host, espeak));
  }

  private espeak(): Promise<Espeak> {
    this.espeakLoading ??= Espeak.load(this.host).catch((error: unknown) => {
      this.espeakLoading = undefined;
      throw error;
    });
    return this.espeakLoading;
  }
}

function explainWord(word: PronouncedWord, symbols: string): ExplainedWord {
  const { start, end, style, spoken, phonemes, pinyin, jyutping, kana } = word;
  return {
    start,
    end,
    lang: style.lang,
    spoken,
    phonemes: plainIpa(phonemes, symbols),
    ...(pinyin && { pinyin }),
    ...(jyutping && { jyutping }),
    ...(kana && { kana }),
  };
}
