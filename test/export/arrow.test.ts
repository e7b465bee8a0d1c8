import {readFileSync} from "node:fs";
import {join} from "node:path";
import {tableFromIPC, tableToIPC} from "apache-arrow";
import fc from "fast-check";
import {expect, test} from "vitest";
import {analyseSeries, resultsFrom} from "../../lib/analysis/analyse.js";
import {fromArrow, recordsFromArrow, recordsToArrow, solutionToArrow, toArrow} from "../../lib/export/arrow.js";
import {groupsOf} from "../../lib/rheology/groups/find-groups.js";
import {ROOT} from "../support/run.js";
import {binder, mixture, polymer} from "../support/synthetic.js";

const logged = mixture({name: "Enrobé 沥青"});
const points = logged.points.map((point, i) =>
  i % 9 ? point : {...point, phase: null, cell: `C${i + 2}`, loggedTemperature: i / 100}
);
const analyses = [
  analyseSeries({...logged, points}, {tref: 20, exclude: [{temperature: 45}]}),
  analyseSeries(mixture({name: "Bare", phase: false}), {}),
  analyseSeries(binder({temperatures: [22]}), {})
];
const files = toArrow(analyses);
const rowsOf = (name) =>
  tableFromIPC(files[name])
    .toArray()
    .map((row) => row.toJSON());

const siteFiles = (analysis) => ({points: toArrow([analysis]).points, solution: solutionToArrow(analysis)});

test("the points and the solution give back the same analysis, with no fit", () => {
  const [group] = groupsOf([1, 2].map((seed) => ({series: mixture({name: `Rep ${seed}`, seed}), options: {}}))).groups;
  for (const analysis of [...analyses, analyseSeries(polymer(), {}), analyseSeries(group, {vma: 15, vfa: 70})]) {
    const {series, options, solution} = fromArrow(siteFiles(analysis));
    expect(resultsFrom(series, options, solution)).toEqual(analysis);
  }
});

test("the solution's numbers stand in columns, and no table has any in its metadata", () => {
  const table = tableFromIPC(solutionToArrow(analyses[0]));
  expect([...table.getChild("shifts").get(0).getChild("logShift")]).toEqual(
    analyses[0].solution.shifts.map(({logShift}) => logShift)
  );
  for (const {schema} of [table, ...Object.values(files).map((bytes) => tableFromIPC(bytes))])
    expect([...schema.metadata.keys()]).toEqual(["viscobook.table", "viscobook.formatVersion", "viscobook.version"]);
});

test("any plain data survives as nested columns", () => {
  const again = (value) => recordsFromArrow("test", recordsToArrow("test", [{value}]))[0].value;
  const odd = [Number.NaN, Number.NEGATIVE_INFINITY, -0, null, "NaN", Float64Array.of(1, Number.NaN), [], {}, [null]];
  expect(again(odd)).toStrictEqual(odd);
  fc.assert(
    fc.property(fc.jsonValue({maxDepth: 4}), (value) => JSON.stringify(again(value)) === JSON.stringify(value))
  );
});

test("the columns hold the analysis's own numbers", () => {
  expect(rowsOf("points")).toMatchObject(
    analyses.flatMap((each) => each.points.map(({index, ...point}) => ({...point, material: each.series.name})))
  );
  expect(rowsOf("shifts")).toMatchObject(analyses.flatMap(({shifts}) => shifts));
  expect(rowsOf("prony").map(({time, modulus}) => ({time, modulus}))).toEqual(
    analyses.flatMap(({prony}) => (prony ? [{time: null, modulus: prony.static}, ...prony.terms] : []))
  );
  expect(rowsOf("fits")).toMatchObject(
    analyses.flatMap(({fits}) =>
      fits.flatMap(({model, parameters, intervals, undetermined}) =>
        Object.entries(parameters).map(([parameter, value]) => ({
          model,
          parameter,
          value,
          status: undetermined.includes(parameter) ? "undetermined" : "determined",
          lower: intervals[parameter]?.[0] ?? null,
          upper: intervals[parameter]?.[1] ?? null
        }))
      )
    )
  );
});

test("every table has its version, and the docs give each column with its unit", () => {
  const docs = readFileSync(join(ROOT, "docs/tables.md"), "utf8");
  for (const [table, bytes] of Object.entries(files)) {
    const {metadata, fields} = tableFromIPC(bytes).schema;
    expect(metadata.get("viscobook.formatVersion")).toBe("1");
    const section = docs.split(`## \`${table}\``)[1].split("\n#")[0];
    for (const field of fields.filter(({name}) => !["material", "group"].includes(name))) {
      const row = section.split("\n").find((line) => line.split("|")[1]?.includes(`\`${field.name}\``));
      expect(row?.split("|")[2].trim(), `${table}.${field.name}`).toMatch(
        field.metadata.get("unit") ?? /^(text|flag|number|)$/
      );
    }
  }
});

test("a table with no rows keeps its columns", () => {
  const table = tableFromIPC(toArrow([analyses[1]]).prony);
  expect([table.numRows, table.schema.fields[2].name]).toEqual([0, "time"]);
});

test("a wrong, mismatched or newer file is refused with the cause", () => {
  const own = siteFiles(analyses[0]);
  expect(() => fromArrow({...own, points: files.shifts})).toThrow(/not viscobook’s points table/);
  expect(() => fromArrow({...own, solution: new TextEncoder().encode("<html>Not found</html>")})).toThrow(
    /solution table/
  );
  expect(() => fromArrow({...own, points: files.points})).toThrow(/different builds/);
  const newer = tableFromIPC(own.points);
  newer.schema.metadata.set("viscobook.formatVersion", "2");
  expect(() => fromArrow({...own, points: tableToIPC(newer)})).toThrow(/version 2.*Update viscobook/);
});
