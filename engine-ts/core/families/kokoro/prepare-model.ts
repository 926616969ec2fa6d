/** Turns the stock model into the graphs that every Kokoro voice speaks through. */
import { Noise } from "../../audio/noise";
import { encodeUtf8 } from "../../base/encodings/utf8";
import type { Files, Host } from "../../base/host";
import { DIRECT, TILED } from "../../onnx/fast-conv";
import { checkFolder, recordChecksum } from "../../storage/checksums";
import { uniqueName } from "../../storage/json";
import { Signal } from "../streaming/signal";
import { Workshop } from "../streaming/workshop";
import { frontOf } from "./front";
import { buildStage, GENERATOR_STAGES, STAGE_PORTS, STYLE_SIZE } from "./generator";
import { type ModelPlan, PLAN_FILE, PREPARED_FOLDER, PREPARED_PREFIX, ROWS_PER_FRAME, stageInputs } from "./model";
import { readModel } from "./stock";

const TRIAL_FRAMES = 32;
const TRIAL_CHANNELS = { features: 512, harmonics: 22 };

/** Removes graphs that are damaged. */
export function isModelPrepared(files: Files): boolean {
  try {
    checkFolder(files, PREPARED_FOLDER);
    if (files.stat(`${PREPARED_FOLDER}/${PLAN_FILE}`)) return true;
  } catch {
    // They are made again.
  }
  files.remove(PREPARED_FOLDER);
  return false;
}

/** `draftFolder` is removed by the caller. `report` is told the share that is done. */
export async function prepareModel(host: Host, draftFolder: string, report: (share: number) => void): Promise<void> {
  const { files } = host;
  const stock = readModel(files);
  const [parent = ""] = PREPARED_FOLDER.split("/");
  for (const path of files.list(parent).map((name) => `${parent}/${name}`)) {
    if (path.startsWith(PREPARED_PREFIX) && path !== PREPARED_FOLDER) files.remove(path);
  }
  const folder = `${draftFolder}/${uniqueName()}`;
  const workshop = new Workshop(host, folder);
  const front = { ...workshop.save("front", frontOf(stock)), isOptimizedAtLoad: true };

  const noise = new Noise(0);
  const random = (channels: number, rows: number): Signal => new Signal(channels, rows, noise.take(channels * rows));
  const line = {
    harmonics: random(TRIAL_CHANNELS.harmonics, TRIAL_FRAMES * ROWS_PER_FRAME + 1),
    style: new Float32Array(STYLE_SIZE),
  };
  let signal = random(TRIAL_CHANNELS.features, TRIAL_FRAMES);
  const stages = [];
  for (const [index, stage] of GENERATOR_STAGES.entries()) {
    report((index + 1) / (GENERATOR_STAGES.length + 1));
    const forms = [
      workshop.save(`${stage.name}-tiled`, buildStage(stock, stage, TILED)),
      workshop.save(stage.name, buildStage(stock, stage, DIRECT)),
    ];
    const { winner, outputs } = await workshop.race(forms, stageInputs(stage, line, signal, 0));
    signal = Signal.of(outputs[STAGE_PORTS.output]);
    stages.push({ ...winner, hasLargeTensors: true });
  }
  files.write(`${folder}/${PLAN_FILE}`, encodeUtf8(JSON.stringify({ front, stages } satisfies ModelPlan)));
  for (const name of files.list(folder)) recordChecksum(files, `${folder}/${name}`);
  // Another process may have finished first.
  if (files.stat(PREPARED_FOLDER)) files.remove(folder);
  else files.rename(folder, PREPARED_FOLDER);
}
