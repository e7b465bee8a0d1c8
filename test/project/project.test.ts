import {existsSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync} from "node:fs";
import {join} from "node:path";
import {expect, test} from "vitest";
import {loadMaterials} from "../../lib/files/load-materials.js";
import {words} from "../../lib/messages/words.js";
import {parseProjectFile} from "../../lib/project/project-file.js";
import {initProject} from "../../lib/project-folder/init.js";
import {identityOf, openProject} from "../../lib/project-folder/open-project.js";
import {projectMaterials} from "../../lib/project-folder/project-materials.js";
import {saveEdits} from "../../lib/project-folder/save.js";
import {writeFiles} from "../site/fake-site.js";
import {projectWith, sweeps} from "../support/project.js";
import {scratch, viscobook} from "../support/run.js";

const optionsOf = ({materials}) => Object.fromEntries(materials.map(({series, options}) => [series.name, options]));
const warnings = ({notes}) => notes.filter(({level}) => level === "warning").map((note) => words(note));

test("init makes a project in which fit, export and save need no inputs, and never overwrites one", () => {
  const cwd = join(scratch(), "new lab");
  expect(viscobook(["init", cwd]).status).toBe(0);
  expect(viscobook(["fit"], {cwd}).stderr).toMatch(/no measurements yet/);
  writeFiles(cwd, {
    "data/mix.csv": sweeps(),
    "s.json": '{"version": 1, "materials": {"mix": {"tref": 12}, "mux": {}}}'
  });
  expect(viscobook(["save", "s.json"], {cwd}).stderr).toMatch(/no material “mux”.*Did you mean “mix”/);
  expect(viscobook(["init"], {cwd}).stderr).toMatch(/a project already/);
  const {materials} = JSON.parse(viscobook(["fit", "--json"], {cwd: join(cwd, "pages")}).stdout);
  expect(materials).toMatchObject([{name: "mix", referenceTemperature: 12}]);
  expect(viscobook(["export"], {cwd}).status).toBe(0);
  expect(existsSync(join(cwd, "exports/mix-results.xlsx"))).toBe(true);
  expect(viscobook(["publish"], {cwd}).stderr).toMatch(/does not say where to publish/);
});

test("outside a project, a command with no inputs is a wrong call that points to init", () => {
  const {status, stderr} = viscobook(["build"], {cwd: scratch()});
  expect([status, stderr]).toEqual([2, expect.stringContaining("viscobook init")]);
});

test("names that look like numbers stay as typed, in any encoding that Windows saves", async () => {
  const text =
    "version: 1\r\nproject: 007\r\nclient: Müller\r\ngroups: {1.10: [01, 2]}\r\nmaterials: {1.10: {remark: 5.0}}\r\n";
  for (const bytes of [`\ufeff${text}`, Buffer.from(`\ufeff${text}`, "utf16le"), Buffer.from(text, "latin1")]) {
    const project = await openProject(projectWith({"viscobook.yaml": bytes}));
    expect(project.groups).toEqual({"1.10": ["01", "2"]});
    expect(await identityOf(project)).toMatchObject({project: "007", client: "Müller", remarks: {"1.10": "5.0"}});
  }
});

test("an input has its own reading options, and groups can be set by hand", async () => {
  const files = {"data/a.csv": sweeps(1), "data/b.csv": sweeps(2), "data/old.csv": sweeps(1).replace(" (MPa)", "")};
  const folder = projectWith(
    files,
    "inputs:\n- data\n- {path: data\\old.csv, unit: ksi}\ngroups: {Both: [a, b]}\nmaterials: {Both: {tref: 10}}"
  );
  const loaded = await projectMaterials(folder);
  expect(optionsOf(loaded)).toEqual({a: {}, b: {}, old: {}, Both: {tref: 10}});
  const [a, , old] = loaded.materials.map(({series}) => series.points[0].modulus);
  expect(old / a).toBeCloseTo(6.8948, 3);
});

test("adding a file never renames a material or moves its address", async () => {
  const folder = projectWith({"data/Mix A.csv": sweeps(1)}, "materials: {Mix A: {tref: 10}}");
  const [before] = (await projectMaterials(folder)).known;
  writeFiles(folder, {"data/Mix A.asc": sweeps(2), "data/mix-a.csv": sweeps(3)});
  const after = await projectMaterials(folder);
  expect(after.known.find(({file}) => file === "Mix A.csv")).toMatchObject({name: "Mix A", slug: before.slug});
  expect(new Set(after.known.map(({slug}) => slug)).size).toBe(3);
  expect(after.materials.filter(({options}) => options.tref).map(({series}) => series.sources[0].file)).toEqual([
    "Mix A.csv"
  ]);
  expect((await projectMaterials(folder)).known).toEqual(after.known);
});

test("a renamed file keeps its settings, and a damaged or missing one is named and stops nothing", async () => {
  const folder = projectWith({"data/a.csv": sweeps(1), "data/b.csv": sweeps(2)}, "materials: {a: {tref: 10}}");
  const data = (name) => join(folder, "data", name);
  await projectMaterials(folder);
  renameSync(data("a.csv"), data("final.csv"));
  const renamed = await projectMaterials(folder);
  expect([optionsOf(renamed), warnings(renamed)]).toEqual([{b: {}, a: {tref: 10}}, []]);
  expect(renamed.materials[1].series.title).toBe("final");

  writeFileSync(data("final.csv"), Buffer.alloc(200));
  expect(warnings(await projectMaterials(folder)).at(-1)).toMatch(
    /“a” were not used, because final\.csv could not be read/
  );
  rmSync(data("final.csv"));
  expect(warnings(await projectMaterials(folder))).toEqual([
    expect.stringMatching(/came from final\.csv, which is gone/)
  ]);
  writeFileSync(data("back.csv"), sweeps(1));
  expect(optionsOf(await projectMaterials(folder))).toEqual({b: {}, a: {tref: 10}});
  expect(readFileSync(join(folder, "viscobook.lock"), "utf8")).not.toContain(folder);
});

test("outside a project too, settings follow a renamed file that the last build knew", async () => {
  const folder = writeFiles(scratch(), {
    "in/a.csv": sweeps(),
    "s.json": '{"version": 1, "materials": {"a": {"tref": 10}}}'
  });
  const load = (earlier) => loadMaterials([join(folder, "in")], {}, {}, join(folder, "s.json"), earlier);
  const first = await load();
  renameSync(join(folder, "in/a.csv"), join(folder, "in/b.csv"));
  expect(optionsOf(await load(first))).toEqual({a: {tref: 10}});
  expect(warnings(await load())).toEqual([expect.stringMatching(/“a” were not used: no material has that name/)]);
});

const fitted = (cwd, ...args) => JSON.parse(viscobook(["fit", "--json", ...args], {cwd}).stdout);
const cores = (stem) => Object.fromEntries([1, 2, 3].map((n) => [`data/${stem} Core ${n}.csv`, sweeps(n)]));

test("commands keep to a material or to groups, every setting has a flag, and many materials get a row each", () => {
  const cwd = projectWith({...cores("Base"), "data/Top.csv": sweeps(4)});
  const names = ({materials, groups = []}) => [...materials, ...groups].map(({name}) => name);
  expect(names(fitted(cwd, "--groups"))).toEqual(["Top", "Base"]);
  expect(fitted(cwd, "--only", "base", "--leave-out", "Base Core 2").groups[0].specimens).toHaveLength(2);
  const flags = "--exclude 40 --exclude 4@0.1 --fixed 2S2P1D:glassy:30000 --fixed-at 10 --shift-offsets 4@-0.1";
  expect(fitted(cwd, "--only", "Top", ...flags.split(" ")).materials[0].settings).toMatchObject({
    exclude: [{temperature: 40}, {temperature: 4, frequency: 0.1}],
    fixed: {"2S2P1D": {glassy: 30000}},
    fixedAt: 10,
    shiftOffsets: [{temperature: 4, offset: -0.1}]
  });
  expect(viscobook(["fit", "--only", "Tip"], {cwd}).stderr).toMatch(/no material “Tip”\. Did you mean “Top”/);
  const {stdout, stderr} = viscobook(["fit"], {cwd});
  expect(stdout.match(/^\s*(Base|Top).*2S2P1D/gm)).toHaveLength(5);
  expect([stdout.split("\n").length < 40, stderr]).toEqual([true, expect.stringContaining("--only")]);
});

test("saves that start at the same moment all hold, also after one that was killed", async () => {
  const names = ["a", "b", "c", "d", "e", "f"];
  const files = Object.fromEntries(names.map((name, i) => [`data/${name}.csv`, sweeps(i + 1)]));
  const folder = projectWith({...files, ".viscobook-saving": ""});
  await Promise.all(names.map((material, i) => saveEdits(folder, [{material, setting: "tref", to: i}])));
  expect(optionsOf(await projectMaterials(folder))).toEqual(
    Object.fromEntries(names.map((name, i) => [name, {tref: i}]))
  );
  expect(readdirSync(folder).toSorted()).toEqual(["data", "viscobook.lock", "viscobook.yaml"]);
});

test("read names a project's materials as its settings do", async () => {
  const cwd = projectWith({"data/a.csv": sweeps(1)}, "materials: {a: {tref: 10}}");
  await projectMaterials(cwd);
  renameSync(join(cwd, "data/a.csv"), join(cwd, "data/b.csv"));
  const {materials} = JSON.parse(viscobook(["read", "--json"], {cwd}).stdout);
  expect(materials).toMatchObject([{name: "a", title: "b", tables: [{file: "b.csv"}]}]);
});

test("every example in the template works once it is uncommented", async () => {
  const folder = scratch();
  await initProject(folder);
  const text = readFileSync(join(folder, "viscobook.yaml"), "utf8");
  expect(parseProjectFile(text.replace(/^( +)# /gm, "$1")).content).toMatchObject({
    inputs: [{path: "data"}, {unit: "kPa"}],
    defaults: {tref: 20},
    groups: {"Mix A": ["Core 1", "Core 2", "Core 3"]},
    materials: {"Mix A": {options: {vma: 15.2, vfa: 74}}}
  });
});
