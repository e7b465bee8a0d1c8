import {factsOf, info, type Message, messageSaying, phrase, warning} from "../../messages/message.js";
import type {Phrase} from "../../messages/phrase.js";
import {errorSaying} from "../../messages/user-error.js";
import type {ModulusKind} from "../../rheology/series.js";
import type {TimeTestType} from "../../rheology/test.js";
import type {Position} from "../cells/grid.js";
import {addressOf, areaText, contains, type Grid, isNumber} from "../cells/grid.js";
import {RANK} from "../roles/heading.js";
import {isResponse, QUANTITIES, type Quantity} from "../roles/quantities.js";
import {type Unit, unitNamed} from "../roles/units.js";
import {
  cellAddress,
  excerpt,
  type Field,
  type Fields,
  type FoundTable,
  heldIn,
  inColumn,
  inRow,
  withEntries
} from "../tables/table.js";
import {convertFields} from "../units/choose-units.js";
import {completeFields, type TableContext} from "./complete-fields.js";
import {withoutOtherSteps} from "./other-steps.js";
import type {Reading} from "./reading.js";
import {readingsOf} from "./readings.js";
import {isAboutOne, slopeOverPhase} from "./slopes.js";

/** Where a quantity was read from. */
export interface ColumnSummary {
  readonly quantity: Quantity;
  /** What it holds where that is not the quantity itself, such as “time” for the frequency. */
  readonly holds?: Phrase;
  /** Such as "column C", "row 12", "cell A1" or "the file's name". */
  readonly place: Phrase;
  /** Those that it was read from, in A1 notation. A name or an option has none. */
  readonly cells?: string;
  readonly heading: string;
  /** Why it was taken: an option names it, its heading is clear, or that is a guess. */
  readonly chosenBy: "option" | "heading" | "guess";
  /** The unit that its numbers were taken to have. A temperature or modulus has none until `settleUnits` finds it. */
  readonly unit?: string;
  /** Where that unit comes from. `values` means that only the size of the numbers tells it. */
  readonly unitFrom?: "option" | "file" | "usual" | "values";
}

export interface TableReadings {
  readonly readings: readonly Reading[];
  readonly kind: ModulusKind;
  /** Set while the temperature is still to be found in the name of the sheet or file. */
  readonly lacksTemperature: boolean;
  /** Whether the frequencies are reduced ones. */
  readonly isMasterCurve: boolean;
  /** Set on a relaxation or creep test, whose readings stand for times: see `seriesInTime`. */
  readonly test?: TimeTestType;
  readonly isCompliance?: boolean;
  readonly columns: readonly ColumnSummary[];
  /** The temperature, frequency or phase, where nothing is said of its unit. */
  readonly unstated: readonly Quantity[];
  readonly notes: readonly Message[];
}

/** The measurements in a table. Throws a UserError where it lacks a quantity, or has one in an unknown unit. */
export function readTable(table: FoundTable, context: TableContext): TableReadings {
  if (table.fault) throw errorSaying(table.fault);
  const notes = [...table.notes];
  const fields = sinceLoading(completeFields(table, context, notes));
  const {
    values,
    units,
    unstated,
    notes: unitNotes
  } = convertFields(fields, table.captions, context.choices, context.unit);
  const {test, isCompliance} = (fields.modulus ?? fields.storage)!;
  const {readings: all, notes: cellNotes} = readingsOf(values);
  if (isInRadians(fields, context, all)) {
    const read = readTable(table, {
      ...context,
      choices: {...context.choices, phase: {...context.choices.phase, unit: unitNamed("rad")}}
    });
    const columns = read.columns.map((each) =>
      each.quantity === "phase" ? {...each, unitFrom: "values" as const} : each
    );
    return {
      ...read,
      columns,
      notes: [warning("unit-doubtful/radians"), ...read.notes.filter(({code}) => code !== "unit-overridden")]
    };
  }
  const {readings, notes: stepNotes} = test ? {readings: all, notes: []} : withoutOtherSteps(all);
  if (isCompliance && !test) notes.push(info("from-compliance"));
  const {modulus, storage, loss} = context.choices;
  const kind = [modulus, storage, loss, fields.modulus, fields.storage, fields.loss].find((each) => each?.kind)?.kind;
  const columns = Object.values(fields).map((field) => summaryOf(field, units[field.quantity!], context, unstated));
  return {
    readings: isCompliance ? readings.map((reading) => ({...reading, modulus: 1 / reading.modulus})) : readings,
    test,
    isCompliance,
    isMasterCurve: fields.frequency!.rank === RANK.reduced,
    lacksTemperature: fields.temperature!.place.in === "number-in-name",
    kind: kind ?? "M",
    columns,
    unstated,
    notes: [
      ...notes,
      ...vagueNames(fields, notes),
      ...unitNotes,
      ...doubtfulNumbers(table, context.grid),
      ...stepNotes,
      ...cellNotes
    ]
  };
}

function summaryOf(
  field: Field,
  unit: Unit | undefined,
  {choices, unit: forced}: TableContext,
  unstated: readonly Quantity[]
): ColumnSummary {
  const quantity = field.quantity!;
  const choice = choices[quantity];
  const ends = new Set([0, field.cells.length - 1].flatMap((entry) => cellAddress(field, entry) ?? []));
  const isForced = choice?.unit ?? (QUANTITIES[quantity].dimension === "modulus" && forced);
  return {
    quantity,
    ...((field.isTime || field.isCompliance || field.logBase) && {
      holds: phrase("table-part/held", {...heldIn(field), isLogarithm: Boolean(field.logBase)})
    }),
    place: phrase("table-part/origin", field.place),
    cells: [...ends].join(":") || undefined,
    heading: field.text,
    chosenBy:
      (choice?.column ?? choice?.value) !== undefined
        ? "option"
        : field.rank === RANK.weak || field.text === ""
          ? "guess"
          : "heading",
    unit: unit?.symbol,
    unitFrom: unit && (isForced ? "option" : unstated.includes(quantity) ? "usual" : "file")
  };
}

/** Whether the phases suit the slope of the modulus only as radians. A heading's degrees may hold for other specimens alone. */
function isInRadians({phase}: Fields, {choices}: TableContext, readings: readonly Reading[]): boolean {
  if (
    !phase ||
    phase.unit?.symbol === "rad" ||
    choices.phase?.unit ||
    !phase.cells.every((cell) => !isNumber(cell) || cell <= Math.PI / 2)
  )
    return false;
  const asRadians = ((slopeOverPhase(readings) ?? 0) * Math.PI) / 180;
  // With no unit stated, even poor phases are radians if that is by far the nearer of the two.
  return isAboutOne(asRadians) || (!phase.unit && asRadians > 1);
}

/** Leaves out the readings of a relaxation or creep test from before the load was applied. */
function sinceLoading(fields: Fields): Fields {
  const {cells, isTime, logBase} = fields.frequency!;
  return isTime && !logBase
    ? withEntries(
        fields,
        [...cells.keys()].filter((i) => !isNumber(cells[i]) || cells[i] > 0)
      )
    : fields;
}

/** Says so where a heading could also have meant something else. */
function vagueNames(fields: Fields, earlier: readonly Message[]): Message[] {
  const all = Object.values(fields);
  if (all.some(({isByUnit}) => isByUnit)) {
    const taken = all
      .filter(({rank}) => rank === RANK.weak)
      .map((field) => ({...heldIn(field), text: excerpt(field.text)}));
    return [warning("columns-assumed/by-units", {fields: taken})];
  }
  return all.flatMap(({quantity, rank, text, place, label, test}) => {
    if (test && rank === RANK.weak) return [warning("column-assumed/relaxation", {place, text: excerpt(text)})];
    if (rank !== RANK.weak || (!label && !isResponse(quantity))) return [];
    const rivals = earlier.flatMap((note) => factsOf(note, "column-chosen") ?? []);
    if (!quantity || rivals.some(({taken, rival}) => [taken.text, rival.text].includes(excerpt(text)))) return [];
    const facts = {quantity, key: QUANTITIES[quantity].key, place, text: excerpt(text)};
    return [messageSaying(isResponse(quantity) ? "warning" : "info", phrase("column-assumed", facts))];
  });
}

function doubtfulNumbers({area, fields}: FoundTable, {doubtful = []}: Grid): Message[] {
  const isRead = ({row, column}: Position): boolean =>
    Object.values(fields).some(
      ({place}) => place.in === "cells" || place.at === inColumn(column).at || place.at === inRow(row).at
    );
  const own = doubtful.filter((number) => contains(area, number) && isRead(number));
  if (own.length === 0) return [];
  const [{text, value}] = own;
  const facts = {text: excerpt(text), value, more: own.length - 1, cells: areaText(area)};
  return [{...warning("number-doubtful", facts), cell: addressOf(own[0])}];
}
