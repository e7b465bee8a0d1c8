import {execFileSync} from "node:child_process";
import {mkdirSync} from "node:fs";
import {join} from "node:path";
import {pathToFileURL} from "node:url";
import {mean} from "d3";
import {buildSync} from "esbuild";
import ExcelJS from "exceljs";
import {PACKAGE_ROOT} from "../lib/files/package-root.js";
import {type InputFile, readFiles} from "../lib/read/read-files.js";
import {milliseconds, type Result} from "./measure.js";

const [FEW, MANY, MOST] = [5_000, 50_000, 100_000];

/** A synthetic log of sweeps at 25 temperatures, which drift as a real one's do. */
function rowsOf(count: number): (string | number)[][] {
  const perSweep = count / 25;
  const rows = Array.from({length: count}, (_, i) => {
    const temperature = -30 + 5 * Math.floor(i / perSweep) + 0.2 * Math.sin(i);
    const frequency = 10 ** ((4 * (i % perSweep)) / perSweep - 2);
    const x = (frequency * 10 ** (-temperature / 12)) ** 0.3;
    return [temperature, frequency, 30_000 / (1 + 3 / x), 27 / (1 + x / 3)].map((value) =>
      Number(value.toPrecision(6))
    );
  });
  return [["T (°C)", "f (Hz)", "|E*| (MPa)", "φ (°)"], ...rows];
}

async function workbookOf(count: number): Promise<InputFile> {
  const workbook = new ExcelJS.Workbook();
  workbook.addWorksheet("Synthetic").addRows(rowsOf(count));
  return {name: "synthetic.xlsx", bytes: new Uint8Array(await workbook.xlsx.writeBuffer())};
}

function textOf(count: number): InputFile {
  return {name: "synthetic.csv", bytes: new TextEncoder().encode(rowsOf(count).join("\n"))};
}

function reading(file: InputFile, count: number, read = readFiles): () => Promise<void> {
  return async () => {
    const {series} = await read([file]);
    if (series[0].points.length !== count) throw new Error(`Read ${series[0].points.length} of ${count} rows.`);
  };
}

/** The reader of an earlier release, from the repository's history. */
async function releasedReader(commit: string): Promise<typeof readFiles> {
  const folder = join(PACKAGE_ROOT, "node_modules/.cache", commit);
  mkdirSync(folder, {recursive: true});
  execFileSync("git", ["archive", "--output", join(folder, "lib.tar"), commit, "lib"], {cwd: PACKAGE_ROOT});
  execFileSync("tar", ["-xf", "lib.tar"], {cwd: folder});
  const [entry, outfile] = [join(folder, "lib/read/read-files.ts"), join(folder, "reader.mjs")];
  buildSync({entryPoints: [entry], outfile, bundle: true, format: "esm", packages: "external"});
  return (await import(pathToFileURL(outfile).href)).readFiles;
}

/**
 * The mean time of each job. They take turns, in both orders, so that a busy machine and each other's garbage slow them
 * alike. A median would jump between the runs with a full collection and those without.
 */
async function timesOf(jobs: readonly (() => unknown)[], runs: number): Promise<number[]> {
  const times: number[][] = jobs.map(() => []);
  const places = [...jobs.keys()];
  for (let run = 0; run <= runs; run++)
    for (const i of run % 2 ? places.toReversed() : places) times[i].push(await milliseconds(jobs[i]));
  return times.map((own) => mean(own.slice(1))!);
}

function ratio(name: string, time: number, base: number, most: number, target = `at most ${most} ×`): Result {
  const measured = `${(time / base).toFixed(2)} × (${time.toFixed(0)} ms against ${base.toFixed(0)} ms)`;
  return {name, measured, target, met: time / base <= most};
}

export async function benchRead(): Promise<Result[]> {
  const [small, large] = [await workbookOf(FEW), await workbookOf(MANY)];
  const bare =
    ({bytes}: InputFile) =>
    () =>
      new ExcelJS.Workbook().xlsx.load(bytes as unknown as ArrayBuffer);
  // A short job is at the mercy of the garbage collector, so it gets more runs, and none after a long one.
  const [bareFew, few] = await timesOf([bare(small), reading(small, FEW)], 40);
  const [bareMany, many] = await timesOf([bare(large), reading(large, MANY)], 14);
  const [textFew, textMany] = await timesOf([reading(textOf(FEW), FEW), reading(textOf(MANY), MANY)], 14);
  const released = await releasedReader("b613e6b");
  const againstRelease: Result[] = [];
  for (const file of [await workbookOf(MOST), textOf(MOST)]) {
    const [then, now] = await timesOf([reading(file, MOST, released), reading(file, MOST)], 8);
    againstRelease.push(ratio(`Read 100,000 rows of ${file.name}, against release b613e6b`, now, then, 1));
  }
  const linear = "linear: 10 ×, at most 15 ×";
  return [
    ratio("Read 5,000 rows of xlsx, against bare exceljs", few, bareFew, 2),
    ratio("Read 50,000 rows of xlsx, against bare exceljs", many, bareMany, 2),
    ratio("Read 50,000 rows of xlsx, against 5,000", many, few, 15, linear),
    ratio("Read 50,000 rows of CSV, against 5,000", textMany, textFew, 15, linear),
    ...againstRelease
  ];
}
