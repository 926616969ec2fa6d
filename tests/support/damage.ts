import * as fs from "node:fs";

/** Zeroes 4 kB in the middle of a file, as a loss of power can. In a model, that falls among the weights. */
export function overwritePage(path: string, { keepsTime = false } = {}) {
  const { size, atimeMs, mtimeMs } = fs.statSync(path);
  const descriptor = fs.openSync(path, "r+");
  fs.writeSync(descriptor, Buffer.alloc(4096), 0, 4096, size >> 1);
  fs.closeSync(descriptor);
  if (keepsTime) fs.utimesSync(path, atimeMs / 1000, mtimeMs / 1000);
}
