// These go through the command line, since that is what a lab with a project of the second release has.
import {readdirSync, readFileSync} from "node:fs";
import {join} from "node:path";
import {beforeAll, expect, test} from "vitest";
import {viscobook} from "../support/run.js";
import {readAbaqus} from "./card-readers.js";
import {
  copyOfFixture,
  expectColumnsKept,
  expectFieldsKept,
  expectNumbersKept,
  expectSheetsKept,
  fixture,
  readFixture
} from "./released.js";

const TABLES = readdirSync(fixture("release-2/exports")).filter((name) => /\.(arrow|csv)$/.test(name));
const project = copyOfFixture("release-2/project");
const released = (name) => readFixture("release-2/exports", name);
const written = (name) => readFileSync(join(project, "exports", name));
const entriesOf = ({materials, groups}) => [...materials, ...groups];
const byName = (results, pick) => Object.fromEntries(entriesOf(results).map((each) => [each.name, pick(each)]));
const binderOf = ({materials}) => materials.find(({name}) => name === "Synthetic binder");
const settingsOf = (results) => byName(results, ({settings}) => settings);

function run(cwd, ...args) {
  const {status, stdout, stderr} = viscobook(args, {cwd});
  expect(status, stderr).toBe(0);
  return stdout;
}

const then = JSON.parse(released("materials-results.json"));
let now = null;

beforeAll(() => {
  for (const format of ["json", "csv", "arrow", "xlsx", "abaqus"])
    run(project, "export", "--format", format, "--out", "exports/");
  now = JSON.parse(written("materials-results.json"));
});

test("every setting of the released project lands on its material, and its group keeps its specimens", () => {
  expect(entriesOf(now)).toHaveLength(7);
  expect(settingsOf(now)).toEqual(settingsOf(then));
  const identity = (each) => [each.material, each.modulusKind, each.referenceTemperature, each.specimens, each.sources];
  expect(byName(now, identity)).toMatchObject(byName(then, identity));
});

test("its lock keeps every name and address, and its project file is left as it was", () => {
  const [kept, locked] = [project, fixture("release-2/project")].map((folder) => ({
    addresses: JSON.parse(readFileSync(join(folder, "viscobook.lock"))).materials.map(({name, slug}) => [name, slug]),
    text: readFileSync(join(folder, "viscobook.yaml"), "utf8")
  }));
  expect(kept).toEqual(locked);
});

test("the measurements are read as they were, and the same one is excluded", () => {
  // A creep test's complex moduli come from a fit, so its own readings are what must stay.
  const measured = ({points, transient}) =>
    transient?.points.map(({temperature, time, value}) => [temperature, time, value]) ??
    points.map(({temperature, frequency, modulus, phase, excluded}) => [
      temperature,
      frequency,
      modulus,
      phase,
      excluded
    ]);
  const specimensOf = ({materials}) => byName({materials, groups: []}, measured);
  expect(specimensOf(now)).toEqual(specimensOf(then));
});

test("every released JSON field is still written, with its type", () => {
  // Which parameters have an interval or a prior depends on the priors, which may improve.
  const fold = (field) => field.replace(/\.(intervals|typical)\.\w+/, ".$1.*");
  expectFieldsKept(now, then, fold);
  expectFieldsKept(binderOf(now), binderOf(then));
});

test("without priors the released shifts, errors and design values come back", () => {
  expectNumbersKept(binderOf(now), binderOf(then));
});

test.each(TABLES)("the released %s opens, and its columns still lead the table", (name) => {
  expectColumnsKept(name.split(".")[1], written(name), released(name));
});

test("the workbook still has every released sheet, with its columns in their order", async () => {
  await expectSheetsKept(written("materials-results.xlsx"), released("materials-results.xlsx"));
});

test("a solver finds each material under its released name, and without priors with its released constants", () => {
  const [cards, before] = [written, released].map((read) => readAbaqus(String(read("materials-abaqus.inp"))));
  const heads = (list) => list.map(({name, poisson}) => [name, poisson]);
  expect(heads(cards)).toEqual(heads(before));
  const [card, old] = [cards, before].map((list) => {
    const {young, shift, shear} = list.find(({name}) => name === "synthetic-binder");
    return [young, ...shift, ...shear.flat()];
  });
  expect(card.map((number, i) => number / old[i])).toEqual(old.map(() => expect.closeTo(1, 2)));
});

test("a released page's settings give that page's numbers, whether they are passed or saved", () => {
  const [cwd, settings] = [copyOfFixture("release-2/project"), fixture("release-2/page/settings.json")];
  const shown = binderOf(JSON.parse(readFixture("release-2/page/results.json")));
  const passed = run(cwd, "fit", "--json", "--settings", settings);
  run(cwd, "save", settings);
  for (const results of [passed, run(cwd, "fit", "--json")].map((text) => JSON.parse(text))) {
    expect(settingsOf(results)).toEqual({...settingsOf(then), [shown.name]: {...shown.settings, units: "US"}});
    expectNumbersKept(binderOf(results), shown);
  }
  const saved = readFileSync(join(cwd, "viscobook.yaml"), "utf8");
  for (const kept of ["# the gauge slipped", "# Settings for all materials", "remark: Three synthetic cores."])
    expect(saved).toContain(kept);
});
