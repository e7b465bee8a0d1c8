import {describe, expect, test} from "vitest";
import {analyseSeries} from "../../lib/analysis/analyse.js";
import {worded} from "../../lib/messages/words.js";
import {readFiles} from "../../lib/read/read-files.js";
import {describeAnalysis} from "../../lib/report/describe.js";
import {specimenTable} from "../../lib/report/tables/specimens.js";
import {groupsOf} from "../../lib/rheology/groups/find-groups.js";
import {mixture, sweep} from "../support/synthetic.js";
import {CLEAN, csv, HEADER, only, textOf, workbook} from "./synthetic.js";

const codesOf = ({notes}) => notes.map(({code}) => code);
const named = (name, rows, folder = undefined) => ({name, folder, bytes: new TextEncoder().encode(textOf(rows, ","))});
const ROUTINE = {temperatures: [4, 20, 40], frequencies: [0.1, 1, 10]};
const rowsOf = (seed, factor = 1, design = ROUTINE) =>
  mixture({...design, seed}).points.map(({temperature, frequency, modulus, phase}) => [
    temperature,
    frequency,
    factor * modulus,
    phase
  ]);
const COLUMNS = ["T (°C)", "f (Hz)", "|E*| (MPa)", "φ (°)"];

describe("a test in time", () => {
  const TIMES = sweep(0.1, 1000, 17);
  /** MPa. */
  const stiffness = (time) => 2 + 30 * (time + 0.05) ** -0.3;

  test.each([
    ["a bare compliance", "creep", ["Time (s)", "Compliance (1/GPa)"], (t, m) => [t, 1000 / m]],
    ["a compliance in cm²/dyn", "creep", ["t (s)", "J(t) (cm²/dyn)"], (t, m) => [t, 1e-7 / m]],
    [
      "logarithms",
      "creep",
      ["log time (s)", "log creep compliance (1/Pa)"],
      (t, m) => [Math.log10(t), Math.log10(1e-6 / m)]
    ],
    ["a shear modulus against time", "relaxation", ["Time [min]", "Shear Modulus [MPa]"], (t, m) => [t / 60, m]],
    ["strain under a stress", "creep", ["t (s)", "strain (%)", "stress (kPa)"], (t, m) => [t, 5 / m, 50]],
    ["stress under a strain", "relaxation", ["t (s)", "strain (-)", "stress (MPa)"], (t, m) => [t, 0.01, m / 100]],
    [
      "a velocity beside the compliance",
      "creep",
      ["Velocity (rad/s)", "Step time (s)", "Compliance (1/MPa)", "Modulus (MPa)"],
      (t, m) => [1 / t, t, 1 / m, m]
    ]
  ])("is read from %s", async (_, type, header, rowOf) => {
    const {test: found} = await only(
      csv([["T (°C)", ...header], ...TIMES.map((time) => [25, ...rowOf(time, stiffness(time))])])
    );
    expect(found.type).toBe(type);
    expect(found.readings).toHaveLength(TIMES.length);
    for (const {time, value} of found.readings)
      expect((type === "creep" ? 1 / value : value) / stiffness(time)).toBeCloseTo(1, 6);
  });

  test("is not made of a compliance in an unknown unit, nor of an oscillation's modulus against time", async () => {
    const rows = TIMES.map((time) => [25, time, stiffness(time)]);
    await expect(only(csv([["T (°C)", "t (s)", "J(t) (cm²/kg)"], ...rows]))).rejects.toThrow(/unit/);
    const timeSweep = await only(named("cure at 1 Hz.csv", [["T (°C)", "Time (s)", "Modulus (MPa)"], ...rows]));
    expect(timeSweep.test.type).toBe("sweep");
  });

  test("on a clock is timed from its loading, and the verdict says so", async () => {
    const rows = Array.from({length: 80}, (_, i) => [25, 900.1 + i / 10, stiffness((i + 1) / 10)]);
    const [series] = (await readFiles([csv([["T (°C)", "Time (s)", "E(t) (MPa)"], ...rows])])).series;
    expect(codesOf(series)).toEqual(["transient-converted", "transient-clock"]);
    for (const {time, value} of series.test.readings) expect(value / stiffness(time)).toBeCloseTo(1, 5);
    expect(worded(analyseSeries(series, {}).verdict.headline)).toContain("clock");
  });

  test("loses the readings of its start-up ringing, and no others", async () => {
    const complianceAt = (time) => (1 - Math.exp(-time / 0.05) * Math.cos(70 * time)) / stiffness(time + 1);
    const series = await only(
      csv([["T (°C)", "t (s)", "J(t) (1/MPa)"], ...sweep(0.001, 100, 61).map((t) => [25, t, complianceAt(t)])])
    );
    expect(codesOf(series)).toContain("transient-ringing");
    for (const {time, value} of series.test.readings)
      expect(Math.abs(value * stiffness(time + 1) - 1)).toBeLessThan(0.04);
    expect(series.test.readings.at(-1).time).toBeLessThan(0.4);
  });
});

describe("factors", () => {
  test("in numeric columns part materials whose frequencies differ too, and stay on them", async () => {
    const other = {...ROUTINE, frequencies: [0.2, 2, 8]};
    const rows = [...rowsOf(1).map((row) => [0, 65, ...row]), ...rowsOf(2, 2, other).map((row) => [20, 65, ...row])];
    const {series} = await readFiles([csv([["Ageing (h)", "Penetration", ...COLUMNS], ...rows])]);
    expect(series.map(({factors, points}) => [factors, points.length])).toEqual([
      [{"Ageing (h)": 0, Penetration: 65}, 9],
      [{"Ageing (h)": 20, Penetration: 65}, 9]
    ]);
  });

  test("are not made of a condition that was only logged", async () => {
    const rows = rowsOf(1).map((row, i) => [i < 5 ? 45 : 46, ...row]);
    expect((await only(csv([["Humidity (%)", ...COLUMNS], ...rows]))).factors).toBeUndefined();
  });

  test("come from folders and from the regular parts of names", async () => {
    const files = ["A_RAP20", "A_RAP40", "B_RAP20"].map((name, i) =>
      named(`${name}.csv`, CLEAN, i < 2 ? "plant" : "lab")
    );
    expect((await readFiles(files)).series.map(({factors}) => factors)).toEqual([
      {Folder: "plant", "Part 1 of the name": "A", RAP: 20},
      {Folder: "plant", "Part 1 of the name": "A", RAP: 40},
      {Folder: "lab", "Part 1 of the name": "B", RAP: 20}
    ]);
  });

  test("trials are replicates only where their data agrees", async () => {
    const groupsWith = async (factor) => {
      const {series} = await readFiles([
        named("Trial 1.csv", [COLUMNS, ...rowsOf(1)]),
        named("Trial 2.csv", [COLUMNS, ...rowsOf(2, factor)])
      ]);
      return groupsOf(series.map((each) => ({series: each, options: {}}))).groups;
    };
    expect([await groupsWith(1.03), await groupsWith(1.25)].map(({length}) => length)).toEqual([1, 0]);
  });
});

describe("a lab's own sheet", () => {
  const specimens = [1, 2, 3].map((seed) => rowsOf(seed));
  const means = specimens[0].map(([t, f], i) => [
    t,
    f,
    ...[2, 3].map((at) => specimens.reduce((total, rows) => total + rows[i][at] / 3, 0))
  ]);
  const sheet = [
    ["VMA", 15, "", "", "ID", "Va (%)"],
    ...["6B", "6C", "7A"].map((id, i) => [
      i === 0 ? "VFA" : "",
      i === 0 ? 70 : "",
      "",
      `Sample ${i + 1}`,
      id,
      7.2 - i / 4
    ]),
    [],
    ["", "", "Specimen 1", "", "Specimen 2", "", "Specimen 3"],
    [...COLUMNS, ...COLUMNS.slice(2), ...COLUMNS.slice(2)],
    ...specimens[0].map((row, i) => [...row, ...specimens[1][i].slice(2), ...specimens[2][i].slice(2)]),
    [],
    ["Condition", "", "Average Measured", "", "Log", "Error", "Error²"],
    [...COLUMNS, "a", "b", "c"],
    ...means,
    [],
    ["T (°C)", "f (Hz)", "E* (MPa)"],
    [20, 5, 7000]
  ].map((row) => row.map((cell) => (cell === "" ? undefined : cell)));
  const book = workbook({Mix: sheet, Other: [["VMA", 18], [], HEADER, ...CLEAN.slice(1)], Bare: CLEAN});
  const summaryOf = ({series}, name) =>
    series
      .filter(({sources}) => sources[0].sheet === name)
      .map(({name, points, volumetrics, specimen}) => ({name, points, volumetrics, specimen}));

  test.each(["Mix", "Bare"])("%s is read the same when it is picked", async (name) => {
    expect(summaryOf(await readFiles([book], {sheet: name}), name)).toEqual(summaryOf(await readFiles([book]), name));
  });

  test("gives its specimens without their mean, and their IDs and air voids reach the report", async () => {
    const {series} = await readFiles([book], {sheet: "Mix"});
    expect(series.map(({factors}) => factors)).toEqual(
      ["6B", "6C", "7A"].map((ID, i) => ({ID, "Air voids (%)": 7.2 - i / 4}))
    );
    expect(describeAnalysis(analyseSeries(series[0], {}, "fits"))).toContain("ID: 6B · Air voids (%): 7.2");
    const [group] = groupsOf(series.map((each) => ({series: each, options: {}}))).groups;
    expect(
      specimenTable(analyseSeries(group, {}, "fits"))
        .rows[1].map(({text}) => text)
        .slice(0, 4)
    ).toEqual(["Specimen 2", "2", "6C", "6.95"]);
  });
});

test("one specimen's phase in radians is converted under a heading in degrees, and the verdict names the guess", async () => {
  const rows = [1, 2].flatMap((seed) =>
    rowsOf(seed).map(([t, f, m, p]) => [`S${seed}`, t, f, m, seed === 2 ? (p * Math.PI) / 180 : p])
  );
  const {series, tables} = await readFiles([csv([["Specimen", ...COLUMNS], ...rows])]);
  expect(series[1].points[0].phase).toBeCloseTo(rowsOf(2)[0][3], 6);
  expect(tables.map(({columns}) => columns.find(({quantity}) => quantity === "phase"))).toMatchObject([
    {unit: "°", unitFrom: "file", cells: "E2:E10", chosenBy: "heading"},
    {unit: "rad", unitFrom: "values", cells: "E11:E19"}
  ]);
  expect(series.map((each) => worded(analyseSeries(each, {}).verdict.headline).includes("a unit was guessed"))).toEqual(
    [false, true]
  );
});

test("a total among the specimens' names, and a page of ours, are no measurements", async () => {
  const rows = [...rowsOf(1).map((row) => ["A", ...row]), ["Total", 192, 33.3, 60_000, 200]];
  const page = {
    name: "report.html",
    bytes: new TextEncoder().encode(
      `<!doctype html><div data-block="table-points"><table>${[COLUMNS, ...rowsOf(1)].map((row) => `<tr><td>${row.join("</td><td>")}</td></tr>`).join("")}</table></div>`
    )
  };
  const {series, notes} = await readFiles([csv([["Specimen", ...COLUMNS], ...rows]), page]);
  expect(series.map(({points}) => points.length)).toEqual([9]);
  expect(notes.map(({code}) => code)).toEqual(["export-skipped"]);
});

test("a frequency at which the instrument stalled keeps its readings", async () => {
  const rows = rowsOf(1).flatMap((row) => (row[1] === 1 ? Array.from({length: 6}, () => row) : [row]));
  expect((await only(csv([COLUMNS, ...rows]))).points).toHaveLength(rows.length);
});

test.each([
  [
    "TRIOS in compression between plates",
    [
      ["Instrument type", "RSA"],
      ["Geometry name", "15mm parallel plate"],
      ["Geometry type", "Compression"],
      ["[step]"],
      ["Frequency sweep"]
    ],
    "Storage modulus"
  ],
  ["RheoCompass in extension", [["Interval and data points:", 1, 9]], "Extensional Storage Modulus"]
])("%s gives E*", async (_, opening, heading) => {
  const header = [
    "Temperature (°C)",
    "Frequency (Hz)",
    `${heading} (MPa)`,
    `${heading.replace("Storage", "Loss")} (MPa)`
  ];
  expect((await only(csv([...opening, header, ...rowsOf(1).map(([t, f, m]) => [t, f, m, m / 5])]))).kind).toBe("E");
});
