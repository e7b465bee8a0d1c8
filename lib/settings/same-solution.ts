import {fixedTemperature, hasFixedValues} from "../rheology/fixed-values.js";
import type {CheckedOptions} from "../rheology/options.js";
import {SETTINGS, type SettingKey} from "./declared.js";

/** Whether a solution found with one set of options serves the other too. */
export function sameSolution(a: CheckedOptions, b: CheckedOptions): boolean {
  return solutionKey(a) === solutionKey(b);
}

function solutionKey(options: CheckedOptions): string {
  const {tref, shiftLaw} = options;
  const rest = Object.fromEntries(
    Object.entries(options).filter(([key]) => !SETTINGS[key as SettingKey].keepsSolution)
  );
  // The vertical shift scales the data by the reference temperature, so with it a change is more than a slide.
  const framing = {
    ...(hasFixedValues(options) && {frame: fixedTemperature(options), shiftLaw}),
    ...((options.verticalShift || options.fitVerticalShift) && {tref})
  };
  return JSON.stringify({...rest, ...framing}, (_, value) =>
    value?.constructor === Object
      ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
      : value
  );
}
