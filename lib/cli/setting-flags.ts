import {InvalidArgumentError, Option} from "commander";
import type {CheckedOptions} from "../rheology/options.js";
import {checkOptions} from "../settings/check-options.js";
import {type AnalysisOptions, SETTING_LIST} from "../settings/declared.js";
import {flagOf} from "../text/format.js";
import {typedNumber} from "../text/typed-number.js";

const WITH_FLAGS = SETTING_LIST.filter(([, {form}]) => form !== "structure");

function numberArgument(text: string): number {
  const value = typedNumber(text);
  if (value !== null) return value;
  throw new InvalidArgumentError("Give a number with a decimal point and no unit, such as 12.5.");
}

/** A flag for each setting that one word or number can give. */
export function settingFlags(): Option[] {
  return WITH_FLAGS.flatMap(([key, {form, argument, help, usual, choices}]) => {
    const flags = argument === undefined ? flagOf(key) : `${flagOf(key)} <${argument}>`;
    const option = new Option(flags, usual === undefined ? help : `${help} (default: ${usual})`);
    // A switch that has a default of its own can be turned off too.
    if (form === "switch" && usual !== undefined) return [option, new Option(flagOf(`no-${key}`), "do without it")];
    if (form === "number") return option.argParser(numberArgument);
    if (form === "names") return option.argParser((name, names: string[] = []) => [...names, name]);
    return form === "choice" ? option.choices(choices!) : option;
  });
}

/** The settings that were given, picked from all of a command's options and checked. */
export function settingsFromFlags(flags: AnalysisOptions): CheckedOptions {
  const given = WITH_FLAGS.filter(([key]) => flags[key] !== undefined);
  return checkOptions(Object.fromEntries(given.map(([key, {check}]) => [key, check(flags[key], flagOf(key))])));
}
