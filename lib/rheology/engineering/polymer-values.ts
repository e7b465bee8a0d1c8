import {least, pairs} from "d3";
import {phrase} from "../../messages/message.js";
import {omegaOf, RADIANS_PER_DEGREE} from "../complex.js";
import {type Band, bandAlong} from "../intervals.js";
import {kindFactor} from "../kind-factor.js";
import {bisectRoot, evenlySpaced} from "../numerics.js";
import {DEFAULTS} from "../options.js";
import {logShiftAt, type MasterModel} from "../predict.js";
import type {EngineeringValue, FittedResults} from "../results.js";
import {shiftDoubtOf} from "../spectrum/spectrum.js";
import {plateauConditions, plateauValue, transitionValue} from "./polymer-entries.js";
import {landmarksOf, lossOf, type Sample, storageOf} from "./polymer-landmarks.js";
import {reachOf} from "./reach.js";

const SAMPLES_PER_DECADE = 8;

/** The working model and its band, by the log of the reduced frequency in Hz. */
interface MasterLine {
  readonly samples: readonly Sample[];
  at(power: number): Sample;
  /** The band for a material at `temperature`, by default the reference temperature. */
  band(power: number, temperature?: number): Band;
}

function lineOf(curves: FittedResults, {name, modulusAt}: MasterModel): MasterLine {
  const [from, to] = curves.measuredRange.map(Math.log10);
  const band = bandAlong(curves, name);
  const at = (x: number): Sample => {
    const {modulus, phase} = modulusAt(omegaOf(10 ** x));
    return {x, modulus, phase};
  };
  return {
    samples: evenlySpaced(from, to, Math.ceil(SAMPLES_PER_DECADE * (to - from)) + 1).map(at),
    at,
    band: (power, temperature) => band(10 ** power, temperature)
  };
}

/** A polymer's transition temperatures and plateau moduli, and a melt's viscosity and crossover, where the data shows them. */
export function polymerValues(curves: FittedResults, model: MasterModel): EngineeringValue[] {
  const line = lineOf(curves, model);
  const {tanDeltaPeak, lossPeak, glassy, rubbery} = landmarksOf(line.samples);
  return [
    ...transitionAt(curves, line, "tanDeltaTransition", tanDeltaPeak),
    ...transitionAt(curves, line, "lossTransition", lossPeak),
    ...plateauNear(curves, line, "glassyModulus", glassy),
    ...plateauNear(curves, line, "rubberyModulus", rubbery),
    ...viscosityValue(curves, line),
    ...crossoverValues(curves, line)
  ];
}

/** The curve's storage modulus at the measured conditions that lie nearest to a plateau's place on it. */
function plateauNear(
  {points, series}: FittedResults,
  line: MasterLine,
  name: "glassyModulus" | "rubberyModulus",
  place: Sample | null
): EngineeringValue[] {
  if (!place) return [];
  const {temperature, frequency, reducedFrequency, modulus, reducedModulus} = least(
    points.filter(({excluded}) => !excluded),
    (point) => Math.abs(Math.log10(point.reducedFrequency!) - place.x)
  )!;
  const power = Math.log10(reducedFrequency!);
  const storage = (storageOf(line.at(power)) * modulus) / reducedModulus;
  const conditions = plateauConditions(temperature, frequency);
  return [plateauValue(name, series.kind, storage, line.band(power, temperature).lnModulus, conditions)];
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
  line: MasterLine,
  name: "tanDeltaTransition" | "lossTransition",
  peak: number | null
): EngineeringValue[] {
  const {options, shifts, spectrum, series} = curves;
  const frequency = options.transitionFrequency ?? DEFAULTS.transitionFrequency;
  const temperature = peak === null ? null : temperatureOfShift(curves, peak - Math.log10(frequency));
  if (peak === null || temperature === null) return [];
  const heightAt = (power: number): number =>
    name === "lossTransition" ? Math.log(lossOf(line.at(power))) : line.at(power).phase * RADIANS_PER_DEGREE;
  const {lnModulus, angle} = line.band(peak, temperature);
  const heightDoubt =
    name === "lossTransition"
      ? Math.hypot(lnModulus, angle / Math.tan(line.at(peak).phase * RADIANS_PER_DEGREE))
      : angle;
  // A tilt of the curve moves its peak by the tilt over the curvature.
  const curvature = (2 * heightAt(peak) - heightAt(peak - PEAK_REACH) - heightAt(peak + PEAK_REACH)) / PEAK_REACH ** 2;
  const tilt = heightDoubt / (Math.SQRT2 * PEAK_REACH);
  const decades = Math.hypot(tilt / curvature, spectrum ? shiftDoubtOf(spectrum)(10 ** peak, temperature) : 0);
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
function viscosityValue({series, options, referenceTemperature}: FittedResults, line: MasterLine): EngineeringValue[] {
  const [{x, modulus, phase}] = line.samples;
  if (phase < FLOWING_PHASE) return [];
  const angle = phase * RADIANS_PER_DEGREE;
  const shear = PASCALS_PER_MEGAPASCAL * modulus * kindFactor(series.kind, "G", options);
  const value = shear / Math.sin(angle) / omegaOf(10 ** x);
  const [factor, unseen] = [Math.exp(line.band(x).lnModulus), 1 / Math.tan(angle)];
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
/** Decades either side, over which the curve's slopes at the crossover are taken. */
const STEP = 0.05;

/** Where a melt stops flowing: the lowest frequency at which the storage modulus reaches the loss modulus. */
function crossoverValues({series, referenceTemperature}: FittedResults, line: MasterLine): EngineeringValue[] {
  const {samples} = line;
  const elastic = samples.findIndex(({phase}) => phase <= 45);
  if (elastic < 1 || samples[elastic].modulus > STIFFEST_MELT) return [];
  const power = bisectRoot((x) => line.at(x).phase - 45, samples[elastic - 1].x, samples[elastic].x, 24)!;
  const [before, {modulus}, after] = [power - STEP, power, power + STEP].map(line.at);
  const {lnModulus, angle} = line.band(power);
  // An error in the phase moves the crossover along the curve, and the modulus with it.
  const steps = angle / RADIANS_PER_DEGREE / (before.phase - after.phase);
  const around = (value: number, lnHalf: number): Pick<EngineeringValue, "value" | "interval" | "extrapolated"> => ({
    value,
    interval: [value * Math.exp(-lnHalf), value * Math.exp(lnHalf)],
    extrapolated: false
  });
  const {kind} = series;
  return [
    {
      name: "crossoverFrequency",
      label: phrase("value/crossoverFrequency"),
      conditions: phrase("conditions/crossover", {at: referenceTemperature}),
      unit: "Hz",
      ...around(10 ** power, Math.abs(steps) * 2 * STEP * Math.LN10),
      remark: phrase("remark/relaxation-time", {time: 1 / omegaOf(10 ** power)})
    },
    {
      name: "crossoverModulus",
      label: phrase("value/crossoverModulus", {kind}),
      conditions: phrase("conditions/crossover", {}),
      unit: "MPa",
      ...around(modulus, Math.hypot(lnModulus, steps * Math.log(after.modulus / before.modulus))),
      remark: phrase("remark/equal-parts", {kind, part: modulus / Math.SQRT2})
    }
  ];
}
