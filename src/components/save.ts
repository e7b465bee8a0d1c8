import {tableCsv} from "../../lib/export/csv.js";
import {svgText} from "../../lib/figures/svg-text.js";
import type {Block} from "../../lib/report/blocks.js";
import {fileNamesOf} from "../../lib/text/file-names.js";
import {html} from "./dom.js";
import {working} from "./inputs.js";

const PNG_SCALE = 2.5;

export function saveFile(name: string, content: Blob | Uint8Array | string): void {
  const href = URL.createObjectURL(new Blob([content as BlobPart], {type: "application/octet-stream"}));
  html`<a href=${href} download=${name}>`.click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

async function pngOf(svg: string): Promise<Blob> {
  const image = Object.assign(new Image(), {src: `data:image/svg+xml,${encodeURIComponent(svg)}`});
  await image.decode();
  const canvas: HTMLCanvasElement = html`<canvas width=${image.width * PNG_SCALE} height=${image.height * PNG_SCALE}>`;
  canvas.getContext("2d")!.drawImage(image, 0, 0, canvas.width, canvas.height);
  return new Promise((resolve) => canvas.toBlob((blob) => resolve(blob!)));
}

/** Saves a figure as SVG or PNG, at its full size whatever the window's, or a table as CSV. */
async function saveBlock(block: Block, format: string, subject: string): Promise<void> {
  const [stem] = fileNamesOf([subject]);
  if (block.kind === "table") saveFile(`${stem}-${block.table.id}.csv`, tableCsv(block.table));
  if (block.kind !== "figure") return;
  const svg = svgText(block.figure, {document, heading: `${subject}: ${block.figure.title}`});
  saveFile(`${stem}-${block.figure.id}.${format.toLowerCase()}`, format === "SVG" ? svg : await pngOf(svg));
}

/** Puts the buttons in a block's element to work. */
export function offerFiles(node: Element, block: Block, subject: string): void {
  for (const button of node.querySelectorAll<HTMLElement>("[data-save]"))
    working(button, () => saveBlock(block, button.dataset.save!, subject));
}
