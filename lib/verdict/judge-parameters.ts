import {phrase} from "../messages/message.js";
import type {Phrase} from "../messages/phrase.js";
import type {Fit} from "../rheology/fit/fit-at.js";
import {modelNamed} from "../rheology/models/index.js";
import type {FittedResults, Grade} from "../rheology/results.js";
import {adviceOn, symbolIn} from "./advice.js";
import type {Judgement} from "./judgement.js";

const topic = "parameters";

/** Which parameters the data gives alone, and which lean on the priors. Null where there is neither kind. */
function judgeBasis(curves: FittedResults, fit: Fit, advised: boolean): Judgement | null {
  const [measured, informed] = (["measured", "informed"] as const).map((basis) =>
    modelNamed(fit.model)
      .parameters.filter(({name}) => fit.basis[name] === basis)
      .map((parameter) => symbolIn(curves, parameter))
  );
  const good = (text: Phrase): Judgement => ({topic, grade: "good", text});
  if (informed.length > 0) return good(phrase("parameters/informed", {measured, informed, material: curves.material}));
  if (advised) return null;
  if (measured.length === 0) return good(phrase("parameters/all-fixed"));
  return good(phrase("parameters/determined", {fixed: fit.fixed.length > 0}));
}

/** Says so where the data has overruled a prior: the parameter's whole interval lies outside its typical range. */
function judgeLikeness(curves: FittedResults, fit: Fit): Judgement | null {
  const unusual = modelNamed(fit.model).parameters.filter(({name}) => {
    const [interval, typical] = [fit.intervals[name], fit.typical[name]];
    return interval && typical && (interval[1] < typical[0] || interval[0] > typical[1]);
  });
  if (unusual.length === 0) return null;
  const {material} = curves;
  const parameters = unusual.map((parameter) => {
    const {name, unit} = parameter;
    return {symbol: symbolIn(curves, parameter), unit, value: fit.parameters[name], typical: fit.typical[name]};
  });
  // A wrong unit, or E* taken for G*, moves the glassy modulus and leaves the shape alone.
  const action = unusual.some(({name}) => name === "glassy")
    ? phrase("parameters/unusual-action", {material})
    : undefined;
  return {topic, grade: "caution", text: phrase("parameters/unusual", {material, parameters}), action};
}

/** How far the working model's parameters can be quoted, given the grade of its fit. These never lower the verdict. */
export function judgeParameters(curves: FittedResults, modelGrade: Grade | undefined): Judgement[] {
  const fit = curves.fits.find(({model}) => model === curves.workingModel);
  if (!fit) return [];
  if (modelGrade === "bad") return [{topic, grade: "bad", text: phrase("parameters/meaningless")}];
  const advice = adviceOn(curves, fit).map(
    ({text, expected, action}): Judgement => ({topic, grade: expected ? "good" : "caution", text, action})
  );
  return [judgeBasis(curves, fit, advice.length > 0), ...advice, judgeLikeness(curves, fit)].filter(
    (each) => each !== null
  );
}

/** The working model's constants, where they can be quoted as a set: any that the data leaves open are typical or idle. */
export function quotableConstants(curves: FittedResults): Phrase[] {
  const fit = curves.fits.find(({model}) => model === curves.workingModel);
  if (!fit || !adviceOn(curves, fit).every(({expected}) => expected)) return [];
  const law = curves.laws.find((each) => each.law === curves.lawInUse);
  // An element that the material lacks has no constant to quote.
  const open = [...fit.undetermined.filter((name) => !(name in fit.atBound)), ...(law?.undetermined ?? [])];
  return [phrase(open.length > 0 ? "reported/some-constants" : "reported/constants")];
}
