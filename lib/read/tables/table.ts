import type {Headed, Held, Origin} from "../../messages/facts.js";
import type {Message} from "../../messages/message.js";
import type {Phrase} from "../../messages/phrase.js";
import type {Factors} from "../../rheology/series.js";
import {type Area, addressOf, type Cell, columnLetters, type Grid, type Position} from "../cells/grid.js";
import type {Choices} from "../roles/column-choices.js";
import type {Heading} from "../roles/heading.js";
import type {HeadingReader} from "../roles/heading-reader.js";
import type {Condition, Quantity} from "../roles/quantities.js";
import type {Stated} from "../roles/stated.js";

/** The cells of one quantity in a table: one for each of the table's entries. */
export interface Field extends Heading {
  readonly place: Origin;
  readonly cells: readonly Cell[];
  readonly positionOf: (entry: number) => Position | undefined;
}

export type Fields = Partial<Record<Quantity, Field>>;

/** What a layout finds: the cells of one specimen under one header, whichever way they run. */
export interface FoundTable {
  readonly area: Area;
  readonly fields: Fields;
  /** The texts over the table, nearest first. */
  readonly captions: readonly string[];
  /** Its name in a column of replicates. */
  readonly specimenName?: string;
  /** What its other columns say of it. */
  readonly factors?: Factors;
  /** Set where only a remark between the rows parts this table from the one before. */
  readonly continues?: boolean;
  /** The columns or rows that were passed over, each with its heading. */
  readonly unused: readonly Headed[];
  readonly notes: readonly Message[];
  /** Why the table cannot be read, with the remedy. */
  readonly fault?: Phrase;
}

/** What every layout is given. */
export interface Sheet {
  readonly grid: Grid;
  readonly choices: Choices;
  readonly headingOf: HeadingReader;
}

export function lengthOf(fields: Fields): number {
  return (fields.modulus ?? fields.storage)?.cells.length ?? 0;
}

/** The same fields with only some of their entries. */
export function withEntries(fields: Fields, entries: readonly number[]): Fields {
  const pick = (field: Field): Field => ({
    ...field,
    cells: entries.map((entry) => field.cells[entry]),
    positionOf: (entry) => field.positionOf(entries[entry])
  });
  return Object.fromEntries(Object.entries(fields).map(([quantity, field]) => [quantity, pick(field)]));
}

export function cellAddress(field: Field, entry: number): string | undefined {
  const position = field.positionOf(entry);
  return position && addressOf(position);
}

/** A temperature or frequency that is written once for a whole table. */
export interface Statement extends Pick<Stated, "value" | "unit"> {
  readonly text: string;
  readonly place: Origin;
  readonly position?: Position;
}

export function constantField(quantity: Condition, statement: Statement, length: number): Field {
  const {value, unit, text, place, position} = statement;
  return {
    text,
    quantity,
    rank: 0,
    label: "",
    unit,
    place,
    cells: Array(length).fill(value),
    positionOf: () => position
  };
}

/** Text from a cell, short enough for a message. */
export function excerpt(text: Cell): string {
  const letters = [...String(text).slice(0, 200).replace(/\s+/g, " ")];
  return letters.length > 50 ? `${letters.slice(0, 49).join("")}…` : letters.join("");
}

export const inColumn = (column: number): Origin => ({in: "column", at: columnLetters(column)});
export const inRow = (row: number): Origin => ({in: "row", at: String(row + 1)});
export const inCell = (position: Position): Origin => ({in: "cell", at: addressOf(position)});

export function headedColumn({column, text}: {column: number; text: string}): Headed {
  return {place: inColumn(column), text: excerpt(text)};
}

/** What a message needs to name a column's content. */
export function heldIn({quantity, isTime, isCompliance}: Heading): Held {
  return {quantity: quantity!, isTime, isCompliance};
}
