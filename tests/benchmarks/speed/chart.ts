import type { Results } from "./results";

const [LABEL_WIDTH, BAR_WIDTH, WIDTH, ROW_HEIGHT] = [130, 420, 640, 24];

/** An SVG of bars, one group for each measure, all on one scale. */
export function barChart(results: Results, measures: readonly string[]): string {
  const valueOf = (measure: string, engine: string): number => results.spread(measure, engine)?.median ?? 0;
  const longest = Math.max(...measures.flatMap((measure) => results.engines.map((engine) => valueOf(measure, engine))));
  const parts: string[] = [];
  let top = 8;
  for (const measure of measures) {
    parts.push(`<text x="12" y="${top + 18}" font-weight="bold">${measure}</text>`);
    for (const engine of results.engines) {
      top += ROW_HEIGHT;
      const value = valueOf(measure, engine);
      const width = Math.round((BAR_WIDTH * value) / longest);
      const colour = engine.startsWith("Linnet") ? "#1b7f5c" : "#9aa0a6";
      parts.push(
        `<text x="12" y="${top + 18}">${engine}</text>`,
        `<rect x="${LABEL_WIDTH}" y="${top + 5}" width="${width}" height="17" fill="${colour}"/>`,
        `<text x="${LABEL_WIDTH + width + 6}" y="${top + 18}">${value.toFixed(0)}</text>`,
      );
    }
    top += 1.5 * ROW_HEIGHT;
  }
  const root = `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${top}" font-family="sans-serif" font-size="14">`;
  return [root, '<rect width="100%" height="100%" fill="white"/>', ...parts, "</svg>\n"].join("\n");
}
