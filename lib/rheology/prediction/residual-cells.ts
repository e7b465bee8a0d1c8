import {mean, pairs, sum} from "d3";
import {omegaOf, RADIANS_PER_DEGREE} from "../complex.js";
import {clamp, median} from "../numerics.js";
import {isothermsOf, type Point} from "../series.js";
import type {MasterModel} from "./master-model.js";

/** Test conditions, and where they lie on the master curve. */
export interface Place {
  /** °C. */
  readonly temperature: number;
  /** log₁₀ of Hz, as is `logReduced`. */
  readonly logFrequency: number;
  readonly logReduced: number;
}

/** A measurement less the model. Both of these lists have ln modulus first, then the phase in radians or NaN. */
export interface Residual extends Place, Point {
  readonly misses: readonly [number, number];
  /** For a group: the same two numbers for how each specimen departs from it. */
  readonly specimens: readonly (readonly [number, number])[];
}

export function missesOf({modulus, phase}: Point, reducedFrequency: number, model: MasterModel): [number, number] {
  const modelled = model.modulusAt(omegaOf(reducedFrequency));
  const comparesPhase = phase !== null && model.quantity === "complex";
  return [
    Math.log(modulus / modelled.modulus),
    comparesPhase ? (phase - modelled.phase) * RADIANS_PER_DEGREE : Number.NaN
  ];
}

/** Neighbouring measurements, which count as one at their mean place. */
export interface Cell extends Place {
  readonly members: readonly Residual[];
}

/** The work grows with the cube of the number of cells. Model error is smooth, so this many resolve it. */
const MOST_CELLS = 66;
const PER_SWEEP = {fewest: 3, most: 6};

function inParts<T>(list: readonly T[], count: number): T[][] {
  const edges = Array.from({length: count + 1}, (_, i) => Math.round((i * list.length) / count));
  return pairs(edges, (from, to) => list.slice(from, to)).filter((part) => part.length > 0);
}

/** Each sweep in a few parts. Of very many isotherms, neighbours make one sweep. */
export function cellsOf(residuals: readonly Residual[]): Cell[] {
  const isotherms = isothermsOf(residuals);
  const perSweep = clamp(Math.floor(MOST_CELLS / isotherms.length), PER_SWEEP.fewest, PER_SWEEP.most);
  return inParts(isotherms, Math.floor(MOST_CELLS / perSweep)).flatMap((band) => {
    const sweep = band.flatMap(({points}) => points).sort((a, b) => a.logFrequency - b.logFrequency);
    return inParts(sweep, perSweep).map((members) => ({
      temperature: mean(members, ({temperature}) => temperature)!,
      logFrequency: mean(members, ({logFrequency}) => logFrequency)!,
      logReduced: mean(members, ({logReduced}) => logReduced)!,
      members
    }));
  });
}

/** An isotherm's own scatter is weighed against the whole test's, and that against the usual, as this many points. */
const BORROWED = 3;

/**
 * Each isotherm's scatter from point to point, in one part of the residuals. It is taken from how far each residual lies
 * off the line through its neighbours, which a smooth departure hardly changes.
 */
export function scatterByIsotherm(residuals: readonly Residual[], part: number, usual: number): number[] {
  const squares = isothermsOf(residuals).map(({points}) =>
    points.slice(2).flatMap((next, i) => {
      const [before, here] = [points[i], points[i + 1]];
      const share = (here.logFrequency - before.logFrequency) / (next.logFrequency - before.logFrequency) || 0;
      const off = here.misses[part] - (1 - share) * before.misses[part] - share * next.misses[part];
      return Number.isNaN(off) ? [] : [off ** 2 / (1 + share ** 2 + (1 - share) ** 2)];
    })
  );
  const filled = squares.filter((own) => own.length > 0);
  const count = sum(filled, (own) => own.length);
  // The median keeps one poor isotherm from widening the intervals of the others.
  const typical = (count * (median(filled.map((own) => mean(own)!)) || 0) + BORROWED * usual ** 2) / (count + BORROWED);
  return squares.map((own) => Math.sqrt((sum(own) + BORROWED * typical) / (own.length + BORROWED)));
}
