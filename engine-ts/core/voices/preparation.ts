import type { PrepareOptions, VoiceInfo } from "../utterance/api";
import { Interrupted, LinnetError, messageOf } from "../base/errors";
import { hashOf } from "../base/hash";
import type { Host } from "../base/host";
import { checkFolder, doubtFolder, recordChecksum } from "../storage/checksums";
import { FAMILIES } from "../families";
import type { SampleReader } from "./audition";
import { newStagingFolder, type VoiceStore } from "./store";
import type { GraphSet } from "../families/streaming/graphs";
import type { Family, PreparationJob, Voice } from "../families/voice";

/** Raise it when prepared graphs change, so that those on users' devices are made again. */
const PREPARATION_VERSION = 5;
const PREFIX = "prepared-";

/** A voice's prepared folder is a cache. Its name says which runtime it suits, and it appears only when complete. */
export class Preparation {
  private readonly name: string;

  constructor(
    private readonly host: Host,
    private readonly store: VoiceStore,
    private readonly readSample: SampleReader,
  ) {
    this.name = `${PREFIX}${PREPARATION_VERSION}-${hashOf(host.runtimeId).toString(16).padStart(8, "0")}`;
  }

  folderIn(voiceFolder: string): string {
    return `${voiceFolder}/${this.name}`;
  }

  isDone(voiceFolder: string): boolean {
    return this.host.files.stat(this.folderIn(voiceFolder)) !== undefined;
  }

  async run(info: VoiceInfo, voiceFolder: string, { signal, onPreparing }: PrepareOptions = {}): Promise<void> {
    const { files } = this.host;
    const draft = newStagingFolder();
    const job: PreparationJob = {
      info,
      read: async (text) => (await this.readSample(text, { info, speaker: 0 })).map(({ words }) => words),
      report(share) {
        if (signal?.aborted) throw new Interrupted();
        onPreparing?.(share);
      },
    };
    try {
      job.report(0);
      checkFolder(files, voiceFolder);
      this.makeRoom(voiceFolder);
      await familyOf(info).prepare(this.host, voiceFolder, draft, job);
      job.report(1);
      for (const name of files.list(draft)) recordChecksum(files, `${draft}/${name}`);
      // Another process may have finished first.
      if (!this.isDone(voiceFolder)) files.rename(draft, this.folderIn(voiceFolder));
    } catch (cause) {
      if (signal?.aborted) throw new LinnetError("closed", `The preparation of ${info.id} was cancelled.`);
      if (!this.isDone(voiceFolder)) throw unusableVoice(info.id, cause);
    } finally {
      files.remove(draft);
    }
  }

  async open(info: VoiceInfo, voiceFolder: string): Promise<Voice> {
    checkFolder(this.host.files, this.folderIn(voiceFolder));
    return familyOf(info).open(this.host, voiceFolder, this.folderIn(voiceFolder), info);
  }

  /** Undefined if they are missing or damaged, which `open` deals with. */
  soundGraphsOf(info: VoiceInfo, voiceFolder: string): GraphSet | undefined {
    try {
      const graphs = familyOf(info).graphsOf(this.host.files, this.folderIn(voiceFolder));
      checkFolder(this.host.files, graphs.folder);
      return graphs;
    } catch {
      return undefined;
    }
  }

  /** Has all the files that the voice speaks from checked at its next load. */
  doubt(info: VoiceInfo, voiceFolder: string): void {
    const { shared } = familyOf(info);
    const sharedFolders = shared ? [shared.file.replace(/\/[^/]*$/, ""), shared.preparedFolder] : [];
    for (const folder of [voiceFolder, this.folderIn(voiceFolder), ...sharedFolders]) {
      doubtFolder(this.host.files, folder);
    }
  }

  discard(voiceFolder: string): void {
    this.store.discard(this.folderIn(voiceFolder));
  }

  private makeRoom(voiceFolder: string): void {
    const outdated = this.host.files.list(voiceFolder).filter((name) => name.startsWith(PREFIX) && name !== this.name);
    for (const name of outdated) this.store.discard(`${voiceFolder}/${name}`);
    this.store.tidyUp();
  }
}

export function unusableVoice(id: string, cause: unknown): LinnetError {
  if (cause instanceof LinnetError) return cause;
  const reason = messageOf(cause).slice(0, 300).replace(/\.$/, "");
  const remedy = /ENOSPC|no space/i.test(reason) ? "Free some disk space and try again" : "Get its files again";
  return new LinnetError("bad-voice", `The voice ${id} is not usable: ${reason}. ${remedy}.`, { cause });
}

function familyOf({ family }: VoiceInfo): Family {
  const found = FAMILIES.get(family);
  if (!found) throw new Error(`${family} voices are not installed from files`);
  return found;
}
