import {cardError, cardLossError} from "../../analysis/card-error.js";
import {type CardShift, chooseShift} from "../../analysis/card-shift.js";
import type {Message} from "../../messages/message.js";
import {DEFAULTS} from "../../rheology/options.js";
import type {Results} from "../../rheology/results.js";
import {instantaneousModulus, maxwellModulus} from "../../rheology/spectrum/maxwell.js";
import type {Prony} from "../../rheology/spectrum/prony.js";
import {formatCelsius, formatCount, formatPercent, formatShort} from "../../text/format.js";
import {cardWarnings} from "./card-warnings.js";

/** A solver has no units of its own: the card's must be those of the model. */
export const UNIT_SYSTEMS = {
  mm: {perMegapascal: 1, stress: "MPa", length: "mm"},
  SI: {perMegapascal: 1e6, stress: "Pa", length: "m"}
} as const;

export type UnitSystem = (typeof UNIT_SYSTEMS)[keyof typeof UNIT_SYSTEMS];

/** What a solver is told about one material, whatever its syntax. */
export interface Card {
  /** The instantaneous Young's modulus, in the card's units. */
  readonly young: number;
  readonly poisson: number;
  readonly terms: readonly {readonly ratio: number; readonly time: number}[];
  readonly shift: CardShift | null;
  readonly facts: readonly string[];
  readonly warnings: readonly Message[];
}

/** A binder's long-term modulus is the difference of two numbers near 1, so a card needs nearly every digit. */
export function cardNumber(value: number): string {
  const plain = String(Number(value.toPrecision(14)));
  return /^-?[\d.]{1,8}$/.test(plain) ? plain : value.toExponential(13).toUpperCase();
}

// Well above what rounding a hundred ratios to 14 digits can add to their sum.
const LEAST_LONG_TERM_RATIO = 1e-12;

export function cardOf(analysis: Results, prony: Prony, units: UnitSystem): Card {
  const {series, material, options, referenceTemperature} = analysis;
  const poisson = options.poisson ?? DEFAULTS.poisson;
  const isShear = series.kind === "G" || (series.kind === "M" && material === "binder");
  // A solver wants the ratios to sum to less than 1, so a liquid gains a spring too weak to show in the measured range.
  const softest = maxwellModulus(prony, 1 / prony.supported[1]).modulus;
  const floor = Math.max((softest * prony.tolerance) / 200, LEAST_LONG_TERM_RATIO * instantaneousModulus(prony));
  const spring = Math.max(prony.static, floor);
  const total = instantaneousModulus({...prony, static: spring});
  const errorWith = (shift: CardShift | null): number => cardError(analysis, {...prony, static: spring}, shift);
  const {shift, facts} = chooseShift(analysis, errorWith);
  const [error, lossError] = [errorWith(shift), cardLossError(analysis, prony, shift)];
  return {
    young: (isShear ? 2 * (1 + poisson) : 1) * total * units.perMegapascal,
    poisson,
    terms: prony.terms.map(({modulus, time}) => ({ratio: modulus / total, time})),
    shift,
    facts: [
      `The whole card differs from the measurements by ${formatPercent(error)} (RMS)${lossError === null ? "" : `, and its loss modulus by ${formatPercent(lossError)}`}.`,
      `Poisson ratio: ${poisson}, a setting and not a measurement. It is constant, so bulk and shear relax alike.`,
      isShear ? "The data is in shear, and E = 2 (1 + Poisson ratio) G." : "The data is in tension or compression.",
      `Prony series: ${formatCount(prony.terms.length, "term")} at ${formatCelsius(referenceTemperature)}, ${
        prony.model ? `within ${formatPercent(prony.error)} of the ${prony.model} fit` : "fitted to the master curve"
      }.`,
      `The data supports reduced times from ${prony.supported.map((time) => formatShort(time, 2)).join(" s to ")} s. Outside them, as for the instantaneous and long-term moduli, the series is an extrapolation.`,
      ...(spring > prony.static
        ? [
            `The long-term modulus was raised to ${formatShort(spring / total, 2)} of the instantaneous one, to keep it above 0.`
          ]
        : []),
      ...(spring / total < 0.001
        ? ["The ratios sum to over 0.999. Keep all their digits, and solve in double precision."]
        : []),
      ...facts
    ],
    warnings: cardWarnings(analysis, prony, {isShear, shift, error})
  };
}
