import {info, type Note, warning} from "../messages/note.js";
import {formatCount, formatNumber, formatShort} from "../text/format.js";
import {describeExclusion} from "./exclusions.js";
import {modulusRange} from "./fit/curve.js";
import {hasPhase, type Point} from "./series.js";

/** Degrees. Noise alone carries a phase near 0° or 90° this far over. */
const PHASE_MARGIN = 2;

/** What is odd about the points before anything is fitted to them. */
export function dataNotes(points: readonly Point[], glassyMax: number, fromReading: readonly Note[]): Note[] {
  const notes: Note[] = [];
  const phased = points.filter(({phase}) => phase !== null);
  if (phased.length > 0 && !hasPhase(points))
    notes.push(
      info(
        "phases-too-few",
        `Only ${phased.length} of ${points.length} points have a phase angle, so the modulus alone is analysed. Models of the complex modulus need a phase at half of them.`
      )
    );
  const impossible = phased.filter(({phase}) => phase! < -PHASE_MARGIN || phase! > 90 + PHASE_MARGIN);
  // A file's reader has said it already, with the cell.
  if (impossible.length > 0 && !fromReading.some(({code}) => code === "impossible-phase"))
    notes.push(
      warning(
        "impossible-phase",
        `No material has a phase outside 0° to 90°, yet ${describeExclusion(impossible[0])} has${impossible.length > 1 ? `, and so ${impossible.length > 2 ? "have" : "has"} ${formatCount(impossible.length - 1, "other")}` : ""}. Such points stay in the analysis: exclude them if the instrument was at its limit.`
      )
    );
  const [, stiffest] = modulusRange(points);
  if (glassyMax < stiffest)
    notes.push(
      warning(
        "ceiling-below-data",
        `The glassy ceiling of ${formatShort(glassyMax)}\u00a0MPa is below the largest measured modulus, ${formatNumber(stiffest)}\u00a0MPa, so no model can reach the data. Raise the ceiling, which is in MPa.`
      )
    );
  return notes;
}
