/** Makes `dist/`: the assets, the Node library and CLI, and the bundle for V8. `--types` adds the declarations. */
import { build, type BuildOptions } from "esbuild";
import * as fs from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { buildAssets } from "./build-assets";
import { CLI, DIST, ROOT, run } from "./project";

const require = createRequire(import.meta.url);

/** Leaves unchanged files alone, so that Gradle sees them as up to date. */
async function bundle(options: BuildOptions): Promise<void> {
  const common = { absWorkingDir: ROOT, bundle: true, write: false, target: "es2023", logLevel: "warning" } as const;
  // Indented, eSpeak's deeply nested code is four times the size, and every start would parse it.
  for (const { path, contents } of (await build({ ...options, ...common, minifyWhitespace: true })).outputFiles) {
    if (!fs.existsSync(path) || !fs.readFileSync(path).equals(contents)) fs.writeFileSync(path, contents);
  }
}

/** A package that is packed for others holds every platform's binding; any other build, only this machine's. */
function copyRuntime(): void {
  const source = dirname(require.resolve("onnxruntime-node/package.json"));
  const target = join(DIST, "onnxruntime");
  const isForOthers = ["pack", "publish"].includes(process.env.npm_command ?? "");
  const binding = join("bin", "napi-v6", ...(isForOthers ? [] : [process.platform, process.arch]));
  const manifest = JSON.stringify({
    type: "commonjs",
    version: require("onnxruntime-node/package.json").version,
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
await bundle({
  entryPoints: { index: "engine-ts/node/index.ts", cli: "engine-ts/node/cli/main.ts" },
  outdir: DIST,
  platform: "node",
  format: "esm",
});
fs.chmodSync(CLI, 0o755);
await bundle({
  entryPoints: ["engine-ts/v8/main.ts"],
  outfile: join(DIST, "linnet-v8.js"),
  platform: "neutral",
  format: "iife",
  mainFields: ["module", "main"],
  // eSpeak's loader names these, but uses them only under Node.
  external: ["module", "fs", "path", "url", "crypto"],
  define: { "import.meta.url": '""' },
});
if (process.argv.includes("--types")) run(process.execPath, ["--import", "tsx", "scripts/build-types.ts"]);
