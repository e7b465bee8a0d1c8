import type {Message} from "../messages/message.js";
import {saysSame} from "../messages/phrase.js";
import type {Results} from "../rheology/results.js";

const ON_DESIGN_VALUES = /^(engineering-|prony-|modulus-kind-assumed$)/;

/** The notes for a result that holds no engineering values and no Prony series, which some of them are about. */
export function curveNotes({notes}: Results): Message[] {
  return notes.filter(({code}) => !ON_DESIGN_VALUES.test(code));
}

/** The same for a result that does not hold the working model either. */
export function shiftNotes(analysis: Results): Message[] {
  const onModel = analysis.verdict.findings.filter(({topic}) => topic === "model");
  const notes = analysis.notes.filter((note) => !onModel.some(({text}) => saysSame(text, note)) && !isObstacle(note));
  return curveNotes({...analysis, notes});
}

/** Whether it says why a model was not fitted. */
export function isObstacle({code}: Message): boolean {
  return code === "model-needs-phase" || code === "too-few-points";
}
