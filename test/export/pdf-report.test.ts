import {writeFileSync} from "node:fs";
import {join} from "node:path";
import {Resvg} from "@resvg/resvg-js";
import {parseHTML} from "linkedom";
import {expect, test} from "vitest";
import {analyseSeries} from "../../lib/analysis/analyse.js";
import {paginate} from "../../lib/export/pdf/pieces.js";
import {reportPdf} from "../../lib/export/pdf-report.js";
import {loadFonts} from "../../lib/files/fonts.js";
import {fontFinder} from "../../lib/files/fonts-of-machine.js";
import {pngOf} from "../../lib/files/png.js";
import {worded} from "../../lib/messages/words.js";
import {sectionsOf} from "../../lib/report/sections.js";
import {scratch} from "../support/run.js";
import {binder, mixture, polymer} from "../support/synthetic.js";
import {pdfPages, saved, tool} from "./support.js";

const {document} = parseHTML("<html></html>");
const tools = {document, fonts: await loadFonts()};
const plain = analyseSeries(mixture(), {exclude: [{temperature: 5, frequency: 1}]});
const renamed = (name) => ({...plain, series: {...plain.series, name}});
const squeezed = (text) => text.replace(/\s/g, "");
const tableSection = (table) => [
  {id: "s", title: "Section", blocks: [{kind: "table", table: {id: "t", title: "Long", ...table}}]}
];

/** The right edge of the word that reaches furthest, in points. */
function rightmost(bytes) {
  const boxes = tool("pdftotext", ["-bbox", saved("report.pdf", bytes), "-"]);
  return Math.max(...[...boxes.matchAll(/xMax="([\d.]+)"/g)].map(([, x]) => Number(x)));
}

test.each([
  ["mixture", plain],
  ["binder", analyseSeries(binder(), {})],
  ["polymer", analyseSeries(polymer(), {verticalShift: true})],
  ["modulus alone", analyseSeries(mixture({phase: false}), {})],
  ["single isotherm", analyseSeries(binder({temperatures: [22]}), {})]
])("the report of a synthetic %s is vector A4 with every block, and no heading ends a page", async (_, analysis) => {
  const sections = sectionsOf(analysis, {}, {medium: "document"});
  const bytes = await reportPdf(analysis, sections, tools);
  const path = saved("report.pdf", bytes);
  expect(tool("pdfinfo", [path])).toContain("(A4)");
  expect(tool("pdfimages", ["-list", path]).trim().split("\n")).toHaveLength(2);
  const text = squeezed(tool("pdftotext", ["-raw", path, "-"]));
  const blocks = sections.flatMap((section) => section.blocks);
  const titles = [...sections.slice(1), ...blocks.flatMap(({figure, table}) => figure ?? table ?? [])].map(
    ({title}) => title
  );
  const cells = blocks.flatMap(({table}) => table?.rows.flat().map((cell) => cell.text) ?? []);
  for (const words of [worded(analysis.verdict.headline, {medium: "document"}), ...titles, ...cells])
    expect(text).toContain(squeezed(words));
  expect(text).not.toMatch(/\[U\+|\^\{/);
  pdfPages(bytes).forEach((page, i, pages) => {
    const [last, footer] = page.split("\n").filter(Boolean).slice(-2);
    expect(footer).toContain(`Page ${i + 1} of ${pages.length}`);
    expect(titles.map(squeezed)).not.toContain(squeezed(last));
  });
  expect(rightmost(bytes)).toBeLessThan(559);
});

test("figures that are drawn already are used, and left as they are", async () => {
  const sections = sectionsOf(plain);
  const figures = sections.flatMap(({blocks}) => blocks.flatMap(({figure}) => figure ?? []));
  const svgs = new Map(figures.map((figure) => [figure, figure.draw({document})]));
  const markup = () => [...svgs.values()].map((svg) => svg.outerHTML);
  const before = markup();
  const given = await reportPdf(plain, sections, {...tools, drawn: (figure) => svgs.get(figure)});
  expect(markup()).toEqual(before);
  expect(pdfPages(given)).toEqual(pdfPages(await reportPdf(plain, sections, tools)));
});

test("the same report is the same bytes, since it holds no date", async () => {
  const make = async () => Buffer.from(await reportPdf(plain, sectionsOf(plain), tools));
  const first = await make();
  expect(first.equals(await make())).toBe(true);
  expect(first.toString("latin1")).not.toMatch(/Creat(e|ion)Date/);
});

const LOGO = new Resvg('<svg xmlns="http://www.w3.org/2000/svg" width="60" height="30"><circle r="30"/></svg>')
  .render()
  .asPng();
const IDENTITY = {
  laboratory: "Synthetic Laboratory",
  logo: `data:image/png;base64,${LOGO.toString("base64")}`,
  project: "Project 7",
  client: "Synthetic client",
  operator: "Operator 2",
  date: "2 March 2026",
  standard: "AASHTO T 378"
};

test.each([
  ["mixture", "A4", mixture(), {}],
  ["mixture", "letter", mixture(), {units: "US"}],
  ["binder", "letter", binder(), {units: "US"}],
  ["polymer", "A4", polymer(), {}]
])("the first page of a %s on %s holds the lab's head, the whole answer and lines to sign on", async (...given) => {
  const [, paper, series, options] = given;
  const analysis = analyseSeries(series, options);
  const identity = {...IDENTITY, remarks: {[series.name]: "As typed: x^{2}\nSecond line"}};
  const sections = sectionsOf(analysis, {}, {medium: "document", identity});
  const path = saved("report.pdf", await reportPdf(analysis, sections, {...tools, identity}));
  expect(tool("pdfinfo", [path])).toContain(`(${paper})`);
  expect(tool("pdfimages", ["-list", "-l", "1", path])).toMatch(/image +60 +30/);
  const page = squeezed(tool("pdftotext", ["-raw", "-l", "1", path, "-"]));
  const {logo, ...fields} = IDENTITY;
  const cells = sections[0].blocks.flatMap(({table}) => table?.rows.flat().map((cell) => cell.text) ?? []);
  expect(cells.length).toBeGreaterThan(5);
  const fixed = [
    "Master curve at",
    "95 % band",
    "As typed: x^{2}",
    "Second line",
    "Tested by Operator 2",
    "Approved by"
  ];
  for (const words of [...Object.values(fields), sections[0].blocks[0].verdict.headline, ...cells, ...fixed])
    expect(page).toContain(squeezed(words));
});

test("three actions and many suspect points leave a binder's constants on the first page of Letter", async () => {
  const sound = analyseSeries(binder(), {units: "US"});
  const suspects = Array.from({length: 30}, (_, i) => ({text: `Point ${i} is odd.`, exclusion: {temperature: 10}}));
  const analysis = {...sound, verdict: {...sound.verdict, suspects, actions: ["First.", "Second.", "Third."]}};
  const pages = pdfPages(await reportPdf(analysis, sectionsOf(analysis).slice(0, 1), {...tools, identity: IDENTITY}));
  expect(pages[0]).toMatch(/Third\..*Master curve at.*Design values.*dashpot factor/s);
  expect(pages.join("").match(/Point \d+ is odd/g)).toHaveLength(30);
});

test("the things to act on stand under the verdict", async () => {
  const verdict = {...worded(plain.verdict), grade: "caution", actions: ["Repeat the test at 45 °C."]};
  const [page] = pdfPages(await reportPdf(plain, [{title: "Result", blocks: [{kind: "verdict", verdict}]}], tools));
  expect(page).toMatch(/Take care.*To do +Repeat the test at 45 °C\./s);
});

test.each(["data:image/png;base64,AAAA", "logo.png"])("the logo %s is refused with a remedy", async (logo) => {
  await expect(reportPdf(plain, [], {...tools, identity: {logo}})).rejects.toThrow(
    /logo cannot be printed.*PNG or JPEG/
  );
});

const NAME = "Enrobé 沥青 Ωμέγα Жук";

test("Chinese prints as typed from a font of the machine, as do Greek and Cyrillic", async () => {
  expect(tools.fonts.fallback("沥"), "No font has Chinese. Run `npm test`, which installs one.").toBeDefined();
  const [page] = pdfPages(await reportPdf(renamed(NAME), [], tools));
  expect(squeezed(page)).toContain(squeezed(NAME));
  expect(page).not.toContain("No font");
});

test("where no font has a character it is spelled out and explained, and the title keeps it", async () => {
  const folder = scratch();
  writeFileSync(join(folder, "damaged.ttf"), "not a font");
  const find = fontFinder([folder, join(folder, "absent")]);
  const fonts = {...tools.fonts, fallback: (character) => find(character)?.font};
  const bytes = await reportPdf(renamed(NAME), [], {document, fonts});
  const [page] = pdfPages(bytes);
  expect(page).toContain("Enrobé [U+6CA5 U+9752] Ωμέγα Жук");
  expect(page).toContain("No font on the machine");
  expect(tool("pdfinfo", [saved("report.pdf", bytes)])).toContain(NAME);
});

test("a PNG borrows the machine's font too", () => {
  const picture = (text) =>
    Buffer.from(
      pngOf(
        `<svg xmlns="http://www.w3.org/2000/svg" width="40" height="20"><text y="15" font-weight="bold" font-family="DejaVu Sans">${text}</text></svg>`
      )
    );
  // Without the font, both would be the same empty box.
  expect(picture("沥").equals(picture("青"))).toBe(false);
});

test("a letter stays searchable after an earlier report used it only inside an accented one", async () => {
  const fonts = {regular: Uint8Array.from(tools.fonts.regular), bold: Uint8Array.from(tools.fonts.bold)};
  await reportPdf(renamed("ŽÁ"), [], {document, fonts});
  expect(pdfPages(await reportPdf(renamed("ZA"), [], {document, fonts}))[0]).toMatch(/^ZA$/m);
});

test("a long table repeats its header on each page, and loses no row", async () => {
  const rows = Array.from({length: 150}, (_, i) => [{text: `row-${i}`}]);
  const pages = pdfPages(
    await reportPdf(plain, tableSection({columns: [{header: "Head", align: "left"}], rows}), tools)
  );
  expect(pages.join("").match(/row-\d+/g)).toEqual(rows.map(([{text}]) => text));
  expect(pages.length).toBeGreaterThan(2);
  for (const page of pages.slice(1)) expect(page).toMatch(/^Long \(continued\)\s+Head/);
});

test("long names, wide tables and a cell taller than a page stay on the paper", async () => {
  const columns = Array.from({length: 16}, (_, i) => ({header: `Column ${i}`, align: "right"}));
  const wide = tableSection({columns, rows: [columns.map(() => ({text: "−1.234 × 10⁻¹²"}))]});
  const tall = tableSection({columns: [{header: "Value", align: "left"}], rows: [[{text: "word ".repeat(4000)}]]});
  const bytes = await reportPdf(renamed("W".repeat(200)), [...wide, ...tall], tools);
  expect(rightmost(bytes)).toBeLessThan(559);
  expect(pdfPages(bytes).join("").match(/word/g)).toHaveLength(4000);
});

test("a piece that must keep with the next moves to the next page with it", () => {
  const pieces = [{height: 60}, {height: 10, keep: true}, {height: 40, gap: 5}, {height: 45}];
  expect(paginate(pieces, 100).map((page) => page.map(({top}) => top))).toEqual([[0], [0, 15, 55]]);
});
