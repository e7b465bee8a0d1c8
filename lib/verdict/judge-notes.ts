import type {FittedResults, Grade} from "../rheology/results.js";
import type {Judgement} from "./judgement.js";

/** The notes of the reader and of the analysis that bear on what may be reported, by their code. */
const WEIGHTY: Readonly<Record<string, {readonly grade: Grade; gist(message: string): string}>> = {
  // The reader's message names the unit before its colon.
  "impossible-unit": {grade: "bad", gist: (message) => message.replace(/^The/, "the").replace(/:.*/s, "")},
  "transient-backwards": {grade: "bad", gist: () => "the material seems to stiffen with time"},
  "above-hirsch-limit": {grade: "caution", gist: () => "the mixture is stiffer than its VMA and VFA allow"},
  "volumetrics-impossible": {grade: "caution", gist: () => "the VMA or VFA cannot be right, so there is no R 84 curve"}
};

/** Notes that lower no grade, but whose remedy the user should see first. */
const TO_ACT_ON = ["volumetrics-incomplete", "class-uncertain", "vertical-shift-helps"];

export function judgeNotes({series, solution}: FittedResults): Judgement[] {
  return [...series.notes, ...solution.notes]
    .filter(({code}) => Object.hasOwn(WEIGHTY, code))
    .map(({code, message}) => {
      const {grade, gist} = WEIGHTY[code];
      return {topic: "data", grade, gist: gist(message), text: message, action: message};
    });
}

export function actionsInNotes({solution}: FittedResults): string[] {
  return solution.notes.filter(({code}) => TO_ACT_ON.includes(code)).map(({message}) => message);
}
