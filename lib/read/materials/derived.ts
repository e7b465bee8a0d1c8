import {frequencyKey, type Reading} from "../points/reading.js";
import {withoutConditions} from "../roles/stated.js";
import {fold} from "../roles/units.js";
import type {Part, Role} from "./part.js";

/** A caption that begins or ends with one of the words, as “Mean of the cores” and “Mix A, average” do. */
function beginsOrEnds(words: string): RegExp {
  return new RegExp(`^(?:${words})(?!\\p{L})|(?<!\\p{L})(?:${words})(?: values?)?[ .:)]*$`, "u");
}

const MEAN = beginsOrEnds("means?|averages?|averaged|avg|ave|median|moyennes?|moy|mittel(?:werte?)?|mw|media|promedio");
const SPREAD_WORDS =
  "max(?:imum|imo|i)?|min(?:imum|imo|i)?|sd|std|st\\.? ?dev|(?:std\\.? |standard )?dev(?:iations?)?|c\\.?o?v|variance|" +
  "totals?|coefficient of variation|(?:standard |std\\.? )?errors?|ecarts?[ -]types?|\\p{L}*abweichung|desviacion(?: \\p{L}+)?";
/** Stricter than the others, since “Max size 19 mm” and “Std mix” name materials. */
const SPREAD = new RegExp(`(?:^|[,(:-] ?|\\p{L} )(?:${SPREAD_WORDS})(?: (?:values?|of .*|des .*))?[ .:()%]*$`, "u");
const FITTED = beginsOrEnds(
  "fit|fitted|model(?:led|ed|e|l|o)?(?!:| no)|predict(?:ed|ions?)|calculated|computed|calcule|berechnet|simulat(?:ed|ion)|" +
    "2s2p1d|sigmoid(?:al)?|huet[ -]sayegh|prony|witczak|hirsch|residuals?|calc|theo(?:retical|rique)?|cam|christensen[ -]anderson|burgers|maxwell"
);
/** These also head real measurements, so they count only over a table that has no phase or has reduced frequencies. */
const FOR_DESIGN =
  /master ?curve|courbe maitresse|masterkurve|curva maestra|design (?:table|values|modul)|pavement me|mepdg|chart|plot|graph/;
/** Such a sheet may hold the means of the others, which its values must then show. */
const SUMMARY_SHEET = /^(?:summary|synthese|recap|zusammenfassung|resumen)/;
const MEASURED = /(?<!\p{L})(?:measured|mesure|gemessen|medid|raw|experimental)/u;
const SHIFT_COLUMN = /reduced|reduite|shift|(?<!\p{L})a ?[_(]?t(?!\p{L})/u;

function roleIn(text: string, {isMasterCurve, readings}: Part): Role | undefined {
  const words = fold(text);
  if (MEAN.test(words)) return "mean";
  if (MEASURED.test(words)) return "measured";
  if (SPREAD.test(words)) return "spread";
  const isBare = isMasterCurve || !hasPhase(readings);
  return FITTED.test(words) || (isBare && FOR_DESIGN.test(words)) ? "computed" : undefined;
}

const hasPhase = (readings: readonly Reading[]): boolean => readings.some(({phase}) => phase !== null);

/** Tells the tables of one sheet that hold measurements from those that hold what was worked out from them. */
export function withRoles(parts: readonly Part[]): Part[] {
  const hasFullTest = parts.some(({isMasterCurve, readings}) => !isMasterCurve && hasPhase(readings));
  const lastIn = new Map<number, Role>();
  return parts.map((part) => {
    if (part.role !== "measured" || (part.instrument && !part.isMasterCurve && !part.instrument.numbersSpecimens))
      return part;
    const caption = part.captions.map(withoutConditions).find(Boolean);
    const isShifted = !hasPhase(part.readings) && part.unused.some(({text}) => SHIFT_COLUMN.test(fold(text)));
    // A title holds for the blocks under it that have only a temperature over them.
    const role =
      (caption === undefined ? lastIn.get(part.area.left) : roleIn(caption, part)) ??
      (hasFullTest && (part.isMasterCurve || isShifted) ? "computed" : undefined) ??
      roleIn(part.source.sheet ?? "", part) ??
      (SUMMARY_SHEET.test(fold(part.source.sheet ?? "")) ? "mean" : undefined) ??
      "measured";
    if (caption !== undefined && part.captions.length > 1 && withoutConditions(part.captions[0]) === "")
      lastIn.set(part.area.left, role);
    else if (caption !== undefined) lastIn.delete(part.area.left);
    return {...part, role};
  });
}

/** Whether other tables hold the specimens of a mean: its moduli lie among theirs. */
export function isMeanOf(mean: readonly Part[], measured: readonly Part[]): boolean {
  const keyOf = ({temperature, frequency}: Reading): string =>
    // Bins of 2 K, with their neighbours below, allow for logged temperatures that differ between specimens.
    `${Math.round(temperature / 2)} ${frequencyKey(frequency)}`;
  const moduli = new Map<string, number[]>();
  for (const reading of measured.flatMap(({readings}) => readings))
    for (const offset of [-2, 0, 2]) {
      const key = keyOf({...reading, temperature: reading.temperature + offset});
      if (!moduli.get(key)?.push(reading.modulus)) moduli.set(key, [reading.modulus]);
    }
  const readings = mean.flatMap((part) => part.readings);
  const among = readings.filter((reading) => {
    const others = moduli.get(keyOf(reading)) ?? [];
    // The margin allows for a mean that was rounded.
    return (
      others.some((other) => other <= reading.modulus * 1.01) && others.some((other) => other >= reading.modulus * 0.99)
    );
  });
  // A specimen may lack some of the points.
  return among.length >= 0.7 * readings.length;
}
