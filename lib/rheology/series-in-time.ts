import {greatestIndex, groups, max, mean, median, pairs, quantile} from "d3";
import {info, type Message, warning} from "../messages/message.js";
import {omegaOf} from "./complex.js";
import {isothermsOf, type Point, type Series} from "./series.js";
import {spectrumShifts} from "./shifts/spectrum-shifts.js";
import {maxwellOf} from "./spectrum/describe-spectrum.js";
import type {SpectrumFit} from "./spectrum/fit-spectrum.js";
import {maxwellModulus} from "./spectrum/maxwell.js";
import {frequencyOfTime, TESTS, type TimeTestType} from "./test.js";

/**
 * Makes the series of a relaxation or creep test. Each point of `read` holds a reading at time t: its frequency is
 * `frequencyOfTime(t)`, and its modulus is the relaxation modulus or one over the creep compliance.
 */
export function seriesInTime(read: Series, test: TimeTestType): Series {
  const logged = isothermsOf(read.points).map(({points}) => points);
  const starts = logged.map(clockStart);
  const all = logged.map((points, i) => (starts[i] > 0 ? timedFrom(starts[i], points) : points));
  const quiet = all.map(afterRinging);
  const held = quiet.map((points) => whileHeld(points, test));
  const sweeps = held.map(condensed);
  const readings = sweeps.flat();
  const points = readings.map(({temperature, frequency, modulus}) => ({
    temperature,
    // Undoes the rounding of the way there and back, so that 10 s is shown as 10 s.
    time: Number(frequencyOfTime(frequency).toPrecision(14)),
    value: TESTS[test].power < 0 ? Number((1 / modulus).toPrecision(14)) : modulus
  }));
  const notes = [...read.notes, ...conversionNotes(test, quiet, held, sweeps)];
  if (starts.some((start) => start > 0))
    notes.push(warning("transient-clock", {starts: starts.filter((start) => start > 0)}));
  const rung = quiet.filter((points, i) => points.length < all[i].length);
  if (rung.length > 0)
    notes.push(
      info("transient-ringing", {
        count: all.flat().length - quiet.flat().length,
        until: max(rung, (points) => timeOf(points.at(-1)!))!
      })
    );
  return {...read, points: converted(sweeps, test), test: {type: test, readings: points}, notes};
}

type Readings = readonly Point[];

const timeOf = ({frequency}: Point): number => frequencyOfTime(frequency);

/** The usual change of ln modulus from one reading to the next that is not part of a steady trend. */
function scatterOf(readings: Readings): number {
  return (
    median(
      pairs(
        pairs(readings, (a, b) => Math.log(b.modulus / a.modulus)),
        (a, b) => Math.abs(b - a)
      )
    ) ?? 0
  );
}

/** No material softens more steeply than this against time, on logarithmic axes, when it has only just been loaded. */
const STEEPEST = 3;

/**
 * Where the times are a clock's, that at which the load was applied: one interval before the first reading. Otherwise 0.
 * A clock makes the first readings seem to fall far too steeply. Readings are by falling time.
 */
function clockStart(readings: Readings): number {
  if (readings.length < 8) return 0;
  const [first, second, later] = [1, 2, 5].map((place) => readings.at(-place)!);
  const [fall, interval] = [Math.log(first.modulus / later.modulus), timeOf(second) - timeOf(first)];
  const isSteep = fall > Math.max(STEEPEST * Math.log(timeOf(later) / timeOf(first)), 5 * scatterOf(readings));
  return isSteep && interval > 0 && timeOf(first) > 10 * interval
    ? Number((timeOf(first) - interval).toPrecision(10))
    : 0;
}

function timedFrom(start: number, readings: Readings): Point[] {
  return readings.map((point) => ({
    ...point,
    frequency: frequencyOfTime(Number((timeOf(point) - start).toPrecision(7)))
  }));
}

/** A swing back counts from this change in ln modulus, and ringing from this many readings on such swings. */
const RINGING = {swing: 0.02, readings: 3};

/** The instrument's inertia makes the specimen swing when the load is applied. This leaves out all until that has died down. */
function afterRinging(readings: Readings): Readings {
  const limit = Math.max(RINGING.swing, 5 * scatterOf(readings.slice(0, readings.length >> 2)));
  let stiffest = 0;
  // An overshoot is softer than something that came after it.
  const overshoots = readings.flatMap(({modulus}, i) => {
    stiffest = Math.max(stiffest, modulus);
    return Math.log(stiffest / modulus) > limit ? [i] : [];
  });
  const [last] = overshoots;
  // A load that is still rising starts soft, and a recovery comes late.
  const rings =
    overshoots.length >= RINGING.readings &&
    readings.at(-1)!.modulus === stiffest &&
    timeOf(readings[last]) < timeOf(readings[0]) / 10;
  return rings && last > 4 ? readings.slice(0, last - 1) : readings;
}

/** A reading this far short of the stiffest is not that one's scatter. */
const CLEARLY_SOFTER = 0.9;

/**
 * Under a constant load a material only ever softens. So readings well before the stiffest were taken while the load
 * was still rising, and in creep, those after the softest while it recovered. Readings are by falling time.
 */
function whileHeld(readings: Readings, test: TimeTestType): Readings {
  const [stiffest, softest] = [1, -1].map((sign) => greatestIndex(readings.map(({modulus}) => sign * modulus))!);
  // One stray reading must not be taken for the end of the loading, so its neighbour has to agree with it.
  const level = (place: number, side: number): number => readings[place + side]?.modulus ?? Number.NaN;
  const loading = readings.at(-1)!.modulus < CLEARLY_SOFTER * level(stiffest, -1);
  const recovery = test === "creep" && CLEARLY_SOFTER * readings[0].modulus > level(softest, 1);
  const kept = readings.slice(recovery ? softest : 0, loading ? stiffest + 1 : undefined);
  return kept.length > 2 ? kept : readings;
}

const MOST_READINGS = 100;
const STEPS_PER_DECADE = 20;

/** A logger's readings are evenly spaced in time, so its last decade would outweigh all the others. */
function condensed(readings: Readings): Readings {
  if (readings.length <= MOST_READINGS) return readings;
  return groups(readings, ({frequency}) => Math.round(STEPS_PER_DECADE * Math.log10(frequency))).map(([, step]) => {
    const middle = (key: "frequency" | "modulus"): number => Math.exp(mean(step, (point) => Math.log(point[key]))!);
    return step.length === 1
      ? step[0]
      : {...step[step.length >> 1], frequency: middle("frequency"), modulus: middle("modulus")};
  });
}

/**
 * Where one spectrum misses more than `share` of the readings by over `error`, the isotherms do not superpose, and must
 * not be converted as if they did. A few stray readings do not decide it.
 */
const MISSED = {share: 0.1, error: 0.04};

function superposes({residuals}: SpectrumFit, readings: Readings): boolean {
  return quantile(readings, 1 - MISSED.share, (_, i) => Math.abs(residuals[2 * i]))! <= MISSED.error;
}

function converted(sweeps: readonly Readings[], test: TimeTestType): Point[] {
  const readings = sweeps.flat();
  const together = spectrumShifts(readings, 0, test);
  return together && (sweeps.length === 1 || superposes(together, readings))
    ? convertedBy(together, readings)
    : sweeps.flatMap((sweep) => convertedBy(spectrumShifts(sweep, 0, test)!, sweep));
}

/** The spectrum's complex modulus at ω = 1/t. Each point keeps its reading's distance from the fit, so a stray shows. */
function convertedBy(fit: SpectrumFit, readings: Readings): Point[] {
  const maxwell = maxwellOf(fit);
  return readings.map((reading, i) => {
    const logShift = fit.x[fit.problem.data.values[i].isotherm];
    const {modulus, phase} = maxwellModulus(maxwell, omegaOf(reading.frequency) * 10 ** logShift);
    return {...reading, modulus: modulus * Math.exp(-fit.residuals[2 * i]), phase};
  });
}

function conversionNotes(
  test: TimeTestType,
  all: readonly Readings[],
  held: readonly Readings[],
  kept: readonly Readings[]
): Message[] {
  const [read, loaded, left] = [all, held, kept].map((sweeps) => sweeps.flat().length);
  const where = (applies: (sweep: Readings, i: number) => boolean): number[] =>
    held.filter(applies).map(([{temperature}]) => temperature);
  const notes = [info("transient-converted", {test})];
  if (loaded < read)
    notes.push(
      warning("transient-trimmed", {
        count: read - loaded,
        temperatures: where((sweep, i) => sweep.length < all[i].length)
      })
    );
  if (left < loaded) notes.push(info("transient-averaged", {before: loaded, after: left, perDecade: STEPS_PER_DECADE}));
  const backwards = where((sweep) => CLEARLY_SOFTER * sweep[0].modulus > sweep.at(-1)!.modulus);
  if (backwards.length > 0) notes.push(warning("transient-backwards", {test, temperatures: backwards}));
  return notes;
}
