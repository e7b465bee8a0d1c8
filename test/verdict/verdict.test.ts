import {expect, test} from "vitest";
import {verbatim, warning} from "../../lib/messages/message.js";
import {worded} from "../../lib/messages/words.js";
import {notesBesideVerdict} from "../../lib/verdict/verdict.js";
import {altered, analyse, at, codesOf, fitOf, seeds, textOf} from "../rheology/helpers.js";
import {binder, MIXTURE, mixture, POLYMER, polymer, trueModulus} from "../support/synthetic.js";

const suspectsOf = ({verdict}) => verdict.suspects.map(({exclusion}) => exclusion);
const times =
  (factor) =>
  ({modulus}) => ({modulus: modulus * factor});
const SHORT_SWEEPS = {temperatures: [4, 21, 37, 54], frequencies: [0.1, 1, 10, 25]};

test.each([
  ["mixture", mixture, {}],
  ["exact mixture", mixture, {noise: 0}],
  ["noisy mixture", mixture, {noise: 0.04}],
  ["mixture with short sweeps", mixture, SHORT_SWEEPS],
  ["mixture without phases", mixture, {phase: false}],
  ["binder", binder, {noise: 0.02}],
  ["polymer", polymer, {}]
])("a clean %s raises no alarm", (_, make, options) => {
  for (const seed of seeds(options.noise === 0 ? 1 : 20)) {
    const {verdict, notes} = analyse(make({...options, seed}), {}, "fits");
    expect(verdict, `seed ${seed}`).toMatchObject({grade: "good", superposition: "holds", suspects: []});
    expect(notes.filter(({level}) => level === "warning")).toEqual([]);
  }
});

test.each([
  ["a modulus 25 % high", mixture(), 15, 1, times(1.25), /modulus 2\d.% higher/],
  ["a modulus 20 % low at the end of a sweep", mixture(), 35, 25, times(0.8), /lower/],
  ["a phase 6° high", mixture(), 5, 0.1, ({phase}) => ({phase: phase + 6}), /phase \d\.\d° higher/],
  ["a modulus in the wrong unit", mixture(), 25, 3, times(1000), /times higher/],
  ["a modulus in a short sweep", mixture(SHORT_SWEEPS), 21, 1, times(1.3), /higher/],
  ["a modulus in a binder", binder(), 34, 2, times(1.15), /higher/],
  ["a modulus without phases", binder({phase: false}), 34, 2, times(1.3), /higher/]
])("%s is found, kept, and gone once excluded", (_, clean, temperature, frequency, change, wording) => {
  const series = altered(clean, at(temperature, frequency, change));
  const analysis = analyse(series);
  expect(suspectsOf(analysis)).toEqual([{temperature, frequency}]);
  expect(worded(analysis.verdict.suspects[0].text)).toMatch(wording);
  expect(codesOf(analysis)).toContain("outliers");
  expect(analysis.points.some(({excluded}) => excluded)).toBe(false);
  const without = analyse(series, {exclude: suspectsOf(analysis)});
  expect(without.verdict).toMatchObject({grade: "good", suspects: []});
  expect(without.points.filter(({excluded}) => excluded)).toMatchObject([{temperature, frequency}]);
  expect(without.solution.glassyMax).toBe(analyse(clean, {}, "shifts").solution.glassyMax);
});

test("an outlier is named rightly after other points were excluded", () => {
  const analysis = analyse(altered(mixture(), at(25, 1, times(1.3))), {exclude: [{temperature: -5}]});
  expect(suspectsOf(analysis)).toEqual([{temperature: 25, frequency: 1}]);
});

test("a gross outlier is blamed, and not the material", () => {
  const {verdict} = analyse(altered(mixture(), at(15, 1, times(0.1))));
  expect(verdict).toMatchObject({grade: "bad", superposition: "holds"});
  expect(worded(verdict.headline)).toBe("Do not report these results: a stray point spoils the fit.");
  expect(worded(verdict.actions)).toEqual([expect.stringMatching(/^Check 1.Hz at 15.°C, and exclude it/)]);
});

test.each([
  ["mixture", mixture(), 25, 30],
  ["mixture, out of order", mixture(), 5, 50],
  ["mixture, at its cold end", mixture(), -15, -22],
  ["mixture of five isotherms", mixture({temperatures: [-10, 4, 21, 37, 54]}), 21, 27],
  ["binder", binder(), 34, 40],
  ["polymer", polymer(), 103, 106]
])("a mislabelled isotherm of a %s is found, with the temperature that it behaves as", (_, clean, real, label) => {
  const series = altered(
    clean,
    at(real, undefined, () => ({temperature: label}))
  );
  const analysis = analyse(series);
  expect(suspectsOf(analysis)).toEqual([{temperature: label}]);
  expect(Math.abs(analysis.solution.quality.mislabelled.behavesAs - real)).toBeLessThan(1.5);
  expect(analysis.verdict.grade).toBe("caution");
  expect(analyse(series, {exclude: suspectsOf(analysis)}).verdict.grade).toBe("good");
});

test("swapped temperatures show as a rising shift where there are too few isotherms to name one", () => {
  const swapped = altered(mixture({temperatures: [5, 15, 25]}), ({temperature: t}) => ({
    temperature: t === 5 ? 5 : 40 - t
  }));
  expect(codesOf(analyse(swapped))).toContain("shifts-rise");
});

test("an isotherm that does not superpose is named", () => {
  const analysis = analyse(
    altered(
      mixture(),
      at(15, undefined, ({modulus, frequency}) => ({modulus: modulus * frequency ** 0.08}))
    )
  );
  expect(analysis.verdict.superposition).toBe("doubtful");
  expect(suspectsOf(analysis)).toEqual([{temperature: 15}]);
});

test("the verdict says that superposition fails where the shape of the curve changes with temperature", () => {
  const series = altered(mixture(), ({temperature, frequency}) => {
    const h = (temperature + 15) % 20 === 0 ? 0.4 : 0.9;
    return trueModulus({...MIXTURE, parameters: {...MIXTURE.parameters, h}}, temperature, frequency);
  });
  const analysis = analyse(series);
  expect(analysis.verdict).toMatchObject({grade: "bad", superposition: "fails"});
  expect(worded(analysis.verdict.headline)).toMatch(/^Do not report these results: superposition fails/);
  expect(codesOf(analysis)).toContain("superposition-fails");
});

test("the verdict says that no model fits a material with two transitions, and offers the Prony series", () => {
  const slow = {...POLYMER, parameters: {glassy: 20, static: 0.05, delta: 0.1, tau: 30, k: 0.3, h: 0.9, beta: 1e9}};
  const fast = {...POLYMER, parameters: {...POLYMER.parameters, static: 0, h: 0.85, tau: 1e-5}};
  const series = altered(
    polymer({temperatures: [80, 90, 100, 110, 125, 140, 160, 190]}),
    ({temperature, frequency}) => {
      const parts = [slow, fast].map((truth) => trueModulus(truth, temperature, frequency));
      const [re, im] = [Math.cos, Math.sin].map((part) =>
        parts.reduce((total, {modulus, phase}) => total + modulus * part((phase * Math.PI) / 180), 0)
      );
      return {modulus: Math.hypot(re, im), phase: (Math.atan2(im, re) * 180) / Math.PI};
    }
  );
  const analysis = analyse(series, {shift: "overlap", prior: "none"});
  expect(analysis.verdict).toMatchObject({grade: "bad", superposition: "holds"});
  expect(worded(analysis.verdict.headline)).toMatch(/^Report the master curve as measured, but no value from a model/);
  expect(textOf(analysis, "model")).toContain("Use the Prony series");
  expect(analysis.prony.model).toBeNull();
  expect(analysis.prony.rmsError).toBeLessThan(0.03);
  expect(codesOf(analysis)).toContain("no-model-fits");
  expect(notesBesideVerdict(analysis).map(({code}) => code)).not.toContain("no-model-fits");
});

test("shifts that are off are told apart from isotherms that cannot superpose", () => {
  const analysis = analyse(mixture(), {shiftOffsets: [{temperature: 25, offset: 1}]});
  expect(analysis.verdict.superposition).toBe("holds");
  expect(textOf(analysis, "superposition")).toContain("offsets that were set by hand");
});

test("scatter that no model could follow is a caution, not a failure", () => {
  const analysis = analyse(mixture({noise: 0.1}));
  expect(fitOf(analysis).rmsError).toBeGreaterThan(0.08);
  expect(analysis.verdict).toMatchObject({grade: "caution", superposition: "holds"});
  expect(textOf(analysis, "model")).toContain("about the scatter");
});

test("the Kramers-Kronig error is small on exact data, and phases in radians are caught", () => {
  expect(analyse(binder({noise: 0}), {}, "shifts").solution.quality.kramersKronigError).toBeLessThan(0.01);
  const radians = analyse(altered(mixture(), ({phase}) => ({phase: (phase * Math.PI) / 180})));
  expect(textOf(radians, "data")).toMatch(/0\.017 times.*in degrees/);
});

test("an isotherm that the shifts carry far off is not called mislabelled", () => {
  const analysis = analyse(mixture(), {shiftOffsets: [{temperature: -15, offset: 5}]});
  expect(textOf(analysis, "superposition")).toMatch(/From −15 °C to −5 °C the moduli overlap.* [45]\.\d decades/);
  expect(suspectsOf(analysis)).toEqual([]);
});

test("the scatter is that of the points, however badly the model fits", () => {
  const {scatter} = analyse(binder({noise: 0.02}), {model: "Huet", glassyMax: 5}).solution.quality;
  expect(scatter).toBeCloseTo(Math.hypot(0.02, 0.01), 2);
});

test("there are at most three things to act on, faults in the data first", () => {
  const spoiled = altered(mixture(), (point) => ({
    ...at(25, 1, times(1.4))(point),
    ...at(5, undefined, () => ({temperature: 9}))(point)
  }));
  const {actions} = analyse(spoiled, {vma: 15, shiftOffsets: [{temperature: 35, offset: 0.4}]}).verdict;
  expect(actions).toHaveLength(3);
  expect(worded(actions[0])).toMatch(/^Check 1.Hz at 25.°C/);
});

test("a unit that the reader found impossible makes the verdict bad, whatever the fit", () => {
  const gist = verbatim("the unit GPa cannot be right");
  const notes = [warning("impossible-unit", {gist, of: "modulus", why: "diamond", others: ["MPa"]})];
  const {verdict} = analyse({...mixture(), notes});
  expect(worded(verdict)).toMatchObject({
    grade: "bad",
    headline: "Do not report these results: the unit GPa cannot be right."
  });
  expect(worded(verdict.actions)).toEqual([worded(notes[0]).message]);
});
