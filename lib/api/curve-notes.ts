import type {Note} from "../messages/note.js";
import type {Results} from "../rheology/results.js";
import {libraryNotes} from "./wording.js";

const ON_DESIGN_VALUES = /^(engineering-|prony-|modulus-kind-assumed$)/;

/** The notes for a result that holds no engineering values and no Prony series, which some of them are about. */
export function curveNotes({notes}: Results): Note[] {
  return libraryNotes(notes.filter(({code}) => !ON_DESIGN_VALUES.test(code)));
}

/** The same for a result that does not hold the working model either. */
export function shiftNotes(analysis: Results): Note[] {
  const onModel = analysis.verdict.findings.filter(({topic}) => topic === "model").map(({text}) => text);
  const notes = analysis.notes.filter((note) => !onModel.includes(note.message) && !isObstacle(note));
  return curveNotes({...analysis, notes});
}

/** Whether it says why a model was not fitted. */
export function isObstacle({code}: Note): boolean {
  return code === "model-needs-phase" || code === "too-few-points";
}
