/**
 * Ways to convolve a tile of inputs with fewer multiplications. A convolution is a product of polynomials, so both are
 * evaluated at a few points and multiplied there: outputs = back × ((kernel × weights) · (forth × inputs)).
 */

type Matrix = readonly (readonly number[])[];

export interface Tiling {
  /** [products, inputs of a tile] */
  readonly forth: Matrix;
  /** [products, taps] */
  readonly kernel: Matrix;
  /** [outputs of a tile, products] */
  readonly back: Matrix;
}

interface Points {
  /** Each stands with its negative and its inverse, which rounds least. Zero and infinity are always used. */
  readonly reals: readonly number[];
  /** Of points on the unit circle, in half turns, each with its mirror images. Two take three products. */
  readonly angles?: readonly number[];
}

/** By the inputs of a tile. Searched for the least rounding error, which grows by 7, 13, 20, 27 and 19 dB. */
const POINTS = {
  6: { reals: [2 / 3] },
  8: { reals: [1 / 2, 1] },
  10: { reals: [0.45, 0.8] },
  12: { reals: [3 / 8, 0.7, 1] },
  22: { reals: [0.39, 0.69, 0.9], angles: [0.29, 0.43] },
} satisfies Record<number, Points>;

export type TileSize = keyof typeof POINTS;

const listOf = <T>(length: number, at: (index: number) => T): T[] => Array.from({ length }, (_, index) => at(index));

export function tilingOf(size: TileSize, taps: number): Tiling {
  const { reals, angles = [] }: Points = POINTS[size];
  const onLine = [...new Set([0, ...reals.flatMap((point) => [point, -point, 1 / point, -1 / point])])];
  const onCircle = angles.flatMap((angle) => [angle, 1 - angle]).map((angle) => angle * Math.PI);
  const evaluate = (terms: number, parts: (re: number, im: number) => number[]): Matrix => [
    ...onLine.map((point) => listOf(terms, (power) => point ** power)),
    listOf(terms, (power) => Number(power === terms - 1)),
    ...onCircle.flatMap((angle) =>
      transposed(listOf(terms, (power) => parts(Math.cos(angle * power), Math.sin(angle * power)))),
    ),
  ];
  // A complex product takes three real ones: of re, of im and of re + im.
  const inThree = (re: number, im: number): number[] => [re, im, re + im];
  const realCount = onLine.length + 1;
  const forth = inverted(evaluate(size, (re, im) => [re, im])).map((row) => [
    ...row.slice(0, realCount),
    ...onCircle.flatMap((_, index) => {
      const [re = 0, im = 0] = row.slice(realCount + 2 * index);
      return [re - im, -re - im, im];
    }),
  ]);
  return {
    forth: transposed(forth),
    kernel: evaluate(taps, inThree),
    back: transposed(evaluate(size - taps + 1, inThree)),
  };
}

function transposed(matrix: Matrix): Matrix {
  return listOf(matrix[0]?.length ?? 0, (column) => matrix.map((row) => row[column] ?? 0));
}

/** By Gauss and Jordan. Each row is first scaled to a peak of one, since their powers differ by many orders. */
function inverted(matrix: Matrix): Matrix {
  const size = matrix.length;
  const divided = (row: readonly number[], divisor: number): number[] => row.map((value) => value / divisor);
  let rows = matrix.map((row, index) =>
    divided([...row, ...listOf(size, (column) => Number(column === index))], Math.max(...row.map(Math.abs))),
  );
  for (let column = 0; column < size; column++) {
    const weight = (row: readonly number[]): number => Math.abs(row[column] ?? 0);
    const [largest = [], ...rest] = rows.slice(column).sort((first, second) => weight(second) - weight(first));
    const pivot = divided(largest, largest[column] ?? 1);
    const cleared = (row: number[]): number[] => row.map((value, at) => value - (row[column] ?? 0) * (pivot[at] ?? 0));
    rows = [...rows.slice(0, column).map(cleared), pivot, ...rest.map(cleared)];
  }
  return rows.map((row) => row.slice(size));
}
