import {expect, test} from "vitest";
import {worded} from "../../lib/messages/words.js";
import {hirschLimit} from "../../lib/rheology/engineering/hirsch.js";
import {masterCurve} from "../../lib/rheology/fit/curve.js";
import {weightsOf} from "../../lib/rheology/fit/noise.js";
import {checkOptions} from "../../lib/settings/check-options.js";
import {binder, mixture, polymer} from "../support/synthetic.js";
import {altered, analyse, at, bandAt, expectNear, fitOf, meanPredictor, seeds, textOf} from "./helpers.js";

const NINE_POINTS = {temperatures: [4, 20, 40], frequencies: [0.1, 1, 10], noise: 0.02};
const TYPICAL = {glassy: 28000, static: 100, delta: 2.5, tau: 0.05, k: 0.18, h: 0.5, beta: 900};
const routine = (seed = 1) => mixture({...NINE_POINTS, seed, parameters: TYPICAL});

// The prior's centre is 30,000 MPa, so a fit that ignored the data would miss both.
test.each([22000, 42000])(
  "a nine-point test gives a glassy modulus near a true %d MPa more often with priors",
  (glassy) => {
    const near = (prior) =>
      seeds(30).filter((seed) => {
        const series = mixture({...NINE_POINTS, seed, parameters: {...TYPICAL, glassy}});
        const found = fitOf(analyse(series, {prior, model: "2S2P1D"}, "fits")).parameters.glassy;
        return Math.abs(Math.log(found / glassy)) < 0.15;
      }).length;
    expect(near("auto")).toBeGreaterThanOrEqual(25);
    expect(near("none")).toBeLessThan(22);
  }
);

test("a sound nine-point test is graded good, with nothing to act on and one model and law named", () => {
  const analysis = analyse(routine());
  const [{workingModel, lawInUse}, verdict] = [analysis, worded(analysis.verdict)];
  expect(verdict).toMatchObject({grade: "good", actions: [], superposition: "untested"});
  expect(verdict.headline).toMatch(/^Report the master curve, the design values and the constants: 2S2P1D follows/);
  expect([workingModel, lawInUse]).toEqual(["2S2P1D", "WLF"]);
  expect(JSON.stringify(verdict)).not.toMatch(/Huet|1S2P1D|Arrhenius/);
});

test("each parameter says what it rests on, and only measured and informed ones have an interval", () => {
  const coldOnly = mixture({temperatures: [-25, -20, -15], parameters: TYPICAL});
  const fit = fitOf(analyse(coldOnly, {fixed: {"2S2P1D": {h: 0.5}}}));
  expect(fit.basis).toMatchObject({glassy: "measured", h: "fixed", static: "assumed"});
  expect(fit.undetermined).toEqual(Object.keys(fit.basis).filter((name) => fit.basis[name] === "assumed"));
  expect(Object.keys(fit.intervals)).toEqual(
    Object.keys(fit.basis).filter((name) => ["measured", "informed"].includes(fit.basis[name]))
  );
  expect(fitOf(analyse(routine())).basis.glassy).toBe("informed");
  expect(new Set(Object.values(fitOf(analyse(mixture())).basis))).toEqual(new Set(["measured"]));
});

test("good data overrules the priors, and the verdict says that the material is unlike its class", () => {
  const parameters = {glassy: 11000, k: 0.34, h: 0.8};
  const analysis = analyse(mixture({parameters, noise: 0.005}), {material: "mixture"});
  for (const [name, value] of Object.entries(parameters)) expectNear(fitOf(analysis).parameters[name], value, 0.03);
  expect(textOf(analysis, "parameters")).toMatch(/unlike most mixtures: E∞ is 11 000 MPa \(usually 15 000 to 60 000\)/);
  expect(worded(analysis.verdict)).toMatchObject({grade: "good", actions: [expect.stringContaining("check the unit")]});
  expect(textOf(analyse(mixture()), "parameters")).not.toContain("unlike");
});

test("priors are off when asked, with a frequency index, and for a polymer", () => {
  expect(analyse(mixture(), {}, "fits").fits[0].minimised).toBe("posterior");
  for (const [series, options] of [
    [mixture(), {prior: "none"}],
    [mixture(), {frequencyIndex: 2}],
    [polymer(), {model: "2S2P1D"}]
  ]) {
    const {prior, fits} = analyse(series, options, "fits");
    expect(prior).toBeNull();
    expect(fits[0].typical).toEqual({});
  }
});

test("a lab's own range replaces the built-in one, and a wrong one is refused by its place", () => {
  const priors = {mixture: {"2S2P1D": {k: [0.22, 0.23]}}};
  const fit = fitOf(analyse(routine(), {priors}));
  expect(fit.typical.k).toEqual([0.22, 0.23]);
  expect(fit.parameters.k).toBeGreaterThan(0.215);
  expect(() => checkOptions({priors: {mixture: {"2S2P1D": {k: [0.3, 0.2]}}}})).toThrow(/2S2P1D\.k.*\[low, high\]/);
  expect(() => checkOptions({priors: {mixture: {"2S2P1D": {tau: [1, 2]}}}})).toThrow(/tau/);
});

test("with VMA and VFA the Hirsch limit informs the glassy modulus", () => {
  const warmOnly = mixture({...NINE_POINTS, temperatures: [20, 30, 40], parameters: TYPICAL});
  const [lean, rich] = [
    {vma: 11, vfa: 80},
    {vma: 26, vfa: 35}
  ].map((volumetrics) => ({limit: hirschLimit(volumetrics), fit: fitOf(analyse(warmOnly, volumetrics))}));
  expect(lean.fit.typical.glassy).toEqual([0.8 * lean.limit, 1.7 * lean.limit]);
  expect(lean.fit.parameters.glassy).toBeGreaterThan(1.1 * rich.fit.parameters.glassy);
});

test("the typical moduli follow the kind that was measured", () => {
  expectNear(fitOf(analyse(binder({kind: "E"}), {material: "binder"})).typical.glassy[0], 2.7 * 550, 1e-12);
  expect(fitOf(analyse(binder())).parameters.static).toBe(0);
});

test("an interval widens with the distance from the data", () => {
  const predict = meanPredictor(analyse(routine()));
  const width = (...place) => Math.log(predict(...place).interval.modulus[1] / predict(...place).interval.modulus[0]);
  expect(width(-20, 10)).toBeGreaterThan(1.5 * width(4, 10));
  expect(width(55, 0.1)).toBeGreaterThan(2 * width(40, 0.1));
  expect(width(65, 0.1)).toBeGreaterThan(width(55, 0.1));
});

test.each([
  [
    "isotherm",
    at(45, undefined, ({modulus, frequency}) => ({modulus: modulus * (1 + 0.2 * Math.sin(frequency ** -2))}))
  ],
  ["point", at(35, 1, ({modulus}) => ({modulus: modulus * 1.6}))],
  ["point that is ten times too low", at(25, 1, ({modulus}) => ({modulus: modulus / 10}))],
  ["point in another unit", at(15, 0.01, ({modulus}) => ({modulus: modulus / 1000}))]
])("one poor %s neither widens the band nor moves the curve where the data is good", (_, spoil) => {
  const [clean, spoiled] = [mixture(), altered(mixture(), spoil)].map((series) => analyse(series));
  const [usual, found] = [clean, spoiled].map((analysis) => bandAt(analysis, 10));
  expect(found).toBeLessThan(1.3 * usual);
  expectNear(meanPredictor(spoiled)(15, 10).modulus, meanPredictor(clean)(15, 10).modulus, 0.005);
});

test("of nine points, three are not given up just because the fit can follow the other six closely", () => {
  const curve = masterCurve(routine().points, [2, 0, -2]);
  const weightOfHottest = (error) => {
    const residuals = Float64Array.from({length: 18}, (_, i) => (i < 12 ? 0.01 : error) * (-1) ** (i >> 1));
    const weights = weightsOf(residuals, curve, 18, 7);
    return weights[8] / weights[0];
  };
  expect(weightOfHottest(0.04)).toBe(1);
  expect(weightOfHottest(0.2)).toBeLessThan(0.01);
});
