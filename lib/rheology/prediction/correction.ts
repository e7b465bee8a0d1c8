import {extent, mean, sum} from "d3";
import {addScaled, dot, invert, studentQuantile} from "../numerics.js";
import {temperaturesOf} from "../series.js";
import type {MasterModel} from "./master-model.js";
import {
  type Coverage,
  errorBeyond,
  errorOfNewIsotherm,
  likeness,
  type Site,
  sharedCovariance,
  siteMaker,
  type UsualError
} from "./model-error.js";
import {cellsOf, type Place, type Residual, scatterByIsotherm} from "./residual-cells.js";

/** Of ln modulus and of the phase in radians, scaled so that one standard error is half a 95 % interval. */
export type Covariance = readonly (readonly number[])[];

/** What an interval is of: where one measurement of the specimen would fall, or the mean of very many. */
export type IntervalOf = "measurement" | "mean";

/** What must be added to a model to get the best estimate: to ln modulus, and to the phase in radians. */
export interface Correction {
  valueAt(place: Place): readonly number[];
  covarianceAt(place: Place, of: IntervalOf): Covariance;
}

/** One part of one cell: the mean of its moduli, or of its phases. */
interface Row {
  readonly cell: number;
  readonly part: number;
  readonly value: number;
  /** How many measurements it stands for. */
  readonly count: number;
  readonly specimens: readonly number[];
}

/** The kinds of error whose size each test's own residuals help to tell. */
const KINDS = ["departure", "shape", "noise"] as const;
/** A variance for each kind and each part. That of the noise is a multiple of the sites' own. */
type Variances = Record<(typeof KINDS)[number], number[]>;

/** The usual size of each kind counts for this many degrees of freedom against the test's own. */
const USUAL_WEIGHT = 3;
/** A set number of rounds, so that no threshold lets the last digit of an input change a result. */
const ROUNDS = 2;

/** Regression of the residuals by a Gaussian process, whose sizes are learnt from them by MacKay's updates. */
export function correctionOf(model: MasterModel, residuals: readonly Residual[], usual: UsualError): Correction {
  const [ofModulus, ofAngle] = usual.noise.map((size, part) => scatterByIsotherm(residuals, part, size));
  const coverage: Coverage = {
    temperatures: temperaturesOf(residuals),
    logReduced: extent(residuals, ({logReduced}) => logReduced) as [number, number],
    scatter: [ofModulus, ofAngle]
  };
  const siteAt = siteMaker(model, usual, coverage);
  const cells = cellsOf(residuals);
  const sites = cells.map(siteAt);
  const rows = cells.flatMap(({members}, cell) => [0, 1].flatMap((part) => rowOf(members, cell, part)));
  const {variances, inverse, weights} = learn(rows, sites, usual);
  // The sizes are known only as well as this many points can tell them.
  const quantile = studentQuantile(residuals.length);

  const between = (a: Site, partOfA: number, b: Site, partOfB: number, alike: ReturnType<typeof likeness>): number =>
    sharedCovariance(a, partOfA, b, partOfB, alike) +
    (partOfA === partOfB ? variances.departure[partOfA] * alike.departure + variances.shape[partOfA] * alike.shape : 0);
  const linksOf = (site: Site): Float64Array[] => {
    const alike = sites.map((other) => likeness(site, other, usual));
    return [0, 1].map((own) => {
      const links = new Float64Array(rows.length);
      for (const [i, {cell, part}] of rows.entries()) links[i] = between(site, own, sites[cell], part, alike[cell]);
      return links;
    });
  };
  return {
    valueAt: (place) => linksOf(siteAt(place)).map((links) => dot(links, weights)),
    covarianceAt(place, of) {
      const site = siteAt(place);
      const [links, itself, beyond] = [linksOf(site), likeness(site, site, usual), errorBeyond(site, usual, coverage)];
      const ofIsotherm = errorOfNewIsotherm(site, usual, coverage);
      const shares = links.map((each) => Float64Array.from(inverse, (row) => dot(row, each)));
      // Each specimen of a group would have moved the estimate by this much.
      const moves = shares.map((each) =>
        rows[0].specimens.map((_, j) => sum(rows, (row, i) => each[i] * row.specimens[j]))
      );
      return [0, 1].map((a) =>
        [0, 1].map((b) => {
          const left = between(site, a, site, b, itself) - dot(shares[a], links[b]);
          const noise = a === b ? variances.noise[a] * site.noise[a] ** 2 : 0;
          const variance = left + beyond[a][b] + (of === "measurement" ? noise : -ofIsotherm[a][b]);
          return quantile ** 2 * (a === b ? Math.abs(variance) : variance) + dot(moves[a], moves[b]);
        })
      );
    }
  };
}

function rowOf(members: readonly Residual[], cell: number, part: number): Row[] {
  const known = members.filter(({misses}) => Number.isFinite(misses[part]));
  if (known.length === 0) return [];
  const specimens = known[0].specimens.map((_, j) => mean(known, (each) => each.specimens[j][part])!);
  return [{cell, part, value: mean(known, ({misses}) => misses[part])!, count: known.length, specimens}];
}

function learn(
  rows: readonly Row[],
  sites: readonly Site[],
  usual: UsualError
): {variances: Variances; inverse: Float64Array[]; weights: Float64Array} {
  const alike = sites.map((a) => sites.map((b) => likeness(a, b, usual)));
  const matrixOf = (entry: (a: Row, b: Row) => number): Float64Array[] =>
    rows.map((a) => {
      const entries = new Float64Array(rows.length);
      for (let j = 0; j < rows.length; j++) entries[j] = entry(a, rows[j]);
      return entries;
    });
  const shared = matrixOf((a, b) =>
    sharedCovariance(sites[a.cell], a.part, sites[b.cell], b.part, alike[a.cell][b.cell])
  );
  const units = {
    departure: matrixOf((a, b) => (a.part === b.part ? alike[a.cell][b.cell].departure : 0)),
    shape: matrixOf((a, b) => (a.part === b.part ? alike[a.cell][b.cell].shape : 0)),
    noise: matrixOf((a, b) => (a === b ? sites[a.cell].noise[a.part] ** 2 / a.count : 0))
  };
  const squared = (sizes: readonly number[]): number[] => sizes.map((size) => size ** 2);
  const expected: Variances = {departure: squared(usual.departure), shape: squared(usual.shape), noise: [1, 1]};
  const variances = {...expected};
  const values = Float64Array.from(rows, ({value}) => value);
  for (let round = 0; ; round++) {
    const inverse = invert(
      rows.map(({part}, i) => {
        const entries = shared[i].slice();
        for (const kind of KINDS) addScaled(entries, units[kind][i], variances[kind][part]);
        return entries;
      })
    );
    const weights = Float64Array.from(inverse, (row) => dot(row, values));
    if (round === ROUNDS) return {variances, inverse, weights};
    for (const kind of KINDS)
      variances[kind] = variances[kind].map((variance, part) => {
        const over = (term: (i: number) => number): number => sum(rows, (row, i) => (row.part === part ? term(i) : 0));
        // How large the kind's fitted values are, and how many degrees of freedom they take from the data.
        const squares = variance ** 2 * over((i) => weights[i] * dot(units[kind][i], weights));
        const freedom = variance * over((i) => dot(units[kind][i], inverse[i]));
        return (squares + USUAL_WEIGHT * expected[kind][part]) / (freedom + USUAL_WEIGHT);
      });
  }
}
