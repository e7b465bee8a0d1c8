import {info, type Note, warning} from "../../messages/note.js";
import {UserError} from "../../messages/user-error.js";
import {formatCelsius} from "../../text/format.js";
import type {Choices} from "../column-choices.js";
import {type Grid, isFilled} from "../grid.js";
import {constantField, type Field, type Fields, lengthOf, quote, type Statement} from "../layouts/table.js";
import {RANK} from "../words/heading.js";
import {CONDITIONS, type Condition, nounOf, QUANTITIES, type Quantity} from "../words/quantities.js";
import {statedIn} from "../words/stated.js";
import {type Unit, unitNamed} from "../words/units.js";

/** What is known of a table from outside its cells. */
export interface TableContext {
  readonly grid: Grid;
  /** The file's name without its extension. */
  readonly stem: string;
  readonly choices: Choices;
  readonly unit?: Unit;
  /** Set where the names of the files or sheets may yet give the temperature, once all of them are known. */
  readonly mayLackTemperature?: boolean;
}

/** The place of a temperature that is still to be found. */
export const IN_NAME = "the number in the name";

const EXAMPLES = {temperature: "T=20C", frequency: "f=10Hz"};

/** Adds the temperature or frequency that an option or a name gives, and drops columns that are wholly empty. */
export function completeFields(
  found: Fields,
  {grid, stem, choices, mayLackTemperature}: TableContext,
  notes: Note[]
): Fields {
  const length = lengthOf(found);
  const fields: Fields = Object.fromEntries(Object.entries(found).filter(([, {cells}]) => cells.some(isFilled)));
  for (const [quantity, {place}] of Object.entries(found) as [Quantity, Field][])
    if (!fields[quantity] && choices[quantity]?.column)
      throw new UserError(`--columns puts the ${QUANTITIES[quantity].noun} in ${place}, which is empty.`);
  const isReduced = fields.frequency?.rank === RANK.reduced;
  for (const condition of CONDITIONS) {
    const {value, unit} = choices[condition] ?? {};
    const named =
      value === undefined &&
      !fields[condition] &&
      (inName(grid.name, "sheet", condition) ?? inName(stem, "file", condition));
    if (value !== undefined)
      fields[condition] = constantField(condition, {value, unit, text: "", place: "--columns"}, length);
    else if (named) {
      fields[condition] = constantField(condition, named, length);
      const shown =
        condition === "temperature"
          ? formatCelsius(named.unit?.convert(named.value) ?? named.value)
          : `${named.value} ${named.unit?.symbol ?? "Hz"}`;
      const message = `The table has no ${condition}, so ${shown} was taken from ${named.place}. For another, give --columns ${EXAMPLES[condition]}.`;
      notes.push(info("condition-from-name", message));
    }
    if (!fields[condition] && condition === "temperature" && mayLackTemperature && /\d/.test(`${grid.name} ${stem}`))
      fields.temperature = constantField(
        condition,
        {value: 0, unit: unitNamed("°C"), text: "", place: IN_NAME},
        length
      );
    if (!fields[condition]) {
      const hint =
        condition === "temperature" && /\d/.test(grid.name ?? stem)
          ? " If the number in each name is the temperature, give --merge."
          : "";
      const {key} = QUANTITIES[condition];
      throw new UserError(
        `The table has no ${condition}${foundIn(found)}. Name its column, as in --columns ${key}=A, or its value, as in --columns ${EXAMPLES[condition]}.${hint}`
      );
    }
  }
  if (isReduced && new Set(fields.temperature!.cells.filter(isFilled)).size > 1)
    throw new UserError(
      "The table has reduced frequencies but no reference temperature. Give it as in --columns T=20C."
    );
  if (isReduced)
    notes.push(
      info("master-curve", "The frequencies are reduced ones, so the table was read as a ready master curve.")
    );
  else if (
    /(?<!\p{L})(?:t ?_?)?r[eé]f/iu.test(fields.temperature!.text) &&
    fields.temperature!.place.startsWith("cell")
  )
    notes.push(
      warning(
        "condition-assumed",
        `The only temperature found is ${quote(fields.temperature!.text)}, which is right for a master curve alone. For another, give --columns T=20C.`
      )
    );
  if (!fields.modulus && !(fields.storage && (fields.loss ?? fields.phase ?? fields.tanDelta)))
    throw new UserError(
      `The table has no complex modulus, nor two quantities that give it${foundIn(found)}. Name the columns, as in --columns storage=C,loss=D or --columns modulus=C.`
    );
  return fields;
}

function foundIn(fields: Fields): string {
  const found = Object.values(fields).map((field) => `${nounOf(field)} in ${field.place}`);
  return ` (found: ${found.join(", ")})`;
}

function inName(name: string | undefined, owner: string, condition: Condition): Statement | undefined {
  if (name === undefined) return undefined;
  // T60 and T-10 are temperatures, but T1 and T2 are more likely tests.
  const spelled = name.replace(/(?<!\p{L})T[_ ]?(-\d+|\d{2,})(?![\p{L}\d.,]| ?°)/u, " T=$1 ;").replace(/ ;.*/, "");
  const stated = statedIn(name, condition) ?? (condition === "temperature" ? statedIn(spelled, condition) : undefined);
  return stated && {...stated, text: name, place: `the ${owner}'s name`};
}
