import {levenbergMarquardt} from "ml-levenberg-marquardt";
import {CholeskyDecomposition, Matrix} from "ml-matrix";
import {clamp, type Vector} from "../numerics.js";

/** A sum of squared residuals r, with their Jacobian J, over a box. */
export interface SumOfSquares {
  readonly lower: readonly number[];
  readonly upper: readonly number[];
  /** Returns Σr², and adds Jᵀr to `gradient` and the lower triangle of JᵀJ, row by row, to `gram`. */
  accumulate(x: readonly number[], gradient: Float64Array, gram: Float64Array): number;
}

/** Adds one residual with its derivatives to the sums that `accumulate` fills, and gives its weighted square. */
export function addResidual(
  gradient: Float64Array,
  gram: Float64Array,
  residual: number,
  slopes: Vector,
  weight = 1
): number {
  const size = gradient.length;
  for (let i = 0; i < slopes.length; i++) {
    gradient[i] += weight * slopes[i] * residual;
    for (let j = 0; j <= i; j++) gram[i * size + j] += weight * slopes[i] * slopes[j];
  }
  return weight * residual ** 2;
}

export interface Effort {
  /** The relative gain below which a step counts as no progress. */
  readonly tolerance: number;
  readonly steps: number;
  /** Set where the start is already near the minimum, so that the first steps need no caution. */
  readonly near?: boolean;
}

export interface Minimum {
  readonly x: number[];
  readonly cost: number;
}

interface State extends Minimum {
  readonly gradient: Float64Array;
  readonly gram: Float64Array;
}

interface Reduced {
  readonly residuals: number[];
  readonly jacobian: number[][];
}

/** The gain that a step promises is only an estimate, so it must be this many times below the tolerance to end a fit. */
const FORESIGHT = 10;

// The library's damping has a fixed floor, which this scale of the cost puts out of the way.
const SCALED_COST = 1e4;
const FIRST_DAMPING = {far: 30, near: 0.1};
const LEAST_DAMPING = 1e-7;
const DAMPING_DOWN = 5;
const DAMPING_UP = 6;

/**
 * Levenberg-Marquardt within bounds. The library keeps a step that made things worse and cannot stop on relative
 * progress, but it does stop at a NaN. So each round runs until a step fails or progress ends, and the next one starts
 * from the best point with more damping.
 */
export function leastSquares(problem: SumOfSquares, start: readonly number[], effort: Effort): Minimum {
  const size = start.length;
  const stateAt = (x: number[]): State => {
    const [gradient, gram] = [new Float64Array(size), new Float64Array(size * size)];
    return {x, cost: problem.accumulate(x, gradient, gram), gradient, gram};
  };
  let best = stateAt(start.map((value, i) => clamp(value, problem.lower[i], problem.upper[i])));
  let [steps, stalls, damping] = [0, 0, effort.near ? FIRST_DAMPING.near : FIRST_DAMPING.far];
  let converged = false;
  const finished = (): boolean =>
    converged || steps >= effort.steps || stalls >= 3 || damping > 1e12 || !(best.cost > 1e-26);
  const rows = Array.from({length: size + 1}, (_, row) => row);
  const data = {x: rows, y: rows.map(() => 0)};
  while (size > 0 && Number.isFinite(best.cost) && !finished()) {
    const scale = SCALED_COST / best.cost;
    const reduceBest = (): Reduced => {
      const found = reduce(best, problem, scale);
      // The last residual is what even an undamped step would leave. If that is nearly all, no step is worth trying.
      converged = found.residuals[size] ** 2 > (1 - effort.tolerance / FORESIGHT) * best.cost * scale;
      return found;
    };
    let reduced = reduceBest();
    if (converged) break;
    const residualsAt = (x: number[]): ((row: number) => number) => {
      if (x.some((value, i) => value !== best.x[i])) {
        const trial = stateAt([...x]);
        if (!(trial.cost < best.cost)) return () => Number.NaN;
        stalls = best.cost - trial.cost < effort.tolerance * best.cost ? stalls + 1 : 0;
        best = trial;
        steps++;
        damping = Math.max(damping / DAMPING_DOWN, LEAST_DAMPING);
        reduced = reduceBest();
        if (finished()) return () => Number.NaN;
      }
      return (row) => reduced.residuals[row];
    };
    levenbergMarquardt(data, residualsAt, {
      initialValues: best.x,
      minValues: problem.lower,
      maxValues: problem.upper,
      jacobianFunction: () => (row) => reduced.jacobian[row],
      damping,
      dampingStepDown: DAMPING_DOWN,
      improvementThreshold: Number.NEGATIVE_INFINITY,
      errorTolerance: 0,
      maxIterations: 30
    });
    damping = Math.max(damping * DAMPING_UP, 1e-5);
    steps += 0.5;
  }
  return {x: best.x, cost: best.cost};
}

/** Keeps the pivot of an unknown that the others can mimic above what rounding leaves of it. */
const RIDGE = 1e-12;

/**
 * An equivalent problem of one row per unknown, plus one: the same cost, gradient and JᵀJ, from a Cholesky factor.
 * The library's matrices then stay tiny however many points there are. An unknown that presses on its bound is held.
 */
function reduce(state: State, {lower, upper}: SumOfSquares, scale: number): Reduced {
  const {x, gradient, gram} = state;
  const size = x.length;
  const isHeld = (i: number): boolean => (gradient[i] > 0 ? x[i] <= lower[i] : x[i] >= upper[i]);
  const free = [...x.keys()].filter((i) => !isHeld(i) && gram[i * size + i] * scale > 0);
  const jacobian = Array.from({length: size + 1}, () => new Array<number>(size).fill(0));
  const residuals = new Array<number>(size + 1).fill(0);
  const matrix = new Matrix(free.length, free.length);
  for (let a = 0; a < free.length; a++)
    for (let b = 0; b <= a; b++) {
      const entry = gram[free[a] * size + free[b]] * scale * (a === b ? 1 + RIDGE : 1);
      matrix.set(a, b, entry).set(b, a, entry);
    }
  const factor = new CholeskyDecomposition(matrix).lowerTriangularMatrix;
  let rest = state.cost * scale;
  free.forEach((i, a) => {
    let projection = gradient[i] * scale;
    for (let b = 0; b < a; b++) projection -= factor.get(a, b) * residuals[free[b]];
    for (let b = a; b < free.length; b++) jacobian[i][free[b]] = factor.get(b, a);
    residuals[i] = projection / factor.get(a, a);
    rest -= residuals[i] ** 2;
  });
  residuals[size] = Math.sqrt(Math.max(rest, 0));
  return {residuals, jacobian};
}
