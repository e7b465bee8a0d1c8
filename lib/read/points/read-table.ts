import {info, type Note, warning} from "../../messages/note.js";
import {UserError} from "../../messages/user-error.js";
import type {ModulusKind} from "../../rheology/series.js";
import type {TimeTestType} from "../../rheology/test.js";
import {formatList} from "../../text/format.js";
import {addressOf, areaText, contains, type Grid, isNumber} from "../grid.js";
import {type Fields, type FoundTable, quote, withEntries} from "../layouts/table.js";
import {RANK} from "../words/heading.js";
import {isResponse, nounOf, QUANTITIES, type Quantity} from "../words/quantities.js";
import {unitNamed} from "../words/units.js";
import {convertFields} from "./choose-units.js";
import {completeFields, IN_NAME, type TableContext} from "./complete-fields.js";
import {withoutOtherSteps} from "./other-steps.js";
import type {Reading} from "./reading.js";
import {readingsOf} from "./readings.js";
import {isAboutOne, slopeOverPhase} from "./slopes.js";

/** Where a quantity was read from. */
export interface ColumnSummary {
  readonly quantity: Quantity;
  /** What it holds where that is not the quantity itself, such as “time” for the frequency. */
  readonly holds?: string;
  /** Such as "column C", "row 12", "cell A1" or "the file's name". */
  readonly place: string;
  readonly heading: string;
  /** The unit that its numbers were taken to have. A temperature or modulus has none until `settleUnits` finds it. */
  readonly unit?: string;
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
  readonly columns: readonly ColumnSummary[];
  /** The temperature, frequency or phase, where nothing is said of its unit. */
  readonly unstated: readonly Quantity[];
  readonly notes: readonly Note[];
}

/** The measurements in a table. Throws a UserError where it lacks a quantity, or has one in an unknown unit. */
export function readTable(table: FoundTable, context: TableContext): TableReadings {
  if (table.fault) throw new UserError(table.fault);
  const notes = [...table.notes];
  const fields = sinceLoading(completeFields(table.fields, context, notes));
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
    return {...read, notes: [RADIANS, ...read.notes]};
  }
  const {readings, notes: stepNotes} = test ? {readings: all, notes: []} : withoutOtherSteps(all);
  if (isCompliance && !test)
    notes.push(
      info(
        "from-compliance",
        "The table holds dynamic compliances, so the complex modulus was worked out as their reciprocal."
      )
    );
  const {modulus, storage, loss} = context.choices;
  const kind = [modulus, storage, loss, fields.modulus, fields.storage, fields.loss].find((each) => each?.kind)?.kind;
  const columns = Object.values(fields).map((field) => ({
    quantity: field.quantity!,
    ...((field.isTime || field.isCompliance || field.logBase) && {
      holds: `${field.logBase ? "log " : ""}${nounOf(field)}`
    }),
    place: field.place,
    heading: field.text,
    unit: units[field.quantity!]?.symbol
  }));
  return {
    readings: isCompliance ? readings.map((reading) => ({...reading, modulus: 1 / reading.modulus})) : readings,
    test,
    isMasterCurve: fields.frequency!.rank === RANK.reduced,
    lacksTemperature: fields.temperature!.place === IN_NAME,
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

const RADIANS = warning(
  "unit-doubtful",
  "The phases have no unit. Radians were taken, since only those suit the slope of the modulus. For degrees, give --columns phase:deg."
);

/** Whether phases without a unit suit the slope of the modulus only as radians. */
function isInRadians({phase}: Fields, {choices}: TableContext, readings: readonly Reading[]): boolean {
  if (
    !phase ||
    phase.unit ||
    choices.phase?.unit ||
    !phase.cells.every((cell) => !isNumber(cell) || cell <= Math.PI / 2)
  )
    return false;
  return isAboutOne(((slopeOverPhase(readings) ?? 0) * Math.PI) / 180);
}

/** Leaves out the readings of a relaxation or creep test from before the load was applied. */
function sinceLoading(fields: Fields): Fields {
  const {cells, isTime} = fields.frequency!;
  return isTime
    ? withEntries(
        fields,
        [...cells.keys()].filter((i) => !isNumber(cells[i]) || cells[i] > 0)
      )
    : fields;
}

/** Says so where a heading could also have meant something else. */
function vagueNames(fields: Fields, earlier: readonly Note[]): Note[] {
  const all = Object.values(fields);
  if (all.some(({isByUnit}) => isByUnit)) {
    const taken = all
      .filter(({rank}) => rank === RANK.weak)
      .map((field) => `${quote(field.text)} as the ${nounOf(field)}`);
    const message = `The headings are not all known, so their units and values were used to read ${formatList(taken)}. If that is wrong, name the columns with --columns.`;
    return [warning("columns-assumed", message)];
  }
  return all.flatMap(({quantity, rank, text, place, label}) => {
    if (rank !== RANK.weak || (!label && !isResponse(quantity))) return [];
    const {noun, key} = QUANTITIES[quantity!];
    if (earlier.some(({code, message}) => code === "column-chosen" && message.includes(quote(text)))) return [];
    const message = `The heading ${quote(text)} in ${place} was taken for the ${noun}. If that is wrong, name the right one with --columns ${key}=….`;
    return [(isResponse(quantity) ? warning : info)("column-assumed", message)];
  });
}

function doubtfulNumbers({area, fields}: FoundTable, {doubtful = []}: Grid): Note[] {
  const places = new Set(Object.values(fields).map(({place}) => place));
  const isRead = (address: string): boolean =>
    places.has(`column ${address.replace(/\d+/, "")}`) ||
    places.has(`row ${address.replace(/\D+/, "")}`) ||
    [...places].some((place) => place.includes(":"));
  const own = doubtful.filter((number) => contains(area, number) && isRead(addressOf(number)));
  if (own.length === 0) return [];
  const [{text, value}] = own;
  const others = own.length > 1 ? `, and ${own.length - 1} more in ${areaText(area)} likewise` : "";
  const message = `The mark in ${quote(text)} may part decimals or thousands. It was read as ${value}${others}. If that is wrong, save the numbers without thousands separators.`;
  return [{...warning("number-doubtful", message), cell: addressOf(own[0])}];
}
