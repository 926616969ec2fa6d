/** `npm run bench -- [--voices medium,high,kokoro] [--threads 1,2] [--rounds N] [--engines node,kotlin,piper,sherpa] [--page-rounds N] [--chart OUT.svg]` */
import { writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { setTimeout as sleep } from "node:timers/promises";
import { parseArgs } from "node:util";
import { barChart } from "./chart";
import { type Contender, contendersFor, PEERS, prepareVoice } from "./contenders";
import { gapMs, type Reply } from "./protocol";
import { median, Results } from "./results";
import { playOnSlowDevice } from "./slow-device";
import { LABELS, LETTERS, PAGE, SENTENCES } from "./texts";
import { Worker } from "./worker";

const LABEL_ROW = "First audio, two-word label (ms)";
const SENTENCE_ROW = "First audio, 18-word sentence (ms)";
/** A peer's threads spin for about 50 ms after its call, which would slow the next engine. */
const SETTLE_MS = 80;
const IDLE_MS = 1000;
const CACHE_BYTES = 16_000_000;

const { values: options } = parseArgs({
  options: {
    voices: { type: "string", default: "medium,high,kokoro" },
    threads: { type: "string", default: "1,2" },
    engines: { type: "string", default: "node,kotlin,piper,sherpa" },
    rounds: { type: "string", default: "3" },
    "page-rounds": { type: "string" },
    chart: { type: "string" },
  },
});

const pageRounds = Number(options["page-rounds"] ?? options.rounds);

/** New processes each round. The engines take turns at each text, so that a busy spell hits them all alike. */
async function runRound(
  contenders: readonly Contender[],
  voice: string,
  { isFull, hasPage }: { isFull: boolean; hasPage: boolean },
  results: Results,
): Promise<void> {
  const workers = new Map<string, Worker>();
  for (const { name, command } of contenders) {
    const worker = await Worker.start(command(0));
    workers.set(name, worker);
    results.add(
      "Cold start to first audio (ms)",
      name,
      (await worker.ask({ text: "Home screen", voice })).openToFirstAudioMs ?? NaN,
    );
  }
  const trial = async (
    texts: readonly string[],
    rows: Record<string, (reply: Reply) => number>,
    stopAfterFirstAudio = false,
  ): Promise<void> => {
    const replies: [string, Reply][] = [];
    for (const text of texts) {
      for (const [name, worker] of workers) {
        await sleep(SETTLE_MS);
        replies.push([name, await worker.ask({ text, voice, stopAfterFirstAudio })]);
      }
    }
    for (const [row, figureOf] of Object.entries(rows)) {
      for (const name of workers.keys())
        results.add(row, name, median(replies.filter(([by]) => by === name).map(([, reply]) => figureOf(reply))));
    }
  };
  const firstAudio = (reply: Reply): number => reply.firstAudibleMs;
  // By the text, not by the second of audio, since Linnet's longer pauses would flatter it.
  const seconds = (reply: Reply): number => reply.totalMs / 1000;
  const cpuSeconds = (reply: Reply): number => reply.cpuMs / 1000;

  await trial(isFull ? [...SENTENCES, ...LABELS] : LABELS.slice(-1), {});
  if (isFull) await trial(LETTERS, { "First audio, a letter (ms)": firstAudio });
  await trial(isFull ? LABELS : LABELS.slice(0, 2), { [LABEL_ROW]: firstAudio });
  await trial(isFull ? SENTENCES : SENTENCES.slice(0, 2), {
    [SENTENCE_ROW]: firstAudio,
    "Sentence: the whole text (s)": seconds,
    "Sentence: CPU (s)": cpuSeconds,
    "Sentence: gaps (ms)": gapMs,
    "Sentence: audio (s)": (reply) => reply.audioSeconds,
  });
  if (hasPage) {
    await trial([PAGE], { "Page: the whole text (s)": seconds, "Page: CPU (s)": cpuSeconds, "Page: gaps (ms)": gapMs });
  }
  const stopped = isFull ? [SENTENCES.join(" "), PAGE] : [SENTENCES.join(" ")];
  await trial(stopped, { "Stop (ms)": (reply) => reply.stopMs ?? NaN }, true);
  for (const [name, worker] of workers) results.add("Peak memory (MB)", name, worker.peakRssMb());

  await sleep(IDLE_MS);
  const before = [...workers].map(([name, worker]) => ({ name, worker, cpuMs: worker.cpuMs() }));
  await sleep(IDLE_MS);
  for (const { name, worker, cpuMs } of before) results.add("CPU ms in an idle second", name, worker.cpuMs() - cpuMs);
  for (const worker of workers.values()) await worker.close();
}

async function runCached({ name, command }: Contender, voice: string, results: Results): Promise<void> {
  const worker = await Worker.start(command(CACHE_BYTES));
  const replies: Reply[] = [];
  for (const text of [...LABELS, ...LABELS]) replies.push(await worker.ask({ text, voice }));
  await worker.close();
  results.add(
    "First audio, repeated label, cache on (ms)",
    name,
    median(replies.slice(LABELS.length).map((reply) => reply.firstAudibleMs)),
  );
}

console.log(`${cpus()[0]?.model}, ${cpus().length} cores. Median of ${options.rounds} rounds (least–most).\n`);
for (const kind of options.voices.split(",")) {
  const voice = await prepareVoice(kind);
  const isFull = kind === "medium";
  const heats = options.threads.split(",").map((count) => {
    const contenders = contendersFor(voice, Number(count), options.engines.split(","));
    const names = contenders.map(({ name }) => name);
    return { threads: Number(count), contenders, results: new Results(names, PEERS) };
  });
  for (let round = 0; round < Number(options.rounds); round++) {
    for (const { threads, contenders, results } of heats) {
      await runRound(contenders, voice.id, { isFull, hasPage: isFull && round < pageRounds }, results);
      const cached = isFull && threads === 1 ? contenders.filter(({ name }) => !PEERS.includes(name)) : [];
      for (const contender of cached) await runCached(contender, voice.id, results);
    }
  }
  for (const { threads, results } of heats) {
    console.log(`### ${voice.id}, ${threads === 1 ? "one thread" : `${threads} threads`}\n\n${results.table()}\n`);
    if (options.chart && isFull && threads === 1)
      writeFileSync(options.chart, barChart(results, [SENTENCE_ROW, LABEL_ROW]));
  }
  if (pageRounds > 0)
    console.log(`${await playOnSlowDevice(voice.home, voice.id, isFull ? PAGE : PAGE.slice(0, 1000))}\n`);
}
