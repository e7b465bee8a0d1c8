import {spawnSync} from "node:child_process";
import {appendFileSync, readdirSync, readFileSync, writeFileSync} from "node:fs";
import {rename} from "node:fs/promises";
import {join, parse} from "node:path";
import {describe, expect, onTestFinished, test, vi} from "vitest";
import {analyseSeries} from "../../lib/analysis/analyse.js";
import {EXPORT_FORMATS} from "../../lib/export/format-names.js";
import {RESULT_TABLES} from "../../lib/export/result-tables.js";
import {THIS_COMPUTER} from "../../lib/files/is-running.js";
import {loadInputs} from "../../lib/files/load-inputs.js";
import {makeFolder} from "../../lib/files/make-folder.js";
import {readAsset} from "../../lib/files/package-root.js";
import {replaceFiles} from "../../lib/files/replace-file.js";
import {writeExport} from "../../lib/files/write-export.js";
import {writeFigures} from "../../lib/files/write-figures.js";
import {isOwnTable} from "../../lib/read/own-exports.js";
import {projectWith} from "../support/project.js";
import {scratch} from "../support/run.js";
import {csvOf, mixture} from "../support/synthetic.js";

const series = mixture({name: "mix"});
const analyses = [analyseSeries(series, {model: ["2S2P1D"]})];
const moved = [analyseSeries(series, {model: ["2S2P1D"], tref: 3})];
const contentsOf = (folder) =>
  Object.fromEntries(readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), "latin1")]));

describe("an export", () => {
  test.each(EXPORT_FORMATS)("as %s replaces its own files, and keeps one with a line added", async (format) => {
    const folder = scratch();
    const notes = [];
    const write = (list) => writeExport(list, format, folder, {readAsset, onNotes: (some) => notes.push(...some)});
    const paths = await write(analyses);
    appendFileSync(paths.at(-1), "My density.\n");
    const mine = readFileSync(paths.at(-1), "latin1");
    await write(moved);
    await write(analyses);
    const {name, ext} = parse(paths.at(-1));
    expect(contentsOf(folder)[`${name} (kept 1)${ext}`]).toBe(mine);
    expect(readdirSync(folder)).toHaveLength(paths.length + 1);
    expect(notes.filter(({code}) => code === "file-kept")).toHaveLength(1);
  });

  test("in a project knows its files on another computer too", async () => {
    const folder = projectWith({});
    await writeExport(analyses, "abaqus", join(folder, "card.inp"));
    vi.stubEnv("XDG_STATE_HOME", scratch());
    onTestFinished(() => vi.unstubAllEnvs());
    await writeExport(moved, "abaqus", join(folder, "card.inp"));
    expect(readdirSync(folder).toSorted()).toEqual(["card.inp", "viscobook.sums", "viscobook.yaml"]);
  });

  test("clears what a killed run left, and not what a running one is writing", async () => {
    const folder = scratch();
    const [dead, alive] = [spawnSync("true").pid, process.pid].map(
      (pid) => `.viscobook-${THIS_COMPUTER}-${pid}-0123456789ab.tmp`
    );
    for (const name of [dead, alive]) writeFileSync(join(folder, name), "half");
    await writeExport(analyses, "json", join(folder, "a.json"));
    expect(readdirSync(folder).toSorted()).toEqual([alive, "a.json"]);
  });

  test("replaces its own earlier tables", async () => {
    const folder = scratch();
    await writeExport(analyses, "csv", folder);
    const before = contentsOf(folder);
    await writeExport(moved, "csv", folder);
    expect(Object.keys(contentsOf(folder))).toEqual(Object.keys(before));
    expect(contentsOf(folder)["mix-shifts.csv"]).not.toBe(before["mix-shifts.csv"]);
  });

  test("takes away an earlier table that it no longer has", async () => {
    const folder = scratch();
    await writeExport([analyseSeries(series, {model: ["2S2P1D"], vma: 15, vfa: 72})], "csv", folder);
    expect(readdirSync(folder)).toContain("mix-r84.csv");
    const paths = await writeExport(analyses, "csv", folder);
    expect(readdirSync(folder).map((name) => join(folder, name))).toEqual(paths.toSorted());
    expect(readdirSync(folder)).not.toContain("mix-r84.csv");
  });

  test("knows the header of every table that it can write", () => {
    const headers = Object.values(RESULT_TABLES).map(({columns}) =>
      columns.map(({name, unit}) => (unit ? `${name} (${unit})` : name)).join()
    );
    expect(headers.filter((header) => !isOwnTable(header))).toEqual([]);
  });

  test.each(["abaqus", "ansys", "json"])("as %s names an impossible unit", async (format) => {
    const folder = scratch();
    const points = series.points.map((point) => ({...point, modulus: point.modulus * 1e6}));
    writeFileSync(join(folder, "mix.csv"), csvOf({...series, points}));
    const [misread] = (await loadInputs([folder])).series;
    const [path] = await writeExport([analyseSeries(misread, {model: ["2S2P1D"]})], format, folder);
    expect(readFileSync(path, "utf8")).toContain("The unit MPa cannot be right");
  });

  test.each(["csv", "xlsx"])(
    "as %s beside the measurements adds no material, and alone gives them back",
    async (format) => {
      const folder = scratch();
      writeFileSync(join(folder, "mix.csv"), csvOf(series));
      const [path] = await writeExport(analyses, format, folder);
      const together = await loadInputs([folder]);
      expect([together.series.map(({name}) => name), together.notes.map(({code}) => code)]).toEqual([
        ["mix"],
        ["export-skipped"]
      ]);
      const alone = await loadInputs([path]);
      expect(alone.series.map(({points}) => points.map(({modulus}) => modulus))).toEqual([
        series.points.map(({modulus}) => modulus)
      ]);
    }
  );
});

test("a figure that was annotated since is kept", async () => {
  const folder = scratch();
  const options = {formats: ["pdf", "png", "svg"], only: "fits"};
  const paths = await writeFigures(analyses, folder, options);
  appendFileSync(paths[0], "9 0 obj\n<< /Type /Annot >>\nendobj\n%%EOF\n");
  await writeFigures(analyses, folder, options);
  expect(readdirSync(folder).filter((name) => name.includes("kept"))).toEqual([`${parse(paths[0]).name} (kept 1).pdf`]);
});

describe("files that belong together", () => {
  const NAMES = ["a.csv", "b.csv", "c.csv"];
  function tables() {
    const folder = scratch();
    for (const name of NAMES) writeFileSync(join(folder, name), "old");
    return {folder, files: NAMES.map((name) => ({path: join(folder, name), content: "new"}))};
  }

  test("are at no moment partly old and partly new", async () => {
    const {folder, files} = tables();
    const states = [];
    await replaceFiles(files, async (from, to) => {
      await rename(from, to);
      states.push(new Set(NAMES.flatMap((name) => contentsOf(folder)[name] ?? [])).size);
    });
    expect(Math.max(...states)).toBe(1);
    expect(contentsOf(folder)).toEqual(Object.fromEntries(NAMES.map((name) => [name, "new"])));
  });

  test.each(["from", "to"])("all stay as they were when Excel holds one open (%s)", async (end) => {
    const {folder, files} = tables();
    const before = contentsOf(folder);
    const move = async (from, to) => {
      if ({from, to}[end] === files[1].path && !from.endsWith(".old"))
        throw Object.assign(new Error("busy"), {code: "EBUSY", syscall: "rename"});
      await rename(from, to);
    };
    await expect(replaceFiles(files, move)).rejects.toThrow(/b\.csv: another program, such as Excel, has it open/);
    expect(contentsOf(folder)).toEqual(before);
  });
});

test("the root of a drive counts as a folder that is there", async () => {
  await expect(makeFolder(parse(scratch()).root)).resolves.toBeUndefined();
});
