import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { type AudioSink, wavFileSink } from "./audio-sink";
import { write } from "./command";
import { wavHeader } from "./wav";

type CommandLine = readonly [program: string, ...args: string[]];

/** They play a WAV stream from standard input. */
const STREAM_PLAYERS: readonly CommandLine[] = [
  ["paplay"],
  ["aplay", "-q"],
  ["play", "-q", "-t", "wav", "-"],
  ["ffplay", "-nodisp", "-autoexit", "-loglevel", "quiet", "-"],
];

/** What macOS and Windows come with plays only files. */
const FILE_PLAYERS: Partial<Record<NodeJS.Platform, (path: string) => CommandLine>> = {
  darwin: (path) => ["afplay", path],
  win32: () => ["powershell", "-NoProfile", "-Command", "(New-Object Media.SoundPlayer $env:LINNET_WAV).PlaySync()"],
};

export async function playerSink(sampleRate: number): Promise<AudioSink> {
  for (const [program, ...args] of STREAM_PLAYERS) {
    const player = spawn(program, args, { stdio: ["pipe", "ignore", "ignore"] });
    const hasStarted = await once(player, "spawn").then(
      () => true,
      () => false,
    );
    if (!hasStarted) continue;
    const ended = ending(player, program);
    // A player that gives up closes the pipe; its exit code tells why.
    player.stdin.on("error", () => undefined);
    const send = (bytes: Uint8Array): Promise<void> => write(player.stdin, bytes).catch(ended);
    await send(wavHeader(sampleRate));
    return { write: send, finish: () => (player.stdin.end(), ended()) };
  }
  const filePlayer = FILE_PLAYERS[process.platform];
  if (filePlayer) return filePlayerSink(filePlayer, sampleRate);
  const names = STREAM_PLAYERS.map(([program]) => program).join(", ");
  throw new Error(`No audio player was found; install one of ${names}, or write a file with -o OUT.wav.`);
}

function filePlayerSink(commandFor: (path: string) => CommandLine, sampleRate: number): AudioSink {
  const folder = mkdtempSync(join(tmpdir(), "linnet-"));
  process.once("exit", () => rmSync(folder, { recursive: true, force: true }));
  const path = join(folder, "speech.wav");
  const file = wavFileSink(path, sampleRate);
  return {
    write: file.write,
    async finish() {
      await file.finish();
      const [program, ...args] = commandFor(path);
      await ending(spawn(program, args, { stdio: "ignore", env: { ...process.env, LINNET_WAV: path } }), program)();
    },
  };
}

/** Gives a function that waits for the player, and throws if it failed. */
function ending(player: ChildProcess, program: string): () => Promise<void> {
  process.once("exit", () => player.kill());
  const exitCode = new Promise((resolve) => player.once("close", resolve).once("error", resolve));
  return async () => {
    if ((await exitCode) === 0) return;
    throw new Error(`${program} could not play the sound; check the audio device, or write a file with -o OUT.wav.`);
  };
}
