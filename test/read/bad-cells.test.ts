import {describe, expect, test} from "vitest";
import {
  CLEAN,
  edited,
  expectPoints,
  fourColumns,
  HEADER,
  noteOf,
  only,
  POINTS,
  readFiles,
  readRows,
  sweep,
  textFile,
  textOf,
  warningsOf
} from "./synthetic.js";

const _ = undefined;

describe("a bad cell", () => {
  test.each([
    ["C4", "n/a", /modulus is “n\/a”, not a number/],
    ["C4", "overload", /“overload”/],
    ["C4", _, /modulus is missing/],
    ["C4", 0, /above 0/],
    ["C4", -5, /above 0/],
    ["C4", POINTS[2].m * 1e6, /times that of a neighbouring frequency/],
    ["C4", POINTS[2].m / 1000, /times that of a neighbouring frequency/],
    ["B4", 0, /frequency is 0, but must be above 0/],
    ["B4", "1O", /“1O”/],
    ["B4", _, /frequency is missing/],
    ["A4", _, /temperature is missing/],
    ["A4", "cold", /“cold”/],
    ["A4", -300, /temperature is -300/]
  ])("%s = %s costs its point alone, and is named with file, sheet and cell", async (cell, value, message) => {
    const series = await only(edited({[cell]: value}));
    expectPoints(series, POINTS.toSpliced(2, 1));
    expect(series.notes).toMatchObject([
      {level: "warning", file: "synthetic.xlsx", sheet: "Mix", cell, message: expect.stringMatching(message)}
    ]);
  });

  test.each([
    ["-", null],
    [_, null],
    [250, null],
    [-3.4, -3.4],
    [93.6, 93.6]
  ])("a phase of %s leaves the point with %s", async (value, phase) => {
    const series = await only(edited({D4: value}));
    expectPoints(series, POINTS.with(2, {...POINTS[2], p: phase}));
    expect(series.notes).toMatchObject([{level: "warning", cell: "D4"}]);
  });

  test.each([
    [[-10, 10, "failed", "failed"]],
    [[-10, 10]],
    [["n/a", "n/a", "n/a", "n/a"]],
    [[_, _, 1234]],
    [["x1", "y2", "z3", 5]],
    [["test stopped", "gauge loose"]],
    [[-10, "test stopped"]]
  ])("the row %j is reported, and the rows after it are read", async (row) => {
    const series = await only(CLEAN.with(3, row));
    expectPoints(series, POINTS.toSpliced(2, 1));
    expect(series.notes.map(({cell}) => cell.replace(/^\D/, ""))).toEqual(["4"]);
  });

  test("in the first row does not pass for a row of units", async () => {
    const series = await only(CLEAN.with(1, [1, 1, "-", "-"]));
    expect(warningsOf(series)).toMatchObject([{cell: "C2"}]);
  });

  test("that holds a block's temperature costs the block, which does not join the one before", async () => {
    const rows = [HEADER, ...POINTS.map(({t, f, m, p}, i) => [i % 4 ? _ : t === 10 ? "ten" : t, f, m, p])];
    const series = await only(rows);
    expectPoints(
      series,
      POINTS.filter(({t}) => t !== 10)
    );
    expect(warningsOf(series).map(({cell}) => cell)).toEqual(["A6", "A7", "A8", "A9"]);
  });

  test("among many is still listed, in few notes", async () => {
    const points = sweep({frequencies: Array.from({length: 20}, (_value, i) => i + 1)});
    const series = await only([HEADER, ...points.map((point, i) => fourColumns(point).with(2, i % 2 ? point.m : "?"))]);
    expect(series.notes).toHaveLength(11);
    expect(series.notes.at(-1).message).toMatch(/19 more like it: C24, .* C60\./);
  });
});

test("an isotherm in another unit gets a warning", async () => {
  const series = await only([HEADER, ...POINTS.map(({t, f, m, p}) => [t, f, t === 30 ? m / 1e6 : m, p])]);
  expect(noteOf(series, "modulus-scale").message).toContain("30\u00a0°C");
});

test("phases that are all negative are reversed, with a warning", async () => {
  const series = await only([HEADER, ...POINTS.map(({t, f, m, p}) => [t, f, m, -p])]);
  expectPoints(series);
  expect(warningsOf(series)).toMatchObject([{code: "phase-reversed"}]);
});

test("a table with no sound row is refused with a cell to look at", async () => {
  await expect(readRows([HEADER, ...POINTS.map(({t, f, p}) => [t, f, 0, p])])).rejects.toThrow(
    /No row .* In C\d+: The modulus is 0/
  );
});

describe("in a comma-separated file", () => {
  test("a stray decimal comma costs its line, instead of shifting it", async () => {
    const series = await only(textFile(textOf(edited({B2: "0,1"}))));
    expectPoints(series, POINTS.slice(1));
    expect(series.notes).toMatchObject([{code: "line-too-long", cell: "A2"}]);
  });

  test("decimal commas throughout are refused", async () => {
    await expect(readFiles([textFile(textOf(CLEAN).replaceAll(".", ","))])).rejects.toThrow(
      /Line 2 has \d values under 4 headings.*semicolons/
    );
  });
});

test("a header that lacks the name of a first column of row numbers is refused, not shifted", async () => {
  const file = textFile(
    textOf(
      CLEAN.map((row, i) => (i ? [i, ...row] : row)),
      "\t"
    )
  );
  await expect(readFiles([file])).rejects.toThrow(/5 values under 4 headings/);
  expectPoints(await only(file, {columns: "-,T,f,modulus,phase"}));
});
