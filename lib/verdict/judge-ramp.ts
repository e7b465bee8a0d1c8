import {extent} from "d3";
import {info, type Note} from "../messages/note.js";
import type {Engineering, FittedResults, Verdict} from "../rheology/results.js";
import {loggedTemperatureOf} from "../rheology/series.js";
import {formatCelsius, formatShort, formatSpan} from "../text/format.js";
import {judgeNotes} from "./judge-notes.js";

/** The verdict on a temperature ramp at one frequency in Hz, which gives a transition but no master curve. */
export function rampVerdict(
  curves: FittedResults,
  frequency: number,
  engineering: Engineering | null
): {verdict: Verdict; notes: Note[]} {
  const kept = curves.points.filter(({excluded}) => !excluded);
  const [coldest = 0, warmest = 0] = extent(kept, loggedTemperatureOf);
  const hertz = `${formatShort(frequency)}\u00a0Hz`;
  const text = `This is a temperature ramp at ${hertz} alone, from ${formatSpan(coldest, warmest)}. One frequency makes no master curve, shift factors or solver card: for those, sweep several frequencies at each temperature.`;
  const peak = engineering?.values.find(({unit}) => unit === "°C");
  const missing = kept.some(({phase}) => phase !== null)
    ? "it shows no glass transition"
    : "without phase angles it gives no transition";
  const [fault] = judgeNotes(curves).filter(({grade}) => grade === "bad");
  const headline = peak
    ? `Report the transition, ${formatCelsius(Number(peak.value!.toFixed(1)))} by ${peak.name === "lossTransition" ? "the loss peak" : "tan δ"} at ${hertz}: a ramp at one frequency makes no master curve.`
    : `Report the readings as measured: a ramp at one frequency makes no master curve, and ${missing}.`;
  const grade = peak ? "good" : "caution";
  return {
    verdict: {
      grade: fault ? "bad" : grade,
      headline: fault ? `Do not report these results: ${fault.gist}.` : headline,
      actions: fault?.action ? [fault.action] : [],
      superposition: "untested",
      findings: [
        ...(fault ? [{topic: fault.topic, grade: fault.grade, text: fault.text}] : []),
        {topic: "data", grade, text}
      ],
      suspects: []
    },
    notes: [info("ramp-at-one-frequency", text)]
  };
}
