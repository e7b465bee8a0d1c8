import {max} from "d3";
import type {Fit} from "../rheology/fit/fit-at.js";
import {modelNamed} from "../rheology/models/index.js";
import type {Parameter} from "../rheology/models/model.js";
import type {FittedResults} from "../rheology/results.js";
import {formatCelsius, formatList, formatShort} from "../text/format.js";

/** Why some of a fit's parameters are undetermined, and what test would settle them. */
export interface Advice {
  readonly parameters: readonly string[];
  readonly text: string;
  /** Set where nothing is amiss: the material is not expected to have the element, or a typical value stands in. */
  readonly expected: boolean;
  /** Set where a setting, and not another test, is the remedy. */
  readonly action?: string;
}

/** Below this share of the glassy modulus, the data is still far from the plateau. */
const NEAR_PLATEAU = 0.6;

export function adviceOn({series, shifts, points, material, solution}: FittedResults, fit: Fit): Advice[] {
  const {parameters, glassySum} = modelNamed(fit.model);
  let open = parameters.filter(({name}) => fit.undetermined.includes(name));
  const advice: Advice[] = [];
  const nameOf = ({symbol, label, unit}: Parameter): string =>
    unit === "MPa" ? `the ${label} ${symbol.replace("M", series.kind)}` : symbol;
  const explain = (
    applies: (parameter: Parameter) => boolean,
    word: (names: string, are: string) => string,
    {expected = false, action}: {expected?: boolean; action?: string} = {}
  ): void => {
    const group = open.filter(applies);
    open = open.filter((parameter) => !group.includes(parameter));
    const text = word(formatList(group.map(nameOf)), group.length > 1 ? "are" : "is");
    if (group.length > 0) advice.push({parameters: group.map(({name}) => name), text, expected, action});
  };
  const [coldest, warmest] = [shifts[0], shifts.at(-1)!].map(({temperature}) => formatCelsius(temperature));

  explain(
    ({name}) => name in fit.typical && !(name in fit.atBound),
    (names, are) =>
      `The data says next to nothing about ${names}, so the fit takes ${are === "is" ? "a value that is" : "values that are"} typical of a ${material}.`,
    {expected: true}
  );

  const stiffest = max(points, (point) => (point.excluded ? 0 : point.reducedModulus))!;
  const glassyLoose = fit.undetermined.includes("glassy");
  const span = glassySum && parameters[glassySum.span].name;
  const onCeiling = fit.atBound[span ?? "glassy"] === "upper";
  const ceiling = `${formatShort(solution.glassyMax)}\u00a0MPa`;
  if (onCeiling && stiffest > NEAR_PLATEAU * solution.glassyMax)
    explain(
      ({name}) => name === (span ?? "glassy"),
      (names) =>
        `The ceiling of ${ceiling} is close to the measured moduli, and holds ${names} down. Raise the glassy ceiling.`,
      {action: `Raise the glassy ceiling of ${ceiling}, which holds the fit down.`}
    );
  else if (glassyLoose || onCeiling || stiffest < NEAR_PLATEAU * fit.parameters.glassy)
    explain(
      ({name, seenIn}) => seenIn === "glassy" || (onCeiling && name === span) || (glassyLoose && name === "omegaC"),
      (names, are) =>
        `The data stops short of the glassy plateau, so ${names} ${are} undetermined${onCeiling ? `, and the fit rests on its ceiling of ${ceiling}` : ""}. Add an isotherm colder than ${coldest}${glassyLoose ? ", or fix the glassy modulus at a known value" : ""}.`
    );

  // A binder that already flows shows β·τ, so β is loose only because τ is.
  const flowing = max(points, (point) => (point.excluded ? 0 : point.phase)) ?? 0;
  if (flowing > 70 && advice.length > 0 && fit.undetermined.includes("tau"))
    explain(
      ({seenIn, name}) => seenIn === "flow" && !fit.atBound[name],
      (names) => `The data shows ${names} only in its product with τ, so the same test would settle it.`
    );
  if (material === "binder")
    explain(
      ({name}) => name === "static",
      (names) => `The data shows no sign of ${names}, as is usual for a binder.`,
      {expected: true}
    );
  if ("static" in fit.intervals)
    explain(
      ({seenIn}) => seenIn === "flow",
      (names) =>
        `The curve levels off at the static modulus with little sign of flow, so ${names} is undetermined and hardly matters.`,
      {expected: true}
    );
  explain(
    ({seenIn}) => seenIn === "static" || seenIn === "flow",
    (names, are) =>
      `The data does not show how the curve ends at low frequencies, so ${names} ${are} undetermined. Add an isotherm warmer than ${warmest}, or lower frequencies.`
  );
  explain(
    ({name}) => name in fit.atBound,
    (names) => `The fit pushes ${names} to the limit that the model allows. Another model may suit the material better.`
  );
  explain(
    () => true,
    (names, are) =>
      `The scatter and misfit are too large to pin down ${names}. More temperatures and frequencies would narrow ${are === "is" ? "it" : "them"}.`
  );
  return advice;
}
