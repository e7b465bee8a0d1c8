import {expect, test} from "vitest";
import {SHIFT_LAWS} from "../../lib/rheology/laws/index.js";
import {arrhenius, quadratic} from "../../lib/rheology/laws/linear-laws.js";
import {shiftEstimator} from "../../lib/rheology/laws/shift-at.js";
import {equivalentTemperature, wlf} from "../../lib/rheology/laws/wlf.js";
import {logShiftAt} from "../../lib/rheology/prediction/predict.js";
import {binder, MIXTURE, mixture, trueModulus} from "../support/synthetic.js";
import {altered, analyse, codesOf, expectNear, textOf} from "./helpers.js";

const CONSTANTS = {
  WLF: [19, 120],
  Arrhenius: [200],
  quadratic: [-0.14, 6e-4],
  Kaelble: [19, 60, 15],
  "WLF-Arrhenius": [19, 120, 150, 5]
};

/** The synthetic mixture under another law. */
const shiftedBy = (logShiftAt, options = {}) =>
  altered(mixture({noise: 0, ...options}), ({temperature, frequency}) =>
    trueModulus(MIXTURE, 15, frequency * 10 ** logShiftAt(temperature))
  );

test("each law gives a value worked out by hand", () => {
  expect(wlf.value([19, 120], 10, 40)).toBeCloseTo(-3.8, 12);
  expect(arrhenius.value([200], 20, 40)).toBeCloseTo(-2.27598, 4);
  expect(quadratic.value([-0.14, 6e-4], 10, 40)).toBeCloseTo(-3.66, 12);
});

test.each(SHIFT_LAWS.filter(({constants}) => constants.length > 0))(
  "$name is recovered from its own shifts, and is the same curve from another reference",
  (law) => {
    const constants = CONSTANTS[law.name];
    const shifts = [-30, -20, -10, 0, 10, 25, 40, 60].map((temperature) => ({
      temperature,
      logShift: law.value(constants, 10, temperature)
    }));
    for (const [i, value] of law.fit(shifts, 10).entries()) expectNear(value, constants[i], 1e-4);
    const expected = law.value(constants, 10, 55) - law.value(constants, 10, 30);
    expect(law.value(law.convert(constants, 10, 30), 30, 55)).toBeCloseTo(expected, 10);
    for (const [i, slope] of law.gradient(constants, 10, 45).entries()) {
      const step = constants[i] * 1e-6;
      const [above, below] = [step, -step].map((by) => law.value(constants.with(i, constants[i] + by), 10, 45));
      expect(slope).toBeCloseTo((above - below) / (2 * step), 6);
    }
  }
);

test("the equivalent temperature inverts WLF, and there is none beyond its asymptote or pole", () => {
  expect(equivalentTemperature([19, 120], 10, -3.8)).toBeCloseTo(40, 10);
  expect(equivalentTemperature([19, 120], 10, -20)).toBeNaN();
  expect(wlf.value([19, 120], 10, -110)).toBeNaN();
});

test("between measured temperatures log aT has no jump, even where the law misfits", () => {
  const shifts = [0, -0.2, -0.5, -3, -6, -6.5].map((logShift, i) => ({temperature: 10 * i, logShift}));
  const estimate = shiftEstimator(shifts, wlf);
  for (const temperature of [5, 10, 15, 25, 45, 50])
    expect(estimate(temperature + 1e-6).value).toBeCloseTo(estimate(temperature - 1e-6).value, 4);
  expect(estimate(30).value).toBe(-3);
});

test("without priors, the law that made the shifts is named the best", () => {
  const bestFor = (series) => analyse(series, {prior: "none"}).bestLaw;
  expect(bestFor(binder())).toBe("WLF");
  expect(bestFor(shiftedBy((temperature) => arrhenius.value([200], 15, temperature)))).toBe("Arrhenius");
  expect(bestFor(shiftedBy((temperature) => quadratic.value([-0.14, -1e-3], 15, temperature)))).toBe("quadratic");
});

test("WLF is the law in use unless another clearly follows the shifts better, and no other is recommended", () => {
  const nearlyWlf = analyse(shiftedBy((temperature) => arrhenius.value([200], 15, temperature)));
  expect(nearlyWlf).toMatchObject({lawInUse: "WLF", bestLaw: "WLF"});
  expect(JSON.stringify(nearlyWlf.verdict)).not.toMatch(/Arrhenius|quadratic|Huet/);
  const bent = analyse(shiftedBy((temperature) => quadratic.value([-0.14, -1.5e-3], 15, temperature)));
  expect(bent).toMatchObject({lawInUse: "quadratic", bestLaw: "quadratic"});
  // No asphalt bends this way, which is the verdict's only doubt.
  expect(codesOf(bent)).toEqual(["shifts-unusual"]);
});

test("straight shifts give only the ratio of C1 to C2", () => {
  const analysis = analyse(
    shiftedBy((temperature) => 0.13 * (15 - temperature)),
    {prior: "none"}
  );
  expectNear(analysis.wlf.c1 / analysis.wlf.c2, 0.13, 1e-3);
  expect(analysis.laws[0].undetermined).toEqual(["c1", "c2"]);
  expect(codesOf(analysis)).toEqual(["wlf-ratio-only"]);
});

test("a law that misses the shifts is a caution, and a better one is offered", () => {
  const analysis = analyse(
    shiftedBy((temperature) => quadratic.value([-0.14, -1.5e-3], 15, temperature)),
    {shiftLaw: "WLF"}
  );
  expect(analysis.verdict.grade).toBe("caution");
  expect(textOf(analysis, "shift-law")).toMatch(/WLF law misses.*Choose the quadratic law/);
});

test("two temperatures give WLF with its usual bend, or without priors Arrhenius and no WLF constants", () => {
  const series = mixture({temperatures: [5, 20]});
  const plain = analyse(series, {tref: 15, prior: "none"});
  expect(plain).toMatchObject({wlf: null, lawInUse: "Arrhenius", referenceTemperature: 15});
  const informed = analyse(series, {tref: 20, material: "mixture"});
  expect(informed.lawInUse).toBe("WLF");
  expect(informed.wlf.c2).toBeCloseTo(Math.sqrt(90 * 600), 0);
  expect(wlf.value([informed.wlf.c1, informed.wlf.c2], 20, 5)).toBeCloseTo(informed.shifts[0].logShift, 3);
  for (const analysis of [plain, informed]) expect(codesOf(analysis)).toContain("too-few-temperatures");
});

test("colder than the data the law goes on as Arrhenius, with the slope that it has there", () => {
  const analysis = analyse(binder({noise: 0}));
  const [shiftAt, [{temperature: coldest}]] = [logShiftAt(analysis), analysis.shifts];
  const energyAt = (at) => (shiftAt(at - 0.01) - shiftAt(at)) * (at + 273.15) ** 2;
  expect(energyAt(coldest - 30) / energyAt(coldest + 0.01)).toBeCloseTo(1, 2);
  expect(shiftAt(coldest - 30)).toBeLessThan(
    logShiftAt(analyse(binder({noise: 0}), {prior: "none"}))(coldest - 30) - 0.5
  );
});

test("at a reference colder than the data, the WLF constants still lead to the measured shifts", () => {
  const {
    wlf: {c1, c2},
    shifts
  } = analyse(binder({noise: 0}), {tref: -20});
  for (const {temperature, logShift} of shifts)
    expect(Math.abs(wlf.value([c1, c2], -20, temperature) - logShift)).toBeLessThan(0.15);
});

test("a reference temperature outside the data is warned of, and one the law cannot reach is refused", () => {
  expect(codesOf(analyse(binder(), {tref: 200}))).toEqual(["tref-outside-range"]);
  expect(() => analyse(binder({noise: 0}), {tref: -105, prior: "none"})).toThrow(/cannot reach.*−105/);
  expect(() => analyse(binder(), {tref: -150, prior: "none"})).toThrow(/pole/);
  expect(() => analyse(binder(), {tref: 200, shiftLaw: "quadratic"})).toThrow(/turning point/);
});

test("a WLF pole near the data is warned of, and a reference beyond it has no WLF constants", () => {
  const steep = shiftedBy((temperature) => wlf.value([4, 25], 15, temperature), {temperatures: [5, 10, 15, 25, 35]});
  expect(codesOf(analyse(steep))).toContain("wlf-near-pole");
  const beyond = analyse(steep, {tref: -20, shiftLaw: "Arrhenius", prior: "none"});
  expect(beyond.wlf).toBeNull();
  expect(codesOf(beyond)).toContain("wlf-beyond-pole");
});

test("C1 and C2 are determined together or not at all", () => {
  const counts = new Set();
  for (let seed = 0; seed < 12; seed++)
    for (const tref of [5, 35]) {
      const {laws} = analyse(mixture({seed, noise: 0.015 * (1 + seed), temperatures: [5, 15, 25, 35]}), {
        tref,
        model: ["2S2P1D"]
      });
      counts.add(laws[0].undetermined.length);
    }
  expect([...counts].sort()).toEqual([0, 2]);
});
