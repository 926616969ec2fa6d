/** One long cell should not push every row's later columns off the screen. */
const MAX_COLUMN_WIDTH = 40;

/** Lines up columns. Control characters become spaces, since cells hold users' text and a terminal would obey them. */
export function formatTable(rows: readonly (readonly string[])[]): string {
  const widths = (rows[0] ?? []).map((_, column) =>
    rows.reduce((width, row) => Math.max(width, Math.min(MAX_COLUMN_WIDTH, row[column]?.length ?? 0)), 0),
  );
  const lines = rows.map((row) => row.map((cell, column) => cell.replace(/\p{Cc}/gu, " ").padEnd(widths[column] ?? 0)));
  return lines.map((cells) => `${cells.join("  ").trimEnd()}\n`).join("");
}
