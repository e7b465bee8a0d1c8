import {expect, test} from "vitest";
import {BINDER, binder, MIXTURE, mixture, polymer, trueLogShift} from "../support/synthetic.js";
import {altered, analyse, codesOf, expectNear} from "./helpers.js";

const worstError = ({shifts}, truth) =>
  Math.max(...shifts.map(({temperature, logShift}) => Math.abs(logShift - trueLogShift(truth, temperature))));
const seriesOf = (rows) => ({
  ...mixture(),
  points: rows.map(([temperature, frequency, modulus, phase]) => ({temperature, frequency, modulus, phase}))
});
const TWO_SWEEPS = seriesOf([
  [10, 1, 1000, 18],
  [10, 10, 2000, 9],
  [20, 1, 100, 36],
  [20, 10, 500, 27]
]);

test("the phase method divides the summed gaps in log modulus by the summed mean phases", () => {
  const {shifts} = analyse(TWO_SWEEPS, {shift: "phase"}, "shifts");
  expect(shifts[1].logShift).toBeCloseTo((-1 + Math.log10(0.25)) / (0.3 + 0.2), 12);
});

test("a frequency index keeps the phase method to that frequency", () => {
  const logShift = (frequencyIndex) => analyse(TWO_SWEEPS, {frequencyIndex}, "shifts").shifts[1].logShift;
  expect(logShift(0)).toBeCloseTo(-1 / 0.3, 12);
  expect(logShift(1)).toBeCloseTo(Math.log10(0.25) / 0.2, 12);
  expect(() => logShift(2)).toThrow(/beyond the 10.°C isotherm.*at most 1/);
});

test("a frequency index that picks different frequencies is computed, with a warning", () => {
  const {points, ...rest} = mixture();
  const uneven = {...rest, points: points.filter((point) => point.frequency > 0.01 || point.temperature === 45)};
  expect(codesOf(analyse(uneven, {frequencyIndex: 0}, "shifts"))).toContain("frequency-index-mismatch");
  expect(codesOf(analyse(uneven, {shift: "phase"}, "shifts"))).toEqual([]);
});

test("on exact data the joint method is exact, overlap is close, and the phase method is biased on a mixture", () => {
  const errorBy = (shift) => worstError(analyse(mixture({noise: 0}), {shift}, "shifts"), MIXTURE);
  expect(errorBy("joint")).toBeLessThan(1e-6);
  expect(errorBy("overlap")).toBeLessThan(0.03);
  expect(errorBy("phase")).toBeGreaterThan(0.1);
  expect(worstError(analyse(binder({noise: 0}), {shift: "phase", tref: 10}, "shifts"), BINDER)).toBeLessThan(0.1);
});

test("the overlap method bridges isotherms that do not overlap, and says so", () => {
  const analysis = analyse(mixture({noise: 0, temperatures: [5, 15, 25], frequencies: [1, 2, 5]}), {shift: "overlap"});
  expect(codesOf(analysis)).toContain("isotherms-bridged");
  expect(worstError(analysis, MIXTURE)).toBeLessThan(0.1);
  expect(analysis.verdict.superposition).toBe("untested");
});

test("auto is joint where 2S2P1D fits, phase where it does not, and overlap without a phase to trust", () => {
  const methodFor = (series) => analyse(series, {}, "shifts").shiftMethod.method;
  expect(methodFor(mixture())).toBe("joint");
  expect(methodFor(mixture({noise: 0.12}))).toBe("phase");
  expect(methodFor(mixture({phase: false}))).toBe("overlap");
  expect(methodFor(altered(mixture(), ({phase}) => ({phase: (phase * Math.PI) / 180})))).toBe("overlap");
});

test("a method that the data does not allow gives way to another, with a warning", () => {
  const analysis = analyse(mixture({phase: false}), {shift: "phase"});
  expect(analysis.shiftMethod.method).toBe("overlap");
  expect(codesOf(analysis)).toContain("shift-method-unusable");
});

test("the comparison holds each method's shifts, zeroed at the reference temperature", () => {
  const {shiftComparison, shifts} = analyse(mixture(), {tref: 25});
  expect(shiftComparison.map(({method}) => method)).toEqual(["phase", "overlap", "joint"]);
  for (const {logShifts} of shiftComparison) expect(logShifts[4]).toBe(0);
  for (const [i, {logShift}] of shifts.entries()) expect(shiftComparison[2].logShifts[i]).toBeCloseTo(logShift, 10);
});

test("the default reference is the measured temperature nearest 15 °C, the colder on a tie", () => {
  const referenceOf = (temperatures) => analyse(mixture({temperatures}), {}, "shifts").referenceTemperature;
  expect(referenceOf([0, 10, 20, 30])).toBe(10);
  expect(referenceOf([4, 21, 37])).toBe(21);
  expect(referenceOf([9.9, 20.1])).toBe(9.9);
});

test("an offset by hand moves one isotherm alone", () => {
  const [before, after] = [[], [{temperature: 35, offset: 0.3}]].map((shiftOffsets) =>
    analyse(mixture(), {shiftOffsets})
  );
  const moves = after.shifts.map(({logShift}, i) => Number((logShift - before.shifts[i].logShift).toFixed(9)));
  expect(moves).toEqual([0, 0, 0, 0, 0, 0.3, 0]);
  expect(codesOf(after)).toContain("shift-adjusted");
});

test("the vertical shift undoes a modulus that rises with absolute temperature", () => {
  const entropic = altered(polymer({noise: 0}), ({modulus, temperature}) => ({
    modulus: (modulus * (temperature + 273.15)) / 383.15
  }));
  const [fit] = analyse(entropic, {verticalShift: true, tref: 110}, "fits").fits;
  expect(fit.rmsError).toBeLessThan(1e-6);
  expectNear(fit.parameters.glassy, 2200, 1e-4);
  expect(analyse(entropic, {fitVerticalShift: false}, "fits").fits[0].rmsError).toBeGreaterThan(1e-3);
});
