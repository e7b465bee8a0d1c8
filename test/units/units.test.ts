import {expect, test} from "vitest";
import {formatTemperature, sharedUnits, unitsOf} from "../../lib/units/units.js";

const US = unitsOf({options: {units: "US"}, material: "mixture"});

test("US units are °F and ksi, there and back", () => {
  expect([-40, 100].map(US.temperature.show)).toEqual([-40, 212]);
  expect(US.temperature.read(14)).toBeCloseTo(-10, 12);
  expect(US.modulus.show(6.894757293)).toBeCloseTo(1, 8);
  expect(US.compliance.show(1 / 6.894757293)).toBeCloseTo(1, 8);
  expect(formatTemperature(21.1, US)).toBe("70\u00a0°F");
});

test.each(["SI", "US"])("a binder's measurements are in kPa and its model in MPa: %s", (units) => {
  const {modulus, modelModulus} = unitsOf({options: {units}, material: "binder"});
  expect([modulus.symbol, modulus.show(0.0022), modelModulus.symbol]).toEqual(["kPa", 2.2, "MPa"]);
});

test("a binder beside a mixture is shown in the mixture's unit", () => {
  const symbolFor = (...classes) => sharedUnits(classes.map((material) => ({material}))).modulus.symbol;
  expect([symbolFor("binder", "binder"), symbolFor("binder", "mixture"), symbolFor()]).toEqual(["kPa", "MPa", "MPa"]);
});
