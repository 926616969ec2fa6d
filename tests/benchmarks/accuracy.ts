/** Scores the text front end on public data sets. docs/reading.md describes the folder and the measures. */
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { openEngine } from "../../engine-ts/node/engine";
import { type Case, SETS } from "./accuracy-sets";

const USAGE = `Usage: npm run bench:accuracy -- DATA_FOLDER [${[...SETS.keys()].join("|")}]... [--lang PREFIX] [--misses]`;

function chosenCases(folder: string, names: readonly string[]): Case[] {
  return (names.length > 0 ? names : [...SETS.keys()]).flatMap((name) => {
    const load = SETS.get(name);
    if (!load) throw new Error(`There is no set "${name}". ${USAGE}`);
    return load(folder);
  });
}

/** In an empty data folder, so that no one's dictionary or settings play a part. */
async function missesAmong(cases: readonly Case[]): Promise<Map<Case, string>> {
  const home = fs.mkdtempSync(join(tmpdir(), "linnet-accuracy-"));
  const engine = await openEngine({ home });
  const misses = new Map<Case, string>();
  try {
    for (const item of cases) {
      // A request that is refused has no words.
      const { isRight, detail } = item.judge(await engine.explain(item.text, { lang: item.lang }).catch(() => []));
      if (!isRight) misses.set(item, detail);
    }
  } finally {
    await engine.close();
    fs.rmSync(home, { recursive: true, force: true });
  }
  return misses;
}

async function main(): Promise<void> {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { misses: { type: "boolean" }, lang: { type: "string", default: "" } },
  });
  const [folder, ...names] = positionals;
  if (folder === undefined) throw new Error(USAGE);
  const cases = chosenCases(folder, names).filter(({ lang }) => lang.startsWith(values.lang));
  if (cases.length === 0) throw new Error(`${folder} has no such cases.`);
  const misses = await missesAmong(cases);
  for (const [{ isHeldOut }, detail] of misses) if (values.misses && !isHeldOut) console.log(detail);
  const score = (part: readonly Case[]): string =>
    `${((100 * part.filter((item) => !misses.has(item)).length) / part.length).toFixed(1)}% of ${part.length}`;
  for (const group of new Set(cases.map((item) => item.group))) {
    const all = cases.filter((item) => item.group === group);
    const heldOut = all.filter((item) => item.isHeldOut);
    console.log(`${group}: ${score(all)}${heldOut.length > 0 ? `; held out: ${score(heldOut)}` : ""}`);
  }
}

await main().catch((error: unknown) => {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
});
