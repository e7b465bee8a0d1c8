import {greatest} from "d3";
import {type Note, warning} from "../../messages/note.js";
import {ACCEPTABLE_ERROR} from "../../rheology/fit/search.js";
import type {Results} from "../../rheology/results.js";
import type {Prony} from "../../rheology/spectrum/prony.js";
import {formatCelsius, formatFixed, formatPercent, formatShort} from "../../text/format.js";
import {type CardShift, logShiftOf} from "./card-shift.js";

/** Decades. It makes times wrong by a factor of 1.6. */
const LARGEST_MISS = 0.2;

/** A card travels without its report, so it carries whatever would make a solver's answer wrong. */
export function cardWarnings(
  analysis: Results,
  prony: Prony,
  {isShear, shift, error}: {isShear: boolean; shift: CardShift | null; error: number}
): Note[] {
  const {series, options, verdict, referenceTemperature} = analysis;
  const tref = formatCelsius(referenceTemperature);
  const logShiftAt = logShiftOf(shift);
  const worst = greatest(
    analysis.shifts.map(({temperature, logShift}) => ({
      temperature,
      miss: Math.abs(logShiftAt(temperature) - logShift)
    })),
    ({miss}) => miss
  )!;
  const missed = shift?.form === "wlf" && worst.miss > LARGEST_MISS;
  const wrongUnit = analysis.notes.find(({code}) => code === "impossible-unit");
  const doubts: [applies: boolean, code: string, message: string][] = [
    [wrongUnit !== undefined, "card-impossible-unit", `Do not use this card. ${wrongUnit?.message}`],
    [
      missed,
      "card-wlf-poor",
      `WLF describes the shifts badly: at ${formatCelsius(worst.temperature)} it misses by ${formatFixed(worst.miss, 2)} decades, so the card's times there are wrong by a factor of ${formatShort(10 ** worst.miss, 2)}. Use it at ${tref} only, which --tref sets, or give --card-shift table.`
    ],
    [
      series.kind === "M",
      "card-kind-assumed",
      `The file does not say whether the modulus is E* or G*, and the card takes it for ${isShear ? "G*" : "E*"}. If that is wrong, so is the stiffness, by a factor of 2 to 3. Write E* or G* in the modulus column's header.`
    ],
    [
      shift === null,
      "card-without-shift",
      `There is no shift law, so the card holds at ${tref} only. Measure at more temperatures to give it one.`
    ],
    [
      options.verticalShift === true || options.fitVerticalShift === true,
      "card-without-vertical-shift",
      `The card cannot hold the vertical shift, so its moduli are those at ${tref}. Set --tref to the temperature of your run.`
    ],
    [
      verdict.superposition === "fails" || verdict.superposition === "doubtful",
      "card-superposition",
      `Time-temperature superposition ${verdict.superposition === "fails" ? "fails" : "is doubtful"} for this material, and the card assumes it. See the report's verdict before you use the card.`
    ],
    [
      !(prony.rmsError <= ACCEPTABLE_ERROR) || (!missed && !(error <= ACCEPTABLE_ERROR)),
      "card-far-from-data",
      `The card differs from the measurements by ${formatPercent(error)} (RMS). ${options.pronyTerms ? "Allow it more terms, or look" : "Look"} for faulty points in the report, and exclude them.`
    ],
    [
      prony.model !== null && !(prony.error <= prony.tolerance),
      "card-tolerance-missed",
      `The Prony series is within ${formatPercent(prony.error)} of the ${prony.model} fit, not the ${formatPercent(prony.tolerance)} asked for. ${options.pronyTerms ? "Raise --prony-terms, or exclude the isotherms that your run does not need." : "Choose another model, or fit the series to the data."}`
    ]
  ];
  return doubts.filter(([applies]) => applies).map(([, code, message]) => warning(code, message));
}
