import {describe, expect, test} from "vitest";
import {
  at,
  CLEAN,
  codesOf,
  csv,
  expectPoints,
  FREQUENCIES,
  fourColumns,
  HEADER,
  namesOf,
  noteOf,
  only,
  POINTS,
  readFiles,
  readRows,
  sweep,
  TEMPERATURES,
  textFile,
  textOf,
  warningsOf,
  withoutPhase,
  workbook
} from "./synthetic.js";

const _ = undefined;
const SOFT = sweep({scale: 0.8});
const BODY = CLEAN.slice(1);
const isotherm = (t, scale = 1) => sweep({temperatures: [t], scale});

function expectTwo(result, names) {
  expect(namesOf(result)).toEqual(names);
  expectPoints(result.series[0]);
  expectPoints(result.series[1], SOFT);
  expect(result.series.flatMap(warningsOf)).toEqual([]);
}

describe("what stands around a table", () => {
  test.each([
    [
      "titles and empty rows",
      [["Complex modulus"], ["Operator", "N. N."], [], HEADER, [], ...BODY.slice(0, 5), [], [], ...BODY.slice(5)]
    ],
    [
      "a title over headings that end in their units",
      [["Lab", "Report", "Synthetic"], ["T in °C", "f in Hz", "E* in MPa", "φ in °"], ...BODY]
    ],
    ["an offset", [[], [], ...CLEAN.map((row) => [_, _, ...row])]],
    ["a footer", [...CLEAN, [], ["End of test"], ["Checked by", "N. N."]]],
    ["a remark between the rows", [["Report"], HEADER, ...BODY.slice(0, 6), ["gauge refitted"], ...BODY.slice(6)]],
    ["a header repeated after a page break", [HEADER, ...BODY.slice(0, 6), HEADER, ...BODY.slice(6)]],
    [
      "a title and page number repeated too",
      [["Report page 1"], HEADER, ...BODY.slice(0, 6), ["Report page 2"], HEADER, ...BODY.slice(6)]
    ],
    ["group names over the header", [["Conditions", _, "Results"], ...CLEAN]],
    ["names merged over two rows", [["T (°C)", "f (Hz)", "Results"], [_, _, "E* (MPa)", "φ (°)"], ...BODY]],
    [
      "symbols under the names",
      [["Temperature", "Frequency", "Modulus", "Phase angle"], ["T", "f", "E*", "φ"], ["°C", "Hz", "MPa", "°"], ...BODY]
    ],
    ["a column of remarks", CLEAN.map((row, i) => [...row, i === 0 ? "Remarks" : "modulus low"])],
    ["a row of means", [...CLEAN, ["Mean", _, 1234, 12]]],
    [
      "another table beside it",
      CLEAN.map((row, i) => [
        ...row,
        _,
        ...([
          ["Temperature", "log aT"],
          [-10, 1.6],
          [10, 0],
          [30, -1.6]
        ][i] ?? [])
      ])
    ],
    [
      "another table under it",
      [...CLEAN, [], ["Sieve", "Passing", "Lower", "Upper"], [2, 40, 30, 50], [4, 55, 45, 65], [8, 70, 60, 80]]
    ]
  ])("%s changes nothing", async (_name, rows) => {
    const series = await only(rows);
    expectPoints(series);
    expect(warningsOf(series)).toEqual([]);
  });

  test("numbers that were passed over are named", async () => {
    const series = await only([
      ...CLEAN,
      [],
      ["Sieve", "Passing", "Lower", "Upper"],
      [2, 40, 30, 50],
      [4, 55, 45, 65],
      [8, 70, 60, 80]
    ]);
    expect(noteOf(series, "cells-skipped")).toMatchObject({
      cell: "A16:D18",
      message: expect.stringContaining("“Sieve”")
    });
  });

  test("a total with numbers in every column is no point", async () => {
    const series = await only([
      ["No.", ...HEADER],
      ...BODY.map((row, i) => [i + 1, ...row]),
      ["Average", 10, 9, 1234, 12]
    ]);
    expectPoints(series);
    expect(noteOf(series, "summary-row").cell).toBe("A14");
  });

  test("names broken over two rows are read whole", async () => {
    const rows = [
      [_, _, "Storage", "Loss"],
      ["Temp", "Freq", "Modulus", "Modulus"],
      ["°C", "Hz", "MPa", "MPa"]
    ];
    expectPoints(await only([...rows, ...POINTS.map(({t, f, storage, loss}) => [t, f, storage, loss])]));
  });

  test("a group name that makes a column a look-alike is heeded", async () => {
    const rows = POINTS.map((point) => [...fourColumns(point), point.m * 1.1, point.p + 1]);
    expectPoints(await only([[_, _, "Measured", _, "Model"], [...HEADER, ...HEADER.slice(2)], ...rows]));
  });

  test("a list of signals over the numbers serves as the header", async () => {
    const names = ["Time (min)", "Temperature (°C)", "Storage Modulus (MPa)", "Loss Modulus (MPa)", "Frequency (Hz)"];
    const rows = POINTS.map(({t, f, storage, loss}, i) => [i, t, storage, loss, f]);
    expectPoints(
      await only(
        textFile(
          textOf(
            [["Sample", "Synthetic"], ...names.map((name, i) => [`Sig${i + 1}`, name]), ["StartOfData"], ...rows],
            "\t"
          )
        )
      )
    );
  });
});

describe("specimens side by side", () => {
  const pairs = (row) => POINTS.map((point, i) => row(point, SOFT[i]));

  test("with their own T and f are named from their captions", async () => {
    const rows = pairs((a, b) => [...fourColumns(a), _, ...fourColumns(b)]);
    expectTwo(
      await readRows([["Synthetic report"], ["Mix A", _, _, _, _, "Mix B"], [...HEADER, _, ...HEADER], ...rows]),
      ["Mix A", "Mix B"]
    );
  });

  test("keep their own T and f when those come last, or in another order of rows", async () => {
    const rows = POINTS.map((a, i) => [...fourColumns(a).reverse(), ...fourColumns(SOFT.at(-1 - i)).reverse()]);
    expectTwo(await readRows([["A", _, _, _, "B"], [...HEADER.toReversed(), ...HEADER.toReversed()], ...rows]), [
      "A",
      "B"
    ]);
  });

  test("may share T and f", async () => {
    const rows = pairs((a, b) => [...fourColumns(a), b.m, b.p]);
    expectTwo(await readRows([[_, _, "Rep 1", _, "Rep 2"], [...HEADER, ...HEADER.slice(2)], ...rows]), [
      "Rep 1",
      "Rep 2"
    ]);
  });

  test("may be named in the headings, with all moduli before all phases", async () => {
    const header = ["T (°C)", "f (Hz)", "E* Dense (MPa)", "E* Open (MPa)", "φ Open (°)", "φ Dense (°)"];
    const result = await readRows([header, ...pairs((a, b) => [a.t, a.f, a.m, b.m, b.p + 1, a.p])]);
    expect(namesOf(result)).toEqual(["Dense", "Open"]);
    expectPoints(
      result.series[1],
      SOFT.map((point) => ({...point, p: point.p + 1}))
    );
  });

  test("may be named under the quantity, which is merged over them", async () => {
    const header = [
      ["T (°C)", "f (Hz)", "|E*| (MPa)", _, "Phase (°)"],
      [_, _, "S1", "S2", "S1", "S2"]
    ];
    expectTwo(await readRows([...header, ...pairs((a, b) => [a.t, a.f, a.m, b.m, a.p, b.p])]), ["S1", "S2"]);
  });

  test("do not borrow a neighbour's phase", async () => {
    const header = [...HEADER, "E* (MPa)", ...HEADER.slice(2)];
    const {series} = await readRows([header, ...pairs((a, b) => [...fourColumns(a), a.m, b.m, b.p])]);
    expectPoints(series[1], withoutPhase(POINTS));
    expectPoints(series[2], SOFT);
  });

  test("may start at different rows", async () => {
    const left = [["Mix A"], ...CLEAN];
    const right = [[], [], [], ["Mix B"], HEADER, ...SOFT.map(fourColumns)];
    const rows = right.map((row, i) => [...[0, 1, 2, 3, 4].map((column) => left[i]?.[column]), ...row]);
    expectTwo(await readRows(rows), ["Mix A", "Mix B"]);
  });

  test("with no captions are named from their cells, and --columns or --range picks one", async () => {
    const rows = [[...HEADER, ...HEADER.slice(2)], ...pairs((a, b) => [...fourColumns(a), b.m, b.p])];
    expectTwo(await readRows(rows), ["Mix A1:D13", "Mix E1:F13"]);
    expectPoints(await only(rows, {columns: "modulus=E"}), SOFT);
    expectPoints(await only(rows, {range: "A:B,E:F"}), SOFT);
  });
});

describe("specimens under each other", () => {
  test("are parted by their titles", async () => {
    expectTwo(await readRows([["Mix 1"], ...CLEAN, [], ["Mix 2"], HEADER, ...SOFT.map(fourColumns)]), [
      "Mix 1",
      "Mix 2"
    ]);
    expectTwo(await readRows([HEADER, ["Dense"], ...BODY, ["Open"], ...SOFT.map(fourColumns)]), ["Dense", "Open"]);
  });

  test("are parted by a column of names", async () => {
    const rows = [
      ...POINTS.map((point) => ["Dense", ...fourColumns(point)]),
      ...SOFT.map((point) => ["Open", ...fourColumns(point)])
    ];
    expectTwo(await readRows([["Specimen", ...HEADER], ...rows]), ["Dense", "Open"]);
    expectTwo(await readRows([["Lot", ...HEADER], ...rows], {columns: "specimen=A"}), ["Dense", "Open"]);
  });

  test("are not parted by a column that counts the rows", async () => {
    expectPoints(await only([["Sample", ...HEADER], ...BODY.map((row, i) => [i, ...row])]));
  });

  test("stay apart when each is one isotherm", async () => {
    const block = (name, t) => [[name], HEADER, ...isotherm(t).map(fourColumns), []];
    expect(namesOf(await readRows([...block("Mix 1", 10), ...block("Mix 2", 30)]))).toEqual(["Mix 1", "Mix 2"]);
  });
});

describe("one block for each temperature", () => {
  const short = ({f, m, p}) => [f, m, p];
  const SHORT = HEADER.slice(1);

  test.each([
    ["in the block's first row", [HEADER, ...POINTS.map((point, i) => [i % 4 === 0 ? point.t : _, ...short(point)])]],
    ["in the block's middle", [HEADER, ...POINTS.map((point, i) => [i % 4 === 2 ? point.t : _, ...short(point)])]],
    [
      "in a row of its own",
      [HEADER, ...TEMPERATURES.flatMap((t) => [[t], ...isotherm(t).map((point) => [_, ...short(point)])])]
    ],
    [
      "in a caption over each header",
      [["Synthetic"], ...TEMPERATURES.flatMap((t) => [[`T = ${t} °C`], SHORT, ...isotherm(t).map(short), []])]
    ],
    [
      "in a caption under one header",
      [SHORT, ...TEMPERATURES.flatMap((t) => [[`${t} °C`], ...isotherm(t).map(short)])]
    ],
    [
      "as a setting over each header",
      TEMPERATURES.flatMap((t) => [["Temperature (°C)", t], SHORT, ...isotherm(t).map(short)])
    ],
    [
      "as a setting under one header",
      [SHORT, ...TEMPERATURES.flatMap((t) => [["Temperature (°F)", t * 1.8 + 32], ...isotherm(t).map(short)])]
    ],
    [
      "over blocks side by side",
      [
        TEMPERATURES.flatMap((t) => [`${t} °C`, _, _]),
        TEMPERATURES.flatMap(() => SHORT),
        ...FREQUENCIES.map((f) => TEMPERATURES.flatMap((t) => short(at(t, f))))
      ]
    ],
    [
      "in the headings",
      [
        ["f (Hz)", ...TEMPERATURES.flatMap((t) => [`E* at ${t} °C (MPa)`, `φ at ${t} °C (°)`])],
        ...FREQUENCIES.map((f) => [f, ...TEMPERATURES.flatMap((t) => short(at(t, f)).slice(1))])
      ]
    ]
  ])("may state it %s", async (_name, rows) => {
    const series = await only(rows);
    expectPoints(series);
    expect(warningsOf(series)).toEqual([]);
  });

  test("is joined as a rheometer exports it, without its amplitude sweep", async () => {
    const step = (name, points) => [
      ["[Step]"],
      ["Step name", name],
      ["Number of points", points.length],
      ["Variables", "Temperature", "Frequency", "Storage modulus", "Loss modulus"],
      ["Units", "°C", "Hz", "MPa", "MPa"],
      ...points.map(({t, f, storage, loss}) => ["Data point", t, f, storage, loss])
    ];
    const steps = TEMPERATURES.flatMap((t, i) => step(`Frequency sweep - ${i + 2}`, isotherm(t)));
    const amplitude = step(
      "Amplitude sweep - 1",
      [1, 0.9, 0.7].map((scale) => at(10, 1, scale))
    );
    const series = await only(textFile(textOf([["[Header]"], ["Operator", "N. N."], ...amplitude, ...steps], "\t")));
    expectPoints(series);
    expect(codesOf(series)).toEqual(["one-frequency", "tables-joined"]);
  });

  test("is joined past the settings that stand before each header", async () => {
    const block = (t) => [
      ["Number of points:", _, _, 4],
      ["Profile", _, _, `T = ${t} °C`],
      ["No.", ...SHORT],
      ...isotherm(t).map((point, i) => [i + 1, ...short(point)]),
      []
    ];
    const series = await only(TEMPERATURES.flatMap(block));
    expectPoints(series);
    expect(codesOf(series)).toEqual(["tables-joined"]);
  });

  test("is parted into specimens by the titles over their first blocks", async () => {
    const blocks = (scale) => TEMPERATURES.flatMap((t) => [[`${t} °C`], SHORT, ...isotherm(t, scale).map(short)]);
    expectTwo(await readRows([["Dense"], ...blocks(1), ["Open"], ...blocks(0.8)]), ["Dense", "Open"]);
  });

  test("or for each frequency, is joined likewise", async () => {
    const block = (f) => [
      [`Frequency: ${f} Hz`],
      HEADER.toSpliced(1, 1),
      ...sweep({frequencies: [f]}).map(({t, m, p}) => [t, m, p])
    ];
    expectPoints(await only(FREQUENCIES.flatMap(block)));
  });

  test("or for each frequency, is joined from the headings of a DMA's temperature sweep", async () => {
    const header = ["Temp./°C", ...FREQUENCIES.flatMap((f) => [`E'(${f} Hz)/MPa`, `tan d(${f} Hz)`])];
    const rows = TEMPERATURES.map((t) => [t, ...isotherm(t).flatMap(({storage, tan}) => [storage, tan])]);
    expectPoints(await only([["Range:", "-10 °C to 30 °C"], header, ...rows]));
  });

  test("does not take an ageing temperature for the test's", async () => {
    await expect(readRows([["Aged at 163 °C"], SHORT, ...isotherm(10).map(short)])).rejects.toThrow(/no temperature/);
  });

  test("does not lend one block's temperature to the next", async () => {
    const result = await readRows([
      ["10 °C"],
      SHORT,
      ...isotherm(10).map(short),
      [],
      SHORT,
      ...isotherm(30).map(short)
    ]);
    expectPoints(result.series[0], isotherm(10));
    expect(noteOf(result.series[0], "table-skipped")).toMatchObject({level: "warning", cell: "A8:C12"});
  });
});

describe("frequencies across the page", () => {
  const line = (name, t, key) => [name, ...isotherm(t).map((point) => point[key])];
  const hertz = ["", ...FREQUENCIES.map((f) => `${f} Hz`)];
  const summary = (t) => [
    ["Target test temperature", t],
    ["Initial modulus", 1451],
    hertz,
    line("Dynamic modulus (MPa)", t, "m"),
    line("Phase angle (Degrees)", t, "p"),
    line("Phase uniformity (Degrees)", t, "tan")
  ];

  test("are read from one file for each temperature, joined by --merge", async () => {
    const files = TEMPERATURES.map((t, i) => csv(summary(t), `core 7_${i}.csv`));
    expect(codesOf(await readFiles(files))).toEqual(["merge-hint"]);
    const {series} = await readFiles(files, {merge: true});
    expect(series.map(({name, sources}) => [name, sources.length])).toEqual([["core 7", 3]]);
    expectPoints(series[0]);
  });

  test("are read from summaries under each other", async () => {
    expectPoints(await only(TEMPERATURES.flatMap(summary)));
  });

  test("are read from a table that is turned on its side", async () => {
    expectPoints(await only(HEADER.map((_name, column) => CLEAN.map((row) => row[column]))));
  });

  test("are read with the temperature beside each pair of rows", async () => {
    const lines = TEMPERATURES.flatMap((t) => [
      [t, ...line("E* (MPa)", t, "m")],
      [_, ...line("φ (°)", t, "p")]
    ]);
    expectPoints(await only([["T (°C)", ...hertz], ...lines]));
  });

  test("are read from matrices of moduli and of phases", async () => {
    const matrix = (title, key) => [
      [title],
      ["T (°C)", ...hertz.slice(1)],
      ...TEMPERATURES.map((t) => line(t, t, key)),
      []
    ];
    expectPoints(
      await only([
        ...matrix("|E*| (MPa)", "m"),
        ...matrix("Phase angle (°)", "p"),
        ...matrix("Standard deviation", "tan")
      ])
    );
  });

  test("are read from a matrix of bare numbers under a name", async () => {
    const rows = [
      ["Dynamic modulus (MPa)"],
      [_, "Frequency (Hz)"],
      ["Temperature (°C)", ...FREQUENCIES],
      ...TEMPERATURES.map((t) => line(t, t, "m"))
    ];
    expectPoints(await only(rows), withoutPhase(POINTS));
  });

  test("or temperatures across it, are read from matrices side by side", async () => {
    const degrees = TEMPERATURES.map((t) => `${t} °C`);
    const rows = FREQUENCIES.map((f) => [
      f,
      ...TEMPERATURES.map((t) => at(t, f).m),
      ...TEMPERATURES.map((t) => at(t, f).p)
    ]);
    expectPoints(await only([[_, "E* (MPa)", _, _, "φ (°)"], ["f (Hz)", ...degrees, ...degrees], ...rows]));
  });
});

describe("a ready master curve", () => {
  const curve = sweep({temperatures: [10], frequencies: [1e-4, 0.01, 1, 100, 1e4]});
  const rows = [
    ["T (°C)", "Reduced frequency (Hz)", ...HEADER.slice(2)],
    ...curve.map(({f, m, p}, i) => [50 - 15 * i, f, m, p])
  ];

  test("is one isotherm at its reference temperature", async () => {
    expectPoints(await only([["Reference temperature (°C)", 10], ...rows]), curve);
    expectPoints(await only([["Master curve at Tref = 10 °C"], ...rows]), curve);
  });

  test("is never read at the temperatures before shifting", async () => {
    await expect(readRows(rows)).rejects.toThrow(/reference temperature.*T=20C/);
    expectPoints(await only(rows, {columns: "T=10C"}), curve);
  });
});

test("a sheet of tests at one frequency is passed over unless it is asked for", async () => {
  const grading = sweep({frequencies: [1.59]});
  const file = workbook({Grading: [HEADER, ...grading.map(fourColumns)], Sweeps: CLEAN});
  const result = await readFiles([file]);
  expect(namesOf(result)).toEqual(["Sweeps"]);
  expect(result.notes).toMatchObject([{code: "one-frequency", sheet: "Grading"}]);
  expectPoints(await only(file, {sheet: "Grading"}), grading);
});
