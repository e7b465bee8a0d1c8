import {max} from "d3";
import type {FactsOf} from "../messages/message.js";
import {phrase} from "../messages/message.js";
import type {Phrase} from "../messages/phrase.js";
import type {Fit} from "../rheology/fit/fit-at.js";
import {modelNamed} from "../rheology/models/index.js";
import type {Parameter} from "../rheology/models/model.js";
import type {FittedResults} from "../rheology/results.js";

/** Why some of a fit's parameters are undetermined, and what test would settle them. */
export interface Advice {
  readonly text: Phrase;
  /** Set where nothing is amiss: the material is not expected to have the element, or a typical value stands in. */
  readonly expected: boolean;
  /** Set where a setting, and not another test, is the remedy. */
  readonly action?: Phrase;
}

/** Below this share of the glassy modulus, the data is still far from the plateau. */
const NEAR_PLATEAU = 0.6;

export function symbolIn({series}: FittedResults, {symbol, unit}: Parameter): string {
  return unit === "MPa" ? symbol.replace("M", series.kind) : symbol;
}

type Open = FactsOf<"undetermined/scatter">;

export function adviceOn(curves: FittedResults, fit: Fit): Advice[] {
  const {shifts, points, material, solution} = curves;
  const {parameters, glassySum} = modelNamed(fit.model);
  let open = parameters.filter(({name}) => fit.undetermined.includes(name));
  const advice: Advice[] = [];
  const explain = (
    applies: (parameter: Parameter) => boolean,
    why: (group: Open) => Phrase,
    {expected = false, action}: Partial<Advice> = {}
  ): void => {
    const group = open.filter(applies);
    open = open.filter((parameter) => !group.includes(parameter));
    const named = group.map((each) => ({
      symbol: symbolIn(curves, each),
      role: each.unit === "MPa" ? each.name : undefined
    }));
    if (group.length > 0) advice.push({text: why({parameters: named}), expected, action});
  };

  explain(
    ({name}) => name in fit.typical && !(name in fit.atBound),
    (group) => phrase("undetermined/typical", {...group, material}),
    {expected: true}
  );

  const stiffest = max(points, (point) => (point.excluded ? 0 : point.reducedModulus))!;
  const glassyLoose = fit.undetermined.includes("glassy");
  const span = glassySum && parameters[glassySum.span].name;
  const ceiling = fit.atBound[span ?? "glassy"] === "upper" ? solution.glassyMax : undefined;
  if (ceiling && stiffest > NEAR_PLATEAU * ceiling)
    explain(
      ({name}) => name === (span ?? "glassy"),
      (group) => phrase("undetermined/ceiling", {...group, ceiling}),
      {action: phrase("undetermined/ceiling-action", {ceiling})}
    );
  else if (glassyLoose || ceiling || stiffest < NEAR_PLATEAU * fit.parameters.glassy)
    explain(
      ({name, seenIn}) =>
        seenIn === "glassy" || (ceiling !== undefined && name === span) || (glassyLoose && name === "omegaC"),
      (group) => phrase("undetermined/glassy", {...group, ceiling, coldest: shifts[0].temperature, canFix: glassyLoose})
    );

  // A binder that already flows shows β·τ, so β is loose only because τ is.
  const flowing = max(points, (point) => (point.excluded ? 0 : point.phase)) ?? 0;
  if (flowing > 70 && advice.length > 0 && fit.undetermined.includes("tau"))
    explain(
      ({seenIn, name}) => seenIn === "flow" && !fit.atBound[name],
      (group) => phrase("undetermined/product", group)
    );
  if (material === "binder")
    explain(
      ({name}) => name === "static",
      (group) => phrase("undetermined/no-static", group),
      {expected: true}
    );
  if ("static" in fit.intervals)
    explain(
      ({seenIn}) => seenIn === "flow",
      (group) => phrase("undetermined/no-flow", group),
      {expected: true}
    );
  explain(
    ({seenIn}) => seenIn === "static" || seenIn === "flow",
    (group) => phrase("undetermined/soft-end", {...group, warmest: shifts.at(-1)!.temperature})
  );
  explain(
    ({name}) => name in fit.atBound,
    (group) => phrase("undetermined/bound", group)
  );
  explain(
    () => true,
    (group) => phrase("undetermined/scatter", group)
  );
  return advice;
}
