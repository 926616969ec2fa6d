const BAR_CELLS = 30;

/** A bar on standard error, drawn only if that is a terminal. */
export class ProgressBar {
  private drawn = "";

  constructor(private readonly label: string) {
    process.once("exit", () => this.clear());
  }

  show(fraction: number, note = ""): void {
    const filled = Math.floor(fraction * BAR_CELLS);
    const line = `${this.label} [${"#".repeat(filled).padEnd(BAR_CELLS)}] ${Math.floor(fraction * 100)}% ${note}`;
    this.draw(line.slice(0, (process.stderr.columns || 80) - 1));
  }

  clear(): void {
    this.draw("");
  }

  private draw(line: string): void {
    if (process.stderr.isTTY && line !== this.drawn) process.stderr.write(`\r${line}\x1b[K`);
    this.drawn = line;
  }
}
