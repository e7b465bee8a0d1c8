import {spawn} from "node:child_process";
import {once} from "node:events";
import {readdirSync, readFileSync, renameSync, rmSync, writeFileSync} from "node:fs";
import {request} from "node:http";
import {join} from "node:path";
import {createInterface} from "node:readline";
import ExcelJS from "exceljs";
import {expect, onTestFinished, test} from "vitest";
import {optionsIn, parseProjectFile} from "../../lib/project/project-file.js";
import {projectWith, sweeps} from "../support/project.js";
import {BIN, scratch, viscobook} from "../support/run.js";
import {mixture} from "../support/synthetic.js";
import {enter, rowsOf, settled, useBrowser} from "./report.js";

const open = useBrowser();
const TREF = "Reference Tref (°C)";
const PATIENCE = {timeout: 90_000};

async function workbookOf(temperatures) {
  const workbook = new ExcelJS.Workbook();
  const rows = mixture({temperatures}).points.map(({temperature, frequency, modulus, phase}) => [
    temperature,
    frequency,
    modulus,
    phase
  ]);
  workbook.addWorksheet("mix").addRows([["T (°C)", "f (Hz)", "|E*| (MPa)", "phase (°)"], ...rows]);
  return Buffer.from(await workbook.xlsx.writeBuffer());
}

async function preview(args, options) {
  const child = spawn(process.execPath, [BIN, "preview", ...args, "--port", "0"], {
    stdio: ["ignore", "pipe", "ignore"],
    ...options
  });
  onTestFinished(() => child.kill());
  const [line] = await once(createInterface(child.stdout), "line");
  return {child, url: /http:\S+/.exec(line)[0]};
}

test("the preview follows saves, in place and by rename, and outlives a broken file", {timeout: 400_000}, async () => {
  const [folder, temporary] = [scratch(), scratch()];
  const path = join(folder, "lab.xlsx");
  writeFileSync(path, await workbookOf([0, 10, 20]));
  const {child, url} = await preview([path], {env: {...process.env, TMPDIR: temporary}});
  const {page} = await open(`${url}materials/mix.html?tref=12`);
  const shows = (text) => page.locator(".is-live .lead", {hasText: text}).waitFor(PATIENCE);
  await shows("3 temperatures");

  // Excel writes a new file, moves the old one away, and renames the new one.
  writeFileSync(join(folder, "A1B2C3D4"), await workbookOf([0, 10, 20, 30]));
  renameSync(path, join(folder, "old.tmp"));
  renameSync(join(folder, "A1B2C3D4"), path);
  rmSync(join(folder, "old.tmp"));
  await shows("4 temperatures");

  const whole = await workbookOf([0, 10, 20, 30, 40]);
  writeFileSync(path, whole.subarray(0, 3000));
  await page.locator("#preview-status", {hasText: /lab\.xlsx.*last version that could be read/}).waitFor(PATIENCE);
  await shows("4 temperatures");
  writeFileSync(path, whole);
  await shows("5 temperatures");
  expect(await page.locator('[data-block="figure-master-curve"] h3').textContent()).toBe("Master curve at 12\u00a0°C");

  await page.close();
  child.kill("SIGINT");
  expect(await once(child, "exit")).toEqual([0, null]);
  expect(readdirSync(temporary)).toEqual([]);
});

test("Save writes a page's choices into the project, they survive a rebuild, and nobody else can save", {
  timeout: 400_000
}, async () => {
  const cwd = scratch();
  viscobook(["init"], {cwd});
  rmSync(join(cwd, "pages/example.md"));
  writeFileSync(join(cwd, "data/lab.xlsx"), await workbookOf([0, 10, 20, 30]));
  const projectText = () => readFileSync(join(cwd, "viscobook.yaml"), "utf8");
  const before = projectText();
  const {url} = await preview([], {cwd});
  const {page} = await open(`${url}materials/mix.html`);
  await page.waitForSelector(".is-live", PATIENCE);

  const token = await page.locator('meta[name="viscobook-save"]').getAttribute("content");
  const own = {origin: url.slice(0, -1), "x-viscobook-token": token};
  const elsewhere = `other.example:${new URL(url).port}`;
  const edit = JSON.stringify([{material: "mix", setting: "tref", to: 1}]);
  const ask = (path, options, body) => new Promise((resolve) => request(url + path, options, resolve).end(body));
  for (const headers of [
    {origin: own.origin},
    {...own, origin: "http://other.example"},
    {...own, host: elsewhere, origin: `http://${elsewhere}`}
  ])
    expect((await ask("_preview/save", {method: "POST", headers}, edit)).statusCode).toBe(403);
  expect((await (await ask("index.html", {headers: {host: elsewhere}})).toArray()).join("")).not.toContain(token);
  expect(projectText()).toBe(before);

  await page.getByLabel("Use 30 °C").uncheck();
  await enter(page, "Reference Tref (°C)", 12);
  await Promise.all([page.waitForEvent("load", PATIENCE), page.getByRole("button", {name: "Save"}).click()]);
  await page.waitForURL(`${url}materials/mix.html`, PATIENCE);
  await settled(page);
  expect(await rowsOf(page, "shifts")).toHaveLength(3);
  expect(projectText()).toBe(`${before}  mix:\n    tref: 12\n    exclude:\n      - {temperature: 30}\n`);

  expect(viscobook(["build"], {cwd}).status).toBe(0);
  const built = readFileSync(join(cwd, "report/materials/mix.html"), "utf8");
  expect(built).toMatch(/Master curve at 12\s°C[\s\S]*leave out 8 points/);
  expect(built).not.toContain("viscobook-save");
});

test("two tabs and a hand edit all hold through reloads, and a real conflict is shown", {
  timeout: 400_000
}, async () => {
  const cwd = projectWith({"data/mix.csv": sweeps()}, "defaults:\n  tref: 20\nmaterials:\n  mix:\n");
  const path = join(cwd, "viscobook.yaml");
  const {url} = await preview([], {cwd});
  // Each has a store of its own, as two browsers have.
  const [one, other] = [(await open(`${url}materials/mix.html`)).page, (await open(`${url}materials/mix.html`)).page];
  const both = [one, other];
  for (const page of both) await page.waitForSelector(".is-live", PATIENCE);
  const rebuilt = async (change) => {
    await Promise.all([...both.map((page) => page.waitForEvent("load", PATIENCE)), change()]);
    for (const page of both) await settled(page);
  };
  const save = (page) => page.getByRole("button", {name: "Save", exact: true}).click();
  const saved = () => optionsIn(parseProjectFile(readFileSync(path, "utf8")).content, "mix");

  await one.getByLabel("Use 40 °C").uncheck();
  await enter(one, TREF, 12);
  await enter(other, TREF, 8);
  await enter(other, "VFA (%)", 70);
  await rebuilt(() => writeFileSync(path, `${readFileSync(path, "utf8").replace("20", "25")}    vma: 15 # typed\n`));
  for (const [label, value] of [
    [TREF, "12"],
    ["VMA (%)", "15"]
  ])
    expect(await one.getByRole("textbox", {name: label, exact: true}).inputValue()).toBe(value);

  await rebuilt(() => save(one));
  await rebuilt(() => save(other));
  expect(await other.locator("#notice").textContent()).toMatch(/tref was not set to 8, because it has become 12/);
  expect(saved()).toEqual({tref: 12, vma: 15, vfa: 70, exclude: [{temperature: 40}]});
  await rebuilt(() => save(other));
  expect(saved().tref).toBe(8);
  expect(await one.getByRole("textbox", {name: TREF, exact: true}).inputValue()).toBe("8");
  expect(readFileSync(path, "utf8")).toContain("vma: 15 # typed");
});
