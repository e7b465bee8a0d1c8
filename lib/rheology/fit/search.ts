import {max, sum} from "d3";
import type {Values} from "../models/model.js";
import {type CurvePoint, shiftedBy, thinned, withWeights} from "./curve.js";
import {CLOSE, type Descent, descend, EXACT, type FreeShifts, ROUGH} from "./descend.js";
import type {Effort} from "./least-squares.js";
import {FIRST_GUESS, firstWeights, residualsOf, weightsOf} from "./noise.js";
import {costOf, observationCount} from "./residuals.js";
import {boundsReached, type SearchSpace} from "./search-space.js";
import {firstStarts, startsWithIdleElements, startsWithStrongElements} from "./starts.js";

/** The `rmsError` up to which a model counts as describing the data. */
export const ACCEPTABLE_ERROR = 0.08;

/** The best fit. */
export interface Found extends Descent {
  /** The weights that it ended with, in the order of the analysed points. */
  readonly weights: Float64Array;
}

export interface SearchPlan {
  /** Values to try before the model's own starts. */
  readonly hints?: readonly Values[];
  /** Frees the shifts. `others` are further sets of shifts to start from, as corrections to the curve's. */
  readonly shifts?: FreeShifts & {readonly others: readonly (readonly number[])[]};
}

/** How much each point counts, and what that means for the search. */
interface NoiseModel {
  first(curve: readonly CurvePoint[]): Float64Array;
  /** Set where the weights are learnt from the residuals. */
  readonly learn?: typeof weightsOf;
  /** How many points the starts are tried on. */
  readonly screened: number;
  readonly effort: Readonly<Record<"between" | "rival" | "final", Effort>>;
  /** By how much a rival must lower this cost to be taken. */
  gain(cost: number): number;
}

/** Least squares with the curve's own weights. Its result is defined as the lowest minimum, however slight the gain. */
const GIVEN: NoiseModel = {
  first(curve) {
    const weights = new Float64Array(max(curve, ({index}) => index)! + 1);
    for (const {index, weight} of curve) weights[index] = weight;
    return weights;
  },
  screened: 400,
  effort: {between: CLOSE, rival: CLOSE, final: EXACT},
  gain: (cost) => CLOSE.tolerance * cost
};

/** Priors must be weighed against the data's noise, which only the residuals can tell. The cost is then a χ². */
const LEARNT: NoiseModel = {
  first: firstWeights,
  learn: weightsOf,
  screened: FIRST_GUESS.points,
  effort: {between: {...ROUGH, near: true}, rival: ROUGH, final: {tolerance: 1e-6, steps: 100, near: true}},
  // Chance gives this gain once in some 500 tests.
  gain: () => 9
};

/** The noise is estimated again until no weight changes by this factor. A gross outlier takes several rounds to shed. */
const NOISE_ROUNDS = {most: 12, settled: 1.5};
/** The starts end early where this many all reach a good fit, with costs within this factor of each other. */
const AGREEMENT = {starts: 3, factor: 1.02};
/** Two rough minima whose costs are within this factor are taken for the same one. */
const SAME_MINIMUM = 1.005;
/** This many rough minima are followed up. Where only the values can still change, those within this factor of the lowest. */
const FOLLOWED = {most: 3, factor: 1.25};

/** The lowest few distinct rough minima. */
function roughMinima(space: SearchSpace, sample: readonly CurvePoint[], starts: readonly Values[]): Descent[] {
  const goodCost = ACCEPTABLE_ERROR ** 2 * sum(sample, (point) => point.weight);
  const minima: Descent[] = [];
  for (const start of starts) {
    minima.push(descend(space, sample, start, ROUGH));
    minima.sort((a, b) => a.cost - b.cost);
    const agree = minima.at(-1)!.cost < AGREEMENT.factor * minima[0].cost;
    if (minima.length === AGREEMENT.starts && minima[0].cost < goodCost && agree) break;
  }
  return minima
    .filter(({cost}, i) => Number.isFinite(cost) && (i === 0 || cost > SAME_MINIMUM * minima[i - 1].cost))
    .slice(0, FOLLOWED.most);
}

/**
 * The most probable values, and shifts if they are free, given the data and the priors. With no priors that is least
 * squares. Null where the fixed values allow no fit.
 */
export function search(
  space: SearchSpace,
  curve: readonly CurvePoint[],
  {hints = [], shifts}: SearchPlan = {}
): Found | null {
  const {model, free, priors} = space;
  const {first, learn, screened, effort, gain} = priors.length > 0 ? LEARNT : GIVEN;
  let weights = first(curve);
  const placed = (corrections: readonly number[]): CurvePoint[] =>
    withWeights(shifts ? shiftedBy(curve, corrections) : curve, weights);
  const minimaOn = (corrections: number[]): Descent[] => {
    const points = placed(corrections);
    const minima = roughMinima(space, thinned(points, screened), firstStarts(space, points, hints));
    return minima.map((minimum) => ({...minimum, corrections}));
  };
  const improved = ({values, corrections}: Descent, how: Effort): Descent => {
    const found = descend(space, placed(corrections), values, how, shifts);
    return {...found, corrections: corrections.map((correction, i) => correction + found.corrections[i])};
  };

  const [lowest, ...otherMinima] = minimaOn(new Array<number>(shifts?.count ?? 0).fill(0));
  if (!lowest) return null;
  let best = improved(lowest, effort.between);
  const challenge = (rivals: readonly Descent[]): void => {
    for (const rival of rivals.map((each) => improved(each, effort.rival)))
      if (rival.cost < best.cost - gain(best.cost)) best = rival;
  };
  // The priors settle about a third of the parameters. The weights need no better count than this.
  const used = (2 / 3) * free.length + (shifts ? shifts.count - 1 : 0);
  /** Learns the weights anew, and says whether they changed. */
  const reweighted = (): boolean => {
    if (!learn) return false;
    const [before, points] = [weights, placed(best.corrections)];
    weights = learn(residualsOf(model, best.values, points), points, observationCount(model, curve), used);
    return weights.some((weight, i) => Math.abs(Math.log(weight / before[i])) >= Math.log(NOISE_ROUNDS.settled));
  };

  // Once the noise is known, the data may prove strong enough for a minimum that is far from typical.
  reweighted();
  if (learn) best = improved(best, effort.between);
  challenge(otherMinima.filter(({cost}) => learn || shifts || cost <= FOLLOWED.factor * lowest.cost));
  // Without priors, a poor fit or several minima are the signs of a landscape that is worth searching further.
  if (shifts && !learn && (otherMinima.length > 0 || best.cost > (ACCEPTABLE_ERROR / 2) ** 2 * curve.length))
    for (const corrections of [...shifts.others, best.corrections]) challenge(minimaOn([...corrections]));
  const points = placed(best.corrections);
  const further = [startsWithIdleElements, startsWithStrongElements].flatMap((starts) =>
    starts(space, points, best.values)
  );
  challenge(further.map((values) => ({...best, values})));
  for (let round = 2; reweighted() && round < NOISE_ROUNDS.most; round++) best = improved(best, effort.between);
  best = improved(best, effort.final);
  return {...best, values: settled(space, placed(best.corrections), best.values), weights};
}

/**
 * Puts a value that rests on a bound exactly on it, so that an absent static modulus is 0. So too that of an element that
 * does nothing and has no prior, which would otherwise depend on where the fit stopped.
 */
function settled(space: SearchSpace, curve: readonly CurvePoint[], values: Values): number[] {
  const {model, free, priors, ceiling} = space;
  const [bounds, limit] = [boundsReached(space, values), costOf(model, values, curve) * (1 + 1e-6) + 1e-20];
  let result = [...values];
  for (const i of free) {
    const {idle, name, [idle ?? "lower"]: bound} = model.parameters[i];
    if (name === "glassy" && bounds[i] === "upper") result[i] = ceiling;
    if (!idle) continue;
    const [without, isHeld] = [result.with(i, bound), priors.some((prior) => prior.name === name)];
    if (bounds[i] === idle || (!isHeld && costOf(model, without, curve) <= limit)) result = without;
  }
  return result;
}
