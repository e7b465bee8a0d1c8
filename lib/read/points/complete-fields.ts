import type {Held, Origin} from "../../messages/facts.js";
import {info, type Message, warning} from "../../messages/message.js";
import {refusal} from "../../messages/user-error.js";
import {type Grid, isFilled} from "../cells/grid.js";
import type {Choices} from "../roles/column-choices.js";
import {RANK} from "../roles/heading.js";
import {CONDITIONS, type Condition, type Quantity} from "../roles/quantities.js";
import {statedIn} from "../roles/stated.js";
import {type Unit, unitNamed} from "../roles/units.js";
import {
  constantField,
  excerpt,
  type Field,
  type Fields,
  type FoundTable,
  heldIn,
  lengthOf,
  type Statement
} from "../tables/table.js";

/** What is known of a table from outside its cells. */
export interface TableContext {
  readonly grid: Grid;
  /** The file's name without its extension. */
  readonly stem: string;
  readonly choices: Choices;
  readonly unit?: Unit;
  /** Set where the names of the files or sheets, or the tables' titles, may yet give the temperature, once all of them are known. */
  readonly mayLackTemperature?: boolean;
}

/** Adds the temperature or frequency that an option or a name gives, and drops columns that are wholly empty. */
export function completeFields(
  {fields: found, captions}: FoundTable,
  {grid, stem, choices, mayLackTemperature}: TableContext,
  notes: Message[]
): Fields {
  const length = lengthOf(found);
  const fields: Fields = Object.fromEntries(Object.entries(found).filter(([, {cells}]) => cells.some(isFilled)));
  for (const [quantity, {place}] of Object.entries(found) as [Quantity, Field][])
    if (!fields[quantity] && choices[quantity]?.column) throw refusal("columns/empty", {quantity, place});
  const isReduced = fields.frequency?.rank === RANK.reduced;
  for (const condition of CONDITIONS) {
    const {value, unit} = choices[condition] ?? {};
    const named =
      value === undefined &&
      !fields[condition] &&
      (inName(grid.name, "sheet-name", condition) ?? inName(stem, "file-name", condition));
    if (value !== undefined)
      fields[condition] = constantField(condition, {value, unit, text: "", place: {in: "option"}}, length);
    else if (named) {
      fields[condition] = constantField(condition, named, length);
      const {symbol = "Hz", convert} = named.unit ?? {};
      const shown =
        condition === "temperature"
          ? {value: convert?.(named.value) ?? named.value, unit: "°C"}
          : {value: named.value, unit: symbol};
      notes.push(info("condition-from-name", {quantity: condition, ...shown, place: named.place}));
    }
    if (
      !fields[condition] &&
      condition === "temperature" &&
      mayLackTemperature &&
      /\d/.test(`${grid.name} ${stem} ${captions[0]}`)
    )
      fields.temperature = constantField(
        condition,
        {value: 0, unit: unitNamed("°C"), text: "", place: {in: "number-in-name"}},
        length
      );
    if (!fields[condition]) {
      const mayBeInName = condition === "temperature" && /\d/.test(grid.name ?? stem);
      throw refusal("table-skipped/no-condition", {quantity: condition, fields: foundIn(found), mayBeInName});
    }
  }
  if (isReduced && new Set(fields.temperature!.cells.filter(isFilled)).size > 1)
    throw refusal("table-skipped/no-reference");
  if (isReduced) notes.push(info("master-curve"));
  else if (/(?<!\p{L})(?:t ?_?)?r[eé]f/iu.test(fields.temperature!.text) && fields.temperature!.place.in === "cell")
    notes.push(warning("condition-assumed", {text: excerpt(fields.temperature!.text)}));
  if (!fields.modulus && !(fields.storage && (fields.loss ?? fields.phase ?? fields.tanDelta)))
    throw refusal("table-skipped/no-modulus", {fields: foundIn(found)});
  return fields;
}

function foundIn(fields: Fields): (Held & {place: Origin})[] {
  return Object.values(fields).map((field) => ({...heldIn(field), place: field.place}));
}

function inName(
  name: string | undefined,
  owner: "sheet-name" | "file-name",
  condition: Condition
): Statement | undefined {
  if (name === undefined) return undefined;
  // T60 and T-10 are temperatures, but T1 and T2 are more likely tests.
  const spelled = name.replace(/(?<!\p{L})T[_ ]?(-\d+|\d{2,})(?![\p{L}\d.,]| ?°)/u, " T=$1 ;").replace(/ ;.*/, "");
  const stated = statedIn(name, condition) ?? (condition === "temperature" ? statedIn(spelled, condition) : undefined);
  return stated && {...stated, text: name, place: {in: owner}};
}
