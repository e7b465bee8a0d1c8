import {cpSync, readFileSync, statSync, writeFileSync} from "node:fs";
import {join} from "node:path";
import {expect, test} from "vitest";
import {buildReportFrom} from "../../lib/site/build.js";
import {filesUnder} from "../../lib/site/stage.js";
import {projectWith, sweeps} from "../support/project.js";
import {ROOT, scratch, viscobook} from "../support/run.js";
import {writeFiles} from "./fake-site.js";

const RELEASED = join(ROOT, "test/fixtures/release-1");
const read = (...parts) => readFileSync(join(...parts), "utf8");
const contents = (folder) => filesUnder(folder).map((path) => [path, readFileSync(join(folder, path), "base64")]);

test("a rebuild does only what changed, and never leaves a stale or damaged result", {timeout: 400_000}, async () => {
  const folder = projectWith({"data/a.csv": sweeps(1), "data/b.csv": sweeps(2)});
  const options = {out: join(folder, "report"), memory: {files: new Map()}};
  const stamp = (name) => statSync(join(options.out, `materials/${name}.pdf`)).ino;
  async function redone(files = {}) {
    const before = ["a", "b"].map(stamp);
    writeFiles(folder, files);
    const {analysed} = await buildReportFrom({inputs: [], folder}, options);
    return [analysed, ["a", "b"].filter((name, i) => stamp(name) !== before[i]).join()];
  }
  await buildReportFrom({inputs: [], folder}, options);
  expect(await redone({"data/a.csv": sweeps(1)})).toEqual([0, ""]);
  expect(await redone({"data/b.csv": sweeps(3)})).toEqual([1, "b"]);
  const project = "version: 1\nmaterials: {a: {tref: 10}}\n";
  expect(await redone({"viscobook.yaml": project})).toEqual([1, "a"]);
  expect(await redone({"viscobook.yaml": `${project}client: Roads`})).toEqual([0, "a,b"]);
  expect(read(options.out, "materials/a.html")).toMatch(/Roads[\s\S]*Master curve at 10/);
  expect(await redone({"report/data/a/solution.arrow": "cut", "report/materials/b.html": "cut"})).toEqual([1, "b"]);
  expect(read(options.out, "materials/b (kept 1).html")).toBe("cut");
  const marker = read(options.out, "viscobook.json").replace(/"program": "\w+"/, '"program": "older"');
  expect((await redone({"report/viscobook.json": marker}))[0]).toBe(2);

  const fresh = join(scratch(), "report");
  await buildReportFrom({inputs: [], folder}, {out: fresh, memory: {files: new Map()}});
  const differing = contents(fresh).filter(
    ([path, bytes]) => readFileSync(join(options.out, path), "base64") !== bytes
  );
  expect(differing.map(([path]) => path)).toEqual([]);
});

test("publishing an unchanged rebuild changes nothing, and a released site can still be rolled back to", {
  timeout: 400_000
}, () => {
  const pages = {"pages/mine.md": '```js\nFileAttachment("n.json").json()\n```\n', "pages/n.json.js": "console.log(1)"};
  const cwd = projectWith({"data/mix.csv": sweeps(), ...pages}, "publish: site\n");
  cpSync(join(RELEASED, "site/published"), join(cwd, "site"), {recursive: true});
  const run = (...args) => viscobook(args, {cwd}).stdout;
  run("build");
  expect(run("publish", "--no-links")).toMatch(/^Published/);
  run("build");
  expect(run("publish", "--no-links")).toMatch(/is up to date/);
  run("publish", "--rollback", "--no-links");
  expect(read(cwd, "site/index.html")).toContain("The second report");
});

test("a build over a released report replaces its files, and keeps a copy of the settings that it drops", {
  timeout: 400_000
}, () => {
  const cwd = scratch();
  const old = JSON.parse(read(RELEASED, "site/built/viscobook.json")).files;
  writeFiles(join(cwd, "report"), Object.fromEntries(old.map((path) => [path, "released"])));
  cpSync(join(RELEASED, "site/built"), join(cwd, "report"), {recursive: true});
  writeFileSync(join(cwd, "mix.csv"), sweeps());
  const plain = viscobook(["build", "mix.csv", "--title", "Ours"], {cwd});
  expect(plain.stderr).toMatch(/drops settings of the last one: tref, exclude of “mix”.*settings-dropped-1\.json/);
  expect(filesUnder(join(cwd, "report")).filter((path) => read(cwd, "report", path) === "released")).toEqual([]);
  const again = viscobook(["build", "mix.csv", "--settings", "report/settings-dropped-1.json"], {cwd});
  expect(again.stderr).toContain("The last report had the title “Ours”");
  expect(again.stderr).not.toContain("drops settings");
  expect(JSON.parse(read(cwd, "report/settings.json"))).toEqual(JSON.parse(read(RELEASED, "site/built/settings.json")));
});
