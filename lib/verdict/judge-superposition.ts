import {max, median, range} from "d3";
import {phrase} from "../messages/message.js";
import {ACCEPTABLE_ERROR} from "../rheology/fit/search.js";
import {shiftScatterIn} from "../rheology/laws/shift-scatter.js";
import {NORMAL_QUANTILE} from "../rheology/priors/prior.js";
import type {Quality} from "../rheology/quality/quality.js";
import type {Neighbours} from "../rheology/quality/superposition.js";
import type {FittedResults, Suspect, Verdict} from "../rheology/results.js";
import {hasPhase} from "../rheology/series.js";
import type {Judgement} from "./judgement.js";
import {sentences, spansOf} from "./judgement.js";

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
    text: phrase("superposition-fails/suspect", {
      at: temperature,
      mismatch: max(pairsAt(temperature), (pair) => pair.leastMismatch)!
    })
  }));
}

/** Decades. While no step between isotherms is less certain than this, gaps between them do the curve no harm. */
const SURE_STEP = 0.5;

/** Half the 95 % interval of the least certain step in log aT between neighbouring isotherms. */
function loosestStep({solution}: FittedResults): number {
  const scatter = shiftScatterIn(solution);
  if (!scatter) return Number.POSITIVE_INFINITY;
  const steps = range(solution.shifts.length - 1).map((i) => stepVariance(scatter, i));
  return NORMAL_QUANTILE * Math.sqrt(max(steps)!);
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
    return {...untested, grade: "good", gist: phrase("short-test/gist"), text: phrase("short-test", {step})};
  const [gist, action] = [phrase("no-overlap/gist"), phrase("no-overlap/action")];
  return {...untested, grade: "caution", gist, text: phrase("no-overlap"), action};
}

/** With `ofModulus` the phases have been found wanting, and only the moduli are judged. */
export function judgeSuperposition(curves: FittedResults, ofModulus: boolean): SuperpositionJudgement {
  const {solution, series, shifts} = curves;
  const neighbours = solution.quality.neighbours.map((pair) =>
    ofModulus ? {...pair, leastMismatch: pair.modulusMismatch} : pair
  );
  if (neighbours.length === 0)
    return {
      topic,
      state: "untested",
      grade: "caution",
      gist: phrase("one-temperature/gist", {at: shifts[0].temperature}),
      text: phrase("one-temperature")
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
    const facts = {spans: spansOf(open), mismatch: worst, fails};
    const temperatures = suspects.map(({exclusion}) => exclusion.temperature);
    const action = phrase("superposition-fails/action", {temperatures});
    const state = fails ? "fails" : "doubtful";
    return {
      topic,
      state,
      grade: fails ? "bad" : "caution",
      gist: phrase("superposition-fails/gist", facts),
      text: sentences(phrase("superposition-doubtful", facts), action),
      action,
      suspects,
      code: `superposition-${state}`
    };
  }
  const spans = spansOf(neighbours.filter((pair) => pair.leastMismatch === null));
  const text = phrase("superposition-holds", {spans, mismatch: worst, phased: !ofModulus && hasPhase(series.points)});
  return {topic, state: "holds", grade: "good", gist: phrase("superposition-holds/gist"), text};
}
