import fc from "fast-check";
import {expect, test} from "vitest";
import {resultsFrom} from "../../lib/analysis/analyse.js";
import {UserError} from "../../lib/messages/user-error.js";
import {worded} from "../../lib/messages/words.js";
import {readFiles} from "../../lib/read/read-files.js";
import {predictor} from "../../lib/rheology/prediction/predict.js";
import {solutionServes} from "../../lib/settings/same-solution.js";
import {binder, csvOf, mixture, polymer} from "../support/synthetic.js";
import {altered, analyse, expectNear, fitOf, flawsIn} from "./helpers.js";

const runs = (numRuns) => ({seed: 20, numRuns});
const between = (min, max) => fc.integer({min: 0, max: 1000}).map((step) => min + ((max - min) * step) / 1000);
const seed = fc.integer({min: 1, max: 1e6});
const shift = fc.constantFrom("auto", "phase", "overlap");

test("the order of a file's rows changes nothing", async () => {
  const [header, ...rows] = csvOf(mixture()).trim().split("\n");
  const analysed = async (lines) => {
    const bytes = new TextEncoder().encode([header, ...lines].join("\n"));
    const {shifts, fits, laws} = analyse((await readFiles([{name: "synthetic.csv", bytes}])).series[0], {}, "fits");
    return {shifts, fits, laws};
  };
  const expected = await analysed(rows);
  const shuffled = fc.shuffledSubarray(rows, {minLength: rows.length});
  await fc.assert(
    fc.asyncProperty(shuffled, async (lines) => {
      expect(await analysed(lines)).toEqual(expected);
    }),
    runs(10)
  );
});

test("without priors, the unit of the modulus scales the two moduli and changes nothing else", () => {
  const property = fc.property(seed, between(-6, 6), shift, (seed, power, shift) => {
    const [plain, scaled] = [1, 10 ** power].map((factor) => {
      const series = altered(mixture({seed}), ({modulus}) => ({modulus: modulus * factor}));
      return analyse(series, {shift, model: "2S2P1D", glassyMax: 1e5 * factor, prior: "none"}, "fits");
    });
    for (const [name, value] of Object.entries(fitOf(plain).parameters))
      expectNear(
        fitOf(scaled).parameters[name],
        value * (name === "glassy" || name === "static" ? 10 ** power : 1),
        2e-3,
        name
      );
    for (const [i, {logShift}] of plain.shifts.entries()) expect(scaled.shifts[i].logShift).toBeCloseTo(logShift, 4);
  });
  fc.assert(property, runs(20));
});

test("the reference temperature only slides the curve: errors, predictions and design values stay", () => {
  const property = fc.property(
    fc.constantFrom(mixture, binder),
    seed,
    between(-20, 75),
    shift,
    (make, seed, tref, shift) => {
      const series = make({seed});
      const [usual, moved] = [{shift}, {shift, tref}].map((options) => analyse(series, options));
      expect(moved).toEqual(resultsFrom(series, {shift, tref}, usual.solution));
      for (const [i, {model, residual, rmsError}] of usual.fits.entries()) {
        expect(moved.fits[i]).toMatchObject({model, residual, rmsError});
        expectNear(predictor(moved, model)(17, 3).modulus, predictor(usual, model)(17, 3).modulus, 1e-5);
      }
      expect(predictor(moved)(tref, 3).logShift).toBeCloseTo(0, 6);
      expectNear(moved.engineering.values[0].value, usual.engineering.values[0].value, 1e-5);
    }
  );
  fc.assert(property, runs(15));
});

test("any realistic mixture is recovered from exact data", () => {
  const parameters = fc.record({
    glassy: between(20000, 50000),
    static: between(5, 300),
    delta: between(1.2, 3.5),
    tau: between(-3, 0.5).map((power) => 10 ** power),
    k: between(0.1, 0.28),
    h: between(0.45, 0.75),
    beta: between(1.5, 3.3).map((power) => 10 ** power)
  });
  const property = fc.property(parameters, (parameters) => {
    for (const [prior, tolerance] of Object.entries({none: 1e-4, auto: 1e-2})) {
      const fit = fitOf(analyse(mixture({noise: 0, parameters}), {model: "2S2P1D", prior}, "fits"));
      for (const [name, value] of Object.entries(parameters)) {
        // The prior still draws a barely visible dashpot by about 1 %.
        const allowed = prior === "auto" && name === "beta" ? 2e-2 : tolerance;
        expectNear(fit.parameters[name], value, allowed, name);
      }
    }
  });
  // A weak dashpot that can hide behind a lower static modulus.
  const hidden = {glassy: 20000, static: 63.705, delta: 1.9498, tau: 1.6596, k: 0.23824, h: 0.5067, beta: 1238.8};
  // A strong dashpot, for which an h near 1 can stand in.
  const strong = {glassy: 20000, static: 32.73, delta: 1.2, tau: 0.001, k: 0.27766, h: 0.4707, beta: 32.55};
  const stronger = {glassy: 35377, static: 199.34, delta: 1.9686, tau: 0.004838, k: 0.12065, h: 0.4525, beta: 7.064};
  fc.assert(property, {...runs(100), examples: [[hidden], [strong], [stronger]]});
});

test("any subset of spoiled points, with any options, gives finite numbers or an error for the user", () => {
  const spoiled = fc
    .tuple(fc.constantFrom(mixture, polymer), seed, fc.constantFrom(0, 0.01, 0.3, 2))
    .chain(([make, seed, noise]) => {
      const series = make({seed, noise});
      return fc.subarray(series.points, {minLength: 1, maxLength: 40}).map((points) => ({...series, points}));
    });
  const options = fc.record(
    {
      tref: between(-30, 150),
      shift: fc.constantFrom("phase", "overlap", "joint"),
      model: fc.subarray(["Huet", "HN", "CAM", "sigmoid", "2S2P1D"], {minLength: 1}),
      shiftLaw: fc.constantFrom("Arrhenius", "quadratic"),
      material: fc.constantFrom("binder", "mixture"),
      verticalShift: fc.boolean()
    },
    {requiredKeys: []}
  );
  let answered = 0;
  const property = fc.property(spoiled, options, (series, options) => {
    try {
      const results = analyse(series, options);
      expect(flawsIn([results, worded([results.verdict, results.notes])])).toEqual([]);
      answered++;
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      expect(flawsIn(error.message)).toEqual([]);
    }
  });
  fc.assert(property, runs(150));
  expect(answered).toBeGreaterThan(70);
});

test("a solution serves other options only where they merely slide or read it", () => {
  const sameSolution = (options, others) => solutionServes({options, solution: {fittedVertical: null}}, others);
  expect(solutionServes({options: {}, solution: {fittedVertical: {}}}, {tref: 20})).toBe(false);
  expect(sameSolution({shift: "phase", glassyMax: 9}, {glassyMax: 9, shift: "phase", tref: 20, poisson: 0.3})).toBe(
    true
  );
  expect(sameSolution({}, {shiftLaw: "Arrhenius", designFrequency: 25, model: undefined})).toBe(true);
  expect(sameSolution({}, {exclude: [{temperature: 5}]})).toBe(false);
  expect(sameSolution({verticalShift: true}, {verticalShift: true, tref: 20})).toBe(false);
  const fixed = {"2S2P1D": {tau: 1}};
  expect(sameSolution({fixed}, {fixed, tref: 20})).toBe(false);
});
