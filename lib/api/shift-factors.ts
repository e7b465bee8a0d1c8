import {celsius} from "../messages/checks.js";
import {type Note, worded} from "../messages/words.js";
import type {LawFit} from "../rheology/laws/fit-law.js";
import type {Shift} from "../rheology/laws/law.js";
import {logShiftAt} from "../rheology/prediction/predict.js";
import type {Results} from "../rheology/results.js";
import {refuseUnreachable} from "./prediction.js";
import {type WLF, wlfOf} from "./wlf.js";

/** How far each isotherm moves along log f to join the master curve. */
export interface ShiftFactors {
  /** °C. */
  readonly referenceTemperature: number;
  /** log₁₀ aT at each measured temperature, from cold to warm. */
  readonly shifts: readonly Shift[];
  /** The method that gave them, and why that one. It is "none" for a single isotherm. */
  readonly shiftMethod: {readonly method: "phase" | "overlap" | "joint" | "spectrum" | "none"; readonly reason: string};
  /** The fitted WLF law. Null with fewer than three temperatures. */
  readonly wlf: WLF | null;
  /** The shift laws that were fitted, each with its constants, their 95 % intervals and its error. */
  readonly laws: readonly LawFit[];
  /** The law that serves best, where there are enough temperatures to tell. */
  readonly bestLaw: string | null;
  /** The law that `logShiftAt` follows. "table" joins the measured shifts by straight lines. */
  readonly lawInUse: string | null;
  /** What each isotherm's moduli are multiplied by on the master curve. Null without a vertical shift. */
  readonly verticalShift: readonly {readonly temperature: number; readonly factor: number}[] | null;
  /** What was assumed, skipped or doubted. */
  readonly notes: readonly Note[];
  /** log₁₀ aT at any temperature in °C: the measured shift where there is one, else by `lawInUse`. */
  logShiftAt(temperature: number): number;
}

export function shiftFactorsOf(analysis: Results): Omit<ShiftFactors, "notes"> {
  const {referenceTemperature, shifts, shiftMethod, wlf, laws, bestLaw, lawInUse, verticalShift} = analysis;
  const shiftAt = logShiftAt(analysis);
  return {
    referenceTemperature,
    shifts,
    shiftMethod: worded(shiftMethod, {medium: "notebook"}),
    wlf: wlf && wlfOf(wlf, referenceTemperature, laws.find(({law}) => law === "WLF")?.undetermined),
    laws,
    bestLaw,
    lawInUse,
    verticalShift,
    logShiftAt(temperature) {
      const logShift = shiftAt(celsius(temperature, "logShiftAt: temperature"));
      return Number.isFinite(logShift) ? logShift : refuseUnreachable(analysis, temperature);
    }
  };
}
