import type {Drawer, Figure} from "../figures/figure.js";
import {shownName} from "../figures/symbols.js";
import type {Identity} from "../project/identity.js";
import type {Block, Section} from "../report/blocks.js";
import {clamp} from "../rheology/numerics.js";
import type {Results} from "../rheology/results.js";
import {VERSION} from "../text/version.js";
import {blockPieces} from "./pdf/block-pieces.js";
import {headPieces, signaturePiece} from "./pdf/letterhead.js";
import type {Fonts} from "./pdf/lettering.js";
import {paragraph} from "./pdf/paragraph.js";
import {Pen} from "./pdf/pen.js";
import {heightOf, type Piece, paginate} from "./pdf/pieces.js";
import {headingPiece} from "./pdf/text-pieces.js";
import {A4, LETTER, MARGINS, type Paper, RULE, STYLES, TEXT_WIDTH} from "./pdf/theme.js";

export interface PdfTools {
  /** The browser's document, or linkedom's. */
  readonly document: Document;
  readonly fonts: Fonts;
  /** The lab, its logo and its client, for the head of the first page. */
  readonly identity?: Identity;
  /** Supplies figures that are drawn already, at their default width. They are only read. */
  readonly drawn?: Drawer;
}

const SPELLING =
  "No font on the machine that made this report has some of its characters, so they are given by their Unicode numbers, in square brackets. Install a font for their script, and make the report again.";

/** The first page's figure, in pixels. It is drawn narrower than the others, which makes its type larger. */
const LEAD_FIGURE = {width: 800, shortest: 185, tallest: 380};
/** Points for that figure's title, legend and caption. */
const AROUND_FIGURE = 72;

/** The answer, with its figure as tall as the rest of the first page allows. */
function answerPieces(pen: Pen, blocks: readonly Block[], document: Document, room: number): Piece[] {
  const {width, shortest, tallest} = LEAD_FIGURE;
  const draw = (height: number) => (figure: Figure) =>
    figure.draw({document, compact: true, height, width: figure.half ? width / 2 : width});
  const others = blocks.filter(({kind}) => kind !== "figure");
  const spare = room - heightOf(blockPieces(pen, others, draw(shortest))) - AROUND_FIGURE;
  return blockPieces(pen, blocks, draw(Math.floor(clamp((spare * width) / TEXT_WIDTH, shortest, tallest))));
}

/**
 * One material's report as a vector PDF: on Letter with US units, and otherwise on A4. The first section shares the
 * first page with the lab's head and the lines to sign on.
 */
export async function reportPdf(
  analysis: Results,
  [answer, ...sections]: readonly Section[],
  tools: PdfTools
): Promise<Uint8Array> {
  const {document, fonts, identity, drawn = (figure) => figure.draw({document, compact: true})} = tools;
  const name = shownName(analysis.series);
  const author = identity?.laboratory;
  const paper = analysis.options.units === "US" ? LETTER : A4;
  const pen = new Pen(fonts, {Title: name, ...(author && {Author: author})}, document);
  const [head, signature] = [headPieces(pen, analysis, identity), signaturePiece(pen, identity)];
  const room = paper.height - MARGINS.top - MARGINS.bottom;
  const firstRoom = room - signature.height;
  const first = answerPieces(pen, answer?.blocks ?? [], document, firstRoom - heightOf(head));
  const rest = sections.flatMap(({title, blocks}) => {
    const pieces = blockPieces(pen, blocks, drawn);
    return pieces.length > 0 ? [headingPiece(pen, title), ...pieces] : [];
  });
  if (pen.lettering.lackedGlyphs) head.push({...paragraph(pen, SPELLING, STYLES.small, TEXT_WIDTH), gap: 3});
  const pages = paginate([...head, ...first, ...rest], room, firstRoom);
  const left = (paper.width - TEXT_WIDTH) / 2;
  pages.forEach((page, i) => {
    pen.addPage(paper.width, paper.height);
    if (i === 0 && answer) pen.document.outline.addItem(answer.title);
    for (const {piece, top} of page) piece.draw(left, MARGINS.top + top);
    if (i === 0) signature.draw(left, MARGINS.top + firstRoom);
    const subject = [name, author].filter(Boolean).join("  ·  ");
    drawFooter(pen, paper, subject, `viscobook ${VERSION}  ·  Page ${i + 1} of ${pages.length}`);
  });
  return pen.finish();
}

function drawFooter(pen: Pen, paper: Paper, subject: string, place: string): void {
  const [left, baseline] = [(paper.width - TEXT_WIDTH) / 2, paper.height - MARGINS.bottom + 20];
  const placeWidth = pen.widthOf(place, STYLES.small);
  const characters = [...subject];
  let shown = subject;
  while (pen.widthOf(shown, STYLES.small) > TEXT_WIDTH - placeWidth - 20 && characters.pop())
    shown = `${characters.join("")}…`;
  pen.box(left, baseline - 11, TEXT_WIDTH, 0.4, RULE);
  pen.text(shown, left, baseline, STYLES.small);
  pen.text(place, left + TEXT_WIDTH - placeWidth, baseline, STYLES.small);
}
