import {blendAt, blended} from "../interpolation.js";
import {evenlySpaced} from "../numerics.js";

const MOST_SOLVED = 60;

/**
 * A symmetric matrix of which each row keeps only the entries from its first one to the diagonal. Cholesky's factor has
 * the same outline, so a narrow band with a few full rows beneath is solved in time that is linear in its size.
 */
export interface Skyline {
  /** The column at which each row starts. */
  readonly first: readonly number[];
  readonly rows: readonly Float64Array[];
}

export function emptySkyline(first: readonly number[]): Skyline {
  return {first, rows: first.map((start, i) => new Float64Array(i - start + 1))};
}

/** Factors the matrix, with `damping[i]` added to its diagonal, and returns the function that solves it. */
export function skylineSolver(
  {first, rows}: Skyline,
  damping: (place: number) => number = () => 0
): (right: ArrayLike<number>) => Float64Array {
  const lower = rows.map((row) => row.slice());
  for (let i = 0; i < lower.length; i++) {
    const [row, start] = [lower[i], first[i]];
    for (let j = start; j <= i; j++) {
      const [above, from] = [lower[j], first[j]];
      let entry = row[j - start];
      for (let k = Math.max(start, from); k < j; k++) entry -= row[k - start] * above[k - from];
      // Rounding can leave the pivot of a nearly redundant unknown at or below 0.
      row[j - start] =
        j < i ? entry / above[j - from] : Math.sqrt(Math.max(entry + damping(i), 1e-13 * row[i - start], 1e-30));
    }
  }
  return (right) => {
    const x = Float64Array.from(right);
    for (let i = 0; i < x.length; i++) {
      const [row, start] = [lower[i], first[i]];
      let rest = x[i];
      for (let k = start; k < i; k++) rest -= row[k - start] * x[k];
      x[i] = rest / row[i - start];
    }
    for (let i = x.length - 1; i >= 0; i--) {
      const [row, start] = [lower[i], first[i]];
      x[i] /= row[i - start];
      for (let k = start; k < i; k++) x[k] -= row[k - start] * x[i];
    }
    return x;
  };
}

/** The first `count` entries on the diagonal of the inverse. Of many, every few are solved for and the rest interpolated. */
export function inverseDiagonal(matrix: Skyline, count: number): number[] {
  const solve = skylineSolver(matrix);
  const places = evenlySpaced(0, count - 1, Math.min(count, MOST_SOLVED)).map(Math.round);
  const entries = places.map((i) => solve(matrix.first.map((_, j) => Number(i === j)))[i]);
  return Array.from({length: count}, (_, i) => blended(blendAt(places, i), (k) => entries[k]));
}
