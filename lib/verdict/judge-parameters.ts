import type {Fit} from "../rheology/fit/fit-at.js";
import {modelNamed} from "../rheology/models/index.js";
import type {Parameter} from "../rheology/models/model.js";
import type {FittedResults, Grade} from "../rheology/results.js";
import {formatList, formatNumber, formatShort} from "../text/format.js";
import {adviceOn} from "./advice.js";
import {capitalised, type Judgement} from "./judgement.js";

const topic = "parameters";

function symbolOf({series}: FittedResults, {symbol, unit}: Parameter): string {
  return unit === "MPa" ? symbol.replace("M", series.kind) : symbol;
}

/** Which parameters the data gives alone, and which lean on the priors. Null where there is neither kind. */
function judgeBasis(curves: FittedResults, fit: Fit, advised: boolean): Judgement | null {
  const [measured, informed] = (["measured", "informed"] as const).map((basis) =>
    modelNamed(fit.model)
      .parameters.filter(({name}) => fit.basis[name] === basis)
      .map((parameter) => symbolOf(curves, parameter))
  );
  const good = (text: string): Judgement => ({topic, grade: "good", gist: "the parameters are known", text});
  if (informed.length > 0) {
    const alone = measured.length > 0 ? `The data alone gives ${formatList(measured)}. For` : "For";
    return good(
      `${alone} ${formatList(informed)} the data narrows what is typical of a ${curves.material}, and the intervals allow for that.`
    );
  }
  if (advised) return null;
  if (measured.length === 0) return good("Every parameter was fixed, so none was fitted.");
  return good(`The data determines every ${fit.fixed.length > 0 ? "free " : ""}parameter.`);
}

/** Says so where the data has overruled a prior: the parameter's whole interval lies outside its typical range. */
function judgeLikeness(curves: FittedResults, fit: Fit): Judgement | null {
  const unusual = modelNamed(fit.model).parameters.filter(({name}) => {
    const [interval, typical] = [fit.intervals[name], fit.typical[name]];
    return interval && typical && (interval[1] < typical[0] || interval[0] > typical[1]);
  });
  if (unusual.length === 0) return null;
  const clauses = unusual.map((parameter) => {
    const {name, unit} = parameter;
    const [low, high] = fit.typical[name].map((end) => formatShort(end));
    return `${symbolOf(curves, parameter)} is ${formatNumber(fit.parameters[name])}${unit && `\u00a0${unit}`} (usually ${low} to ${high})`;
  });
  const gist = `it is unlike most ${curves.material}s`;
  return {
    topic,
    grade: "caution",
    gist,
    text: `${capitalised(gist)}: ${formatList(clauses)}. The data has overruled what is typical.`,
    // A wrong unit, or E* taken for G*, moves the glassy modulus and leaves the shape alone.
    ...(unusual.some(({name}) => name === "glassy") && {
      action: `The glassy modulus is unusual for a ${curves.material}: check the unit, and whether the modulus is E* or G*.`
    })
  };
}

/** How far the working model's parameters can be quoted, given the grade of its fit. These never lower the verdict. */
export function judgeParameters(curves: FittedResults, modelGrade: Grade | undefined): Judgement[] {
  const fit = curves.fits.find(({model}) => model === curves.workingModel);
  if (!fit) return [];
  if (modelGrade === "bad")
    return [
      {
        topic,
        grade: "bad",
        gist: "the parameters mean little",
        text: "The parameters of a model that does not fit say little about the material, whatever their intervals. Do not quote them."
      }
    ];
  const advice = adviceOn(curves, fit).map(
    ({text, expected, action}): Judgement => ({
      topic,
      grade: expected ? "good" : "caution",
      gist: "not every parameter is determined",
      text,
      action
    })
  );
  return [judgeBasis(curves, fit, advice.length > 0), ...advice, judgeLikeness(curves, fit)].filter(
    (each) => each !== null
  );
}

/** Whether the working model's constants can be quoted as a set: any that the data leaves open are typical or idle. */
export function constantsAreQuotable(curves: FittedResults): boolean {
  const fit = curves.fits.find(({model}) => model === curves.workingModel);
  return fit !== undefined && adviceOn(curves, fit).every(({expected}) => expected);
}
