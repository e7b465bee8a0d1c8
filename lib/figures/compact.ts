import {type LineOptions, line, type Markish} from "@observablehq/plot";
import type {CurveFactory} from "d3";

// Most of a figure's elements are dots, grid lines and ticks. Making them, and painting them into a PDF, would be much of
// a build's work. A compact figure has one path for each such set, which looks the same.

/** Draws no line through the points, but a stroke from each, this many pixels to the right and down. */
function strokes(right: number, down: number): CurveFactory {
  return (path) => ({
    areaStart() {},
    areaEnd() {},
    lineStart() {},
    lineEnd() {},
    point(x, y) {
      path.moveTo(x, y);
      path.lineTo(x + right, y + down);
    }
  });
}

/** A disc is a stroke with round ends that is too short to see. Some PDF viewers would leave out one of no length at all. */
export function discs(data: readonly object[], radius: number, options: LineOptions): Markish {
  return line(data, {...options, strokeWidth: 2 * radius, curve: strokes(0.01, 0)});
}

/** Grid lines or ticks, which start at these places on the axes. */
export function rules(starts: readonly number[][], [right, down]: readonly number[], strokeOpacity: number): Markish {
  return line(starts, {strokeWidth: 1, strokeLinecap: "butt", strokeOpacity, curve: strokes(right, down)});
}
