import { SetAside } from "../base/errors";
import type { Host, Model, ModelOptions } from "../base/host";
import { type CrashRecord, readCrashRecord, removeCrashRecord, writeCrashRecord } from "../storage/crash-record";
import { ownerOfModel } from "./store";

/** Blameless processes are killed too, so one death proves little. */
const FIRST_TERM_MS = 5 * 60 * 1000;
const LATER_TERM_MS = 24 * 60 * 60 * 1000;
const SAFE_CALLS_TO_FORGIVE = 1000;
/** A file's time can be a little ahead of the clock. Further ahead, the clock has been set back. */
const CLOCK_SLACK_MS = 2000;

/**
 * Sets aside the voices that take the process down, on every host: for minutes after one death, and for a day after
 * another. A host that can hold a trial learns at once whether there is another, and a voice that survives it is not
 * blamed. An `owner` is as in `ownerOfModel`.
 */
export class CrashPolicy {
  /** On a full disk, the verdict must still hold while the process lives. */
  private readonly unsaved = new Map<string, CrashRecord>();
  private readonly safeCalls = new Map<string, number>();

  constructor(private readonly host: Host) {}

  /** The host, but its `openModel` rejects with `SetAside` for a voice that is. */
  guardedHost(): Host {
    const { host } = this;
    return {
      files: host.files,
      runtimeId: host.runtimeId,
      hasSideThread: host.hasSideThread,
      readAsset: (name) => host.readAsset(name),
      nowMs: () => host.nowMs(),
      log: (message) => host.log(message),
      openModel: (path, options) => this.openModel(path, options),
      free: (buffer) => host.free?.(buffer),
      ...(host.openAhead && { openAhead: host.openAhead.bind(host) }),
    };
  }

  /** How long until the owner's models are tried again; 0 if they are not set aside. */
  async setAsideForMs(owner: string): Promise<number> {
    await this.judgeNewDeath(owner);
    const { deaths = 0, lastDeathMs = 0 } = this.recordOf(owner) ?? {};
    const passedMs = Date.now() - lastDeathMs;
    if (deaths < 1 || passedMs < -CLOCK_SLACK_MS) return 0;
    return Math.max(0, Math.ceil((deaths === 1 ? FIRST_TERM_MS : LATER_TERM_MS) - passedMs));
  }

  async admit(owner: string): Promise<void> {
    if ((await this.setAsideForMs(owner)) > 0) throw new SetAside();
  }

  /** For a voice that is installed anew, removed, or has long been safe. */
  forgive(owner: string): void {
    this.host.crashWitness?.takeDeathMs(owner);
    this.unsaved.delete(owner);
    succeeds(() => removeCrashRecord(this.host.files, owner));
  }

  private async openModel(path: string, options?: ModelOptions): Promise<Model> {
    const owner = ownerOfModel(path);
    if (owner === undefined) return this.host.openModel(path, options);
    await this.admit(owner);
    const model = await this.host.openModel(path, options);
    return { run: (inputs) => model.run(inputs).finally(() => this.countSafeCall(owner)), close: () => model.close() };
  }

  private countSafeCall(owner: string): void {
    const count = (this.safeCalls.get(owner) ?? 0) + 1;
    this.safeCalls.set(owner, count);
    if (count === SAFE_CALLS_TO_FORGIVE) this.forgive(owner);
  }

  private async judgeNewDeath(owner: string): Promise<void> {
    const witness = this.host.crashWitness;
    const deathMs = witness?.takeDeathMs(owner);
    if (deathMs === undefined) return;
    const diedAgain = await witness?.diesInTrial?.(owner);
    if (diedAgain === false) return;
    const deaths = (this.recordOf(owner)?.deaths ?? 0) + (diedAgain ? 2 : 1);
    this.safeCalls.delete(owner);
    this.unsaved.set(owner, { deaths, lastDeathMs: diedAgain ? Date.now() : deathMs });
  }

  /** Saves one that is new, or that could not be saved before. */
  private recordOf(owner: string): CrashRecord | undefined {
    const record = this.unsaved.get(owner);
    if (!record) return readCrashRecord(this.host.files, owner);
    if (succeeds(() => writeCrashRecord(this.host.files, owner, record))) this.unsaved.delete(owner);
    return record;
  }
}

/** A full or read-only disk must not stop speech. */
function succeeds(action: () => void): boolean {
  try {
    action();
    return true;
  } catch {
    return false;
  }
}
