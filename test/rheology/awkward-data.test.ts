import {expect, test} from "vitest";
import {worded} from "../../lib/messages/words.js";
import {comparePoints} from "../../lib/rheology/series.js";
import {binder, mixture, polymer, sweep} from "../support/synthetic.js";
import {altered, analyse, at, codesOf, expectNear, fitOf, flawsIn} from "./helpers.js";

const repeated = {...mixture(), points: [1, 1, 2].flatMap((seed) => mixture({seed}).points).sort(comparePoints)};
const phases = (change) => altered(mixture(), (point, i) => ({phase: change(point.phase, i)}));

test.each([
  ["one isotherm", mixture({temperatures: [20]}), {tref: 15}, "caution", ["tref-ignored"]],
  ["two temperatures", mixture({temperatures: [5, 20]}), {}, "good", ["too-few-temperatures"]],
  ["one frequency", mixture({frequencies: [10]}), {}, "bad", ["too-few-points"]],
  ["one point", mixture({temperatures: [20], frequencies: [10]}), {}, "bad", ["too-few-points"]],
  ["repeated points", repeated, {}, "good", []],
  ["some phases missing", phases((phase, i) => (i % 3 ? phase : null)), {}, "good", []],
  [
    "an isotherm without phases",
    altered(
      mixture(),
      at(25, undefined, () => ({phase: null}))
    ),
    {},
    "good",
    []
  ],
  ["most phases missing", phases((phase, i) => (i % 3 ? null : phase)), {}, "good", ["phases-too-few"]],
  ["no phases", mixture({phase: false}), {model: ["CAM", "sigmoid"]}, "good", ["model-needs-phase"]],
  [
    "a ceiling below the data",
    mixture(),
    {glassyMax: 1000, model: "2S2P1D"},
    "bad",
    ["ceiling-below-data", "no-model-fits", "engineering-from-poor-fit"]
  ],
  ["an exclusion that matches nothing", mixture(), {exclude: [{temperature: 99}]}, "good", ["exclusion-unmatched"]],
  ["phases of 0", phases(() => 0), {}, "bad", ["class-uncertain", "no-model-fits", "kramers-kronig"]],
  [
    "negative phases",
    phases((phase) => -phase),
    {},
    "bad",
    ["impossible-phase", "class-uncertain", "no-model-fits", "kramers-kronig"]
  ],
  [
    "a phase above 90°",
    altered(
      binder(),
      at(70, 0.02, () => ({phase: 97}))
    ),
    {},
    "caution",
    ["impossible-phase", "outliers"]
  ]
])("%s gives sound numbers and just the notes that it should", (_, series, options, grade, codes) => {
  const analysis = analyse(series, options);
  expect(flawsIn(analysis)).toEqual([]);
  expect(analysis.verdict.grade).toBe(grade);
  expect(codesOf(analysis)).toEqual(codes);
  expect(structuredClone(analysis)).toEqual(analysis);
});

test("one isotherm stays at its own temperature", () => {
  const analysis = analyse(mixture({temperatures: [20]}), {tref: 15});
  expect(analysis).toMatchObject({referenceTemperature: 20, shifts: [{temperature: 20, logShift: 0}], laws: []});
  expect(analysis.engineering.values[0].value).toBeNull();
});

test("with too few points no model is fitted, and repeats do not make up for them", () => {
  const few = mixture({temperatures: [5, 20], frequencies: [1, 10]});
  const analysis = analyse({...few, points: few.points.flatMap((point) => [point, point, point])});
  expect(analysis.fits).toEqual([]);
  expect(worded(analysis.notes[0]).message).toMatch(/2S2P1D needs 12 values, and the data gives 8/);
});

test("data that cannot be shifted, or is wholly excluded, is refused with the remedy", () => {
  expect(() => analyse(mixture({frequencies: [10], phase: false}))).toThrow(/cannot be shifted.*several frequencies/);
  expect(() =>
    analyse(
      phases((phase) => phase / 57.3),
      {shift: "phase"}
    )
  ).toThrow(/phase is in degrees/);
  expect(() => analyse(mixture({temperatures: [5]}), {exclude: [{temperature: 5}]})).toThrow(/Every point is excluded/);
});

test("an excluded isotherm is placed by the shift law, and is outside the measured range", () => {
  const analysis = analyse(mixture({noise: 0}), {exclude: [{temperature: 45}]});
  const last = analysis.points.at(-1);
  expect(last.excluded).toBe(true);
  expectNear(last.reducedFrequency, 25 * 10 ** ((-24 * 30) / 195), 1e-4);
  expectNear(analysis.measuredRange[0], 0.01 * 10 ** ((-24 * 20) / 185), 1e-4);
});

test("thousands of points are fitted", () => {
  const temperatures = Array.from({length: 15}, (_, i) => 5 * i);
  const analysis = analyse(binder({temperatures, frequencies: sweep(0.01, 100, 200)}), {model: "2S2P1D"});
  expect(analysis.verdict.grade).toBe("good");
  expectNear(fitOf(analysis).parameters.h, 0.63, 0.01);
});

test("a temperature ramp of many close isotherms is not taken for a material that stiffens", () => {
  const temperatures = Array.from({length: 80}, (_, i) => 75 + 0.75 * i);
  const analysis = analyse(polymer({temperatures, frequencies: [0.1, 1, 10]}), {model: "2S2P1D"}, "fits");
  expect(codesOf(analysis)).not.toContain("shifts-rise");
  expect(analysis.verdict.suspects).toEqual([]);
});
