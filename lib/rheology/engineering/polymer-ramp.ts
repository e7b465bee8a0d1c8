import {deviation, least, range} from "d3";
import {studentQuantile} from "../numerics.js";
import {smoothedRamp} from "../ramp.js";
import type {EngineeringValue, FittedResults} from "../results.js";
import {plateauConditions, plateauValue, transitionValue} from "./polymer-entries.js";
import {type Landmarks, landmarksOf, storageOf} from "./polymer-landmarks.js";

/** The readings are dealt into this many parts, and each is left out in turn (the jackknife). */
const PARTS = 8;

/** The transition temperatures and plateau moduli of a temperature ramp at one frequency, in Hz. */
export function rampValues({points, series: {kind}}: FittedResults, frequency: number): EngineeringValue[] {
  const kept = points.filter(({excluded}) => !excluded);
  const samples = smoothedRamp(kept);
  if (samples.length === 0) return [];
  const whole = landmarksOf(samples);
  const partial = range(PARTS)
    .map((part) => smoothedRamp(kept.filter((_, i) => i % PARTS !== part)))
    .filter((each) => each.length > 0);
  const halfWidthOf = (values: readonly (number | null)[]): number =>
    (studentQuantile(PARTS - 1) * (deviation(values) ?? Number.NaN) * (PARTS - 1)) / Math.sqrt(PARTS);
  const landmarks = partial.map(landmarksOf);

  const transition = (name: "tanDeltaTransition" | "lossTransition", key: keyof Landmarks & `${string}Peak`) => {
    const [found, half] = [whole[key], halfWidthOf(landmarks.map((each) => each[key]))];
    return found === null ? [] : [transitionValue(name, kind, frequency, found, half)];
  };
  const plateau = (name: "glassyModulus" | "rubberyModulus", key: "glassy" | "rubbery") => {
    const found = whole[key];
    if (!found) return [];
    const moduli = partial.map((each) => Math.log(storageOf(least(each, ({x}) => Math.abs(x - found.x))!)));
    return [
      plateauValue(name, kind, storageOf(found), halfWidthOf(moduli) || 0, plateauConditions(found.x, frequency))
    ];
  };
  return [
    ...transition("tanDeltaTransition", "tanDeltaPeak"),
    ...transition("lossTransition", "lossPeak"),
    ...plateau("glassyModulus", "glassy"),
    ...plateau("rubberyModulus", "rubbery")
  ];
}
