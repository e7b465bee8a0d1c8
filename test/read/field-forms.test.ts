import {describe, expect, test} from "vitest";
import {worded} from "../../lib/messages/words.js";
import {readInTurn} from "../../lib/read/read-files.js";
import {
  at,
  CLEAN,
  codesOf,
  csv,
  expectPoints,
  fourColumns,
  HEADER,
  namesOf,
  noteOf,
  only,
  POINTS,
  readFiles,
  readRows,
  sweep,
  textFile,
  textOf,
  warningsOf,
  withoutPhase,
  workbook
} from "./synthetic.js";

const table = (header, row, points = POINTS) => [header, ...points.map(row)];
const scaled = (scale) => sweep({scale}).map(fourColumns);

describe("columns", () => {
  test("a displacement in radians is no phase", async () => {
    const rows = table([...HEADER.slice(0, 3), "Angular displacement (rad)"], ({t, f, m}) => [t, f, m, 0.0005]);
    expectPoints(await only(rows), withoutPhase(POINTS));
  });

  test("of two rival moduli the test's own is taken, with a note", async () => {
    const series = await only(
      table(["T (°C)", "f (Hz)", "Modulus (MPa)", "Complex modulus (MPa)", "φ (°)"], ({t, f, m, p}) => [
        t,
        f,
        m * 1.2,
        m,
        p
      ])
    );
    expectPoints(series);
    expect(noteOf(series, "column-chosen").message).toContain("modulus=C");
  });

  test.each([
    ["a modulus and a phase", ["Модуль, МПа", "Угол, град"], ({m, p}) => [m, p]],
    ["a stress beside them", ["Napätie (kPa)", "Tuhosť (MPa)", "Uhol (°)"], ({m, p}) => [m / 20, m, p]],
    ["the two parts", ["损耗模量 (MPa)", "储能模量 (MPa)"], ({storage, loss}) => [loss, storage]],
    [
      "the parts and the whole",
      ["甲 (MPa)", "乙 (MPa)", "丙 (MPa)", "丁 (°)"],
      ({m, storage, loss, p}) => [m, storage, loss, p]
    ]
  ])("units alone identify %s", async (_, names, values) => {
    const series = await only(
      table(["Č.", "频率/Hz", "温度/℃", ...names], (point, i) => [i + 1, point.f, point.t, ...values(point)])
    );
    expectPoints(series);
    expect(codesOf(series)).toEqual(["columns-assumed"]);
  });

  test("two unknown columns of moduli that fit no pattern are not guessed at", async () => {
    const rows = table(["温度/℃", "频率/Hz", "甲/MPa", "乙/MPa", "角/°"], ({t, f, m, p}) => [t, f, m, m * 1.06, p]);
    await expect(readRows(rows)).rejects.toThrow(/--columns/);
    expectPoints(await only(rows, {columns: "modulus=C"}));
  });

  test("naming one column leaves the rest to be found, even with no header", async () => {
    const rows = POINTS.map(({t, f, m, p}, i) => [i + 1, p, f, m, t]);
    expectPoints(await only(rows, {columns: "modulus=D", unit: "MPa"}));
  });

  test.each([",", "\t", "   "])("an extra column without a heading loses no row (%j)", async (delimiter) => {
    const rows = table(["T", "f", "E*", "phase"], (point) => [...fourColumns(point), 0]);
    expectPoints(await only(textFile(textOf(rows, delimiter))));
  });

  test("nor does a number beside a few rows", async () => {
    expectPoints(await only(textFile(textOf(CLEAN.map((row, i) => (i === 6 ? [...row, 7] : row))))));
  });

  test("spaces mixed with tabs lose no row", async () => {
    const lines = table(["T", "f", "E*", "phase"], fourColumns).map((row, i) =>
      i % 4 === 0 ? row.join(" ") : i % 4 === 1 ? `${row[0]} ${row.slice(1).join("\t")}` : row.join("\t")
    );
    expectPoints(await only(textFile(lines.join("\n"))));
  });

  test("logarithms are read", async () => {
    expectPoints(
      await only(
        table(["T (°C)", "log f (Hz)", "ln |E*| (MPa)", "φ (°)"], ({t, f, m, p}) => [t, Math.log10(f), Math.log(m), p])
      )
    );
  });

  test.each(["(10)", "10-", "(10.0)"])(
    "%s is −10, but a row of (1), (2), (3) numbers the columns",
    async (minusTen) => {
      const rows = POINTS.map(({t, f, m, p}) => [t < 0 ? minusTen : t, f, m, p]);
      expectPoints(await only(csv([HEADER, ["(1)", "(2)", "(3)", "(4)"], ...rows])));
    }
  );
});

describe("specimens", () => {
  const named = (header, ...groups) => [
    [...header, ...HEADER],
    ...groups.flatMap(([names, scale]) => scaled(scale).map((row) => [...names, ...row]))
  ];

  test("a column of conditions parts materials", async () => {
    const result = await readRows(named(["Mix", "State"], [["A", "unaged"], 1], [["A", "aged"], 1.2]));
    expect(result.series.map(({name, specimen}) => [name, specimen])).toEqual([
      ["A unaged", undefined],
      ["A aged", undefined]
    ]);
    expectPoints(result.series[1], sweep({scale: 1.2}));
  });

  test("so does a column of contents", async () => {
    const {series} = await readRows(named(["RAP (%)"], [[0], 1], [[30], 1.1]));
    expect(series.map(({name, specimen}) => [name, specimen])).toEqual([
      ["RAP (%) 0", undefined],
      ["RAP (%) 30", undefined]
    ]);
  });

  test("sheets named after a material and a temperature are joined by material", async () => {
    const sheets = ["A", "B"].flatMap((name, i) =>
      [-10, 10, 30].map((t) => [`${name} ${t}°C`, table(HEADER, fourColumns, sweep({temperatures: [t], scale: 1 + i}))])
    );
    const result = await readFiles([workbook(Object.fromEntries(sheets))]);
    expect(namesOf(result)).toEqual(["A", "B"]);
    expectPoints(result.series[1], sweep({scale: 2}));
  });

  test("a doubled space in a name does not", async () => {
    const rows = named(["Specimen"], [["Mix A"], 1]);
    rows[4][0] = "Mix  A";
    expectPoints(await only(rows));
  });

  test("a name mistyped in one row loses no point, and is pointed out", async () => {
    const rows = named(["Specimen"], [["Core 1"], 1], [["Core 2"], 1.1]);
    rows[13][0] = "Croe 2";
    const {series} = await readRows(rows);
    expectPoints(series[0]);
    expectPoints(series[1], sweep({scale: 1.1}));
    expect(series.flatMap(warningsOf)).toMatchObject([{code: "name-slip", cell: "A14"}]);
  });

  test("a column of specimens says whose they are", async () => {
    const {series} = await readRows(named(["Specimen"], [["N1-1"], 1], [["N1-2"], 1.1]));
    expect(series.map(({specimen}) => specimen)).toEqual([
      {of: "N1", label: "N1-1"},
      {of: "N1", label: "N1-2"}
    ]);
  });

  test("stacked repeats with no names are specimens, but rows pasted twice are not", async () => {
    const {series} = await readRows([HEADER, ...scaled(1), ...scaled(1.1), ...scaled(0.9)]);
    expect(series.map(({specimen}) => specimen)).toEqual([1, 2, 3].map((n) => ({of: "Mix", label: `Specimen ${n}`})));
    expectPoints(series[2], sweep({scale: 0.9}));
    expect((await only([HEADER, ...scaled(1), ...scaled(1)])).points).toHaveLength(24);
  });
});

describe("only measurements are measurements", () => {
  const block = (title, scale) => [[title], HEADER, ...scaled(scale), []];

  test("means, extremes and fitted values are passed over in one note", async () => {
    const result = await readRows([
      ...block("Core A", 0.9),
      ...block("Core B", 1.1),
      ...block("Mean", 1),
      ...block("Maximum", 1.1),
      ...block("2S2P1D model", 1.01)
    ]);
    expect(namesOf(result)).toEqual(["Core A", "Core B"]);
    expect(result.series.flatMap(codesOf)).toEqual(["derived-skipped"]);
  });

  test("so is a summary sheet that holds the means of the others", async () => {
    const sheets = {One: [HEADER, ...scaled(0.9)], Two: [HEADER, ...scaled(1.1)], Summary: CLEAN};
    expect(namesOf(await readFiles([workbook(sheets)]))).toEqual(["One", "Two"]);
  });

  test("and so are rows of statistics under numbered specimens", async () => {
    const rows = [
      [1, 0.9],
      [2, 1.1],
      ["Average", 1],
      ["SD", 0.1]
    ].flatMap(([name, scale]) => scaled(scale).map((row) => [name, ...row]));
    const {series} = await readRows([["Specimen", ...HEADER], ...rows]);
    expect(series.map(codesOf)).toEqual([["summary-row"], []]);
  });

  test("a mean is read where it is all there is", async () => {
    expectPoints(await only([...block("Mean", 1), ...block("Standard deviation", 0.05)]));
  });

  test("an amplitude sweep in the same table is left out", async () => {
    const amplitudes = [1, 0.99, 0.97, 0.9, 0.8, 0.6].map((scale) => fourColumns(at(10, 1.59, scale)));
    const series = await only([HEADER, ...amplitudes, ...scaled(1)]);
    expectPoints(series);
    expect(noteOf(series, "other-step").cell).toBe("C2:C7");
  });
});

describe("VMA and VFA", () => {
  test.each([
    [
      "beside their labels",
      [
        ["VMA (%)", 15.2],
        ["VFA (%)", 72]
      ]
    ],
    ["in one cell", [["VMA = 15,2 %; VFA = 72 %"]]],
    [
      "under their labels, as fractions",
      [
        ["VMA", "VFA"],
        [0.152, 0.72]
      ]
    ]
  ])("are read %s", async (_, rows) => {
    const series = await only([...rows, [], ...CLEAN]);
    expect(series.volumetrics).toEqual({vma: 15.2, vfa: 72});
    expectPoints(series);
    expect(series.notes).toEqual([]);
  });

  test("are read from columns, for each specimen", async () => {
    const rows = [1, 2].flatMap((n) => scaled(n).map((row) => [`Rep ${n}`, 14 + n, 70 + n, ...row]));
    const {series} = await readRows([["Specimen", "VMA", "VFA", ...HEADER], ...rows]);
    expect(series.map(({volumetrics}) => volumetrics)).toEqual([
      {vma: 15, vfa: 71},
      {vma: 16, vfa: 72}
    ]);
  });

  test("an impossible one is named, and not used", async () => {
    const series = await only([["VMA", 152], [], ...CLEAN]);
    expect([series.volumetrics, codesOf(series)]).toEqual([undefined, ["volumetrics-impossible"]]);
  });
});

test("a sheet with a stock name is shown under its file's, and its title is kept as words", async () => {
  const series = await only(workbook({Sheet1: [["EPDM rubber"], ...CLEAN]}, {name: "seal.xlsx"}));
  expect(series).toMatchObject({name: "Sheet1", title: "seal", words: ["EPDM rubber"]});
});

describe("other tests", () => {
  const TIMES = [0, 1, 3, 10, 30, 100, 300, 1000];
  const relaxed = (time) => (time === 0 ? 0 : 2000 * time ** -0.1);

  test.each([
    ["relaxation", ["t (min)", "E(t) (GPa)"], (time) => [time / 60, relaxed(time) / 1000], "E", relaxed],
    [
      "creep",
      ["Time (s)", "Creep compliance J(t) (1/Pa)"],
      (time) => [time, time && 1e-6 / relaxed(time)],
      "G",
      (time) => 1 / relaxed(time)
    ]
  ])("%s is read from the moment of loading", async (name, header, row, kind, value) => {
    const series = await only(csv([["T (°C)", ...header], ...TIMES.map((time) => [20, ...row(time)])]));
    expect([series.kind, series.test.type, warningsOf(series)]).toEqual([kind, name, []]);
    const points = series.test.readings.toSorted((a, b) => a.time - b.time);
    expect(points.map(({time}) => Math.round(time))).toEqual(TIMES.slice(1));
    for (const point of points) expect(point.value / value(point.time)).toBeCloseTo(1, 6);
  });

  test("dynamic compliances give the modulus", async () => {
    const series = await only(
      table(["T (°C)", "f (Hz)", "D' (1/MPa)", "D'' (1/MPa)"], ({t, f, m, storage, loss}) => [
        t,
        f,
        storage / m ** 2,
        loss / m ** 2
      ])
    );
    expectPoints(series);
    expect([series.kind, codesOf(series)]).toEqual(["E", ["from-compliance"]]);
  });
});

test("a file that has not changed is not parsed again", async () => {
  const memo = new Map();
  await readInTurn([csv(CLEAN)], {}, memo);
  const [first] = memo.values();
  await readInTurn([csv(CLEAN)], {}, memo);
  expect([...memo.values()][0].result).toBe(first.result);
  const changed = csv([HEADER, ...scaled(2)]);
  expect(worded(await readInTurn([changed], {}, memo))).toEqual(await readFiles([changed]));
  expect(memo.size).toBe(1);
});
