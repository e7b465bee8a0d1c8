import type {Code, Message} from "../messages/message.js";
import {factsOf, phrase} from "../messages/message.js";
import type {Phrase} from "../messages/phrase.js";
import type {FittedResults, Grade} from "../rheology/results.js";
import type {Judgement} from "./judgement.js";

/** As warnings, these say that the reader had to choose between readings that give different results. */
const GUESSES: readonly Code[] = ["unit-assumed", "unit-doubtful", "column-assumed", "columns-assumed"];

/** The notes of the reader and of the analysis that bear on what may be reported, by their code. */
const WEIGHTY: Partial<Record<Code, {readonly grade: Grade; gist(note: Message): Phrase}>> = {
  "impossible-unit": {grade: "bad", gist: (note) => factsOf(note, "impossible-unit")!.gist},
  "transient-backwards": {grade: "bad", gist: () => phrase("transient-backwards/gist")},
  "transient-clock": {grade: "caution", gist: () => phrase("transient-clock/gist")},
  ...Object.fromEntries(
    GUESSES.map((code) => [
      code,
      {grade: "caution", gist: () => phrase("guessed/gist", {of: code.startsWith("unit") ? "unit" : "column"})}
    ])
  ),
  "above-hirsch-limit": {grade: "caution", gist: () => phrase("above-hirsch-limit/gist")},
  "volumetrics-impossible": {grade: "caution", gist: () => phrase("volumetrics-impossible/gist")}
};

/** Notes that lower no grade, but whose remedy the user should see first. */
const TO_ACT_ON: readonly Code[] = ["volumetrics-incomplete", "class-uncertain"];

function phraseIn({says, facts}: Message): Phrase {
  return {says, facts};
}

export function judgeNotes({series, solution}: FittedResults): Judgement[] {
  return [...series.notes, ...solution.notes].flatMap((note) => {
    const [weight, text] = [WEIGHTY[note.code], phraseIn(note)];
    return weight && note.level === "warning"
      ? {topic: "data", grade: weight.grade, gist: weight.gist(note), text, action: text}
      : [];
  });
}

export function actionsInNotes({solution}: FittedResults): Phrase[] {
  return solution.notes.filter(({code}) => TO_ACT_ON.includes(code)).map(phraseIn);
}
