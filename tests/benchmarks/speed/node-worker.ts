/** `node-worker LIBRARY HOME THREADS CACHE_BYTES`: the built library behind the protocol of `protocol.ts`. */
import { createInterface } from "node:readline";
import type * as Library from "../../../engine-ts/node/index";
import { measure } from "./measure";
import type { Request } from "./protocol";

const [libraryUrl = "", home, threads, cacheBytes] = process.argv.slice(2);
const { openEngine } = (await import(libraryUrl)) as typeof Library;
const openStartMs = performance.now();
const engine = await openEngine({
  home,
  threads: Number(threads),
  cacheBytes: Number(cacheBytes),
  onWarning: console.error,
});
const openMs = performance.now() - openStartMs;
console.log(JSON.stringify({ ready: true }));
for await (const line of createInterface({ input: process.stdin })) {
  const reply = await measure(engine, JSON.parse(line) as Request);
  console.log(JSON.stringify({ ...reply, openToFirstAudioMs: openMs + reply.firstAudibleMs }));
}
