/** Writes the library's declarations to `dist/types/`. */
import * as fs from "node:fs";
import { dirname, join } from "node:path";
import ts from "typescript";
import { DIST, ROOT } from "./project";

/** As `export { Inflate } from "fflate/browser";`. Such a package is inside the bundle, so users have no types for it. */
const FROM_BUNDLED_PACKAGE = /^(import|export) .* from "(?!\.|node:).*$/gm;

const { config } = ts.readConfigFile(join(ROOT, "tsconfig.json"), ts.sys.readFile);
const { options, fileNames } = ts.parseJsonConfigFileContent(config, ts.sys, ROOT);
const [rootDir, outDir] = [join(ROOT, "engine-ts"), join(DIST, "types")];
const entries = [join(rootDir, "node", "index.ts"), ...fileNames.filter((name) => name.endsWith(".d.ts"))];

fs.rmSync(outDir, { recursive: true, force: true });
const emitting = { noEmit: false, noCheck: true, declaration: true, emitDeclarationOnly: true, rootDir, outDir };
ts.createProgram(entries, { ...options, ...emitting }).emit(undefined, (path, declarations) => {
  // The source leaves extensions to the bundler, but users who resolve modules as Node does need them.
  const complete = declarations.replace(/(from |import\()"(\.[^"]*)"/g, (_, keyword: string, module: string) => {
    const isFolder = fs.existsSync(join(dirname(path).replace(outDir, rootDir), module, "index.ts"));
    return `${keyword}"${module}${isFolder ? "/index" : ""}.js"`;
  });
  ts.sys.writeFile(path, complete.replace(FROM_BUNDLED_PACKAGE, "// @ts-ignore\n$&"));
});
