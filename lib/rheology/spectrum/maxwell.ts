import {type ComplexModulus, fromParts} from "../complex.js";
import {bisectRoot} from "../numerics.js";
import {TESTS, type TimeTestType} from "../test.js";

/** A spring and a dashpot in series: MPa and seconds. */
export interface PronyTerm {
  readonly modulus: number;
  readonly time: number;
}

/** A generalised Maxwell model. */
export interface Maxwell {
  /** MPa. */
  readonly static: number;
  /** By rising time. */
  readonly terms: readonly PronyTerm[];
}

/** The instantaneous modulus of the series: it only closes the series at the stiff end of the data, and is not a model's glassy modulus. */
export function instantaneousModulus({static: floor, terms}: Maxwell): number {
  return terms.reduce((total, {modulus}) => total + modulus, floor);
}

export function maxwellModulus({static: floor, terms}: Maxwell, omega: number): ComplexModulus {
  let [re, im] = [floor, 0];
  for (const {modulus, time} of terms) {
    const x = omega * time;
    const share = modulus / (1 + x * x);
    re += share * x * x;
    im += share * x;
  }
  return fromParts(re, im);
}

export function relaxationModulus({static: floor, terms}: Maxwell, time: number): number {
  return terms.reduce((total, term) => total + term.modulus * Math.exp(-time / term.time), floor);
}

/**
 * The exact creep compliance in 1/MPa, by partial fractions. The retardation times are the roots of the operational
 * modulus at s = −1/λ, and one lies above each relaxation time. With no static spring the last gives way to flow.
 */
export function creepCompliance(maxwell: Maxwell): (time: number) => number {
  const {static: floor, terms} = maxwell;
  const operational = (lambda: number): number =>
    terms.reduce((total, {modulus, time}) => total + (modulus * time) / (time - lambda), floor);
  const viscosity = terms.reduce((total, {modulus, time}) => total + modulus * time, 0);
  const kelvinTerms = terms.flatMap(({time}, i) => {
    const next = terms[i + 1]?.time ?? (floor > 0 ? 2 * (time + viscosity / floor) : null);
    const root = next && bisectRoot((ln) => operational(Math.exp(ln)), Math.log(time) + 1e-13, Math.log(next) - 1e-13);
    if (root === null) return [];
    const lambda = Math.exp(root);
    const slope = terms.reduce(
      (total, term) => total + (term.modulus * term.time * lambda) / (term.time - lambda) ** 2,
      0
    );
    return [{compliance: 1 / slope, lambda}];
  });
  const start = 1 / instantaneousModulus(maxwell);
  return (time) =>
    kelvinTerms.reduce(
      (total, {compliance, lambda}) => total - compliance * Math.expm1(-time / lambda),
      start + (floor > 0 ? 0 : time / viscosity)
    );
}

/**
 * The Maxwell model that creeps exactly as `glassy` + Σ compliances[i]·(1 − exp(−t/times[i])) does, in 1/MPa. Its
 * relaxation times are the roots of the operational compliance at s = −1/τ, and one lies below each retardation time.
 */
export function maxwellOfCreep(glassy: number, compliances: readonly number[], times: readonly number[]): Maxwell {
  const operational = (tau: number): number =>
    times.reduce((total, time, i) => total + (compliances[i] * tau) / (tau - time), glassy);
  const total = compliances.reduce((all, compliance) => all + compliance, glassy);
  const terms = times.flatMap((time, i) => {
    const before = times[i - 1] ?? (time * glassy) / total / 2;
    const root = bisectRoot((ln) => operational(Math.exp(ln)), Math.log(before) + 1e-13, Math.log(time) - 1e-13);
    if (root === null) return [];
    const tau = Math.exp(root);
    const slope = times.reduce((all, lambda, j) => all + (compliances[j] * lambda * tau) / (tau - lambda) ** 2, 0);
    return [{modulus: 1 / slope, time: tau}];
  });
  return {static: 1 / total, terms};
}

/** What a test in time measures, at a time in seconds. */
export function responseInTime(maxwell: Maxwell, test: TimeTestType): (time: number) => number {
  return TESTS[test].power < 0 ? creepCompliance(maxwell) : (time) => relaxationModulus(maxwell, time);
}
