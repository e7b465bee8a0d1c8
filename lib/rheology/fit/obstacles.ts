import {type Note, warning} from "../../messages/note.js";
import {formatCount, formatList} from "../../text/format.js";
import type {CurvePoint} from "./curve.js";
import {distinctObservations, enoughPoints, numbersNeeded} from "./fit-model.js";
import type {SearchSpace} from "./search-space.js";

function notFitted(spaces: readonly SearchSpace[]): string {
  return `${formatList(spaces.map(({model}) => model.name))} ${spaces.length === 1 ? "was" : "were"} not fitted`;
}

/** The models that the data allows, with one note for each reason to leave others out. */
export function fittable(
  spaces: readonly SearchSpace[],
  curve: readonly CurvePoint[],
  isotherms: number,
  phased: boolean
): {spaces: SearchSpace[]; notes: Note[]} {
  const phaseless = spaces.filter(({model}) => model.quantity === "complex" && !phased);
  const others = spaces.filter((space) => !phaseless.includes(space));
  const short = others.filter(({model, free}) => !enoughPoints(model, curve, isotherms, free.length));
  const notes: Note[] = [];
  if (phaseless.length > 0)
    notes.push(
      warning(
        "model-needs-phase",
        `${notFitted(phaseless)}, for want of phase angles. The sigmoid fits a modulus alone.`
      )
    );
  if (short.length > 0) {
    const [{model, free}] = short;
    const needed = formatCount(
      numbersNeeded(free.length, isotherms),
      model.quantity === "complex" ? "value" : "modulus value"
    );
    notes.push(
      warning(
        "too-few-points",
        `${notFitted(short)}, because there are too few points. With the shifts, ${model.name} needs ${needed}, and the data gives ${distinctObservations(model, curve)} not counting repeats. Measure at more frequencies.`
      )
    );
  }
  return {spaces: others.filter((space) => !short.includes(space)), notes};
}
