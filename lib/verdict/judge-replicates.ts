import type {FittedResults} from "../rheology/results.js";
import {formatList, formatPercent} from "../text/format.js";
import type {Judgement} from "./judgement.js";

/** The coefficient of variation beyond which specimens are too unlike for their mean to say much. */
const WIDEST_SCATTER = 0.2;

const topic = "data";

/** Null for a material that is no group. */
export function judgeReplicates({replicates}: FittedResults): Judgement | null {
  if (!replicates) return null;
  const {specimens, typicalCv} = replicates;
  const scatter = `The ${specimens.length} specimens scatter by ${formatPercent(typicalCv)} (the median coefficient of variation), and the intervals include that.`;
  const apart = specimens.filter(({standsApart}) => standsApart);
  if (apart.length > 0) {
    const names = formatList(apart.map(({name}) => `“${name}”`));
    const clauses = apart.map(
      ({name, departure}) =>
        `“${name}” is ${Math.round(100 * Math.abs(departure))}\u00a0% ${departure > 0 ? "stiffer" : "softer"} than the others`
    );
    const action = `Check the air voids and the mounting of ${names}, and leave it out of the group if it was at fault.`;
    const gist = formatList(clauses);
    return {topic, grade: "caution", code: "specimen-apart", gist, text: `${gist}. ${scatter} ${action}`, action};
  }
  if (typicalCv > WIDEST_SCATTER) {
    const action = "Check that the specimens are of one material, or test another.";
    const gist = `the specimens scatter by ${formatPercent(typicalCv)}`;
    return {topic, grade: "caution", code: "specimens-scatter", gist, text: `${scatter} ${action}`, action};
  }
  return {topic, grade: "good", gist: "the specimens agree", text: scatter};
}
