import type {Drawer} from "../figures/figure.js";
import {markupOf} from "../figures/markup.js";
import type {Block} from "../report/blocks.js";
import {blockHtml, captionHtml, escapeHtml} from "../report/html.js";

interface Surround {
  readonly title?: string;
  readonly caption?: string;
  readonly half?: boolean;
}

function framed(id: string, body: string, {title, caption, half}: Surround = {}, formats: string[] = []): string {
  const buttons = formats.map(
    (format) => `<button type="button" data-save="${format}" aria-describedby="${id}-title">${format}</button>`
  );
  const head = title
    ? `<div class="block-head"><h3 id="${id}-title">${escapeHtml(title)}</h3><span class="live">${buttons.join("")}</span></div>`
    : "";
  const foot = caption ? `<p class="caption">${captionHtml(caption)}</p>` : "";
  return `<div data-block="${id}" class="block${half ? " half" : ""}">${head}<div class="body">${body}</div>${foot}</div>`;
}

function offer(place: number): string {
  return `<button type="button" class="live" data-suspect="${place}">Exclude</button>`;
}

function framedBlock(block: Block, draw?: Drawer): string {
  if (block.kind === "figure") {
    const svg = draw ? markupOf(draw(block.figure), (name) => !name.startsWith("data-")) : "";
    return framed(`figure-${block.figure.id}`, svg, block.figure, ["SVG", "PNG"]);
  }
  if (block.kind !== "table") return framed(block.kind, blockHtml(block, offer));
  const {table, half} = block;
  const grid = `<div class="scrolls" tabindex="0" role="group" aria-label="${escapeHtml(table.title)}">${blockHtml(block)}</div>`;
  return framed(`table-${table.id}`, grid, {...table, half}, ["CSV"]);
}

/** Some blocks, whole without scripts. With nothing to `draw` them, the figures are left empty for a live page to fill. */
export function blocksHtml(blocks: readonly Block[], draw?: Drawer): string {
  return `<div class="blocks">${blocks.map((block) => framedBlock(block, draw)).join("\n")}</div>`;
}
