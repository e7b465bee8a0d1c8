import {mean, sum} from "d3";
import fc from "fast-check";
import {expect, test} from "vitest";
import {UserError} from "../../lib/messages/user-error.js";
import {comparePoints} from "../../lib/rheology/series.js";
import {
  CLEAN,
  csv,
  expectPoints,
  FREQUENCIES,
  HEADER,
  only,
  POINTS,
  readFiles,
  TEMPERATURES,
  textOf,
  workbook
} from "./synthetic.js";

const RUNS = Number(process.env.FUZZ_RUNS ?? 1500);
const WORDS = [
  ...HEADER,
  "T",
  "f",
  "G'",
  "G''",
  "tan δ",
  "E1",
  "Modulus",
  "Phase",
  "Reduced frequency",
  "Specimen",
  "Mix A",
  "Mean",
  "Model",
  "MPa",
  "°C",
  "Hz",
  "rad",
  "K",
  "10 °C",
  "30 °C",
  "T = 5",
  "1 Hz",
  "25 Hz",
  "Temperature",
  "Frequency (Hz)",
  "Sig1 T",
  "n/a",
  "1,234",
  "=A1",
  "T \\ f",
  "(",
  "__proto__"
];
const number = fc.oneof(
  fc.constantFrom(0, 1, -1, 10, 45, 1e300, 1e-320, 1e7),
  fc.double({min: -100, max: 1e5, noNaN: true})
);
const cell = fc.oneof(
  {arbitrary: number, weight: 4},
  {arbitrary: fc.constantFrom(...WORDS), weight: 4},
  {arbitrary: fc.constant(""), weight: 2},
  fc.string({unit: "grapheme", maxLength: 6})
);

const LAYOUTS = [
  CLEAN,
  CLEAN.slice(1),
  CLEAN.map((row) => [...row, ...row.slice(2)]),
  HEADER.map((_, column) => CLEAN.map((row) => row[column])),
  [
    ["E* (MPa)"],
    ["T (°C)", ...FREQUENCIES.map((f) => `${f} Hz`)],
    ...TEMPERATURES.map((t) => [t, ...POINTS.filter((point) => point.t === t).map(({m}) => m)])
  ]
];
const mutated = fc
  .tuple(
    fc.array(fc.constantFrom(...LAYOUTS), {minLength: 1, maxLength: 3}),
    fc.array(fc.tuple(fc.nat(), fc.nat(7), cell), {maxLength: 12})
  )
  .map(([layouts, changes]) => {
    const rows = layouts.flat().map((row) => [...row]);
    for (const [row, column, value] of changes) rows[row % rows.length][column] = value;
    return rows;
  });
const options = fc.oneof(
  {arbitrary: fc.constant({}), weight: 3},
  fc.record(
    {
      merge: fc.boolean(),
      unit: fc.constant("kPa"),
      range: fc.constantFrom("B2:F9", "A:C", "3:6"),
      columns: fc.constantFrom(
        "T,f,modulus",
        "T=20C",
        "f=1Hz",
        "modulus=C",
        "phase=none",
        "storage=C,loss=D",
        "specimen=A",
        "T=none",
        "modulus=none",
        "tan=D",
        "phase:rad"
      )
    },
    {requiredKeys: []}
  )
);

/** Reading ends in a user error or in sound series, and never in anything else. Gives the number of points read. */
async function expectSoundOrRefused(file, given = {}) {
  const result = await readFiles([file], given).catch((error) => {
    if (!(error instanceof UserError)) throw error;
    expect(error.message).not.toMatch(/undefined|NaN|\[object/);
  });
  if (!result) return 0;
  expect(new Set(result.series.map(({name}) => name)).size).toBe(result.series.length);
  for (const {name, points, notes} of result.series) {
    expect(name).not.toBe("");
    expect(points.length).toBeGreaterThan(0);
    expect(points).toEqual(points.toSorted(comparePoints));
    const isSound = ({temperature, frequency, modulus, phase}) =>
      [temperature, frequency, modulus, phase ?? 0].every(Number.isFinite) && frequency > 0 && modulus > 0;
    expect(points.filter((point) => !isSound(point))).toEqual([]);
    expect(notes.map(({message, cell = ""}) => `${cell} ${message}`).join()).not.toMatch(/undefined|NaN|\[object/);
  }
  return sum(result.series, ({points}) => points.length);
}

/** How many points each case gave. A reader that refused everything would be sound, so the tests count these too. */
async function pointsRead(cases, parameters) {
  const counts = [];
  const property = fc.asyncProperty(cases, async ([file, given]) => {
    counts.push(await expectSoundOrRefused(file, given));
  });
  await fc.assert(property, parameters);
  return counts;
}

test("any grid of cells gives sound series or a user error, and beside a table it seldom costs the table", async () => {
  const grid = fc.array(fc.array(cell, {maxLength: 7}), {maxLength: 12});
  await pointsRead(
    fc.tuple(
      grid.map((rows) => csv(rows)),
      options
    ),
    {seed: 1, numRuns: RUNS}
  );
  const below = grid.map((rows) => [csv([...CLEAN, [], [], ...rows])]);
  const counts = await pointsRead(below, {seed: 1, numRuns: RUNS / 5});
  expect(mean(counts, (count) => count >= POINTS.length)).toBeGreaterThan(0.9);
});

test("so does any damaged layout, and most are still read", async () => {
  const counts = await pointsRead(
    fc.tuple(
      mutated.map((rows) => csv(rows)),
      options
    ),
    {seed: 2, numRuns: RUNS}
  );
  expect(mean(counts, (count) => count >= POINTS.length / 2)).toBeGreaterThan(0.5);
});

test("so does any file with damaged bytes, and many are still read", async () => {
  const books = ["xlsx", "ods", "xlml"].map((bookType) => workbook({Mix: CLEAN}, {bookType}).bytes);
  const files = [...books, ...[",", "  "].map((delimiter) => new TextEncoder().encode(textOf(CLEAN, delimiter)))];
  const damaged = fc
    .tuple(fc.constantFrom(...files), fc.array(fc.tuple(fc.nat(), fc.nat(255)), {maxLength: 5}))
    .map(([file, changes]) => {
      const bytes = file.slice();
      for (const [position, byte] of changes) bytes[position % bytes.length] = byte;
      return [{name: "synthetic", bytes}];
    });
  const counts = await pointsRead(damaged, {seed: 3, numRuns: RUNS / 5});
  expect(mean(counts, (count) => count >= POINTS.length / 2)).toBeGreaterThan(0.4);
});

test("whatever stands in one cell of the numbers, the other rows are read right, and a lost row is named", async () => {
  const property = fc.asyncProperty(
    fc.nat(POINTS.length - 1),
    fc.nat(3),
    fc.constantFrom("", ...WORDS.filter((word) => word !== "T \\ f")),
    async (row, column, value) => {
      const series = await only(csv(CLEAN.with(row + 1, CLEAN[row + 1].with(column, value))));
      const others = series.points.filter((point) => point.cell !== `C${row + 2}`);
      expectPoints({points: others}, POINTS.toSpliced(row, 1));
      if (others.length === series.points.length)
        expect(series.notes.map((note) => note.cell?.slice(1))).toContain(`${row + 2}`);
    }
  );
  await fc.assert(property, {seed: 4, numRuns: RUNS});
});
