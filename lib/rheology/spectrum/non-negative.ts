import {CholeskyDecomposition, Matrix} from "ml-matrix";
import {dot, type Vector} from "../numerics.js";

/** Solves the normal equations for the chosen columns. A tiny ridge keeps near twins apart. */
function solveSubset(gram: readonly Vector[], projections: Vector, chosen: readonly number[]): number[] {
  if (chosen.length === 0) return [];
  const matrix = new Matrix(chosen.length, chosen.length);
  for (let i = 0; i < chosen.length; i++)
    for (let j = 0; j < chosen.length; j++) matrix.set(i, j, gram[chosen[i]][chosen[j]] + (i === j ? 1e-11 : 0));
  return new CholeskyDecomposition(matrix).solve(Matrix.columnVector(chosen.map((i) => projections[i]))).to1DArray();
}

/**
 * Non-negative least squares by Lawson and Hanson's active sets. It starts with every column in use, since a smooth
 * spectrum needs nearly all of them.
 */
export function nonNegativeLeastSquares(columns: readonly Vector[], target: Vector): number[] {
  const norms = columns.map((column) => Math.sqrt(dot(column, column)) || 1);
  const gram = columns.map(() => new Float64Array(columns.length));
  for (let i = 0; i < columns.length; i++)
    for (let j = 0; j <= i; j++) gram[i][j] = gram[j][i] = dot(columns[i], columns[j]) / (norms[i] * norms[j]);
  const projections = columns.map((column, i) => dot(column, target) / norms[i]);
  const x = columns.map(() => 1e-3);
  let chosen = [...columns.keys()];
  for (let round = 0; round < 6 * columns.length; round++) {
    const solution = solveSubset(gram, projections, chosen);
    const reach = chosen.map((column, i) => (solution[i] > 0 ? 1 : x[column] / (x[column] - solution[i]) || 0));
    const share = Math.min(1, ...reach);
    chosen.forEach((column, i) => {
      x[column] = share < 1 && reach[i] === share ? 0 : x[column] + share * (solution[i] - x[column]);
    });
    chosen = chosen.filter((column) => x[column] > 0);
    if (share < 1) continue;
    const pulls = x.map((value, i) => (value > 0 ? 0 : projections[i] - dot(gram[i], x)));
    const strongest = Math.max(...pulls);
    if (!(strongest > 1e-7)) break;
    chosen.push(pulls.indexOf(strongest));
  }
  return x.map((value, i) => Math.max(0, value) / norms[i]);
}
