import type { EngineOptions, PrepareOptions, VoiceInfo } from "../utterance/api";
import { Interrupted, LinnetError, messageOf, SetAside } from "../base/errors";
import type { Espeak } from "../phonemes/espeak/espeak";
import { EspeakVoice } from "../families/espeak/voice";
import { openAhead } from "../families/streaming/graphs";
import type { Host } from "../base/host";
import { recordChecksum } from "../storage/checksums";
import { readVersioned, writeVersioned } from "../storage/json";
import { type Audition, audition, type SampleReader } from "./audition";
import { BuiltInVoices } from "./built-in";
import { trueLanguageOf } from "./catalogue";
import { CrashPolicy } from "./crash-policy";
import { FAMILIES } from "../families";
import type { LoadedVoice, VoiceLoader } from "./pool";
import { Preparation, unusableVoice } from "./preparation";
import { checkVoiceId, voiceFolder, VoiceStore } from "./store";
import type { Voice } from "../families/voice";

const GAIN_FORMAT_VERSION = 1;
/** Preparing can take seconds to fail, as on a full disk. Not every request should wait for that. */
const SLOW_FAILURE_MS = 1000;
const RETRY_DELAY_MS = 60_000;

/** Installs, prepares and loads voices. */
export class VoiceLibrary implements VoiceLoader {
  readonly builtIn: BuiltInVoices;
  readonly store: VoiceStore;
  private readonly crashes: CrashPolicy;
  private readonly host: Host;
  private readonly preparation: Preparation;
  private readonly slowFailures = new Map<string, { readonly error: unknown; readonly retryAtMs: number }>();

  constructor(
    host: Host,
    private readonly espeak: () => Promise<Espeak>,
    private readonly readSample: SampleReader,
    private readonly onUnprepared: EngineOptions["onUnprepared"],
  ) {
    this.crashes = new CrashPolicy(host);
    this.host = this.crashes.guardedHost();
    this.builtIn = new BuiltInVoices(host);
    this.store = new VoiceStore(host);
    this.preparation = new Preparation(this.host, this.store, readSample);
  }

  /** Uses up the staging folder, whatever the outcome. A voice is installed only once it has been heard to speak. */
  async install(id: string, stagingFolder: string, options?: PrepareOptions): Promise<VoiceInfo> {
    const { files } = this.host;
    try {
      checkVoiceId(id);
      const family = [...FAMILIES.values()].find(({ mainFile }) => files.stat(`${stagingFolder}/${mainFile}`));
      if (!family) throw new Error("it has no model");
      const described = family.describe(this.host, id, stagingFolder);
      // The voice is tried on the very model that may have been set aside.
      if (family.shared) this.crashes.forgive(described.family);
      recordChecksum(files, `${stagingFolder}/${family.mainFile}`);
      const { realTimeFactor } = await this.prepareIn(described, stagingFolder, options);
      const info = { ...described, lang: trueLanguageOf(id, described.lang), realTimeFactor };
      this.store.commit(info, stagingFolder);
      this.crashes.forgive(id);
      return info;
    } catch (error) {
      throw unusableVoice(id, error);
    } finally {
      files.remove(stagingFolder);
      this.store.tidyUp();
    }
  }

  remove(id: string): void {
    if (!this.store.remove(id)) throw notInstalled(id);
    this.crashes.forgive(id);
  }

  /** Counts the model that the voice shares with its family. The voice need not be installed. */
  async setAsideForMs(id: string): Promise<number> {
    const family = this.orLog(() => this.store.find(id))?.family;
    return Math.max(await this.crashes.setAsideForMs(id), family ? await this.crashes.setAsideForMs(family) : 0);
  }

  /** False if it was prepared already. */
  async prepare(id: string, options?: PrepareOptions): Promise<boolean> {
    const info = this.store.find(id);
    if (!info) throw notInstalled(id);
    if (this.preparation.isDone(voiceFolder(id))) return false;
    await this.prepareIn(info, voiceFolder(id), options);
    return true;
  }

  stampOf({ id, family }: VoiceInfo): number | undefined {
    return family === "espeak" ? undefined : this.store.stampOf(id);
  }

  /** Lets a host that can do so load the voice's graphs while the text is read. */
  async loadAhead(info: VoiceInfo): Promise<void> {
    if (!this.host.openAhead || (await this.setAsideForMs(info.id)) > 0) return;
    const graphs = this.preparation.soundGraphsOf(info, voiceFolder(info.id));
    if (graphs) openAhead(this.host, graphs);
  }

  async load(info: VoiceInfo): Promise<LoadedVoice> {
    const builtIn = this.builtIn.named(info.id);
    if (builtIn)
      return { voice: new EspeakVoice(await this.espeak(), info.phonemizer), gain: async () => builtIn.gain };
    const folder = voiceFolder(info.id);
    const voice = (await this.openIfPrepared(info, folder)) ?? (await this.prepareAndOpen(info, folder));
    const gains = new Map<number, number>();
    const gain = async (speaker: number): Promise<number> => {
      const found = gains.get(speaker) ?? (await this.gainOf(voice, info, speaker, folder));
      gains.set(speaker, found);
      return found;
    };
    return { voice, gain };
  }

  onFault(info: VoiceInfo): void {
    if (info.family !== "espeak") this.orLog(() => this.preparation.doubt(info, voiceFolder(info.id)));
  }

  private async openIfPrepared(info: VoiceInfo, folder: string): Promise<Voice | undefined> {
    if (!this.preparation.isDone(folder)) return undefined;
    try {
      return await this.preparation.open(info, folder);
    } catch (error) {
      if (error instanceof Interrupted || error instanceof SetAside) throw error;
      this.host.log(`The prepared files of ${info.id} cannot be used, and will be made again.`);
      this.preparation.doubt(info, folder);
      this.preparation.discard(folder);
      return undefined;
    }
  }

  private async prepareAndOpen(info: VoiceInfo, folder: string): Promise<Voice> {
    if (this.onUnprepared) {
      // It may be the preparing that took the process down.
      await this.crashes.admit(info.id);
      this.onUnprepared(info.id);
      throw new Error("it is being prepared");
    }
    const [failure, startMs] = [this.slowFailures.get(info.id), this.host.nowMs()];
    if (failure && startMs < failure.retryAtMs) throw failure.error;
    try {
      await this.preparation.run(info, folder);
    } catch (error) {
      const endMs = this.host.nowMs();
      const isSlow = endMs - startMs > SLOW_FAILURE_MS;
      if (isSlow) this.slowFailures.set(info.id, { error, retryAtMs: endMs + RETRY_DELAY_MS });
      throw error;
    }
    return this.preparation.open(info, folder);
  }

  private async prepareIn(info: VoiceInfo, folder: string, options?: PrepareOptions): Promise<Audition> {
    await this.preparation.run(info, folder, options);
    const voice = await this.preparation.open(info, folder);
    try {
      return await this.audition(voice, info, info.defaultSpeaker ?? 0, folder);
    } finally {
      await voice.close();
    }
  }

  /** Measured once for each speaker, and kept with the prepared files. */
  private async gainOf(voice: Voice, info: VoiceInfo, speaker: number, folder: string): Promise<number> {
    const path = this.gainPath(folder, speaker);
    const stored = this.orLog(() => readVersioned(this.host.files, path, GAIN_FORMAT_VERSION)?.gain);
    return typeof stored === "number" ? stored : (await this.audition(voice, info, speaker, folder)).gain;
  }

  private async audition(voice: Voice, info: VoiceInfo, speaker: number, folder: string): Promise<Audition> {
    const heard = await audition(voice, { info, speaker }, this.readSample, this.host);
    const save = (): void =>
      writeVersioned(this.host.files, this.gainPath(folder, speaker), GAIN_FORMAT_VERSION, { gain: heard.gain });
    if (this.preparation.isDone(folder)) this.orLog(save);
    // Files that were prepared anew, as after an update, may run at another speed than at the install.
    if (folder === voiceFolder(info.id) && speaker === (info.defaultSpeaker ?? 0)) {
      this.orLog(() => this.store.recordSpeed(info.id, heard.realTimeFactor));
    }
    return heard;
  }

  private gainPath(folder: string, speaker: number): string {
    return `${this.preparation.folderIn(folder)}/gain-${speaker}.json`;
  }

  private orLog<T>(action: () => T): T | undefined {
    try {
      return action();
    } catch (error) {
      this.host.log(messageOf(error));
      return undefined;
    }
  }
}

export function notInstalled(id: string): LinnetError {
  const remedy = `see "linnet voices list", and get one with "linnet voices install ID"`;
  return new LinnetError("unknown-voice", `The voice ${JSON.stringify(id)} is not installed; ${remedy}.`);
}
