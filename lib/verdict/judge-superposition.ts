import {max, median, range} from "d3";
import {ACCEPTABLE_ERROR} from "../rheology/fit/search.js";
import {shiftScatterIn} from "../rheology/laws/shift-scatter.js";
import type {Quality} from "../rheology/quality/quality.js";
import type {Neighbours} from "../rheology/quality/superposition.js";
import type {FittedResults, Suspect, Verdict} from "../rheology/results.js";
import {hasPhase} from "../rheology/series.js";
import {formatCelsius, formatFew, formatFixed, formatPercent, formatSpan} from "../text/format.js";
import {capitalised, type Judgement} from "./judgement.js";

export interface SuperpositionJudgement extends Judgement {
  readonly state: Verdict["superposition"];
}

/** Two noisy sweeps differ by up to this many times the scatter of one, when they share only a point or two. */
const CHANCE = 3;
/** Multiples of the limit at which superposition fails: between one pair, and at most of them. */
const FAILING = {worst: 2.5, typical: 1.5};

const topic = "superposition";

/** The mismatch up to which two isotherms count as superposing. */
export function mismatchLimit({scatter}: Quality): number {
  return Math.max(ACCEPTABLE_ERROR, CHANCE * (scatter ?? 0));
}

export function between(neighbours: readonly Neighbours[]): string {
  return formatFew(neighbours.map(({cold, warm}) => formatSpan(cold, warm)));
}

/** The isotherms that meet no neighbour, where it is clear that the fault is theirs. */
function oddIsotherms(tested: readonly Neighbours[], open: readonly Neighbours[]): Suspect[] {
  const pairsAt = (temperature: number): Neighbours[] =>
    tested.filter(({cold, warm}) => cold === temperature || warm === temperature);
  const alone = (temperature: number): boolean => pairsAt(temperature).every((pair) => open.includes(pair));
  const odd = [...new Set(open.flatMap(({cold, warm}) => [cold, warm]))].filter(
    (temperature) =>
      alone(temperature) &&
      (pairsAt(temperature).length === 2 || !pairsAt(temperature).every(({cold, warm}) => alone(cold) && alone(warm)))
  );
  if (open.length === tested.length && odd.length > 1) return [];
  return odd.map((temperature) => ({
    exclusion: {temperature},
    text: `The ${formatCelsius(temperature)} isotherm lies up to ${formatPercent(max(pairsAt(temperature), (pair) => pair.leastMismatch)!)} from its neighbours, however it is shifted.`
  }));
}

/** Decades. While no step between isotherms is less certain than this, gaps between them do the curve no harm. */
const SURE_STEP = 0.5;

/** Half the 95 % interval of the least certain step in log aT between neighbouring isotherms. */
function loosestStep({solution}: FittedResults): number {
  const scatter = shiftScatterIn(solution);
  if (!scatter) return Number.POSITIVE_INFINITY;
  const steps = range(solution.shifts.length - 1).map((i) => stepVariance(scatter.covariance, i));
  return scatter.quantile * Math.sqrt(max(steps)!);
}

/** The variance of the step in log aT from isotherm `i` to the next. */
export function stepVariance(covariance: readonly (readonly number[])[], i: number): number {
  return Math.abs(covariance[i][i] + covariance[i + 1][i + 1] - 2 * covariance[i][i + 1]);
}

/** The standard asphalt tests leave gaps between their isotherms on purpose, so gaps alone are no fault. */
function judgeWithoutOverlap(curves: FittedResults): SuperpositionJudgement {
  const step = loosestStep(curves);
  const untested = {topic, state: "untested"} as const;
  if (curves.prior && curves.shifts.length > 2 && step <= SURE_STEP)
    return {
      ...untested,
      grade: "good",
      gist: "the isotherms lie on one curve",
      text: `The isotherms do not overlap, as is usual in a short test. The model places each within ${formatFixed(Math.max(step, 0.01), 2)} decades of the next.`
    };
  const action = "Widen the sweeps, or add temperatures between them, so that the isotherms overlap.";
  const text = `No two isotherms overlap, so the master curve assumes superposition without showing it. Widen the sweeps, or add temperatures between them.`;
  return {...untested, grade: "caution", gist: "superposition cannot be tested", text, action};
}

export function judgeSuperposition(curves: FittedResults): SuperpositionJudgement {
  const {solution, series, shifts} = curves;
  const {neighbours} = solution.quality;
  if (neighbours.length === 0)
    return {
      topic,
      state: "untested",
      grade: "caution",
      gist: `it holds for ${formatCelsius(shifts[0].temperature)} only`,
      text: "There is only one temperature, so the data is taken as it is, whether one sweep or a ready master curve. Shift factors need sweeps at several."
    };
  const tested = neighbours.filter((pair) => pair.leastMismatch !== null);
  if (tested.length === 0) return judgeWithoutOverlap(curves);
  const limit = mismatchLimit(solution.quality);
  const open = tested.filter((pair) => pair.leastMismatch! > limit);
  const worst = max(tested, (pair) => pair.leastMismatch)!;
  if (open.length > 0) {
    const fails =
      worst > FAILING.worst * limit || median(tested, (pair) => pair.leastMismatch)! > FAILING.typical * limit;
    const suspects = oddIsotherms(tested, open);
    const gist = `superposition ${fails ? "fails" : "is doubtful"} from ${between(open)}`;
    const action =
      suspects.length > 0
        ? `Check ${formatFew(suspects.map(({exclusion}) => formatCelsius(exclusion.temperature)))} for a fault in the test, or exclude what does not superpose.`
        : "Check that the strain stayed in the linear range, and that the material does not change with temperature.";
    const text = `${capitalised(gist)}: however they are shifted, the isotherms differ there by up to ${formatPercent(worst)}. ${action}`;
    const state = fails ? "fails" : "doubtful";
    return {
      topic,
      state,
      grade: fails ? "bad" : "caution",
      gist,
      text,
      action,
      suspects,
      code: `superposition-${state}`
    };
  }
  const gaps = neighbours.filter((pair) => pair.leastMismatch === null);
  const text = [
    `Where neighbouring isotherms overlap, they can be laid on each other within ${formatPercent(worst)}.`,
    gaps.length > 0 && `From ${between(gaps)} they do not overlap, so superposition is assumed there.`,
    !hasPhase(series.points) && "Without phase angles this tests the modulus alone."
  ];
  return {topic, state: "holds", grade: "good", gist: "superposition holds", text: text.filter(Boolean).join(" ")};
}
