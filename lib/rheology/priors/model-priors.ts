import {type Model, type Parameter, toCoordinate, type Values} from "../models/model.js";
import {GLASSY} from "../models/parameters.js";
import type {Interval} from "../numerics.js";
import {type Knowledge, rangesOf} from "./knowledge.js";
import {type Prior, priorOver} from "./prior.js";

/** A prior on one parameter's coordinate, or on the sum of two. */
export interface ModelPrior extends Prior {
  readonly name: string;
  readonly range: Interval;
  /** The places of the parameters that it is on. */
  readonly places: readonly number[];
}

/** What a model can have priors on: its parameters, and its glassy modulus where that is the sum of two of them. */
export function withGlassy({parameters, glassySum}: Model): readonly Parameter[] {
  return glassySum ? [...parameters, GLASSY] : parameters;
}

export function priorsOf(model: Model, knowledge: Knowledge | null): ModelPrior[] {
  const {parameters, glassySum} = model;
  return Object.entries(rangesOf(knowledge, model.name, withGlassy(model))).map(([name, range]) => {
    const place = parameters.findIndex((parameter) => parameter.name === name);
    return place >= 0
      ? {name, range, places: [place], ...priorOver(range, parameters[place].scale)}
      : {
          name,
          range,
          places: [glassySum!.base, glassySum!.span],
          ...priorOver([Math.log10(range[0]), Math.log10(range[1])])
        };
  });
}

/** The number that a prior is about, at these values. */
export function coordinateOf({parameters}: Model, {places}: ModelPrior, values: Values): number {
  return places.reduce((total, i) => total + toCoordinate(parameters[i], values[i]), 0);
}
