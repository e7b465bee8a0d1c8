import {info, type Message, warning} from "../messages/message.js";
import {modulusRange} from "./fit/curve.js";
import {hasPhase, type Point} from "./series.js";

/** Degrees. Noise alone carries a phase near 0° or 90° this far over. */
const PHASE_MARGIN = 2;

/** What is odd about the points before anything is fitted to them. */
export function dataNotes(points: readonly Point[], glassyMax: number, fromReading: readonly Message[]): Message[] {
  const notes: Message[] = [];
  const phased = points.filter(({phase}) => phase !== null);
  if (phased.length > 0 && !hasPhase(points))
    notes.push(info("phases-too-few", {phased: phased.length, count: points.length}));
  const [first, ...others] = phased.filter(({phase}) => phase! < -PHASE_MARGIN || phase! > 90 + PHASE_MARGIN);
  // A file's reader has said it already, with the cell.
  if (first && !fromReading.some(({code}) => code === "impossible-phase"))
    notes.push(
      warning("impossible-phase/point", {
        temperature: first.temperature,
        frequency: first.frequency,
        others: others.length
      })
    );
  const [, stiffest] = modulusRange(points);
  if (glassyMax < stiffest) notes.push(warning("ceiling-below-data", {ceiling: glassyMax, stiffest}));
  return notes;
}
