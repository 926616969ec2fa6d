import type { Settings, TextOptions, VoiceInfo } from "../api";
import { LinnetError } from "../errors";
import { baseLanguage, canonicalTag, regionOf } from "../languages/tags";
import type { Style, VoiceChoice } from "../utterance";
import type { BuiltInVoices } from "./built-in";
import { DEFAULT_VOICE_ID } from "./catalogue";
import type { VoiceStore } from "./store";

const DEFAULT_LANG = "en-US";

export interface VoiceSources {
  readonly builtIn: BuiltInVoices;
  readonly store: Pick<VoiceStore, "list" | "find">;
  readonly settings: Settings;
  /** Finds a voice to stand for one that is not installed; it may throw instead. */
  readonly onUnknown: (id: string) => VoiceInfo | undefined;
}

/** Chooses the voices of one request. */
export class VoiceSelection {
  readonly main: VoiceChoice;
  readonly lang: string;
  private readonly byStyle = new Map<string, VoiceChoice>();

  constructor(
    { voice, lang }: TextOptions,
    private readonly sources: VoiceSources,
  ) {
    const tag = lang === undefined ? undefined : canonicalTag(String(lang));
    if (lang !== undefined && tag === undefined) {
      throw new LinnetError("invalid-request", `${JSON.stringify(lang)} is not a language tag; use one such as en-US.`);
    }
    const main = (voice === undefined ? undefined : this.requested(String(voice))) ?? this.bestFor(tag ?? DEFAULT_LANG);
    if (!main) throw new LinnetError("unknown-voice", `No voice speaks ${tag}; see "linnet voices list".`);
    this.main = main;
    this.lang = tag ?? (voice === undefined ? DEFAULT_LANG : main.info.lang);
  }

  /** A voice or language that the text asks for, and that we lack, leaves the text to the request's own voice. */
  readonly voiceFor = (style?: Style): VoiceChoice => {
    if (!style) return this.main;
    const key = `${style.voice ?? ""}/${style.lang}`;
    const choice = this.byStyle.get(key) ?? this.named(style.voice) ?? this.switchedTo(style.lang) ?? this.main;
    this.byStyle.set(key, choice);
    return choice;
  };

  readonly builtInVoiceFor = (lang: string): VoiceChoice => {
    const { builtIn } = this.sources;
    const info = builtIn.forLanguage(lang) ?? builtIn.forLanguage(DEFAULT_LANG);
    if (!info) throw new LinnetError("unknown-voice", "The built-in voices are missing; install Linnet again.");
    return { info, speaker: 0 };
  };

  private switchedTo(lang: string): VoiceChoice | undefined {
    const isOwn =
      baseLanguage(lang) === baseLanguage(this.lang) || baseLanguage(lang) === baseLanguage(this.main.info.lang);
    return isOwn || !this.sources.settings.switchLanguages ? undefined : this.bestFor(lang);
  }

  private requested(name: string): VoiceChoice | undefined {
    const [id, speakerName] = splitName(name);
    const info = this.sources.builtIn.named(id) ?? this.sources.store.find(id);
    if (!info) {
      const standIn = this.sources.onUnknown(id);
      return standIn && { info: standIn, speaker: 0 };
    }
    const speaker = speakerNumber(info, speakerName);
    if (speaker !== undefined) return { info, speaker };
    const remedy = `give a name or a number from 0 to ${Math.max(0, info.speakers.length - 1)}`;
    throw new LinnetError("unknown-voice", `The voice ${id} has no speaker ${JSON.stringify(speakerName)}; ${remedy}.`);
  }

  private named(name: string | undefined): VoiceChoice | undefined {
    if (name === undefined) return undefined;
    const [id, speakerName] = splitName(name);
    const info = this.sources.builtIn.named(id) ?? this.sources.store.list().find((voice) => voice.id === id);
    return info && { info, speaker: speakerNumber(info, speakerName) ?? 0 };
  }

  /** The user's choice, else an installed voice, else a built-in one; in each case of the same region if there is one. */
  private bestFor(lang: string): VoiceChoice | undefined {
    const { settings, store, builtIn } = this.sources;
    const speaks = (tag: string): boolean => baseLanguage(tag) === baseLanguage(lang);
    const regionRank = (tag: string): number => (regionOf(tag) === regionOf(lang) ? 0 : regionOf(tag) ? 2 : 1);
    const chosen = Object.entries(settings.defaultVoices)
      .filter(([tag]) => speaks(tag))
      .sort(([a], [b]) => regionRank(a) - regionRank(b))
      .flatMap(([, name]) => this.named(name) ?? []);
    // Piper comes before Kokoro because it is fast enough for any device.
    const rank = (voice: VoiceInfo): number =>
      4 * regionRank(voice.lang) + (voice.id === DEFAULT_VOICE_ID ? 0 : voice.family === "piper" ? 1 : 2);
    const installed = store.list().filter((voice) => speaks(voice.lang));
    const info = installed.sort((a, b) => rank(a) - rank(b))[0] ?? builtIn.forLanguage(lang);
    return chosen[0] ?? (info && { info, speaker: 0 });
  }
}

function splitName(name: string): [id: string, speaker?: string] {
  const at = name.indexOf("#");
  return at < 0 ? [name] : [name.slice(0, at), name.slice(at + 1)];
}

function speakerNumber({ speakers }: VoiceInfo, name: string | undefined): number | undefined {
  if (name === undefined) return 0;
  if (speakers.includes(name)) return speakers.indexOf(name);
  return /^\d+$/.test(name) && Number(name) < Math.max(1, speakers.length) ? Number(name) : undefined;
}
