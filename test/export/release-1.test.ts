import {join} from "node:path";
import {expect, test} from "vitest";
import {analyseSeries} from "../../lib/analysis/analyse.js";
import {exportFiles} from "../../lib/export/index.js";
import {loadMaterials} from "../../lib/files/load-materials.js";
import {
  expectColumnsKept,
  expectFieldsKept,
  expectNumbersKept,
  expectSheetsKept,
  fixture,
  readFixture
} from "./released.js";

const FOLDER = fixture("release-1/exports");
const TABLES = ["points", "shifts", "fits", "laws", "prony", "engineering", "notes"];
const released = (name) => readFixture("release-1/exports", name);

async function analysed(given) {
  const inputs = ["synthetic-binder.csv", "synthetic-mixture.csv"].map((name) => join(FOLDER, name));
  const {materials} = await loadMaterials(inputs, {}, given, join(FOLDER, "settings.json"));
  return materials.map(({series, options}) => analyseSeries(series, options));
}

const [usual, plain] = [await analysed({}), await analysed({prior: "none"})];

async function written(analyses, format) {
  return Object.fromEntries((await exportFiles(analyses, format)).map(({name, content}) => [name, content]));
}

const results = JSON.parse(released("materials-results.json"));
const resultsOf = async (analyses) => JSON.parse((await written(analyses, "json"))["materials-results.json"]);

test("released settings open whole", () => {
  expect(usual.map(({options}) => options)).toEqual(results.materials.map(({settings}) => settings));
});

test("every released JSON field is still written, with its type", async () => {
  expectFieldsKept(await resultsOf(plain), results);
  const [withPriors] = (await resultsOf(usual)).materials;
  expect(Object.keys(withPriors)).toEqual(expect.arrayContaining(Object.keys(results.materials[0])));
});

test("without priors the released shifts, errors and design values come back", async () => {
  const {materials} = await resultsOf(plain);
  for (const [i, then] of results.materials.entries()) expectNumbersKept(materials[i], then);
});

test.each(TABLES)("the released %s table opens, and its columns still lead the table", async (table) => {
  for (const format of ["arrow", "csv"]) {
    const name = `materials-${table}.${format}`;
    expectColumnsKept(format, (await written(usual, format))[name], released(name));
  }
});

test("the workbook still has every released sheet, with its columns in their order", async () => {
  const name = "materials-results.xlsx";
  await expectSheetsKept((await written(usual, "xlsx"))[name], released(name));
});
