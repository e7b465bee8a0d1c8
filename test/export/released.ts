// What the tests of each release's fixtures share. `then` is what that release wrote, and `now` what today's code does.
import {cpSync, readFileSync} from "node:fs";
import {join} from "node:path";
import {tableFromIPC} from "apache-arrow";
import ExcelJS from "exceljs";
import Papa from "papaparse";
import {expect} from "vitest";
import {ROOT, scratch} from "../support/run.js";

export const fixture = (...path) => join(ROOT, "test/fixtures", ...path);
export const readFixture = (...path) => readFileSync(fixture(...path));

/** Commands write in a project, so tests work on a copy. */
export function copyOfFixture(...path) {
  const copy = scratch();
  cpSync(fixture(...path), copy, {recursive: true});
  return copy;
}

/** Every field with its type, such as `.materials[].fits[].rmsError: number`. */
function fieldsOf(value, path = "") {
  if (Array.isArray(value)) return value.flatMap((item) => fieldsOf(item, `${path}[]`));
  if (value === null) return [];
  if (typeof value !== "object") return [`${path}: ${typeof value}`];
  return Object.entries(value).flatMap(([key, item]) => fieldsOf(item, `${path}.${key}`));
}

/** `fold` can give several fields one name, where which of them are present depends on the numbers. */
export function expectFieldsKept(now, then, fold = (field) => field) {
  const fields = new Set(fieldsOf(now).map(fold));
  expect([...new Set(fieldsOf(then).map(fold))].filter((field) => !fields.has(field))).toEqual([]);
  expect(now.formatVersion).toBe(then.formatVersion);
}

/** One material's shifts, errors and design values, to 0.05 %. They are promised only without priors. */
export function expectNumbersKept(now, then) {
  const numbersOf = ({shifts, fits, engineering}) => [
    ...shifts.map(({logShift}) => 10 ** logShift),
    ...fits.map(({rmsError}) => rmsError),
    ...then.engineering.values.map(({name}) => engineering.values.find((each) => each.name === name).value)
  ];
  const numbers = numbersOf(now);
  for (const [at, number] of numbersOf(then).entries()) expect(numbers[at] / number).toBeCloseTo(1, 3);
}

const HEADS = {
  arrow(bytes) {
    const {fields, metadata} = tableFromIPC(bytes).schema;
    const columns = fields.map((field) => `${field.name} ${field.type} ${field.metadata.get("unit")}`);
    return [metadata.get("viscobook.table"), metadata.get("viscobook.formatVersion"), ...columns];
  },
  csv: (text) => Papa.parse(String(text)).data[0]
};

/** The released columns still lead the table, in Arrow with their types and units. */
export function expectColumnsKept(format, now, then) {
  const head = HEADS[format](then);
  expect(head.length).toBeGreaterThan(4);
  expect(HEADS[format](now).slice(0, head.length)).toEqual(head);
}

export async function expectSheetsKept(nowBytes, thenBytes) {
  const [now, then] = await Promise.all([nowBytes, thenBytes].map((bytes) => new ExcelJS.Workbook().xlsx.load(bytes)));
  expect(now.worksheets[0].name).toBe(then.worksheets[0].name);
  for (const sheet of then.worksheets) {
    const headers = sheet.getRow(1).values.slice(1);
    const kept = now
      .getWorksheet(sheet.name)
      .getRow(1)
      .values.filter((header) => headers.includes(header));
    expect(kept, sheet.name).toEqual(headers);
  }
}
