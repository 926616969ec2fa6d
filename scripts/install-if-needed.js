// Plain JavaScript, since it runs before anything is installed.
import { spawnSync } from "node:child_process";
import { statSync } from "node:fs";

/** @param {string} path */
const modifiedMs = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

if (modifiedMs("node_modules/.package-lock.json") < modifiedMs("package-lock.json")) {
  console.error("Installing the npm packages.");
  process.exit(spawnSync("npm ci", { shell: true, stdio: ["ignore", 2, 2] }).status ?? 1);
}
