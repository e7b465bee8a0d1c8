import {type Check, objectOf} from "../messages/checks.js";
import {refusal} from "../messages/user-error.js";
import type {CheckedOptions} from "../rheology/options.js";
import {SETTING_LIST} from "./declared.js";

export const OPTION_CHECKS = Object.fromEntries(SETTING_LIST.map(([key, {check}]) => [key, check])) as {
  [K in keyof CheckedOptions]-?: Check<CheckedOptions[K]>;
};

export function checkOptions(value: unknown, place = "options"): CheckedOptions {
  const options = objectOf<CheckedOptions>(OPTION_CHECKS)(value, place);
  const {frequencyIndex, shift = "auto"} = options;
  if (frequencyIndex !== undefined && shift !== "auto" && shift !== "phase")
    throw refusal("index-without-phase-method", {method: shift});
  return options;
}
