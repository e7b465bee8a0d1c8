import type {Figure} from "../../lib/figures/figure.js";
import {plotFigure} from "../../lib/figures/plots.js";

// Drawing all of a page's figures at each change would make a slider jerk. So a figure is drawn only when its key or its
// width has changed, and at once only if it is in sight.

interface Frame {
  figure: Figure;
  onPick?: (point: number) => void;
  width?: number;
  inSight?: boolean;
  /** The width and the key that were last drawn. */
  drawn?: string;
}

/** The figures out of sight wait until the reader has paused for this long. */
const PAUSE_MILLISECONDS = 400;
/** Pixels. In less room a figure is scaled down. */
const NARROWEST = 300;

const frames = new WeakMap<Element, Frame>();
let timer: number | undefined;

function isStale(node: Element): boolean {
  const frame = frames.get(node);
  return frame !== undefined && frame.drawn !== `${frame.width} ${frame.figure.key}`;
}

function draw(node: Element): void {
  const frame = frames.get(node)!;
  const {figure, width, onPick} = frame;
  node.replaceChildren(plotFigure(figure, {width: width && Math.max(NARROWEST, width), onPick}));
  frame.drawn = `${width} ${figure.key}`;
}

/** Those in a closed section wait until that is opened. */
function staleFigures(): Element[] {
  return [...document.querySelectorAll(".body:not(details:not([open]) *)")].filter(isStale);
}

/** Draws them one by one. `data-drawing` is set until all are done. */
function drawLater(delay = PAUSE_MILLISECONDS): void {
  clearTimeout(timer);
  document.body.toggleAttribute("data-drawing", true);
  timer = window.setTimeout(() => {
    const [next] = staleFigures();
    if (!next) return document.body.removeAttribute("data-drawing");
    draw(next);
    drawLater(0);
  }, delay);
}

function refresh(node: Element): void {
  const {inSight, width} = frames.get(node)!;
  if (!isStale(node)) return;
  if (inSight && width) draw(node);
  else drawLater();
}

function note(node: Element, change: Partial<Frame>): void {
  Object.assign(frames.get(node)!, change);
  // Drawing changes sizes, which an observer of sizes must not do itself.
  requestAnimationFrame(() => refresh(node));
}

const sight = new IntersectionObserver((entries) => {
  for (const {target, isIntersecting} of entries) note(target, {inSight: isIntersecting});
});
const sizes = new ResizeObserver((entries) => {
  for (const {target, contentRect} of entries)
    if (contentRect.width >= 1) note(target, {width: Math.floor(contentRect.width)});
});
addEventListener("beforeprint", () => staleFigures().forEach(draw));
addEventListener("toggle", () => drawLater(), {capture: true});
// A plot that was taken out and put back under the mouse is not told when that leaves, and would keep its tip.
let pointedPlot: Element | null = null;
addEventListener("pointerover", ({target, pointerType}) => {
  const plot = (target as Element).closest?.("svg svg") ?? null;
  if (plot !== pointedPlot) pointedPlot?.dispatchEvent(new PointerEvent("pointerleave", {pointerType}));
  pointedPlot = plot;
});

/** Shows a figure in a block's body, from now on. */
export function showFigure(node: Element, figure: Figure, onPick?: Frame["onPick"]): void {
  if (!frames.has(node)) for (const observer of [sight, sizes]) observer.observe(node);
  frames.set(node, {...frames.get(node), figure, onPick});
  refresh(node);
}
