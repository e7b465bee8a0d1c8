// Synthetic measurements from a power-law material, and the files to hold them. Nothing here was measured.
import * as XLSX from "@e965/xlsx";
import {expect} from "vitest";
import {reasonOf, UserError} from "../../lib/messages/user-error.js";
import {worded, words} from "../../lib/messages/words.js";
import {readFiles as read} from "../../lib/read/read-files.js";

/** Reads files, with the notes and any refusal in the words of the command line. */
export const readFiles = (files, options = {}) =>
  read(files, options).then(worded, (error) => {
    throw error instanceof UserError ? new UserError(words(reasonOf(error))) : error;
  });

export const TEMPERATURES = [-10, 10, 30];
export const FREQUENCIES = [0.1, 1, 10, 25];

/** The point at `t` °C and `f` Hz: modulus `m`, storage and loss in MPa, and phase `p` in degrees. */
export function at(t, f, scale = 1) {
  const x = f * 10 ** (-(t - 10) / 12);
  const m = Number(((scale * 30_000) / (1 + 3 * x ** -0.3)).toPrecision(6));
  const p = Number((27 / (1 + x ** 0.3 / 3)).toFixed(3));
  const radians = (p * Math.PI) / 180;
  return {t, f, m, p, radians, storage: m * Math.cos(radians), loss: m * Math.sin(radians), tan: Math.tan(radians)};
}

export function sweep({temperatures = TEMPERATURES, frequencies = FREQUENCIES, scale = 1} = {}) {
  return temperatures.flatMap((t) => frequencies.map((f) => at(t, f, scale)));
}

export const POINTS = sweep();
export const HEADER = ["T (°C)", "f (Hz)", "|E*| (MPa)", "φ (°)"];
export const fourColumns = ({t, f, m, p}) => [t, f, m, p];
export const CLEAN = [HEADER, ...POINTS.map(fourColumns)];

export const textOf = (rows, delimiter = ",") => `${rows.map((row) => row.join(delimiter)).join("\n")}\n`;
export const textFile = (text, name = "synthetic.csv") => ({name, bytes: new TextEncoder().encode(text)});
export const csv = (rows, name = "synthetic.csv") => textFile(textOf(rows, ";"), name);

export function workbook(sheets, {name = "synthetic.xlsx", bookType = "xlsx", edit = (_) => {}} = {}) {
  const book = XLSX.utils.book_new();
  for (const [sheet, rows] of Object.entries(sheets))
    XLSX.utils.book_append_sheet(book, XLSX.utils.aoa_to_sheet(rows), sheet);
  edit(book);
  return {name, bytes: new Uint8Array(XLSX.write(book, {type: "array", bookType}))};
}

/** Reads rows as the one sheet, "Mix", of a workbook. */
export const readRows = (rows, options = {}) => readFiles([workbook({Mix: rows})], options);

/** The one material that the rows or the file hold. */
export async function only(input, options = {}) {
  const {series} = await (Array.isArray(input) ? readRows(input, options) : readFiles([input], options));
  expect(series).toHaveLength(1);
  return series[0];
}

export function expectPoints(series, expected = POINTS) {
  const rounded = (values) => values.map((value) => (value === null ? null : Number(value.toPrecision(9))));
  const sorted = expected.toSorted((a, b) => a.t - b.t || a.f - b.f || a.m - b.m);
  expect(
    series.points.map((point) => rounded([point.temperature, point.frequency, point.modulus, point.phase]))
  ).toEqual(sorted.map((point) => rounded(fourColumns(point))));
}

export const withoutPhase = (points) => points.map((point) => ({...point, p: null}));
export const codesOf = ({notes}) => notes.map(({code}) => code);
export const warningsOf = ({notes}) => notes.filter(({level}) => level === "warning");
export const noteOf = ({notes}, code) => notes.find((note) => note.code === code);
export const namesOf = ({series}) => series.map(({name}) => name);

/** The clean table with some cells, given by their address, replaced. */
export function edited(changes, rows = CLEAN) {
  const copy = rows.map((row) => [...row]);
  for (const [address, value] of Object.entries(changes)) {
    const {r, c} = XLSX.utils.decode_cell(address);
    copy[r][c] = value;
  }
  return copy;
}
