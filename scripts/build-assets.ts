/** Runs the generators in `scripts/assets/`, each only if what it reads has changed. */
import { createHash } from "node:crypto";
import * as fs from "node:fs";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { ROOT } from "./project";

export interface AssetGenerator {
  /** Project files or folders that it depends on, besides its own source and the packages' versions. */
  readonly inputs?: readonly string[];
  /** Contents by path from the project's root: under `dist/assets/`, or `engine-ts/core/generated/` for modules. */
  generate(): Promise<Record<string, string | Uint8Array>> | Record<string, string | Uint8Array>;
}

const STAMPS = join(ROOT, "build", "asset-stamps.json");
/** The core cannot be imported without its tables, so they come before the generators that use it. */
const FIRST = "unicode.ts";

export async function buildAssets(): Promise<void> {
  type Stamps = Record<string, { hash: string; outputs: string[]; packages?: Versions } | undefined>;
  const stamps: Stamps = fs.existsSync(STAMPS) ? JSON.parse(fs.readFileSync(STAMPS, "utf8")) : {};
  const packages = lockedVersions();
  const names = fs.readdirSync(join(ROOT, "scripts", "assets")).filter((name) => /(?<!\.test)\.ts$/.test(name));
  for (const name of new Set([FIRST, ...names.sort()])) {
    const source = `scripts/assets/${name}`;
    const generator = (await import(pathToFileURL(join(ROOT, source)).href)).default as AssetGenerator;
    const hash = hashOf([source, ...(generator.inputs ?? [])]);
    const stamp = stamps[name];
    // A package that was added since cannot have changed what a generator made.
    const hasSamePackages = Object.entries(stamp?.packages ?? { none: "" }).every(
      ([path, version]) => packages[path] === version,
    );
    if (stamp?.hash === hash && hasSamePackages && stamp.outputs.every((path) => fs.existsSync(join(ROOT, path))))
      continue;
    const outputs = await generator.generate();
    // One that could make nothing is tried again by the next build.
    if (Object.keys(outputs).length === 0) continue;
    for (const path of stamp?.outputs ?? []) if (!(path in outputs)) fs.rmSync(join(ROOT, path), { force: true });
    for (const [path, contents] of Object.entries(outputs)) save(join(ROOT, path), contents);
    stamps[name] = { hash, outputs: Object.keys(outputs), packages };
    save(STAMPS, JSON.stringify(stamps));
  }
}

type Versions = Record<string, string | undefined>;

function lockedVersions(): Versions {
  const lock = JSON.parse(fs.readFileSync(join(ROOT, "package-lock.json"), "utf8")) as {
    packages: Record<string, Versions>;
  };
  return Object.fromEntries(Object.entries(lock.packages).map(([path, { version }]) => [path, version]));
}

function hashOf(paths: readonly string[]): string {
  const hash = createHash("sha1");
  const add = (path: string): void => {
    if (fs.statSync(path).isDirectory()) for (const name of fs.readdirSync(path).sort()) add(join(path, name));
    else hash.update(fs.readFileSync(path));
  };
  for (const path of paths) if (fs.existsSync(join(ROOT, path))) add(join(ROOT, path));
  return hash.digest("hex");
}

function save(path: string, contents: string | Uint8Array): void {
  fs.mkdirSync(dirname(path), { recursive: true });
  fs.writeFileSync(path, contents);
}
