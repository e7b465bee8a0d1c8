import {type Message, warning} from "../../messages/message.js";
import type {CurvePoint} from "./curve.js";
import {distinctObservations, enoughPoints, numbersNeeded} from "./fit-model.js";
import type {SearchSpace} from "./search-space.js";

function namesIn(spaces: readonly SearchSpace[]): string[] {
  return spaces.map(({model}) => model.name);
}

/** The models that the data allows, with one note for each reason to leave others out. */
export function fittable(
  spaces: readonly SearchSpace[],
  curve: readonly CurvePoint[],
  isotherms: number,
  phased: boolean
): {spaces: SearchSpace[]; notes: Message[]} {
  const phaseless = spaces.filter(({model}) => model.quantity === "complex" && !phased);
  const others = spaces.filter((space) => !phaseless.includes(space));
  const short = others.filter(({model, free}) => !enoughPoints(model, curve, isotherms, free.length));
  const notes: Message[] = [];
  if (phaseless.length > 0) notes.push(warning("model-needs-phase", {models: namesIn(phaseless)}));
  if (short.length > 0) {
    const [{model, free}] = short;
    const [needed, given] = [numbersNeeded(free.length, isotherms), distinctObservations(model, curve)];
    notes.push(
      warning("too-few-points", {models: namesIn(short), needed, given, phased: model.quantity === "complex"})
    );
  }
  return {spaces: others.filter((space) => !short.includes(space)), notes};
}
