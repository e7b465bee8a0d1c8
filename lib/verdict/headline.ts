import {phrase} from "../messages/message.js";
import type {Phrase} from "../messages/phrase.js";
import {saidOnce} from "../messages/phrase.js";
import type {Engineering, FittedResults, Grade} from "../rheology/results.js";
import {quotableConstants} from "./judge-parameters.js";
import type {Judgement} from "./judgement.js";

const MOST_REASONS = 2;

function reasonsIn(judgements: readonly Judgement[], grade: Grade): Phrase[] {
  return saidOnce(judgements.flatMap((each) => (each.grade === grade && each.gist) || [])).slice(0, MOST_REASONS);
}

/** The one sentence on what may be reported, and why. */
export function headlineOf(
  curves: FittedResults,
  judgements: readonly Judgement[],
  {model, phase}: Record<"model" | "phase", Judgement | null>,
  engineering: Engineering | null
): Phrase {
  const {replicates, shifts} = curves;
  const [faults, doubts] = [reasonsIn(judgements, "bad"), reasonsIn(judgements, "caution")];
  const subject = replicates
    ? phrase("reported/group", {count: replicates.specimens.length})
    : phrase(shifts.length > 1 ? "reported/master-curve" : "reported/curve");
  // A model that misses says nothing against measurements that superpose.
  if (model?.grade === "bad" && judgements.every((each) => each === model || each.grade === "good"))
    return phrase("headline/as-measured", {subject, reasons: faults});
  if (faults.length > 0) return phrase("headline/do-not-report", {reasons: faults});
  if (phase) {
    const reasons = reasonsIn([phase, ...judgements], "caution");
    return phrase("headline/modulus-alone", {subject, reasons});
  }
  if (doubts.length > 0) return phrase("headline/reservations", {subject, reasons: doubts});
  if (!model) return phrase("headline/report", {subject, also: [], reasons: reasonsIn(judgements, "good")});
  const polymer = curves.material === "polymer";
  const also = [
    ...(engineering ? [phrase(polymer ? "reported/key-values" : "reported/design-values")] : []),
    ...(polymer && curves.prony ? [phrase("reported/prony")] : []),
    ...quotableConstants(curves)
  ];
  return phrase("headline/report", {subject, also, reasons: reasonsIn([model], "good")});
}
