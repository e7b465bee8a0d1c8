// Where a search for a model's values begins.
import {sum} from "d3";
import {curveOf, fromCoordinate, toCoordinate, type Values} from "../models/model.js";
import {bisectRoot} from "../numerics.js";
import {coordinateOf} from "../priors/model-priors.js";
import {type CurvePoint, thinned} from "./curve.js";
import {costOf} from "./residuals.js";
import type {SearchSpace} from "./search-space.js";

/** A strong element, in half-widths of its prior from the centre: at the end of the typical range, and well beyond. */
const STRONG = [1, 1.4];
/** Decades. */
const FURTHEST_SLIDE = 25;

/** The most promising first. Priors leave few minima, so with them two starts are enough. */
export function firstStarts(space: SearchSpace, curve: readonly CurvePoint[], hints: readonly Values[]): Values[] {
  const fromData = space.model.starts(curve, space.ceiling);
  const starts =
    space.priors.length === 0
      ? [...hints, ...fromData]
      : [...hints, typicalStart(space, curve, fromData[0]), fromData[0]].map((start) => withoutUnusual(space, start));
  return starts.map((start) => admissible(space, start));
}

/** The values without the elements that a material may lack and that have no prior. Those must earn their place. */
function withoutUnusual({model, free, priors}: SearchSpace, values: Values): number[] {
  return model.parameters.map(({name, idle, ...bounds}, i) =>
    idle && free.includes(i) && !priors.some((prior) => prior.name === name) ? bounds[idle] : values[i]
  );
}

/** A typical material, slid along the frequency axis until it passes through the middle of the data. */
function typicalStart({model, priors}: SearchSpace, curve: readonly CurvePoint[], rest: Values): Values {
  const typical = [...rest];
  for (const {places, centre} of priors) {
    const place = places.at(-1)!;
    typical[place] = places.length > 1 ? centre - typical[places[0]] : fromCoordinate(model.parameters[place], centre);
  }
  const {lnOmega, modulus} = curve[curve.length >> 1];
  const excess = (by: number): number => curveOf(model, model.slide(typical, by))(Math.exp(lnOmega)).modulus - modulus;
  return model.slide(typical, bisectRoot(excess, -FURTHEST_SLIDE, FURTHEST_SLIDE, 14) ?? 0);
}

/**
 * Further starts where a value is far from typical, since it can be doing an optional element's work: h rises to nearly
 * 1 to stand in for a strong dashpot. Each is a typical material with one such element made strong.
 */
export function startsWithStrongElements(space: SearchSpace, curve: readonly CurvePoint[], values: Values): Values[] {
  const {model, priors} = space;
  if (priors.every((prior) => Math.abs(coordinateOf(model, prior, values) - prior.centre) <= prior.halfWidth))
    return [];
  const typical = typicalStart(space, curve, values);
  return priors.flatMap(({places: [place], centre, halfWidth}) => {
    const parameter = model.parameters[place];
    if (!parameter.idle) return [];
    const step = parameter.idle === "upper" ? -halfWidth : halfWidth;
    return STRONG.map((steps) =>
      admissible(space, typical.with(place, fromCoordinate(parameter, centre + steps * step)))
    );
  });
}

/** The RMS relative change in the curve at which an element counts as taking part. */
const NOTICEABLE = 0.05;

/**
 * Further starts, one for each optional element (the static spring or the dashpot) that the fit has all but dropped. In
 * each, that element is made strong enough to change the curve. A fit works in logarithms, where a negligible element
 * has no slope and so never comes back by itself, even where the data would be fitted better with it.
 */
export function startsWithIdleElements(space: SearchSpace, curve: readonly CurvePoint[], values: Values): Values[] {
  const {model} = space;
  const sample = thinned(curve, 40);
  const goal = costOf(model, values, sample) + NOTICEABLE ** 2 * sum(sample, (point) => point.weight);
  return space.free.flatMap((i) => {
    const parameter = model.parameters[i];
    if (!parameter.idle || costOf(model, values.with(i, parameter[parameter.idle]), sample) > goal) return [];
    const moved = (coordinate: number): Values => values.with(i, fromCoordinate(parameter, coordinate));
    const furthest = parameter.idle === "lower" ? parameter.upper : parameter.lower;
    const [from, to] = [values[i], furthest].map((value) => toCoordinate(parameter, value));
    const root = bisectRoot((coordinate) => costOf(model, moved(coordinate), sample) - goal, from, to, 12);
    return root === null ? [] : [moved(root)];
  });
}

/** A fixed value can put a start outside the model's constraint: moving one free parameter towards a bound mends it. */
function admissible(space: SearchSpace, start: Values): Values {
  const {constraint} = space.model;
  const x = space.coordinates(start);
  if (!constraint || constraint.holds(space.values(x))) return start;
  const moved = [0.3, 0.7, 0.95, 1].flatMap((share) =>
    [space.lower, space.upper].flatMap((bounds) => x.map((value, i) => x.with(i, value + share * (bounds[i] - value))))
  );
  return moved.map(space.values).find(constraint.holds) ?? start;
}
