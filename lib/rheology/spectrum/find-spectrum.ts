import {info, type Message, warning} from "../../messages/message.js";
import {once} from "../lazy.js";
import type {CheckedOptions} from "../options.js";
import type {Selection} from "../select-points.js";
import type {Point} from "../series.js";
import {spectrumShifts} from "../shifts/spectrum-shifts.js";
import {sweepsOf} from "../shifts/sweep.js";
import {rmsErrorOf} from "./describe-spectrum.js";
import {fitSpectrum, type SpectrumFit} from "./fit-spectrum.js";
import {observationsOf} from "./observations.js";
import {fitVerticalShift, neededVerticalShift, type VerticalShift, verticalShiftAt} from "./vertical-shift.js";

/** Fits the free spectrum of one material when it is first asked for, since most asphalts never need it. */
export interface SpectrumFinder {
  /** The points, after any fitted vertical shift. */
  readonly points: readonly Point[];
  readonly vertical: VerticalShift | null;
  readonly notes: readonly Message[];
  /** The spectrum fitted together with the shifts. Null where the points are too few. */
  withShifts(): SpectrumFit | null;
  /** The spectrum on shifts that were found some other way. Null where the points are too few. */
  onShifts(logShifts: readonly number[]): SpectrumFit | null;
}

/** Each isotherm's shift uses up one frequency. The curve needs this many more, and one for every two isotherms. */
const SPARE_FREQUENCIES = 5;
/** With two isotherms, a vertical shift would lay almost any pair of sweeps on each other. */
const FEWEST_FOR_VERTICAL = 3;

function enoughFrequencies(points: readonly Point[]): boolean {
  const sweeps = sweepsOf(points);
  return sweeps.flatMap(({knots}) => knots).length >= sweeps.length + Math.max(SPARE_FREQUENCIES, sweeps.length / 2);
}

/** `mayShiftVertically` lets the data decide on a vertical shift, where the settings say nothing of one. */
export function spectrumFinder(
  selection: Selection,
  options: CheckedOptions,
  mayShiftVertically: boolean
): SpectrumFinder {
  const {points, readings, test, anchor, temperatures, tref} = selection;
  const enough = once(() => enoughFrequencies(readings));
  const plain = once(() => (enough() ? spectrumShifts(readings, anchor, test.type) : null));
  const isOpen = mayShiftVertically && options.fitVerticalShift === undefined && !options.verticalShift;
  const start = (options.fitVerticalShift || isOpen) && temperatures.length >= FEWEST_FOR_VERTICAL ? plain() : null;
  const fitted = start && (isOpen ? neededVerticalShift : fitVerticalShift)(start, tref);
  const scaled = (list: readonly Point[]): readonly Point[] =>
    fitted
      ? list.map((point) => ({...point, modulus: point.modulus * verticalShiftAt(fitted.vertical, point.temperature)}))
      : list;
  const notes: Message[] = [];
  if (fitted) {
    const factors = fitted.vertical.range.map((each) => verticalShiftAt(fitted.vertical, each));
    notes.push(info("vertical-shift-fitted", {before: rmsErrorOf(start), after: rmsErrorOf(fitted.fit), factors}));
  } else if (options.fitVerticalShift) notes.push(warning("vertical-shift-not-fitted"));
  return {
    points: scaled(points),
    vertical: fitted?.vertical ?? null,
    notes,
    withShifts: () => fitted?.fit ?? plain(),
    onShifts: (logShifts) =>
      enough() ? fitSpectrum(observationsOf(scaled(readings), test.type), logShifts, {held: "all"}) : null
  };
}
