import {info, type Note, warning} from "../../messages/note.js";
import {formatCelsius, formatNumber, formatSpan} from "../../text/format.js";
import type {FittedResults} from "../results.js";
import {isStraight} from "./wlf.js";

/** Kelvin. Nearer to its pole than this, WLF changes by decades in a few degrees. */
const NEAR_POLE = 20;

/** What the reader should know about the reference temperature and the shift laws. */
export function lawNotes(curves: FittedResults): Note[] {
  const {options, material, test, shifts, referenceTemperature: tref, lawInUse, wlf} = curves;
  if (test.type === "ramp") return [];
  const notes: Note[] = [];
  const [coldest, warmest] = [shifts[0].temperature, shifts.at(-1)!.temperature];
  if (shifts.length === 1) {
    if (options.tref === undefined || Math.abs(options.tref - tref) < 0.051) return [];
    const message = `One isotherm cannot be shifted to ${formatCelsius(options.tref)}, so the results are for ${formatCelsius(tref)}. Measure at more temperatures.`;
    return [warning("tref-ignored", message)];
  }
  if (tref < coldest - 0.5 || tref > warmest + 0.5)
    notes.push(
      warning(
        "tref-outside-range",
        `The reference temperature, ${formatCelsius(tref)}, is outside the measured ${formatSpan(coldest, warmest)}, so the curve's position rests on the ${lawInUse} law alone. Choose one within that range.`
      )
    );
  if (shifts.length === 2)
    notes.push(
      info(
        "too-few-temperatures",
        "Two temperatures cannot give the two WLF constants, so the Arrhenius law is used. Measure at a third."
      )
    );
  if (shifts.length > 2 && options.shiftLaw !== undefined && options.shiftLaw !== lawInUse)
    notes.push(
      warning(
        "shift-law-unusable",
        `${shifts.length} temperatures are too few for the ${options.shiftLaw} law, so the ${lawInUse} law is used. Measure at more.`
      )
    );
  // Through a polymer's transition WLF is expected to fail, which matters only where it is used.
  if (material === "polymer" && lawInUse !== "WLF") return notes;
  if (shifts.length > 2 && !wlf)
    notes.push(
      warning(
        "wlf-beyond-pole",
        `The WLF law becomes infinite above ${formatCelsius(tref)}, so it has no constants there. Choose a warmer reference temperature.`
      )
    );
  if (wlf && isStraight(wlf))
    notes.push(
      info(
        "wlf-ratio-only",
        `The shifts do not bend as WLF does, so only the ratio C1/C2 = ${formatNumber(wlf.c1 / wlf.c2)} per kelvin is determined, not C1 or C2. Use the two only together.`
      )
    );
  const pole = wlf && tref - wlf.c2;
  if (pole !== null && Math.min(tref, coldest) - pole < NEAR_POLE)
    notes.push(
      warning(
        "wlf-near-pole",
        `The WLF law becomes infinite at ${formatCelsius(Math.round(pole))}, which is close to ${formatCelsius(Math.min(tref, coldest))}. Do not use it below ${formatCelsius(coldest)}.`
      )
    );
  return notes;
}
