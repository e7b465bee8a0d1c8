import {phrase} from "../messages/message.js";
import type {Phrase} from "../messages/phrase.js";
import {modulusRange} from "./fit/curve.js";
import {shapeOf} from "./material-class/shape.js";
import {hintsOf} from "./material-class/words.js";
import type {MaterialClass} from "./options.js";
import {hasPhase, type Point, type Series} from "./series.js";

export interface ClassJudgement {
  readonly material: MaterialClass;
  /** False where the evidence is thin or at odds. Then nothing that is typical of the class may be assumed. */
  readonly sure: boolean;
  /** Why, as a clause that follows "because". */
  readonly reason: Phrase;
}

/** MPa. No bitumen is stiffer, and hardly a mixture stays softer throughout a test. */
const STIFFEST_BINDER = 2000;

/** Judges the class from the curve's shape, the volumetrics, the instrument and the words in the file. The `material` option overrides it. */
export function judgeClass(series: Series): ClassJudgement {
  const {asphalt, typical, polymeric, reason} = shapeOf(series);
  const hints = hintsOf(series);
  const says = (word: string): Phrase => phrase("class/file-says", {word});
  const joined = (first: Phrase, by: "and" | "but" | "although", second: Phrase): Phrase =>
    phrase(`clauses/${by}`, {first, second});
  // Only a mixture has VMA and VFA. They settle it for any solid, since one with cement is unlike all other mixtures.
  const {vma, vfa} = series.volumetrics ?? {};
  if (
    vma !== undefined &&
    vfa !== undefined &&
    asphalt !== "binder" &&
    modulusRange(series.points)[1] >= STIFFEST_BINDER / 2
  )
    return {material: "mixture", sure: true, reason};
  if (hints.asphalt) {
    // The word cannot tell a mastic or a mortar from a binder or a mixture, so the curve must still be typical.
    if (asphalt) return {material: asphalt, sure: typical, reason: joined(says(hints.asphalt), "and", reason)};
    const both = joined(says(hints.asphalt), "but", reason);
    if (hints.polymer) return {material: "polymer", sure: false, reason: both};
    const soft = series.kind !== "E" && modulusRange(series.points)[1] < STIFFEST_BINDER;
    return {material: soft ? "binder" : "mixture", sure: false, reason: both};
  }
  const word = hints.polymer ?? hints.weakPolymer;
  if (!asphalt)
    return {
      material: "polymer",
      sure: polymeric || word !== undefined,
      reason: word ? joined(says(word), "and", reason) : reason
    };
  if (word === undefined) return {material: asphalt, sure: typical, reason};
  // No polymer but a filled one comes near a typical mixture, whereas a melt can pass for a binder.
  return (hints.polymer && asphalt === "binder") || !typical
    ? {material: "polymer", sure: false, reason: joined(says(word), "although", reason)}
    : {material: asphalt, sure: false, reason: joined(reason, "although", says(word))};
}

const OWN_MODELS: Record<MaterialClass, string[]> = {
  mixture: ["sigmoid"],
  binder: ["Christensen-Anderson", "CAM"],
  polymer: ["Havriliak-Negami"]
};

export function defaultModels(material: MaterialClass, points: readonly Point[]): string[] {
  return hasPhase(points) ? ["2S2P1D", "1S2P1D", "Huet-Sayegh", ...OWN_MODELS[material]] : ["sigmoid"];
}

/** MPa. Most tests never reach the glassy plateau, and a fit left free runs to moduli that no material has. */
export function defaultCeiling(points: readonly Point[]): number {
  const [, largest] = modulusRange(points);
  return largest < 1000 ? 3000 : Math.max(60_000, 2 * largest);
}
