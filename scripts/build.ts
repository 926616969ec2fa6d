/** Makes `dist/`: the assets, the Node library and CLI, the bundle for V8 and the notices. `--types` adds declarations. */
import { build, type BuildOptions, type Metafile } from "esbuild";
import { createHash } from "node:crypto";
import * as fs from "node:fs";
import { createRequire } from "node:module";
import { basename, dirname, join } from "node:path";
import { EDITION } from "../engine-ts/core/base/host";
import { buildAssets } from "./build-assets";
import { CORE_NOTICES, noticesOf, PACKAGE_NOTICES } from "./notices";
import { asOneText } from "./notices/notice";
import { runtimeLibrariesNotice } from "./notices/npm";
import { ASSETS, CLI, DIST, ROOT, run } from "./project";

const require = createRequire(import.meta.url);
const { version: RUNTIME_VERSION } = require("onnxruntime-node/package.json") as { version: string };
const V8_BUNDLE = join(DIST, "linnet-v8.js");

/** Leaves an unchanged file alone, so that Gradle sees it as up to date. */
function save(path: string, contents: Uint8Array): void {
  if (!fs.existsSync(path) || !fs.readFileSync(path).equals(contents)) fs.writeFileSync(path, contents);
}

/** A source map goes among the assets, where the host reads it only after an error. */
async function bundle(options: BuildOptions): Promise<Metafile> {
  const common = { absWorkingDir: ROOT, bundle: true, write: false, target: "es2023", logLevel: "warning" } as const;
  // Indented, eSpeak's deeply nested code is four times the size, and every start would parse it.
  const { outputFiles, metafile } = await build({ ...options, ...common, minifyWhitespace: true, metafile: true });
  for (const { path, contents } of outputFiles) {
    save(path.endsWith(".map") ? join(ASSETS, basename(path)) : path, contents);
  }
  return metafile;
}

/** The voice index of an empty data folder, and the edition, which changes with all that an index may depend on. */
async function shipVoiceIndex(): Promise<void> {
  // The core cannot be imported before its tables are made.
  const { BuiltInVoices } = await import("../engine-ts/core/voices/built-in");
  const { makeVoiceIndex, VOICE_INDEX } = await import("../engine-ts/core/voices/voice-index");
  const { DEFAULT_SETTINGS } = await import("../engine-ts/core/storage/settings");
  const readAsset = (name: string): Buffer => fs.readFileSync(join(ASSETS, name));
  const tables = fs.readdirSync(ASSETS).filter((name) => name.endsWith(".json") && name !== VOICE_INDEX);
  const inputs = Buffer.concat([fs.readFileSync(V8_BUNDLE), ...tables.sort().map(readAsset)]);
  const edition = createHash("sha1").update(inputs).digest("hex");
  const index = makeVoiceIndex({ edition, sources: {} }, new BuiltInVoices({ readAsset }), [], DEFAULT_SETTINGS);
  save(join(ASSETS, EDITION), Buffer.from(edition));
  save(join(ASSETS, VOICE_INDEX), Buffer.from(JSON.stringify(index)));
}

/** A package that is packed for others holds every platform's binding; any other build, only this machine's. */
function copyRuntime(): void {
  const source = dirname(require.resolve("onnxruntime-node/package.json"));
  const target = join(DIST, "onnxruntime");
  const isForOthers = ["pack", "publish"].includes(process.env.npm_command ?? "");
  const binding = join("bin", "napi-v6", ...(isForOthers ? [] : [process.platform, process.arch]));
  const manifest = JSON.stringify({
    type: "commonjs",
    version: RUNTIME_VERSION,
    binding,
  });
  const manifestPath = join(target, "package.json");
  if (fs.existsSync(manifestPath) && fs.readFileSync(manifestPath, "utf8") === manifest) return;
  fs.rmSync(target, { recursive: true, force: true });
  for (const part of ["dist", binding].filter((name) => fs.existsSync(join(source, name)))) {
    const filter = (path: string): boolean => !/\.(map|ts)$|providers_(cuda|tensorrt)/.test(path);
    fs.cpSync(join(source, part), join(target, part), { recursive: true, filter });
  }
  fs.writeFileSync(manifestPath, manifest);
}

await buildAssets();
copyRuntime();
const nodeBundle = await bundle({
  entryPoints: {
    index: "engine-ts/node/index.ts",
    cli: "engine-ts/node/cli/main.ts",
    "side-worker": "engine-ts/node/side-worker.ts",
  },
  outdir: DIST,
  platform: "node",
  format: "esm",
  // Loaded only for a download through a proxy.
  external: ["undici"],
});
fs.chmodSync(CLI, 0o755);
const v8Bundle = await bundle({
  entryPoints: ["engine-ts/v8/main.ts"],
  outfile: V8_BUNDLE,
  sourcemap: "external",
  sourcesContent: false,
  platform: "neutral",
  format: "iife",
  mainFields: ["module", "main"],
  // eSpeak's loader names these, but uses them only under Node.
  external: ["module", "fs", "path", "url", "crypto"],
  define: { "import.meta.url": '""' },
});
await shipVoiceIndex();
save(
  PACKAGE_NOTICES,
  Buffer.from(asOneText([...noticesOf(nodeBundle, ["onnxruntime-node"]), runtimeLibrariesNotice(RUNTIME_VERSION)])),
);
save(CORE_NOTICES, Buffer.from(JSON.stringify(noticesOf(v8Bundle))));
if (process.argv.includes("--types")) run(process.execPath, ["--import", "tsx", "scripts/build-types.ts"]);
