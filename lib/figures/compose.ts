import {type Figure, FULL_WIDTH, HALF_WIDTH} from "./figure.js";
import {drawLegends, type Legend} from "./legend.js";
import {drawPanels, type Panel} from "./panel.js";
import {followPointer} from "./pointer.js";
import {appendPlot, appendSvg, drawable, FONT_SIZE, shortened, svgElement} from "./svg.js";

export interface Drawing {
  readonly panels: readonly Panel[];
  readonly legends: readonly Legend[];
  /** Of one panel, in pixels. */
  readonly height?: number;
}

const FONT = "system-ui, 'DejaVu Sans', sans-serif";
const USUAL_HEIGHT = 310;
const NARROWEST_PANEL = 300;
/** A panel's height over its width. Stacked panels on a phone would otherwise fill its screen. */
const TALLEST = 0.9;
const GUTTER = 12;
const HEADING = {size: 14, height: 26, boldness: 1.12};

/** A figure that works out its drawing only when it is drawn: panels side by side, or stacked where there is no room. */
export function composed(about: Omit<Figure, "draw">, describe: () => Drawing): Figure {
  return {
    ...about,
    draw({document, width = about.half ? HALF_WIDTH : FULL_WIDTH, heading, live = false, onPick, ...canvas}) {
      const {panels, legends, height: usualHeight = USUAL_HEIGHT} = describe();
      const svg = svgElement(document, "svg", {
        role: "img",
        "aria-label": drawable(heading ?? about.title),
        fill: "currentColor",
        "font-family": FONT,
        "font-size": FONT_SIZE,
        "text-anchor": "middle"
      }) as SVGSVGElement;
      if (heading) {
        const place = {x: 2, y: 17, "text-anchor": "start", "font-size": HEADING.size, "font-weight": "bold"};
        appendSvg(svg, "text", place, shortened(heading, width / HEADING.boldness, HEADING.size));
      }
      const top = heading ? HEADING.height : 0;
      const columns = Math.max(1, Math.min(panels.length, Math.floor(width / NARROWEST_PANEL)));
      const panelWidth = Math.floor((width - GUTTER * (columns - 1)) / columns);
      const height = canvas.height ?? Math.min(usualHeight, Math.round(TALLEST * panelWidth));
      drawPanels(panels, {document, width: panelWidth, height, live, compact: canvas.compact}).forEach((plot, i) => {
        const [x, y] = [(i % columns) * (panelWidth + GUTTER), top + Math.floor(i / columns) * height];
        appendPlot(svg, plot, x, y, live);
      });
      const bottom = drawLegends(svg, legends, top + Math.ceil(panels.length / columns) * height + 2, width) + 2;
      svg.setAttribute("width", String(width));
      svg.setAttribute("height", String(bottom));
      svg.setAttribute("viewBox", `0 0 ${width} ${bottom}`);
      if (live) {
        svg.setAttribute("style", "max-width: 100%; height: auto; overflow: visible");
        followPointer(svg, onPick);
      }
      return svg;
    }
  };
}
