import {expect, test} from "vitest";
import {worded} from "../../lib/messages/words.js";
import {logShiftAt, predictor} from "../../lib/rheology/prediction/predict.js";
import {BINDER, binder, MIXTURE, mixture, polymer, trueLogShift, trueModulus} from "../support/synthetic.js";
import {analyse, codesOf, expectNear} from "./helpers.js";

const valuesOf = ({engineering}) => Object.fromEntries(engineering.values.map((entry) => [entry.name, entry]));
const radians = (degrees) => (degrees * Math.PI) / 180;

test("a prediction between the measurements is the true modulus, and one beyond them is marked", () => {
  const analysis = analyse(mixture({noise: 0}), {tref: 31});
  const predict = predictor(analysis);
  expectNear(predict(8, 2).modulus, trueModulus(MIXTURE, 8, 2).modulus, 1e-6);
  expectNear(predict(8, 2).phase, trueModulus(MIXTURE, 8, 2).phase, 1e-6);
  expect(logShiftAt(analysis)(8)).toBeCloseTo(trueLogShift(MIXTURE, 8) - trueLogShift(MIXTURE, 31), 5);
  const marks = [
    [8, 2],
    [45, 0.01],
    [-15, 25],
    [45, 0.009],
    [-15, 26],
    [50, 25]
  ].map((at) => predict(...at).extrapolated);
  expect(marks).toEqual([false, false, false, true, true, true]);
});

test("there is no prediction beyond the pole of plain WLF, at no frequency, or from a model that was not fitted", () => {
  const analysis = analyse(mixture(), {prior: "none"});
  expect(logShiftAt(analysis)(-200)).toBeNaN();
  for (const at of [
    [-200, 1],
    [15, 0],
    [Number.NaN, 1]
  ])
    expect(predictor(analysis)(...at)).toBeNull();
  expect(predictor(analysis, "CAM")(15, 1)).toBeNull();
  expect(predictor(analysis, "sigmoid")(15, 1).phase).toBeNull();
});

test("a prediction undoes the vertical shift", () => {
  const analysis = analyse(polymer({noise: 0}), {verticalShift: true, tref: 80});
  const point = analysis.points.at(-1);
  expectNear(point.reducedModulus, (point.modulus * 353.15) / 413.15, 1e-12);
  expectNear(predictor(analysis)(point.temperature, point.frequency).modulus, point.modulus, 0.04);
});

test("a mixture's design modulus and Pavement ME table are the true values, in MPa and psi", () => {
  const analysis = analyse(mixture({noise: 0}), {designTemperature: 20, designFrequency: 8});
  const {designModulus, designPhase} = valuesOf(analysis);
  expectNear(designModulus.value, trueModulus(MIXTURE, 20, 8).modulus, 1e-6);
  expectNear(designPhase.value, trueModulus(MIXTURE, 20, 8).phase, 1e-6);
  expect(worded(designModulus.conditions)).toMatch(/^20.°C, 8.Hz$/);
  const table = analysis.engineering.pavementTable;
  expect(table).toHaveLength(30);
  for (const {fahrenheit, frequency, psi, extrapolated} of table) {
    expectNear(psi * 6894.757, 1e6 * trueModulus(MIXTURE, ((fahrenheit - 32) * 5) / 9, frequency).modulus, 1e-5);
    expect(extrapolated).toBe(fahrenheit === 130);
  }
});

test("a binder's values meet their definitions on the true curve", () => {
  const values = valuesOf(analyse(binder({noise: 0})));
  const at = (temperature, omega) => trueModulus(BINDER, temperature, omega / (2 * Math.PI));
  const {modulus, phase} = at(15, 0.005);
  expectNear(
    values.gloverRowe.value,
    (1000 * modulus * Math.cos(radians(phase)) ** 2) / Math.sin(radians(phase)),
    1e-5
  );
  expect(worded(values.gloverRowe.remark)).toMatch(/^below 180/);
  const crossover = trueModulus(BINDER, 10, values.crossoverFrequency.value);
  expect(crossover.phase).toBeCloseTo(45, 4);
  expectNear(values.crossoverModulus.value, crossover.modulus, 1e-5);
  expect(values.rValue.value).toBeCloseTo(3 - Math.log10(crossover.modulus), 5);
  expect(at(values.crossoverTemperature.value, 10).phase).toBeCloseTo(45, 4);
  for (const [name, limit] of [
    ["highTemperatureUnaged", 1],
    ["highTemperatureAged", 2.2]
  ]) {
    const found = at(values[name].value, 10);
    expectNear((1000 * found.modulus) / Math.sin(radians(found.phase)), limit, 1e-4);
  }
});

test("a binder value outside the data is marked, and one far outside is not given", () => {
  const warm = valuesOf(analyse(binder({noise: 0, temperatures: [22, 34, 46, 58, 70]})));
  expect(warm.crossoverTemperature.extrapolated).toBe(true);
  expect(warm.highTemperatureAged.extrapolated).toBe(false);
  const cold = valuesOf(analyse(binder({noise: 0, temperatures: [-10, -2, 5, 10]}), {material: "binder"}));
  expect(cold.highTemperatureUnaged.value).toBeNull();
});

test("a modulus of the other kind is converted with the Poisson ratio, and an unstated kind is owned up to", () => {
  const [asE, asG, unstated] = ["E", "G", "M"].map((kind) => analyse(mixture({kind}), {poisson: 0.3, prior: "none"}));
  expectNear(valuesOf(asG).designModulus.value, 2.6 * valuesOf(asE).designModulus.value, 1e-12);
  expect(valuesOf(unstated).designModulus).toEqual(valuesOf(asE).designModulus);
  expect([asE, asG, unstated].map(codesOf)).toEqual([[], ["modulus-kind-assumed"], ["modulus-kind-assumed"]]);
  expect(worded(asG.engineering.assumption)).toContain("0.3");
  const [shear, tension] = ["G", "E"].map((kind) =>
    valuesOf(analyse(binder({kind}), {material: "binder", prior: "none"}))
  );
  expectNear(tension.gloverRowe.value, shear.gloverRowe.value / 2.7, 1e-9);
});

test("a binder without phases says why it has no engineering values", () => {
  const phaseless = analyse(binder({phase: false}));
  expect(phaseless.engineering).toBeNull();
  expect(codesOf(phaseless)).toContain("engineering-needs-phase");
});

test("Glover-Rowe is not given from data that is far warmer than 15 °C", () => {
  const analysis = analyse(binder({temperatures: [58, 64, 70]}), {material: "binder"});
  expect(valuesOf(analysis).gloverRowe).toMatchObject({value: null});
  expect(valuesOf(analysis).gloverRowe.remark).toBeUndefined();
  expect(analysis.engineering.gloverRowe).toBeNull();
});

test("values that a vertical shift ties to the reference temperature name it", () => {
  const {rValue, crossoverModulus} = valuesOf(analyse(binder(), {verticalShift: true, tref: 22}));
  for (const {conditions} of [rValue, crossoverModulus]) expect(worded(conditions)).toMatch(/22\s°C$/);
});
