import {describe, expect, test} from "vitest";
import {binder, mixture} from "../support/synthetic.js";
import {codesOf, csv, namesOf, noteOf, only, readFiles, warningsOf, workbook} from "./synthetic.js";

const PER_MPA = {Pa: 1e6, kPa: 1e3, MPa: 1, GPa: 1e-3, psi: 145.0377377, ksi: 0.1450377377};
const US = [14, 40, 70, 100, 130].map((t) => (t - 32) / 1.8);

/** Synthetic sweeps of a material whose complex modulus at reduced frequency x is `curve(x)`, as [storage, loss]. */
function sweeps(temperatures, kelvinPerDecade, curve) {
  return temperatures.flatMap((temperature) =>
    [0.1, 0.3, 1, 3, 10].map((frequency) => {
      const [storage, loss] = curve(frequency * 10 ** ((temperatures[0] - temperature) / kelvinPerDecade));
      return {
        temperature,
        frequency,
        modulus: Math.hypot(storage, loss),
        phase: (Math.atan2(loss, storage) * 180) / Math.PI
      };
    })
  );
}
const maxwell = (plateau) => (x) => [(plateau * x * x) / (1 + x * x), (plateau * x) / (1 + x * x)];
const powerLaw = (size, slope) => (x) =>
  [Math.cos, Math.sin].map((part) => size * x ** slope * part((slope * Math.PI) / 2));

const MATERIALS = {
  mixture: ["E*", mixture().points],
  "US mixture": ["E*", mixture({temperatures: US}).points],
  binder: ["G*", binder().points],
  "warm binder": ["G*", binder({temperatures: [58, 64, 70, 76]}).points],
  "modified binder": [
    "modulus",
    sweeps([10, 25, 40, 55, 70], 11, (x) => powerLaw(20 / (1 + x ** 0.2), 0.72 - 0.25 / (1 + x ** -0.2))(x))
  ],
  melt: ["G*", sweeps([160, 180, 200], 25, maxwell(0.1))],
  "hot melt": ["G*", sweeps([250, 270, 290], 40, (x) => maxwell(0.1)(x / 20))],
  solution: ["G*", sweeps([20, 30, 40], 80, (x) => maxwell(2e-4)(x / 5))],
  rubber: ["E*", sweeps([0, 20, 40], 20, powerLaw(8, 0.06))],
  plastic: ["E*", sweeps([20, 50, 80, 110], 20, powerLaw(2800, 0.03))],
  gel: ["G*", sweeps([10, 25, 37], 40, powerLaw(0.05, 0.08))]
};

function rowsOf(material, {unit = "MPa", stated = "", t = (value) => value, heading = "T (°C)", hasPhase = true} = {}) {
  const [symbol, points] = MATERIALS[material];
  const rows = points.map(({temperature, frequency, modulus, phase}) => [
    Number(t(temperature).toFixed(6)),
    frequency,
    modulus * PER_MPA[unit],
    phase
  ]);
  return [[heading, "f (Hz)", stated ? `${symbol} (${stated})` : symbol, "δ (°)"], ...rows].map((row) =>
    row.slice(0, hasPhase ? 4 : 3)
  );
}
const read = (material, options) => only(csv(rowsOf(material, options)));

function expectRight(series, material) {
  const [, points] = MATERIALS[material];
  expect(series.points).toHaveLength(points.length);
  series.points.forEach(({temperature, modulus}, i) => {
    expect(temperature).toBeCloseTo(points[i].temperature, 3);
    expect(modulus / points[i].modulus).toBeCloseTo(1, 6);
  });
}

const toF = (celsius) => celsius * 1.8 + 32;
const toK = (celsius) => celsius + 273.15;

describe("a modulus with no unit", () => {
  test.each([
    ["mixture", "MPa"],
    ["mixture", "Pa"],
    ["binder", "Pa"],
    ["binder", "kPa"],
    ["binder", "MPa"],
    ["warm binder", "Pa"],
    ["warm binder", "kPa"],
    ["warm binder", "MPa"],
    ["modified binder", "Pa"],
    ["modified binder", "kPa"],
    ["melt", "Pa"],
    ["hot melt", "Pa"],
    ["rubber", "Pa"],
    ["rubber", "MPa"],
    ["plastic", "MPa"],
    ["plastic", "Pa"],
    ["gel", "Pa"]
  ])("of a %s is found to be in %s, with or without a phase", async (material, unit) => {
    for (const hasPhase of [true, false]) {
      const series = await read(material, {unit, hasPhase});
      expectRight(series, material);
      expect(noteOf(series, "unit-assumed").message).toContain(`. ${unit} was taken`);
    }
  });

  test.each(["psi", "ksi", "MPa"])(
    "is found to be in %s in the American test, whose temperatures have none either",
    async (unit) => {
      expectRight(await read("US mixture", {unit, t: toF, heading: "T"}), "US mixture");
    }
  );

  test.each([
    ["mixture", "psi", /Pa .*, kPa .* or psi/],
    ["mixture", "kPa", /Pa .* kPa/],
    ["mixture", "GPa", /MPa .* or GPa/],
    ["solution", "Pa", /Pa .* or kPa/]
  ])("of a %s in %s is refused, naming the units in doubt", async (material, unit, doubt) => {
    await expect(read(material, {unit})).rejects.toThrow(doubt);
    expectRight(await only(csv(rowsOf(material, {unit})), {unit}), material);
  });

  test("in doubt does not stop the other sheets", async () => {
    const result = await readFiles([workbook({A: rowsOf("mixture", {unit: "psi"}), B: rowsOf("mixture")})]);
    expect(namesOf(result)).toEqual(["B"]);
    expect(result.notes).toMatchObject([{code: "unit-unknown", level: "warning", sheet: "A"}]);
  });
});

describe("a temperature with no unit", () => {
  test.each([
    ["mixture", toK],
    ["mixture", toF],
    ["warm binder", toK],
    ["warm binder", toF],
    ["melt", (celsius) => celsius],
    ["melt", toK],
    ["hot melt", (celsius) => celsius],
    ["plastic", (celsius) => celsius]
  ])("of a %s is brought to °C (%#)", async (material, t) => {
    expectRight(await read(material, {t, heading: "T", stated: "MPa"}), material);
  });

  test("is refused where it could be kelvin or °C", async () => {
    await expect(read("plastic", {t: (celsius) => celsius + 260, heading: "T", stated: "MPa"})).rejects.toThrow(
      /could be in °C or K/
    );
  });
});

describe("a stated unit", () => {
  test.each(Object.keys(MATERIALS).filter((name) => name !== "solution"))(
    "that is right draws no warning on a %s",
    async (material) => {
      for (const unit of Object.keys(PER_MPA))
        expect(warningsOf(await read(material, {unit, stated: unit}))).toEqual([]);
    }
  );

  test.each([
    ["mixture", {unit: "Pa", stated: "MPa"}, /^The unit MPa cannot be right.*--unit Pa\.$/],
    ["mixture", {unit: "psi", stated: "MPa"}, /^The unit MPa cannot be right.*psi/],
    ["mixture", {unit: "MPa", stated: "GPa"}, /^The unit GPa cannot be right.*--unit MPa\.$/],
    ["mixture", {unit: "MPa", stated: "Pa"}, /^The unit Pa cannot be right.*--unit MPa\.$/],
    ["binder", {unit: "kPa", stated: "MPa"}, /^The unit MPa cannot be right.*--unit kPa\.$/],
    ["warm binder", {unit: "Pa", stated: "MPa"}, /^The unit MPa cannot be right.*--unit Pa\.$/],
    ["melt", {unit: "Pa", stated: "MPa"}, /^The unit MPa cannot be right.*--unit Pa\.$/],
    ["mixture", {stated: "MPa", t: toK}, /^The unit °C cannot be right.*T:K\.$/],
    ["US mixture", {stated: "MPa", t: toF}, /^The unit °C cannot be right.*T:F\.$/],
    ["warm binder", {stated: "MPa", heading: "T (K)"}, /^The unit K cannot be right.*T:C\.$/]
  ])("that is impossible for a %s (%o) is named with its remedy", async (material, options, message) => {
    const series = await read(material, options);
    expect(codesOf(series)[0]).toBe("impossible-unit");
    expect(series.notes[0]).toMatchObject({level: "warning", message: expect.stringMatching(message)});
  });
});
