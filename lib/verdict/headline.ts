import type {Engineering, FittedResults, Grade} from "../rheology/results.js";
import {formatList} from "../text/format.js";
import {constantsAreQuotable} from "./judge-parameters.js";
import type {Judgement} from "./judgement.js";

const MOST_REASONS = 2;

function reasonsIn(judgements: readonly Judgement[], grade: Grade): string[] {
  return [...new Set(judgements.filter((each) => each.grade === grade).map(({gist}) => gist))].slice(0, MOST_REASONS);
}

/** The one sentence on what may be reported, and why. */
export function headlineOf(
  curves: FittedResults,
  judgements: readonly Judgement[],
  model: Judgement | null,
  engineering: Engineering | null
): string {
  const {replicates, shifts} = curves;
  const [faults, doubts] = [reasonsIn(judgements, "bad"), reasonsIn(judgements, "caution")];
  const curve = replicates
    ? `the master curve of the ${replicates.specimens.length} specimens`
    : `the ${shifts.length > 1 ? "master " : ""}curve`;
  // A model that misses says nothing against measurements that superpose.
  if (model?.grade === "bad" && judgements.every((each) => each === model || each.grade === "good"))
    return `Report ${curve} as measured, but no value from a model: ${model.gist}.`;
  if (faults.length > 0) return `Do not report these results: ${faults.join(", and ")}.`;
  if (doubts.length > 0)
    return `Report ${curve} with ${doubts.length > 1 ? "reservations" : "a reservation"}: ${doubts.join(", and ")}.`;
  if (!model) return `Report ${curve}: ${judgements[0].gist}.`;
  const polymer = curves.material === "polymer";
  const parts = [
    curve,
    ...(engineering ? [polymer ? "its key values" : "the design values"] : []),
    ...(polymer && curves.prony ? ["the Prony series"] : []),
    ...(constantsAreQuotable(curves) ? ["the constants"] : [])
  ];
  return `Report ${formatList(parts)}: ${model.gist}.`;
}
