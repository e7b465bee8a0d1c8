import {refuse} from "../../messages/checks.js";
import {phrase} from "../../messages/message.js";
import {clamp} from "../../rheology/numerics.js";
import {Input, type LabelOptions, textOf} from "./input.js";

export interface NumberOptions extends LabelOptions {
  /** The first value. A slider starts in its middle by default. */
  readonly value?: number;
  readonly step?: number;
  /** `Math.log` gives a logarithmic slider. */
  readonly transform?: (value: number) => number;
}

type Extent = readonly [min: number, max: number];

/** Jupyter's slider cannot move freely, so without a `step` it gets at least this many. */
const FEWEST_STEPS = 100;
const LOG_STEP = 0.01;

/** Steps of 0.1 add up to 0.30000000000000004. */
function tidied(value: number): number {
  return Number(value.toPrecision(12));
}

/**
 * A slider from one number to another.
 *
 *     const t = view(Inputs.range([0, 40], {label: "Temperature (°C)", value: 10, step: 1}));
 */
export function range(extent: Extent = [0, 1], options: NumberOptions = {}): Input<number> {
  if (!Array.isArray(extent) || extent.length !== 2 || !extent.every(Number.isFinite) || extent[0] === extent[1])
    refuse(extent, "Inputs.range: extent", phrase("wanted/extent"));
  const [min, max] = extent.toSorted((a, b) => a - b);
  const {step, transform, disabled = false, value: first = (min + max) / 2} = options;
  if (!Number.isFinite(first)) refuse(first, "Inputs.range: value", phrase("wanted/any-number"));
  const label = textOf(options.label);
  const onStep = (value: number): number => {
    const inside = clamp(value, min, max);
    if (!step) return tidied(inside);
    return tidied(min + step * Math.min(Math.round((inside - min) / step), Math.floor(tidied((max - min) / step))));
  };
  const isLogarithmic = [Math.log, Math.log10, Math.log2].includes(transform!) && min > 0;
  const scale = isLogarithmic
    ? {base: 10, min: Math.log10(min), max: Math.log10(max), step: LOG_STEP, readout_format: ".3~g"}
    : {min, max, step: step || 10 ** Math.floor(Math.log10((max - min) / FEWEST_STEPS)), readout_format: ".10~g"};
  const value = onStep(first);
  // A logarithmic slider shows three digits, and the value must be the one that it shows.
  const shown = (moved: number): number => (isLogarithmic && moved !== value ? Number(moved.toPrecision(3)) : moved);
  return new Input({
    label,
    parts: [
      {kind: isLogarithmic ? "FloatLogSlider" : "FloatSlider", state: {description: label, value, disabled, ...scale}}
    ],
    read: ([state]) => onStep(shown(Number(state.value)))
  });
}

/** A box for a number, which an extent such as `[0, 100]` may bound. Its value is undefined while it is empty. */
export function number(options?: NumberOptions): Input<number | undefined>;
export function number(extent: Partial<Extent>, options?: NumberOptions): Input<number | undefined>;
export function number(first?: Partial<Extent> | NumberOptions, second?: NumberOptions): Input<number | undefined> {
  const [extent, options = {}] = Array.isArray(first) ? [first, second] : [[], (first as NumberOptions) ?? second];
  const [min, max] = [-1, 1].map((sign, i) => (Number.isFinite(extent[i]) ? extent[i] : sign * Number.MAX_VALUE));
  const {step = null, disabled = false} = options;
  // The front end fails on null, and shows an empty text as an empty box.
  const value = options.value ?? "";
  const label = textOf(options.label);
  return new Input({
    label,
    parts: [
      {
        kind: "BoundedFloatText",
        state: {_view_name: "FloatTextView", description: label, value, min, max, step, disabled}
      }
    ],
    read: ([state]) => (typeof state.value === "number" ? clamp(state.value, min, max) : undefined)
  });
}
