import {greatest, max, mean, median, range, sum} from "d3";
import {describe, expect, test} from "vitest";
import {resultsFrom} from "../../lib/analysis/analyse.js";
import {resultsJson} from "../../lib/export/json.js";
import {worded} from "../../lib/messages/words.js";
import {groupsOf} from "../../lib/rheology/groups/find-groups.js";
import {predictor} from "../../lib/rheology/prediction/predict.js";
import {instantaneousModulus} from "../../lib/rheology/spectrum/maxwell.js";
import {SPECTRUM} from "../../lib/rheology/spectrum/spectrum.js";
import {solutionServes} from "../../lib/settings/same-solution.js";
import {
  altered,
  analyse,
  at,
  bandAt,
  codesOf,
  expectNear,
  flawsIn,
  meanPredictor,
  seeds,
  textOf
} from "../rheology/helpers.js";
import {mixture, sweep} from "../support/synthetic.js";
import {exactModulus, MELT, sweepsOn, THERMOSET} from "./materials.js";

const thermoset = analyse(sweepsOn(THERMOSET));
const melt = analyse(sweepsOn(MELT));
const valuesOf = (analysis) => Object.fromEntries(analysis.engineering.values.map((entry) => [entry.name, entry]));
const holds = ([low, high], truth) => low <= truth && truth <= high;

/** The largest error of the shifts, in decades, over the isotherms that `counts`. */
function shiftError({shifts, referenceTemperature}, {logShift}, counts = () => true) {
  const errors = shifts
    .filter(({temperature}) => counts(temperature))
    .map((shift) => Math.abs(shift.logShift - logShift(shift.temperature) + logShift(referenceTemperature)));
  return Math.max(...errors);
}

describe("by default a polymer", () => {
  test("gets its true shifts from a free spectrum", () => {
    for (const analysis of [thermoset, melt]) expect(analysis.shiftMethod.method).toBe("spectrum");
    expect(shiftError(melt, MELT)).toBeLessThan(0.03);
    // On the rubbery plateau nothing changes with frequency, so nothing can tell the shift.
    expect(shiftError(thermoset, THERMOSET, (temperature) => temperature <= 100)).toBeLessThan(0.15);
    expect(melt.shiftComparison.map(({method}) => method)).toContain("spectrum");
  });

  test("that superposes is graded good, though no model of a set shape fits it", () => {
    expect(Math.min(...melt.fits.map(({rmsError}) => rmsError))).toBeGreaterThan(0.1);
    expect(melt.workingModel).toBe(SPECTRUM);
    expect(melt.verdict).toMatchObject({grade: "good", actions: []});
    expect(worded(melt.verdict.headline)).toMatch(/^Report the master curve.*a free spectrum follows the data/);
    expect(melt.notes.filter(({level}) => level === "warning")).toEqual([]);
    expect(melt.prony.model).toBe(SPECTRUM);
    expect(melt.prony.rmsError).toBeLessThan(0.012);
  });

  test("is predicted between its isotherms, at any reference temperature", () => {
    for (const tref of [20, 82.5]) {
      const predict = predictor(resultsFrom(thermoset.series, {tref}, thermoset.solution));
      for (const temperature of [33, 78, 87.5]) {
        const [found, truth] = [predict(temperature, 2), exactModulus(THERMOSET, temperature, 2)];
        expectNear(found.modulus, truth.modulus, 0.01);
        expect(found.phase).toBeCloseTo(truth.phase, 0);
      }
    }
  });

  test("has its spectrum in the JSON, with nothing amiss", () => {
    const [json] = resultsJson([melt]).materials;
    expect(json.spectrum.terms.length).toBeGreaterThan(20);
    expect(flawsIn(json)).toEqual([]);
  });
});

test("the intervals of predictions and of a melt's values hold the truth", () => {
  const places = [-35, -10, 5, 25, 50].flatMap((temperature) => [0.05, 5].map((frequency) => [temperature, frequency]));
  const viscosity = 1e6 * sum(MELT.terms, ({modulus, time}) => modulus * time) * 10 ** MELT.logShift(10);
  const widths = [];
  const hits = seeds(10).flatMap((seed) => {
    const analysis = analyse(sweepsOn(MELT, {seed, noise: 0.02}), {}, "fits");
    const predict = meanPredictor(analysis);
    const predictions = places.map((place) => {
      const {interval} = predict(...place);
      widths.push(interval.modulus[1] / interval.modulus[0]);
      return holds(interval.modulus, exactModulus(MELT, ...place).modulus);
    });
    return [...predictions, holds(valuesOf(analysis).zeroShearViscosity.interval, viscosity)];
  });
  expect(mean(hits, Number)).toBeGreaterThanOrEqual(0.9);
  // The widest is in the flow, midway between isotherms 20 K apart, where an error of the shift counts in full.
  expect(median(widths)).toBeLessThan(1.08);
  expect(max(widths)).toBeLessThan(1.45);
});

test("the band widens beyond the data, and a group's includes the scatter of its specimens", () => {
  expect(bandAt(melt, melt.measuredRange[1] * 100)).toBeGreaterThan(10 * bandAt(melt, 1));
  const specimens = [0.9, 1, 1.1].map((factor, i) => ({
    series: {
      ...altered(sweepsOn(MELT, {seed: i}), ({modulus}) => ({modulus: modulus * factor})),
      name: `Melt, specimen ${i + 1}`
    },
    options: {}
  }));
  const group = analyse(groupsOf(specimens).groups[0], {}, "fits");
  // Student's t for two degrees of freedom, times the standard error of the mean.
  expectNear(bandAt(group, 1), (4.3 * 0.1) / Math.sqrt(3), 0.1);
});

test("the spectrum follows two Maxwell modes, which no smooth one can", () => {
  const terms = [
    {modulus: 700, time: 0.02},
    {modulus: 400, time: 3}
  ];
  const twoModes = {...MELT, static: 100, terms};
  const {spectrum, prony} = analyse(
    sweepsOn(twoModes, {temperatures: [25], frequencies: sweep(0.003, 100, 30), noise: 0})
  );
  expect(Math.max(spectrum.rmsError, prony.rmsError)).toBeLessThan(0.01);
});

test("the last digit of an input moves neither the shifts nor the series", () => {
  const [first, ...others] = [0, 1, 2, 3].map((seed) =>
    analyse(
      altered(thermoset.series, ({modulus}, i) => ({modulus: modulus * (1 + 1e-13 * Math.sin(seed * i))})),
      {pronyTerms: 13}
    )
  );
  for (const {shifts, prony, spectrum} of others) {
    expect(spectrum.terms).toHaveLength(first.spectrum.terms.length);
    expect(shifts[0].logShift).toBeCloseTo(first.shifts[0].logShift, 6);
    expectNear(instantaneousModulus(prony), instantaneousModulus(first.prony), 1e-5);
  }
});

describe("the working model", () => {
  test("is the user's where one is asked for, and the Prony series still follows the data", () => {
    const analysis = analyse(melt.series, {model: "2S2P1D"});
    expect(analysis).toMatchObject({workingModel: "2S2P1D", prony: {model: SPECTRUM}, engineering: {model: "2S2P1D"}});
    expect(textOf(analysis, "model")).toMatch(/2S2P1D does not fit.*Use the Prony series/);
  });

  test("of a mixture stays a model, and its spectrum is fitted only when asked for", () => {
    const [usual, asked] = [{}, {shift: "spectrum"}].map((options) => analyse(mixture({noise: 0.005}), options));
    expect(usual).toMatchObject({workingModel: "2S2P1D", spectrum: null});
    expect(usual.laws.map(({law}) => law)).toEqual(["WLF", "Arrhenius", "quadratic"]);
    expect(asked).toMatchObject({workingModel: "2S2P1D", shiftMethod: {method: "spectrum"}});
    for (const [i, {logShift}] of asked.shifts.entries())
      expect(Math.abs(logShift - usual.shifts[i].logShift)).toBeLessThan(0.06);
  });

  test("of an asphalt that no model suits is the spectrum, unless the fit is plain least squares", () => {
    const analysis = analyse(melt.series, {material: "binder"});
    expect(analysis).toMatchObject({workingModel: SPECTRUM, shiftMethod: {method: "spectrum"}});
    expect(valuesOf(analysis).gloverRowe.value).toBeGreaterThan(0);
    expect(analyse(melt.series, {material: "binder", prior: "none"}, "fits").spectrum).toBeNull();
  });

  test("follows shifts from another method or by hand, and says where they spoil it", () => {
    expect(analyse(melt.series, {shift: "overlap"}, "fits").spectrum.rmsError).toBeLessThan(0.03);
    const moved = analyse(melt.series, {shiftOffsets: [{temperature: 60, offset: 1}]}, "fits");
    expect(moved.verdict.grade).not.toBe("good");
    expect(worded(moved.verdict.actions).join(" ")).toMatch(/set by hand/);
  });

  test("gives no phase where none was measured", () => {
    const analysis = analyse(
      altered(melt.series, () => ({phase: null})),
      {material: "polymer"}
    );
    expect(analysis).toMatchObject({workingModel: SPECTRUM, prony: null, engineering: null});
    expect(predictor(analysis)(25, 1).phase).toBeNull();
    expectNear(predictor(analysis)(25, 1).modulus, exactModulus(MELT, 25, 1).modulus, 0.02);
  });
});

describe("faulty data", () => {
  test("a stray point is named, and bends neither the shifts nor the curve", () => {
    const frequency = MELT.frequencies[6];
    const tripled = at(0, frequency, ({modulus}) => ({modulus: 3 * modulus}));
    const analysis = analyse(altered(melt.series, tripled), {}, "fits");
    expect(analysis.verdict.suspects.map(({exclusion}) => exclusion)).toEqual([{temperature: 0, frequency}]);
    expect(shiftError(analysis, MELT)).toBeLessThan(0.04);
    expectNear(predictor(analysis)(0, frequency).modulus, exactModulus(MELT, 0, frequency).modulus, 0.015);
  });

  test("phases in radians do not bend the shifts, and are pointed out", () => {
    const inRadians = altered(melt.series, ({phase}) => ({phase: (phase * Math.PI) / 180}));
    const analysis = analyse(inRadians, {material: "polymer"}, "fits");
    expect(analysis.shiftMethod.method).toBe("overlap");
    expect(analysis.verdict.grade).toBe("bad");
    expect(codesOf(analysis)).toContain("kramers-kronig");
  });

  test("too few frequencies for a spectrum get another method, with a warning", () => {
    const few = sweepsOn(MELT, {temperatures: [40, 60, 80], frequencies: [0.01, 0.1]});
    const analysis = analyse(few, {shift: "spectrum", material: "polymer"});
    expect(analysis.spectrum).toBeNull();
    expect(codesOf(analysis)).toContain("shift-method-unusable");
  });
});

describe("a vertical shift", () => {
  const stiffening = {...MELT, verticalFactor: (temperature) => Math.exp(-0.004 * (temperature - 25))};
  const series = sweepsOn(stiffening);

  test("is used where the data asks for one, unless it is turned off", () => {
    expect(shiftError(analyse(series, {}, "fits"), MELT)).toBeLessThan(0.04);
    const without = analyse(series, {fitVerticalShift: false}, "fits");
    expect(without.verticalShift).toBeNull();
    expect(shiftError(without, MELT)).toBeGreaterThan(0.1);
    for (const seed of seeds(10)) expect(analyse(sweepsOn(MELT, {seed}), {}, "shifts").verticalShift).toBeNull();
  });

  test("is found when asked for, is said to be used, and is undone in predictions", () => {
    const options = {fitVerticalShift: true, tref: 25};
    const analysis = analyse(series, options, "fits");
    for (const {temperature, factor} of analysis.verticalShift)
      expectNear(factor, stiffening.verticalFactor(temperature), 0.015);
    expect(shiftError(analysis, MELT)).toBeLessThan(0.04);
    expect(codesOf(analysis)).toContain("vertical-shift-fitted");
    expectNear(predictor(analysis)(-25, 1).modulus, exactModulus(stiffening, -25, 1).modulus, 0.015);
    expect(solutionServes(analysis, {...options, tref: 40})).toBe(false);
  });

  test("is refused for two temperatures", () => {
    const analysis = analyse(sweepsOn(stiffening, {temperatures: [10, 25]}), {fitVerticalShift: true}, "fits");
    expect(analysis.verticalShift).toBeNull();
    expect(codesOf(analysis)).toContain("vertical-shift-not-fitted");
  });
});

describe("the shift law", () => {
  const constantsOf = ({laws, lawInUse}) => laws.find(({law}) => law === lawInUse).constants;

  test("is Kaelble's through a transition that follows it, and WLF for a melt", () => {
    expect([thermoset.lawInUse, melt.lawInUse]).toEqual(["Kaelble", "WLF"]);
    const {c1, c2, td} = constantsOf(thermoset);
    expectNear(c1, 15, 0.05);
    expectNear(c2, 45, 0.08);
    expect(Math.abs(td - 80)).toBeLessThan(1);
    expect(codesOf(thermoset).filter((code) => code.startsWith("wlf"))).toEqual([]);
  });

  test("is WLF above and Arrhenius below where the shifts are", () => {
    const logShift = (temperature) =>
      temperature > 72
        ? (-14 * (temperature - 72)) / (50 + temperature - 72)
        : (250 / 0.019145) * (1 / (temperature + 273.15) - 1 / 345.15);
    const analysis = analyse(sweepsOn({...THERMOSET, logShift}, {temperatures: range(20, 96, 5)}), {}, "shifts");
    expect(analysis.lawInUse).toBe("WLF-Arrhenius");
    expectNear(constantsOf(analysis).activationEnergy, 250, 0.03);
    expect(Math.abs(constantsOf(analysis).ts - 72)).toBeLessThan(1.5);
  });

  test("can be the table, which is linear between the isotherms and has no value beyond them", () => {
    const analysis = resultsFrom(melt.series, {shiftLaw: "table"}, melt.solution);
    const [cold, warm] = analysis.shifts.slice(-2);
    expect(predictor(analysis)(65, 1).logShift).toBeCloseTo(0.75 * cold.logShift + 0.25 * warm.logShift, 9);
    expect(predictor(analysis)(90, 1)).toBeNull();
    expect(() => resultsFrom(melt.series, {shiftLaw: "table", tref: 90}, melt.solution)).toThrow(/end of its table/);
  });

  test("that has too few temperatures gives way, with a warning", () => {
    const analysis = analyse(sweepsOn(MELT, {temperatures: [10, 25, 40]}), {shiftLaw: "Kaelble"}, "shifts");
    expect(analysis.lawInUse).toBe("WLF");
    expect(codesOf(analysis)).toContain("shift-law-unusable");
  });
});

describe("a polymer's values", () => {
  const peakOf = (frequency, height) =>
    greatest(range(60, 110, 0.02), (temperature) => height(exactModulus(THERMOSET, temperature, frequency)));
  const loss = ({modulus, phase}) => modulus * Math.sin((phase * Math.PI) / 180);

  test.each([1, 10])("give the transition at %d Hz by tan δ and by the loss peak", (transitionFrequency) => {
    const values = valuesOf(resultsFrom(thermoset.series, {transitionFrequency}, thermoset.solution));
    for (const [name, height] of Object.entries({tanDeltaTransition: ({phase}) => phase, lossTransition: loss})) {
      const {interval, conditions} = values[name];
      expect(holds(interval, peakOf(transitionFrequency, height))).toBe(true);
      expect(interval[1] - interval[0]).toBeLessThan(1.5);
      expect(worded(conditions)).toContain(`${transitionFrequency}\u00a0Hz`);
    }
  });

  test("give a thermoset its plateaus, and no viscosity or crossover", () => {
    const {glassyModulus, rubberyModulus, ...rest} = valuesOf(thermoset);
    expectNear(glassyModulus.value, exactModulus(THERMOSET, 20, 100).modulus, 0.01);
    expect(worded(glassyModulus.conditions)).toBe("20\u00a0°C, 100\u00a0Hz");
    expectNear(rubberyModulus.value, THERMOSET.static, 0.01);
    expect(Object.keys(rest)).toEqual(["tanDeltaTransition", "lossTransition"]);
  });

  test("give a melt its crossover, and no transition that was not measured", () => {
    const {crossoverFrequency, crossoverModulus, ...rest} = valuesOf(melt);
    const truth = exactModulus(MELT, 10, crossoverFrequency.value);
    expect(truth.phase).toBeCloseTo(45, 0);
    expectNear(crossoverModulus.value, truth.modulus, 0.01);
    expect(Object.keys(rest)).toEqual(["rubberyModulus", "zeroShearViscosity"]);
  });

  test("give no viscosity where the melt was not seen to flow", () => {
    const analysis = analyse(sweepsOn(MELT, {temperatures: [-40, -30, -20, -10]}), {}, "fits");
    expect(valuesOf(analysis).zeroShearViscosity).toBeUndefined();
  });
});
