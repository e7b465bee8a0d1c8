// Every file made here is well formed, so each must be read, whole and right. A refusal fails the test.
import fc from "fast-check";
import {expect, test} from "vitest";
import {expectPoints, readFiles, sweep, textFile, warningsOf, workbook} from "./synthetic.js";

const RUNS = Number(process.env.FUZZ_RUNS ?? 300);

const column = (names, units) =>
  fc
    .tuple(fc.constantFrom(...names), fc.constantFrom(...Object.entries(units)))
    .map(([name, [unit, value]]) => ({name, unit, value}));
const inModulusUnits = (key) => ({
  MPa: (point) => point[key],
  Pa: (point) => point[key] * 1e6,
  GPa: (point) => point[key] / 1000,
  ksi: (point) => point[key] / 6.894757293168361
});

const temperature = column(["T", "Temperature", "Temp.", "Température", "Temperatur"], {
  "°C": ({t}) => t,
  K: ({t}) => t + 273.15,
  "°F": ({t}) => t * 1.8 + 32
});
const frequency = column(["f", "Frequency", "Fréquence", "Frequenz"], {
  Hz: ({f}) => f,
  "rad/s": ({f}) => 2 * Math.PI * f
});
const modulus = column(["|E*|", "E*", "Dynamic modulus", "Module complexe"], inModulusUnits("m"));
const phase = column(["φ", "δ", "Phase angle", "Déphasage"], {
  "°": ({p}) => p,
  deg: ({p}) => p,
  rad: ({radians}) => radians
});
const storage = column(["E'", "E′", "Storage modulus"], inModulusUnits("storage"));
const loss = column(["E''", "E″", "Loss modulus"], inModulusUnits("loss"));
const OTHERS = [
  {name: "Time", unit: "s", value: (_, i) => 30 * i},
  {name: "Strain", unit: "%", value: () => 0.005},
  {name: "Stress", unit: "kPa", value: ({m}) => m / 20},
  {name: "Force", unit: "N", value: ({m}) => m / 100}
];

const columns = fc
  .tuple(
    temperature,
    frequency,
    fc.oneof(fc.tuple(modulus, phase), fc.tuple(storage, loss), fc.tuple(modulus, phase, storage, loss)),
    fc.subarray(OTHERS)
  )
  .chain((chosen) => fc.shuffledSubarray(chosen.flat(), {minLength: chosen.flat().length}));

const points = fc
  .record({
    temperatures: fc.subarray([-20, -10, 0, 4, 12.5, 20, 35, 45], {minLength: 2, maxLength: 5}),
    frequencies: fc.subarray([0.01, 0.1, 0.5, 1, 5, 10, 25], {minLength: 3}),
    scale: fc.constantFrom(0.5, 1, 1.3)
  })
  .map(sweep)
  .chain((all) =>
    fc.oneof(fc.constant(all), fc.constant(all.toReversed()), fc.shuffledSubarray(all, {minLength: all.length}))
  );

const HEADERS = [
  (all) => [all.map(({name, unit}) => `${name} (${unit})`)],
  (all) => [all.map(({name, unit}) => `${name} [${unit}]`)],
  (all) => [all.map(({name}) => name), all.map(({unit}) => unit)],
  (all) => [all.map(({name}) => name), all.map(({unit}) => `[${unit}]`)]
];

const asText = (delimiter, mark, ending) => (rows) => {
  const field = (cell) => (typeof cell === "number" ? `${cell}`.replace(".", mark) : (cell ?? ""));
  return textFile(rows.map((row) => row.map(field).join(delimiter)).join(ending));
};
const SAVES = [
  asText(",", ".", "\n"),
  asText(";", ",", "\r\n"),
  asText("\t", ".", "\r\n"),
  asText("\t", ",", "\n"),
  (rows) => workbook({Mix: rows}),
  (rows) => workbook({Mix: rows}, {bookType: "biff8", name: "synthetic.xls"})
];

const page = fc.record({
  header: fc.constantFrom(...HEADERS),
  above: fc.constantFrom([], [["Surface course"], []], [["Operator", "AB"], ["Date", "2024-03-01"], []]),
  below: fc.constantFrom([], [[], ["End of test"]]),
  indent: fc.nat(2),
  save: fc.constantFrom(...SAVES)
});

function fileOf({header, above, below, indent, save}, all, rows) {
  const table = [...header(all), ...rows.map((point, i) => all.map(({value}) => value(point, i)))];
  return save([...above, ...table.map((row) => [...Array(indent).fill(undefined), ...row]), ...below]);
}

test("a table in any order of rows and columns, any units and any format is read right, with no warning", async () => {
  const property = fc.asyncProperty(page, columns, points, async (look, all, rows) => {
    const {series, notes} = await readFiles([fileOf(look, all, rows)]);
    expect(series).toHaveLength(1);
    expectPoints(series[0], rows);
    expect([...warningsOf(series[0]), ...warningsOf({notes})]).toEqual([]);
  });
  await fc.assert(property, {seed: 5, numRuns: RUNS});
});

test("so is a folder with a file for each specimen and temperature", async () => {
  const property = fc.asyncProperty(
    page,
    columns,
    points,
    fc.integer({min: 1, max: 3}),
    async (look, all, rows, count) => {
      const specimens = ["North", "South", "West"].slice(0, count);
      const files = specimens.flatMap((name) =>
        [...new Set(rows.map(({t}) => t))].map((t) => ({
          ...fileOf(
            look,
            all,
            rows.filter((point) => point.t === t)
          ),
          name: `${name}_${t}C.dat`
        }))
      );
      const {series} = await readFiles(files);
      expect(series.map(({name}) => name)).toEqual(specimens);
      for (const each of series) expectPoints(each, rows);
    }
  );
  await fc.assert(property, {seed: 6, numRuns: RUNS / 5});
});
