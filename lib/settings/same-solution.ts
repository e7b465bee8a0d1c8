import {fixedTemperature, hasFixedValues} from "../rheology/fixed-values.js";
import type {CheckedOptions} from "../rheology/options.js";
import type {Results} from "../rheology/results.js";
import {SETTINGS, type SettingKey} from "./declared.js";
import {canonical} from "./edits.js";

/** Whether a solution that was found with some options serves others too. */
export function solutionServes(
  {options, solution}: Pick<Results, "options" | "solution">,
  others: CheckedOptions
): boolean {
  const isScaled = solution.fittedVertical !== null;
  return solutionKey(options, isScaled) === solutionKey(others, isScaled);
}

function solutionKey(options: CheckedOptions, isScaled: boolean): string {
  const {tref, shiftLaw} = options;
  const rest = Object.fromEntries(
    Object.entries(options).filter(([key]) => !SETTINGS[key as SettingKey].keepsSolution)
  );
  // The vertical shift scales the data by the reference temperature, so with it a change is more than a slide.
  const framing = {
    ...(hasFixedValues(options) && {frame: fixedTemperature(options), shiftLaw}),
    ...((options.verticalShift || isScaled) && {tref})
  };
  return canonical({...rest, ...framing});
}
