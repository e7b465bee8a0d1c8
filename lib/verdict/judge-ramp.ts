import {extent} from "d3";
import type {Message} from "../messages/message.js";
import {messageSaying, phrase} from "../messages/message.js";
import type {Engineering, FittedResults, Verdict} from "../rheology/results.js";
import {loggedTemperatureOf} from "../rheology/series.js";
import {judgeNotes} from "./judge-notes.js";

/** The verdict on a temperature ramp at one frequency in Hz, which gives a transition but no master curve. */
export function rampVerdict(
  curves: FittedResults,
  frequency: number,
  engineering: Engineering | null
): {verdict: Verdict; notes: Message[]} {
  const kept = curves.points.filter(({excluded}) => !excluded);
  const [cold = 0, warm = 0] = extent(kept, loggedTemperatureOf);
  const text = phrase("ramp-at-one-frequency", {frequency, cold, warm});
  const peak = engineering?.values.find(({unit}) => unit === "°C");
  const [fault] = judgeNotes(curves).filter(({grade}) => grade === "bad");
  const headline = peak
    ? phrase("headline/transition", {
        frequency,
        at: Number(peak.value!.toFixed(1)),
        byLoss: peak.name === "lossTransition"
      })
    : phrase("headline/no-transition", {phased: kept.some(({phase}) => phase !== null)});
  const grade = peak ? "good" : "caution";
  return {
    verdict: {
      grade: fault ? "bad" : grade,
      headline: fault ? phrase("headline/do-not-report", {reasons: [fault.gist!]}) : headline,
      actions: fault?.action ? [fault.action] : [],
      superposition: "untested",
      findings: [
        ...(fault ? [{topic: fault.topic, grade: fault.grade, text: fault.text}] : []),
        {topic: "data", grade, text}
      ],
      suspects: []
    },
    notes: [messageSaying("info", text)]
  };
}
