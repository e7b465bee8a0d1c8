import {least, pairs} from "d3";
import {phrase} from "../../messages/message.js";
import {omegaOf, RADIANS_PER_DEGREE} from "../complex.js";
import {blendAt, blended} from "../interpolation.js";
import {bisectRoot, evenlySpaced, roundedUp} from "../numerics.js";
import {DEFAULTS} from "../options.js";
import {type Curve, halfWidthOf} from "../prediction/curve.js";
import {logShiftAt} from "../prediction/predict.js";
import type {EngineeringValue, FittedResults} from "../results.js";
import {angleOf, crossoverAt, slopeAt} from "./crossover.js";
import {inKind} from "./modulus-kind.js";
import {plateauConditions, plateauValue, transitionValue} from "./polymer-entries.js";
import {landmarksOf, lossOf, type Sample} from "./polymer-landmarks.js";
import {reachOf} from "./reach.js";

const SAMPLES_PER_DECADE = 8;

/**
 * The way along the master curve that a ramp at the stated frequency would take. Beyond the measured temperatures it goes
 * on by frequency. It takes the log of the reduced frequency in Hz.
 */
function rampAlong(curves: FittedResults, {valueAt}: Curve): (power: number) => Sample {
  const shiftAt = logShiftAt(curves);
  const warmFirst = curves.shifts.toReversed();
  // Where the curve is flat, noise can put two shifts out of order.
  const logShifts = warmFirst.map(({logShift}) => logShift).sort((a, b) => a - b);
  const stated = Math.log10(curves.options.transitionFrequency ?? DEFAULTS.transitionFrequency);
  return (x) => {
    const temperature = blended(blendAt(logShifts, x - stated), (i) => warmFirst[i].temperature);
    const found = valueAt(temperature, 10 ** (x - shiftAt(temperature)));
    return {x, modulus: found?.modulus ?? Number.NaN, phase: found?.phase ?? Number.NaN};
  };
}

/** A polymer's transition temperatures and plateau moduli, and a melt's viscosity and crossover, where the data shows them. */
export function polymerValues(curves: FittedResults, curve: Curve): EngineeringValue[] {
  const [from, to] = curves.measuredRange.map(Math.log10);
  const powers = evenlySpaced(from, to, roundedUp(SAMPLES_PER_DECADE * (to - from)) + 1);
  const sampleAt = rampAlong(curves, curve);
  const {tanDeltaPeak, lossPeak, glassy, rubbery} = landmarksOf(powers.map(sampleAt));
  return [
    ...transitionAt(curves, curve, sampleAt, "tanDeltaTransition", tanDeltaPeak),
    ...transitionAt(curves, curve, sampleAt, "lossTransition", lossPeak),
    ...plateauNear(curves, curve, "glassyModulus", glassy),
    ...plateauNear(curves, curve, "rubberyModulus", rubbery),
    ...viscosityValue(curves, curve),
    ...crossoverValues(curves, curve, powers)
  ];
}

/** The storage modulus at the measured conditions that lie nearest to a plateau's place on the curve. */
function plateauNear(
  {points, series}: FittedResults,
  curve: Curve,
  name: "glassyModulus" | "rubberyModulus",
  place: Sample | null
): EngineeringValue[] {
  if (!place) return [];
  const {temperature, frequency} = least(
    points.filter(({excluded}) => !excluded),
    (point) => Math.abs(Math.log10(point.reducedFrequency!) - place.x)
  )!;
  const found = curve.at(temperature, frequency)!;
  const [storage, half] = [
    found.modulus * Math.cos(angleOf(found)),
    halfWidthOf(found.covariance, [1, -Math.tan(angleOf(found))])
  ];
  return [plateauValue(name, series.kind, storage, half, plateauConditions(temperature, frequency))];
}

/** The temperature at which log aT has this value: among the measured ones if it can be, or else within reach of them. */
function temperatureOfShift(curves: FittedResults, logShift: number): number | null {
  const shiftAt = logShiftAt(curves);
  const {shifts} = curves;
  const excess = (temperature: number): number => shiftAt(temperature) - logShift;
  const around = pairs(shifts).find(([cold, warm]) => cold.logShift >= logShift && warm.logShift <= logShift);
  if (around) return bisectRoot(excess, around[0].temperature, around[1].temperature, 24);
  const side = logShift > shifts[0].logShift ? 0 : -1;
  const steps = evenlySpaced(shifts.at(side)!.temperature, reachOf(curves).temperatures.at(side)!, 7);
  const crossing = pairs(steps).find(([near, far]) => excess(near) * excess(far) <= 0);
  return crossing ? bisectRoot(excess, ...crossing, 24) : null;
}

/** Decades either side of a peak. A spectrum's errors at frequencies this far apart are about independent. */
const PEAK_REACH = 0.5;
/** Kelvin either side, over which the slope of the shifts is taken. */
const SLOPE_REACH = 1;

/** The temperature that brings a peak of the master curve, at the log frequency `peak`, to the stated frequency. */
function transitionAt(
  curves: FittedResults,
  curve: Curve,
  sampleAt: (power: number) => Sample,
  name: "tanDeltaTransition" | "lossTransition",
  peak: number | null
): EngineeringValue[] {
  const {options, shifts, series} = curves;
  const frequency = options.transitionFrequency ?? DEFAULTS.transitionFrequency;
  const temperature = peak === null ? null : temperatureOfShift(curves, peak - Math.log10(frequency));
  const found = temperature === null ? null : curve.at(temperature, frequency);
  if (peak === null || temperature === null || !found) return [];
  const heightAt = (power: number): number =>
    name === "lossTransition" ? Math.log(lossOf(sampleAt(power))) : sampleAt(power).phase * RADIANS_PER_DEGREE;
  const heightDoubt = halfWidthOf(
    found.covariance,
    name === "lossTransition" ? [1, 1 / Math.tan(angleOf(found))] : [0, 1]
  );
  // A tilt of the curve moves its peak by the tilt over the curvature.
  const curvature = (2 * heightAt(peak) - heightAt(peak - PEAK_REACH) - heightAt(peak + PEAK_REACH)) / PEAK_REACH ** 2;
  const tilt = heightDoubt / (Math.SQRT2 * PEAK_REACH);
  // The doubt about the modulus here, over its slope, is that about where the curve lies.
  const slope = slopeAt((power) => Math.log(sampleAt(power).modulus), peak);
  const decades = Math.hypot(tilt / curvature, halfWidthOf(found.covariance, [1 / slope, 0]));
  const shiftAt = logShiftAt(curves);
  const perKelvin = (shiftAt(temperature - SLOPE_REACH) - shiftAt(temperature + SLOPE_REACH)) / (2 * SLOPE_REACH);
  const beyond = Math.max(0, shifts[0].temperature - temperature, temperature - shifts.at(-1)!.temperature);
  const half = Math.hypot(decades / perKelvin, SHARE_OF_REACH * beyond);
  return [{...transitionValue(name, series.kind, frequency, temperature, half), extrapolated: beyond > 0}];
}

/** Beyond the measured temperatures a shift law can be off by this share of the way from them. */
const SHARE_OF_REACH = 0.3;

/** Degrees. Where the phase at the lowest frequency is above this, the material flows and its viscosity is in sight. */
const FLOWING_PHASE = 70;
const PASCALS_PER_MEGAPASCAL = 1e6;

/**
 * 1/(ω J″) at the lowest frequency. It nears η₀ sooner than |G*|/ω does, and always from below, as the retardation
 * that is left adds to J″. That part is about as large as J′ at most, which bounds the interval above.
 */
function viscosityValue(curves: FittedResults, curve: Curve): EngineeringValue[] {
  const {series, options, referenceTemperature, measuredRange} = curves;
  const found = inKind(curves, curve, "G").at(referenceTemperature, measuredRange[0]);
  if (!found || found.phase! < FLOWING_PHASE) return [];
  const angle = angleOf(found);
  const value = (PASCALS_PER_MEGAPASCAL * found.modulus) / Math.sin(angle) / omegaOf(measuredRange[0]);
  const [factor, unseen] = [Math.exp(halfWidthOf(found.covariance, [1, 0])), Math.max(0, 1 / Math.tan(angle))];
  return [
    {
      name: "zeroShearViscosity",
      label: phrase("value/zeroShearViscosity"),
      conditions: phrase("conditions/temperature", {at: referenceTemperature}),
      value,
      interval: [value / factor, (value * factor) / (1 - unseen)],
      unit: "Pa·s",
      extrapolated: false,
      ...(series.kind === "E" && {remark: phrase("remark/from-young", {poisson: options.poisson ?? DEFAULTS.poisson})})
    }
  ];
}

/** MPa. A crossover in stiffer material belongs to the glass transition, and not to flow. */
const STIFFEST_MELT = 3;

/** Where a melt stops flowing: the lowest frequency at which the storage modulus reaches the loss modulus. */
function crossoverValues(
  {series, referenceTemperature}: FittedResults,
  curve: Curve,
  powers: readonly number[]
): EngineeringValue[] {
  const excess = (power: number): number => angleOf(curve.valueAt(referenceTemperature, 10 ** power)) - Math.PI / 4;
  const elastic = powers.findIndex((power) => excess(power) <= 0);
  if (elastic < 1) return [];
  const crossover = crossoverAt(
    curve,
    referenceTemperature,
    bisectRoot(excess, powers[elastic - 1], powers[elastic], 24)!
  );
  if (!crossover || crossover.found.modulus > STIFFEST_MELT) return [];
  const {frequencies, moduli} = crossover;
  const around = ([value, low, high]: readonly number[]): Pick<
    EngineeringValue,
    "value" | "interval" | "extrapolated"
  > => ({
    value,
    interval: [low, high],
    extrapolated: false
  });
  const {kind} = series;
  return [
    {
      name: "crossoverFrequency",
      label: phrase("value/crossoverFrequency"),
      conditions: phrase("conditions/crossover", {at: referenceTemperature}),
      unit: "Hz",
      ...around(frequencies),
      remark: phrase("remark/relaxation-time", {time: 1 / omegaOf(frequencies[0])})
    },
    {
      name: "crossoverModulus",
      label: phrase("value/crossoverModulus", {kind}),
      conditions: phrase("conditions/crossover", {}),
      unit: "MPa",
      ...around(moduli),
      remark: phrase("remark/equal-parts", {kind, part: moduli[0] / Math.SQRT2})
    }
  ];
}
