/**
 * `npm run bench:allocations`: how many blocks of over 2 MB the Kotlin host takes for a second of audio. Android's
 * allocator maps and unmaps each such block. Here glibc is told to do the same, and `strace` counts.
 */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../../../scripts/project";
import { contendersFor, prepareVoice } from "./contenders";
import { LABELS, SENTENCES } from "./texts";
import { Worker } from "./worker";

const LARGE_BYTES = 2 ** 21;
const TRACE = join(ROOT, "build", "bench", "mappings.txt");
/** As `malloc` asks for memory. The JVM and V8 reserve their heaps in other ways. */
const ALLOCATION = /mmap\(NULL, (\d+), PROT_READ\|PROT_WRITE, MAP_PRIVATE\|MAP_ANONYMOUS, /g;
const TRACER = ["env", `MALLOC_MMAP_THRESHOLD_=${LARGE_BYTES}`, "strace", "-fqq", "--seccomp-bpf", "-emmap"] as const;

const countSoFar = (): number =>
  [...readFileSync(TRACE, "utf8").matchAll(ALLOCATION)].filter(([, bytes]) => Number(bytes) >= LARGE_BYTES).length;

console.log("| Voice | To load | For a second of labels | For a second of sentences |\n|---|---|---|---|");
for (const kind of ["medium", "high", "kokoro"]) {
  const voice = await prepareVoice(kind);
  const command = contendersFor(voice, 2, ["kotlin"])[0]?.command(0) ?? [];
  const worker = await Worker.start([...TRACER, "-o", TRACE, ...command]);
  await worker.ask({ text: "Home screen", voice: voice.id });
  const cells = [String(countSoFar())];
  for (const texts of [LABELS, [SENTENCES.join(" ")]]) {
    const before = countSoFar();
    let audioSeconds = 0;
    for (const text of texts) audioSeconds += (await worker.ask({ text, voice: voice.id })).audioSeconds;
    cells.push(((countSoFar() - before) / audioSeconds).toFixed(1));
  }
  await worker.close();
  console.log(`| \`${voice.id}\` | ${cells.join(" | ")} |`);
}
