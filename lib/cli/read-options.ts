import type {Command} from "commander";
import type {ReadOptions} from "../read/options.js";
import {printAllNotes} from "./print-notes.js";
import {collect} from "./setting-flags.js";

/** Adds the options of every command that reads measurements. */
export function addReadOptions(command: Command): Command {
  return command
    .option("--unit <unit>", "unit of the moduli, overriding the header's: Pa, kPa, MPa, GPa, psi or ksi")
    .option("--sheet <name>", "read only this sheet; repeat it for several", collect)
    .option("--only <name>", "keep to this material or group; repeat it for several", collect)
    .option("--range <range>", "read only these cells, such as B3:E40, or a named range")
    .option("--columns <list>", "what the columns hold, such as T=A,f=B:rad/s,modulus=D,phase=E, or T=20C")
    .option("--merge", "join the files and sheets into one material, as for one file per temperature")
    .option("--no-merge", "keep every file apart and every table whole")
    .option("--all-notes", "print every note in full, in place of each kind once")
    .on("option:all-notes", printAllNotes);
}

/** Picks the reading options that were given from all of a command's options. */
export function readOptionsOf({unit, sheet, range, columns, merge}: ReadOptions): ReadOptions {
  const given = Object.entries({unit, sheet, range, columns, merge}).filter(([, value]) => value !== undefined);
  return Object.fromEntries(given);
}
