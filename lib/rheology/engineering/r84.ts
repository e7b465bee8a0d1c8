import {mean, sum} from "d3";
import {EXACT} from "../fit/descend.js";
import {addResidual, leastSquares} from "../fit/least-squares.js";
import {kelvin} from "../laws/law.js";
import type {Interval} from "../numerics.js";
import {dot, invertGram, studentQuantile} from "../numerics.js";
import type {Point, Volumetrics} from "../series.js";
import {hirschLimit} from "./hirsch.js";
import type {PavementCell} from "./pavement-table.js";

/** The constants of the master curve of AASHTO R 84, at its reference temperature of 20 °C. */
export interface R84Constants {
  /** MPa: the Hirsch limit, which is not fitted. */
  readonly maxModulus: number;
  /** MPa. */
  readonly minModulus: number;
  readonly beta: number;
  readonly gamma: number;
  /** J/mol. */
  readonly activationEnergy: number;
}

export interface R84Fit extends R84Constants, Required<Volumetrics> {
  readonly referenceTemperature: number;
  /** Of log |E*|: 1 − Σ residual² / Σ (value − mean)². */
  readonly rSquared: number;
  /** Of log |E*|: √(Σ residual² / (n − 4)) over the standard deviation of the values. */
  readonly seOverSy: number;
  /** 95 %, for the four fitted constants. */
  readonly intervals: Readonly<Record<string, Interval>>;
}

export interface R84 extends R84Fit {
  readonly pavementTable: readonly PavementCell[];
}

const REFERENCE = 20;
/** The gas constant times ln 10, in J/(mol·K), as the standard rounds it. */
const R_LN_10 = 19.14714;
/** The fit holds the activation energy in units of this many J/mol, so that its four unknowns are of like size. */
const ENERGY_UNIT = 1e5;
/** Usual values of log Emin, β, γ and the activation energy. */
const START = [1.5, -1, -0.5, 2];
export const FEWEST_R84_POINTS = START.length + 2;

function inverseKelvin(temperature: number): number {
  return (1 / kelvin(temperature) - 1 / kelvin(REFERENCE)) / R_LN_10;
}

/** log aT from 20 °C to a temperature in °C. */
export function r84LogShift({activationEnergy}: R84Constants, temperature: number): number {
  return activationEnergy * inverseKelvin(temperature);
}

/** |E*| in MPa, at a temperature in °C and a frequency in Hz. */
export function r84Modulus(constants: R84Constants, temperature: number, frequency: number): number {
  const {maxModulus, minModulus, beta, gamma} = constants;
  const logReduced = Math.log10(frequency) + r84LogShift(constants, temperature);
  return minModulus * (maxModulus / minModulus) ** (1 / (1 + Math.exp(beta + gamma * logReduced)));
}

function constantsOf(maxModulus: number, [logMin, beta, gamma, energy]: readonly number[]): R84Constants {
  return {maxModulus, minModulus: 10 ** logMin, beta, gamma, activationEnergy: energy * ENERGY_UNIT};
}

/** The derivatives of log |E*| by the four unknowns. */
function slopesAt(constants: R84Constants, temperature: number, frequency: number): number[] {
  const {maxModulus, minModulus, beta, gamma} = constants;
  const logReduced = Math.log10(frequency) + r84LogShift(constants, temperature);
  const share = 1 / (1 + Math.exp(beta + gamma * logReduced));
  const byBeta = -Math.log10(maxModulus / minModulus) * share * (1 - share);
  return [1 - share, byBeta, byBeta * logReduced, byBeta * gamma * inverseKelvin(temperature) * ENERGY_UNIT];
}

function residualsOf(constants: R84Constants, points: readonly Point[]): number[] {
  return points.map((point) => Math.log10(r84Modulus(constants, point.temperature, point.frequency) / point.modulus));
}

function fitUnknowns(maxModulus: number, points: readonly Point[]): number[] {
  const accumulate = (x: readonly number[], gradient: Float64Array, gram: Float64Array): number => {
    const constants = constantsOf(maxModulus, x);
    const residuals = residualsOf(constants, points);
    return points.reduce(
      (cost, {temperature, frequency}, i) =>
        cost + addResidual(gradient, gram, residuals[i], slopesAt(constants, temperature, frequency)),
      0
    );
  };
  const [lower, upper] = [
    [-10, -20, -5, 0],
    [Math.log10(maxModulus) - 0.01, 20, -0.001, 10]
  ];
  return leastSquares({lower, upper, accumulate}, START, EXACT).x;
}

/**
 * Fits the curve to moduli E*, by least squares on their logarithms as the standard prescribes, and so with no priors.
 * `specimens` are a group's departures from these points, as `specimenDepartures` gives them.
 */
export function fitR84(
  points: readonly Point[],
  volumetrics: Required<Volumetrics>,
  specimens: readonly Float64Array[]
): R84Fit {
  const maxModulus = hirschLimit(volumetrics);
  const x = fitUnknowns(maxModulus, points);
  const constants = constantsOf(maxModulus, x);
  const residuals = residualsOf(constants, points);
  const logs = points.map(({modulus}) => Math.log10(modulus));
  const middle = mean(logs)!;
  const [unexplained, total] = [dot(residuals, residuals), sum(logs, (log) => (log - middle) ** 2)];
  const freedom = points.length - x.length;

  const slopes = points.map(({temperature, frequency}) => slopesAt(constants, temperature, frequency));
  const {inverse} = invertGram(x.map((_, i) => slopes.map((row) => row[i])));
  const moves = specimens.map((departures) =>
    inverse.map((row) => sum(slopes, (slope, at) => (dot(row, slope) * departures[2 * at]) / Math.LN10))
  );
  const fromMisfit = (studentQuantile(freedom) ** 2 * unexplained) / freedom;
  const spread = inverse.map((row, i) =>
    row.map((entry, j) => fromMisfit * entry + sum(moves, (move) => move[i] * move[j]))
  );
  const [low, high] = [-1, 1].map((sign) =>
    constantsOf(
      maxModulus,
      x.map((value, i) => value + sign * Math.sqrt(spread[i][i]))
    )
  );
  const fitted = ["minModulus", "beta", "gamma", "activationEnergy"] as const;
  return {
    ...constants,
    referenceTemperature: REFERENCE,
    ...volumetrics,
    rSquared: 1 - unexplained / total,
    seOverSy: Math.sqrt(unexplained / freedom / (total / (points.length - 1))),
    intervals: Object.fromEntries(fitted.map((name) => [name, [low[name], high[name]]]))
  };
}
