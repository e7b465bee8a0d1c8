import type {Note} from "../messages/note.js";
import type {Results, Verdict} from "../rheology/results.js";
import {convertText} from "../units/convert-text.js";
import {unitsOf} from "../units/units.js";
import {notesBesideVerdict} from "../verdict/verdict.js";
import {type Medium, reworded} from "./medium.js";

/** Notes that are no warnings, but without which a reader would take the answer for more than it is. */
const BEARING_ON_RESULT = new Set([
  "points-excluded",
  "shift-adjusted",
  "values-fixed",
  "vertical-shift-fitted",
  "class-uncertain",
  "unit-assumed",
  "volumetrics-unused",
  "volumetrics-unclear",
  "engineering-needs-phase",
  "engineering-out-of-reach"
]);

function bearsOnResult({level, code}: Note): boolean {
  return level === "warning" || BEARING_ON_RESULT.has(code);
}

export interface Messages {
  readonly verdict: Verdict;
  /** All of them, also those that the verdict spells out. */
  readonly notes: readonly Note[];
  /** What may change a result, and so stands beside the answer. */
  readonly warnings: readonly Note[];
  /** How the file was read and what the analysis chose, which belongs with the provenance. */
  readonly remarks: readonly Note[];
}

/** An analysis's verdict and notes, in its units and worded for a medium. */
export function messagesOf(analysis: Results, medium: Medium): Messages {
  const units = unitsOf(analysis);
  const worded = (text: string): string => reworded(convertText(text, units), medium);
  const {verdict} = analysis;
  // A note on a file speaks of what stands in that file, so its numbers are not converted.
  const wordedNote = (note: Note): Note => ({
    ...note,
    message: note.file ? reworded(note.message, medium) : worded(note.message)
  });
  const beside = notesBesideVerdict(analysis)
    .filter(({message}) => !verdict.actions.includes(message))
    .map(wordedNote);
  return {
    verdict: {
      ...verdict,
      headline: worded(verdict.headline),
      actions: verdict.actions.map(worded),
      findings: verdict.findings.map((finding) => ({...finding, text: worded(finding.text)})),
      suspects: verdict.suspects.map((suspect) => ({...suspect, text: worded(suspect.text)}))
    },
    notes: analysis.notes.map(wordedNote),
    warnings: beside.filter(bearsOnResult),
    remarks: beside.filter((note) => !bearsOnResult(note))
  };
}
