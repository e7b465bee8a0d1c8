// Readers of a project's published report, over several publishes.
import {readFileSync, statSync, writeFileSync} from "node:fs";
import {createServer} from "node:http";
import {extname, join} from "node:path";
import {afterAll, beforeAll, expect, test} from "vitest";
import {projectWith, sweeps} from "../support/project.js";
import {viscobook} from "../support/run.js";
import {enter, expectSameNumbers, exported, pageResults, settled, useBrowser} from "./report.js";

const open = useBrowser();
const TREF = "Reference Tref (°C)";
const TYPES = {".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml"};
const cores = Object.fromEntries([1, 2, 3].map((n) => [`data/Base Core ${n}.csv`, sweeps(n)]));
const cwd = projectWith(cores, "publish: web\n");
let url = "";
const notModified = [];

/** Like Apache and IIS, it answers "not modified" unless a file is newer than the browser's copy. */
const server = createServer((request, response) => {
  const path = join(cwd, "web", decodeURIComponent(request.url.split("?")[0]));
  const changed = statSync(path, {throwIfNoEntry: false})?.mtime.toUTCString();
  if (!changed) return response.writeHead(404).end();
  if (Date.parse(changed) <= Date.parse(request.headers["if-modified-since"])) {
    notModified.push(request.url);
    return response.writeHead(304).end();
  }
  const type = TYPES[extname(path)] ?? "application/octet-stream";
  response.writeHead(200, {"Last-Modified": changed, "Cache-Control": "no-cache", "Content-Type": type});
  response.end(readFileSync(path));
});

function run(...args) {
  const result = viscobook(args, {cwd});
  expect(result.status, result.stderr).toBe(0);
  return result.stdout;
}

async function visit(page, address) {
  await page.goto(`${url}materials/${address}`);
  await settled(page);
}

const trefOn = (page) => page.getByRole("textbox", {name: TREF, exact: true}).inputValue();
const reader = async () => (await open("about:blank", {base: url})).page;

beforeAll(async () => {
  run("build");
  run("publish");
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  url = `http://127.0.0.1:${server.address().port}/`;
});
afterAll(() => server.close());

test("a tick and a specimen's exclusion reach the group at once, in another tab, in a link and in the build", async () => {
  const page = await reader();
  await visit(page, "base.html");
  await page.getByLabel("Use Base Core 2").uncheck();
  await page.getByText("“Base Core 2” is left out of this group").first().waitFor({state: "attached"});
  await settled(page);
  const drawn = await page.locator('[data-block="figure-specimens"] .body').textContent();
  expect(drawn.match(/Core \d/g)).toEqual(["Core 1", "Core 3"]);
  const tab = await page.context().newPage();
  await visit(tab, "base-core-1.html");
  await tab.getByLabel("Use 40 °C").uncheck();
  await settled(tab);
  await page.bringToFront();
  await page
    .getByText(/lack a value for “Base Core 1”/)
    .first()
    .waitFor({state: "attached"});
  await settled(page);

  const settings = await exported(page, "Download settings");
  const [built] = JSON.parse(run("fit", "--json", "--only", "Base", "--settings", settings.path)).groups;
  expect(built.specimens).toHaveLength(2);
  expectSameNumbers((await pageResults(page))[0], built);
  const colleague = await reader();
  await visit(colleague, page.url().split("/materials/")[1]);
  expectSameNumbers((await pageResults(colleague))[0], built);
});

test("a reader's own choices outlive a colleague's link that they touch, and a reload", async () => {
  const page = await reader();
  await visit(page, "base-core-3.html");
  await enter(page, TREF, 12);
  await visit(page, "base-core-3.html?v=1&tref=30");
  await page.getByLabel("Use 4 °C").uncheck();
  await page.waitForURL(/exclude=4/);
  await page.reload();
  await settled(page);
  expect(await trefOn(page)).toBe("30");
  await visit(page, "base-core-3.html");
  expect([await trefOn(page), await page.getByLabel("Use 4 °C").isChecked()]).toEqual(["12", false]);
});

test("a stale report is not sent, an open tab never mixes two, and a returning reader sees a rollback", async () => {
  const [page, left] = [await reader(), await reader()];
  await visit(left, "base.html");
  writeFileSync(join(cwd, "viscobook.yaml"), "version: 1\npublish: web\ndefaults: {tref: 7}\n");
  expect(viscobook(["publish"], {cwd})).toMatchObject({status: 1, stderr: expect.stringContaining("viscobook build")});
  run("build");
  run("publish");
  await left.getByLabel("Use Base Core 1").click();
  await left.getByText("The report was replaced after this page was opened").waitFor();

  // The browser's cache is off while its requests are watched.
  await page.context().unrouteAll();
  for (const address of ["base.html", "base-core-1.html", "base.html", "base-core-1.html"]) await visit(page, address);
  expect([await trefOn(page), notModified]).toEqual(["7", expect.arrayContaining(["/materials/base.html"])]);
  run("publish", "--rollback");
  await visit(page, "base.html");
  expect(await trefOn(page)).toBe("20");
});
