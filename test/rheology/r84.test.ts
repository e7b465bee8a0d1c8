import {expect, test} from "vitest";
import {worded} from "../../lib/messages/words.js";
import {hirschLimit} from "../../lib/rheology/engineering/hirsch.js";
import {checkOptions} from "../../lib/settings/check-options.js";
import {binder, MIXTURE, mixture, trueModulus} from "../support/synthetic.js";
import {altered, analyse, codesOf, expectNear} from "./helpers.js";

const VOLUMETRICS = {vma: 15, vfa: 70};
const DESIGN = {temperatures: [4, 20, 40], frequencies: [0.1, 1, 10]};
const TRUTH = {minModulus: 50, beta: -1.1, gamma: -0.5, activationEnergy: 205_000};

/** The standard's equation, written apart from the product's. */
function standard(temperature, frequency) {
  const reduced =
    Math.log10(frequency) + (TRUTH.activationEnergy / 19.14714) * (1 / (temperature + 273.15) - 1 / 293.15);
  const [bottom, top] = [TRUTH.minModulus, hirschLimit(VOLUMETRICS)].map(Math.log10);
  return 10 ** (bottom + (top - bottom) / (1 + Math.exp(TRUTH.beta + TRUTH.gamma * reduced)));
}

const exact = altered(mixture({...DESIGN, phase: false}), (point) => ({
  modulus: standard(point.temperature, point.frequency)
}));

test("the Hirsch limit is that of the standard's equation", () => {
  // Pc = 2030020^0.58 / (650 + 2030000^0.58), and the two terms are 3 615 675 and 1 438 900 psi.
  const share = 2030020 ** 0.58 / (650 + 2030000 ** 0.58);
  expectNear(hirschLimit(VOLUMETRICS), (share * 3615675 + (1 - share) * 1438900) * 0.006894757, 2e-4);
});

test("data from the standard's curve gives back its constants and its Pavement ME table", () => {
  const {r84} = analyse(exact, {...VOLUMETRICS, tref: 4});
  for (const [name, value] of Object.entries(TRUTH)) expectNear(r84[name], value, 1e-5, name);
  expect(r84).toMatchObject({referenceTemperature: 20, rSquared: expect.closeTo(1, 9), seOverSy: expect.closeTo(0, 5)});
  expect(r84.pavementTable).toHaveLength(30);
  for (const {fahrenheit, frequency, psi} of r84.pavementTable)
    expectNear(psi * 0.006894757, standard(((fahrenheit - 32) * 5) / 9, frequency), 1e-5);
});

test("VMA and VFA come from the settings, or else from the file", () => {
  expect(analyse(exact).r84).toBeNull();
  const labelled = {...exact, volumetrics: {vma: 15, vfa: 60}};
  expect(analyse(labelled).r84).toMatchObject({vma: 15, vfa: 60});
  expect(analyse(labelled, {vfa: 70}).r84).toMatchObject(VOLUMETRICS);
});

test("impossible or incomplete volumetrics get a message that names the cause", () => {
  expect(() => checkOptions({vma: 0.15, vfa: 70})).toThrow(/in percent, from 5 to 40.*not 0\.15/);
  expect(() => checkOptions({vma: 15, vfa: 130})).toThrow(/in percent, from 15 to 100/);
  const swapped = analyse({...exact, volumetrics: {vma: 70, vfa: 15}});
  expect(swapped.r84).toBeNull();
  expect(worded(swapped.verdict)).toMatchObject({
    grade: "caution",
    actions: [expect.stringContaining("The file's VMA")]
  });
  expect(worded(analyse(exact, {vma: 15}).verdict.actions)).toEqual([expect.stringContaining("Only VMA is known")]);
  expect(codesOf(analyse(binder(), VOLUMETRICS))).toEqual(["volumetrics-unused"]);
});

test("a mixture that is stiffer than its Hirsch limit is reported with that reservation", () => {
  expect(worded(analyse(mixture(), VOLUMETRICS).verdict.headline)).toMatch(
    /reservation: the mixture is stiffer than its VMA/
  );
});

test("the mixture Glover-Rowe meets its definition at 20 °C and 5 Hz", () => {
  const {modulus, phase} = trueModulus(MIXTURE, 20, 5);
  const angle = (phase * Math.PI) / 180;
  const {value, interval} = analyse(mixture({noise: 0})).engineering.values.find(
    ({name}) => name === "mixtureGloverRowe"
  );
  expectNear(value, (modulus * Math.cos(angle) ** 2) / Math.sin(angle), 1e-4);
  expect(interval[0]).toBeLessThan(value);
  expect(interval[1]).toBeGreaterThan(value);
});
