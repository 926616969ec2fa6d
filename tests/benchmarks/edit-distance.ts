/** The least cost of insertions and deletions, at 1 each, and substitutions. */
export function editDistance<T>(
  from: readonly T[],
  to: readonly T[],
  substitutionCost = (a: T, b: T): number => Number(a !== b),
): number {
  let costs = Array.from({ length: to.length + 1 }, (_, length) => length);
  for (const [row, item] of from.entries()) {
    const above = costs;
    costs = [row + 1];
    for (const [column, other] of to.entries()) {
      const gap = Math.min(above[column + 1] ?? 0, costs[column] ?? 0) + 1;
      costs.push(Math.min(gap, (above[column] ?? 0) + substitutionCost(item, other)));
    }
  }
  return costs.at(-1) ?? 0;
}
