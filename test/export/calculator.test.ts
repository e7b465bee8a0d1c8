import {dirname, join} from "node:path";
import {pathToFileURL} from "node:url";
import ExcelJS from "exceljs";
import {beforeAll, expect, test} from "vitest";
import {analyseSeries} from "../../lib/analysis/analyse.js";
import {calculatorSheets} from "../../lib/export/workbook/calculator-sheet.js";
import {addSheet} from "../../lib/export/workbook/sheet.js";
import {resultsWorkbook} from "../../lib/export/workbook/workbook.js";
import {SHIFT_LAWS} from "../../lib/rheology/laws/index.js";
import {MODELS} from "../../lib/rheology/models/index.js";
import {predictor} from "../../lib/rheology/prediction/predict.js";
import {sharedUnits} from "../../lib/units/units.js";
import {MELT, sweepsOn, THERMOSET} from "../polymers/materials.js";
import {binder, mixture, polymer} from "../support/synthetic.js";
import {saved, tool} from "./support.js";

const ONE = {model: ["2S2P1D"]};
const materials = [
  ...MODELS.map(({name}) => analyseSeries(mixture({name}), {model: [name], shift: "phase"})),
  ...SHIFT_LAWS.map(({name}) => analyseSeries(binder({name}), {...ONE, shiftLaw: name, tref: 25})),
  analyseSeries(polymer({name: "vertical shift"}), {...ONE, verticalShift: true, tref: 100}),
  analyseSeries({...sweepsOn(MELT), name: "free spectrum"}, {}),
  analyseSeries({...sweepsOn(THERMOSET), name: "fitted vertical shift"}, {fitVerticalShift: true}),
  analyseSeries(mixture({name: "two isotherms", temperatures: [5, 25]}), ONE),
  analyseSeries(binder({name: "one isotherm", temperatures: [22]}), ONE),
  analyseSeries(mixture({name: "no phase", phase: false}), {})
];

function conditionsOf({shifts}) {
  const [coldest, warmest] = [shifts[0].temperature, shifts.at(-1).temperature];
  const midpoint = (coldest + (shifts[1]?.temperature ?? coldest)) / 2;
  const edges = [coldest - 0.4, coldest - 0.6, warmest + 0.4, warmest + 0.6];
  return [
    ...[coldest, warmest, midpoint, midpoint + 0.01, warmest - 3, ...edges, -300].map((temperature) => [
      temperature,
      1
    ]),
    ...[1e-6, 1e6, 0, -1].map((frequency) => [midpoint, frequency]),
    [-200, 1],
    [250, 1e6]
  ];
}

const cases = materials.flatMap((analysis) => conditionsOf(analysis).map((inputs) => ({analysis, inputs})));
const isUS = ({options}) => options.units === "US";
const open = (bytes) => new ExcelJS.Workbook().xlsx.load(bytes);
const resultsOf = (row) => row.values.map((value) => (value?.formula ? (value.result ?? 0) : value));

/** The Calculator sheet after LibreOffice has worked it out for these materials at these °C and Hz. */
async function recalculate(list) {
  const analyses = list.map(({analysis}) => analysis);
  const {calculator, data} = calculatorSheets(analyses, sharedUnits(analyses));
  const workbook = new ExcelJS.Workbook();
  const [sheet] = [calculator, data].map((each) => addSheet(workbook, each));
  list.forEach(({analysis, inputs: [celsius, frequency]}, i) => {
    const row = sheet.getRow(i + 2);
    [row.getCell(2).value, row.getCell(3).value] = [isUS(analysis) ? 32 + 1.8 * celsius : celsius, frequency];
    // With no stored result, whatever comes back is LibreOffice's own.
    row.eachCell((cell) => Object.assign(cell, cell.formula && {value: {formula: cell.formula}}));
  });
  const path = saved("typed.xlsx", await workbook.xlsx.writeBuffer());
  const [profile, out] = ["profile", "out"].map((name) => join(dirname(path), name));
  tool("soffice", [
    `-env:UserInstallation=${pathToFileURL(profile)}`,
    "--headless",
    "--convert-to",
    "xlsx",
    "--outdir",
    out,
    path
  ]);
  return (await new ExcelJS.Workbook().xlsx.readFile(join(out, "typed.xlsx"))).getWorksheet("Calculator");
}

let recalculated: ExcelJS.Worksheet;
beforeAll(async () => {
  recalculated = await recalculate(cases);
});

function expectPrediction(row, analysis) {
  const [, , typed, frequency, modulus, phase, status] = resultsOf(row);
  const [temperature, perMegapascal] = isUS(analysis) ? [(typed - 32) / 1.8, 1 / 6.894757293] : [typed, 1];
  const expected = predictor(analysis)(temperature, frequency);
  const place = `${temperature} °C, ${frequency} Hz`;
  if (!expected)
    return expect([status, typeof modulus], place).toEqual([
      "no value at these inputs",
      expect.not.stringMatching("number")
    ]);
  expect(modulus / perMegapascal / expected.modulus, place).toBeCloseTo(1, 7);
  if (expected.phase === null) expect(phase).toBeUndefined();
  else expect(phase, place).toBeCloseTo(expected.phase, 5);
  expect(status, place).toBe(expected.extrapolated ? "EXTRAPOLATED" : "within the measured range");
}

test.each(materials.map((analysis) => [analysis.series.name, analysis]))(
  "recalculated in LibreOffice, the calculator agrees with the predictor: %s",
  (_, analysis) => {
    expect(analysis.workingModel).not.toBeNull();
    cases.forEach((each, i) => {
      if (each.analysis === analysis) expectPrediction(recalculated.getRow(i + 2), analysis);
    });
  }
);

test("a viewer that cannot calculate sees the right numbers too", async () => {
  const sheet = (await open(await resultsWorkbook(materials))).getWorksheet("Calculator");
  for (const [i, analysis] of materials.entries()) expectPrediction(sheet.getRow(i + 2), analysis);
});

test("in US units it takes °F and gives ksi", async () => {
  const analysis = analyseSeries(mixture(), {...ONE, units: "US"});
  const list = conditionsOf(analysis).map((inputs) => ({analysis, inputs}));
  const sheet = await recalculate(list);
  expect(sheet.getRow(1).values.slice(2, 5)).toEqual(["Temperature (°F)", "Frequency (Hz)", "Modulus (ksi)"]);
  for (const i of list.keys()) expectPrediction(sheet.getRow(i + 2), analysis);
  expectPrediction((await open(await resultsWorkbook([analysis]))).getWorksheet("Calculator").getRow(2), analysis);
});
