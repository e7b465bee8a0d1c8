import {copyFileSync, writeFileSync} from "node:fs";
import {join} from "node:path";
import {build} from "esbuild";
import ExcelJS from "exceljs";
import {expect, test} from "vitest";
import {analyseSeries} from "../../lib/analysis/analyse.js";
import {EXPORT_FORMATS, exportFiles} from "../../lib/export/index.js";
import {FONT_FILES} from "../../lib/files/fonts.js";
import {serveSite} from "../../lib/site/serve.js";
import {launchBrowser, openPage} from "../support/browser.js";
import {ROOT, scratch} from "../support/run.js";
import {mixture} from "../support/synthetic.js";
import {pdfPages} from "./support.js";

const BUNDLING = {absWorkingDir: ROOT, bundle: true, format: "esm", platform: "browser", logLevel: "error"};

test.each(["export/arrow", "export/csv", "text/file-names"])(
  "%s.ts brings no heavy library into a page",
  async (name) => {
    const {metafile} = await build({...BUNDLING, entryPoints: [`lib/${name}.ts`], write: false, metafile: true});
    expect(Object.keys(metafile.inputs).filter((path) => /exceljs|pdfkit|observablehq/.test(path))).toEqual([]);
  }
);

const PAGE = `<!doctype html><link rel="icon" href="data:,"><script type="module">
import {exportFiles} from "./index.js";
const bytes = async (name) => new Uint8Array(await (await fetch(name)).arrayBuffer());
const fonts = async () => ({regular: await bytes("regular.ttf"), bold: await bytes("bold.ttf")});
window.exported = async (analysis, format) => {
  const [{content}] = await exportFiles([analysis], format, {document, fonts, view: {frequencyUnit: "rad/s"}});
  return typeof content === "string" ? content : [...content];
};
</script>`;

test("a bundle makes every format but the page itself in Chromium", async () => {
  const folder = scratch();
  await build({...BUNDLING, entryPoints: ["lib/export/index.ts"], splitting: true, minify: true, outdir: folder});
  for (const [name, path] of Object.entries(FONT_FILES)) copyFileSync(path, join(folder, `${name}.ttf`));
  writeFileSync(join(folder, "index.html"), PAGE);
  const analysis = analyseSeries(mixture(), {});
  const [server, browser] = await Promise.all([serveSite(folder, {port: 0}), launchBrowser()]);
  try {
    const {page, problems} = await openPage(browser, server.url);
    const made = {};
    for (const format of EXPORT_FORMATS.filter((each) => each !== "html"))
      made[format] = await page.evaluate((given) => window.exported(...given), [analysis, format]);
    expect(problems).toEqual([]);
    expect(pdfPages(Uint8Array.from(made.pdf)).join("")).toMatch(/Synthetic mixture.*\(rad\/s\).*Provenance/s);
    const workbook = await new ExcelJS.Workbook().xlsx.load(Uint8Array.from(made.xlsx));
    expect(workbook.getWorksheet("Summary").getCell("A2").value).toBe("Synthetic mixture");
    expect(made.json).toBe((await exportFiles([analysis], "json"))[0].content);
  } finally {
    await Promise.all([browser.close(), server.close()]);
  }
});
