import {Resvg} from "@resvg/resvg-js";
import {parseHTML} from "linkedom";
import {expect, test} from "vitest";
import {analyseSeries} from "../../lib/analysis/analyse.js";
import {figurePdf} from "../../lib/export/pdf/figure-pdf.js";
import {figuresOf} from "../../lib/figures/index.js";
import {standaloneSvg} from "../../lib/figures/svg-text.js";
import {FONT_FILES, loadFonts} from "../../lib/files/fonts.js";
import {binder} from "../support/synthetic.js";
import {saved, tool} from "./support.js";

const {document} = parseHTML("<html></html>");
const fonts = await loadFonts();
const ZOOM = 3;
const BLOCK = 15;

function svgOf(content) {
  const holder = document.createElement("div");
  holder.innerHTML = `<svg width="200" height="120" font-size="14">${content}</svg>`;
  return holder.firstElementChild;
}

/** The largest difference in mean colour, over small squares, between poppler's picture of the PDF and resvg's of the SVG. */
async function difference(painted, reference = painted) {
  const options = {
    font: {loadSystemFonts: false, fontFiles: Object.values(FONT_FILES)},
    fitTo: {mode: "zoom", value: ZOOM}
  };
  const {pixels, width, height} = new Resvg(standaloneSvg(reference), options).render();
  const path = saved("figure.pdf", await figurePdf(painted, "figure", fonts));
  const png = tool("pdftocairo", ["-png", "-singlefile", "-r", String(96 * ZOOM), path, "-"], {encoding: "base64"});
  const image = `<image width="${width}" height="${height}" href="data:image/png;base64,${png}"/>`;
  const other = new Resvg(
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}">${image}</svg>`,
    {font: options.font}
  ).render().pixels;
  const sums = new Float64Array(4 * width * Math.ceil(height / BLOCK));
  for (let i = 0; i < pixels.length; i++) {
    const [x, y] = [(i >> 2) % width, Math.floor((i >> 2) / width)];
    sums[4 * (Math.floor(y / BLOCK) * width + Math.floor(x / BLOCK)) + (i & 3)] += pixels[i] - other[i];
  }
  return sums.reduce((worst, total) => Math.max(worst, Math.abs(total)), 0) / (255 * BLOCK ** 2);
}

const ALIKE = 0.1;
const figures = figuresOf(analyseSeries(binder(), {exclude: [{temperature: 22}]})).filter(({id}) =>
  ["black", "isochrones", "master-curve", "wlf", "spectrum"].includes(id)
);

test.each(figures.map((figure) => [figure.id, figure]))("%s looks the same as PDF and as SVG", async (_, figure) => {
  expect(await difference(figure.draw({document, heading: "Synthetic binder"}))).toBeLessThan(ALIKE);
});

test.each(figures.map((figure) => [figure.id, figure]))("%s looks the same when it is compact", async (_, figure) => {
  const [compact, usual] = [true, false].map((compact) => figure.draw({document, compact}));
  expect(compact.querySelectorAll("*").length).toBeLessThan(usual.querySelectorAll("*").length);
  expect(await difference(compact, usual)).toBeLessThan(ALIKE);
});

test("arcs, rotations, nested pictures and lines of text look the same too", async () => {
  const svg =
    svgOf(`<svg x="20" y="10"><path d="M10,30a15,15 0 1 1 30,0h10v20Z" fill="#c00" stroke="#00c" stroke-width="3"/></svg>
    <rect x="100" y="20" width="40" height="10" transform="rotate(30,120,25)" fill-opacity="0.5"/>
    <text text-anchor="end" transform="translate(180,80)"><tspan x="0">log a<tspan dy="0.3em" font-size="10">T</tspan></tspan><tspan x="0" dy="1em">two</tspan></text>`);
  expect(await difference(svg)).toBeLessThan(ALIKE);
});

test("the comparison notices one missing dot", async () => {
  expect(await difference(svgOf(""), svgOf('<circle cx="50" cy="50" r="2.2" fill="#2f9fe0"/>'))).toBeGreaterThan(ALIKE);
});

test.each([
  ['<ellipse rx="1" ry="2"/>', "<ellipse>"],
  ['<g clip-path="url(#a)"></g>', "clip-path"],
  ['<g transform="scale(2)"></g>', "scale(2)"],
  ['<circle r="1" fill="var(--ink)"/>', "var(--ink)"],
  ['<circle r="1" cx="NaN"/>', "NaN"]
])("%s stops the PDF rather than going missing", (content, cause) => {
  expect(() => figurePdf(svgOf(content), "figure", fonts)).toThrow(cause);
});
