import {pairs, range} from "d3";
import {blendAt, blended} from "../rheology/interpolation.js";
import {kelvin, type Shift} from "../rheology/laws/law.js";
import {arrhenius} from "../rheology/laws/linear-laws.js";
import {wlf} from "../rheology/laws/wlf.js";
import {evenlySpaced} from "../rheology/numerics.js";
import {logShiftAt} from "../rheology/prediction/predict.js";
import type {Results} from "../rheology/results.js";
import {formatCelsius, formatPercent, formatSpan} from "../text/format.js";

export interface WlfShift {
  readonly form: "wlf";
  /** °C. */
  readonly tref: number;
  readonly c1: number;
  readonly c2: number;
}

/** Rows by rising temperature, between which log aT is linear. `user` leaves them to a subroutine. */
export interface TableShift {
  readonly form: "table" | "user";
  readonly rows: readonly Shift[];
}

export type CardShift = WlfShift | TableShift;

/** log aT as a solver computes it from a card, at a temperature in °C. */
export function logShiftOf(shift: CardShift | null): (temperature: number) => number {
  if (!shift) return () => 0;
  if (shift.form === "wlf") return (temperature) => wlf.value([shift.c1, shift.c2], shift.tref, temperature);
  const temperatures = shift.rows.map(({temperature}) => temperature);
  return (temperature) => blended(blendAt(temperatures, temperature), (i) => shift.rows[i].logShift);
}

/**
 * The error that WLF may add to the table's, in quadrature, and still be preferred: every release of a solver takes it,
 * and it reaches beyond the measured temperatures. Specimens of asphalt differ by more than 5 % anyway.
 */
const AFFORDABLE = {polymer: 0.02, mixture: 0.05, binder: 0.05};

/** The shifts for a card, with sentences on where they come from. `errorWith` gives the card's error on the measurements. */
export function chooseShift(
  analysis: Results,
  errorWith: (shift: CardShift) => number
): {shift: CardShift | null; facts: string[]} {
  const {shifts, options, material, lawInUse} = analysis;
  if (shifts.length < 2) return {shift: null, facts: []};
  const asked = options.cardShift ?? "auto";
  const span = formatSpan(shifts[0].temperature, shifts.at(-1)!.temperature);
  const table: TableShift = {form: asked === "user" ? "user" : "table", rows: tableRows(analysis)};
  const law = wlfOf(analysis, lawInUse === arrhenius.name, span);
  const added = law ? Math.sqrt(Math.max(0, errorWith(law.shift) ** 2 - errorWith(table) ** 2)) : Number.NaN;
  // Solvers know no other law than WLF, of which Arrhenius is a case. Any other goes as a table.
  const isWlf = lawInUse === wlf.name || lawInUse === arrhenius.name;
  if (law && (asked === "wlf" || (asked === "auto" && isWlf && added <= AFFORDABLE[material])))
    return {shift: law.shift, facts: [law.origin]};
  const instead = !isWlf
    ? `Between them it follows the law in use, ${lawInUse}.`
    : law
      ? `With WLF the card would differ from the measurements by ${formatPercent(errorWith(law.shift))}.`
      : `WLF has no value at ${formatCelsius(analysis.referenceTemperature)}.`;
  return {
    shift: table,
    facts: [`The shifts are the measured ones, as a table. It holds from ${span}: keep the run within that. ${instead}`]
  };
}

function wlfOf(
  {laws, referenceTemperature: tref}: Results,
  isArrhenius: boolean,
  span: string
): {shift: WlfShift; origin: string} | null {
  const fit = laws.find(({law}) => law === (isArrhenius ? arrhenius : wlf).name);
  if (!fit || !Object.values(fit.constants).every(Number.isFinite)) return null;
  if (isArrhenius) {
    // Arrhenius is exactly WLF with its pole at absolute zero, and C1 is then minus log aT at infinite temperature.
    const c1 = -arrhenius.value([fit.constants.activationEnergy], tref, Number.POSITIVE_INFINITY);
    return {
      shift: {form: "wlf", tref, c1, c2: kelvin(tref)},
      origin: `The WLF constants are the exact form of the Arrhenius law fitted from ${span}.`
    };
  }
  const {c1, c2} = fit.constants;
  const doubt = fit.undetermined.length > 0 ? " The data does not determine C1 and C2 singly: use them as a pair." : "";
  // Beyond its pole the same formula describes another curve.
  return c2 > 0 ? {shift: {form: "wlf", tref, c1, c2}, origin: `WLF was fitted from ${span}.${doubt}`} : null;
}

/** Kelvin. Over a wider gap a straight line would cut the corner of the shift law. */
const WIDEST_GAP = 10.5;
const MOST_ROWS = 200;

function tableRows(analysis: Results): Shift[] {
  const measured = analysis.shifts.map(({temperature}) => temperature);
  const knots = measured.length > MOST_ROWS ? evenlySpaced(measured[0], measured.at(-1)!, MOST_ROWS) : measured;
  const between = pairs(knots).flatMap(([cold, warm]) => {
    const parts = Math.ceil((warm - cold) / WIDEST_GAP);
    return range(1, parts).map((part) => cold + ((warm - cold) * part) / parts);
  });
  const shiftAt = logShiftAt(analysis);
  const rounded = [...knots, ...between, analysis.referenceTemperature].map((each) => Number(each.toFixed(4)));
  return [...new Set(rounded)]
    .sort((a, b) => a - b)
    .map((temperature) => ({temperature, logShift: Number(shiftAt(temperature).toFixed(5))}))
    .filter(({logShift}) => Number.isFinite(logShift));
}
