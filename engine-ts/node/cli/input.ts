import { readFile } from "node:fs/promises";
import { buffer } from "node:stream/consumers";
import { messageOf } from "../../core/errors";
import { UsageError } from "./command";

/** The text of a command: its arguments, else a file, else standard input. */
export async function readInput(positionals: readonly string[], file: string | undefined): Promise<string> {
  if (positionals.length > 0 && file !== undefined) throw new UsageError("Give either text or -f FILE, not both");
  if (positionals.length > 0) return positionals.join(" ");
  if (file === undefined && process.stdin.isTTY) throw new UsageError("Give some text, -f FILE or piped input");
  const isStandardInput = file === undefined || file === "-";
  const name = isStandardInput ? "standard input" : file;
  const bytes = await (isStandardInput ? buffer(process.stdin) : readFile(file)).catch((cause: unknown) => {
    throw new Error(`Cannot read ${name} (${messageOf(cause)}); check the path.`, { cause });
  });
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch (cause) {
    throw new Error(`${name} is not UTF-8 text; save it as UTF-8.`, { cause });
  }
}
