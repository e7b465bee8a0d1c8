import {refusal} from "../../messages/user-error.js";
import {columnNumber} from "../cells/grid.js";
import type {Choice, Choices} from "../roles/column-choices.js";
import {parseHeading, RANK} from "../roles/heading.js";
import {timeHeadings, withLogarithms} from "../roles/other-forms.js";
import {isMagnitude, isResponse, QUANTITIES, type Quantity} from "../roles/quantities.js";
import {fold, parseUnit, plainText} from "../roles/units.js";
import type {Column} from "./header.js";
import {type SpecimenColumns, specimensOf} from "./specimens.js";
import {excerpt, headedColumn} from "./table.js";

/** The column that --columns means: capitals are its letters, and anything else is first tried as a heading. */
export function chosenColumn(target: string, columns: readonly Column[]): number | undefined {
  if (/^[A-Z]{1,2}$/.test(target)) return columnNumber(target);
  const bare = (text: string): string => plainText(text).replace(/ ?[([][^()[\]]*[)\]]$/, "");
  const named =
    columns.find(({text}) => text === target || bare(text) === plainText(target)) ??
    columns.find(({text}) => fold(bare(text)) === fold(bare(target)));
  return named?.column ?? (/^[a-z]{1,2}$|^[A-Z]{3}$/.test(target) ? columnNumber(target) : undefined);
}

/** Puts the columns that the user named in place of those that were found. */
export function applyChoices(
  found: readonly SpecimenColumns[],
  all: readonly Column[],
  choices: Choices
): SpecimenColumns[] {
  const chosen: SpecimenColumns["columns"] = {};
  const entries = Object.entries(choices) as [Quantity, Choice][];
  for (const [quantity, {column, form}] of entries)
    if (column) chosen[quantity] = columnFor(quantity, column, all, form);
  const taken = Object.values(chosen).map(({column}) => column);
  const lead = chosen.modulus ?? chosen.storage;
  const response = lead ?? chosen.phase ?? chosen.loss ?? chosen.tanDelta;
  // Where no modulus was recognised, the other columns may still have been.
  const known = all.filter(({quantity, column}) => quantity && !isMagnitude(quantity) && !taken.includes(column));
  const [guessed] =
    found.length === 0 && lead
      ? specimensOf(
          [...known, lead].sort((a, b) => a.column - b.column),
          []
        )
      : [];
  const blank: SpecimenColumns = guessed ?? {
    columns: {},
    rivals: [],
    labels: [],
    left: Math.min(...taken),
    right: Math.max(...taken)
  };
  const owner = response && (found.findLast(({left}) => left <= response.column) ?? found[0] ?? (lead && blank));
  return (owner ? [owner] : found)
    .map((specimen): SpecimenColumns => {
      const isKept = ({quantity, column}: Column): boolean =>
        !taken.includes(column) && !choices[quantity!]?.none && !isOverruled(quantity!, choices);
      const kept = Object.entries(specimen.columns).filter(([, column]) => column && isKept(column));
      const {specimen: label, ...columns} = {...Object.fromEntries(kept), ...chosen};
      const rivals = specimen.rivals.filter((rival) => isKept(rival) && !chosen[rival.quantity!]);
      return {...specimen, columns, rivals, labels: label ? [label] : specimen.labels.filter(isKept)};
    })
    .filter(({columns}) => columns.modulus ?? columns.storage);
}

/** A column that the user names is believed, so those that could contradict it are not read. */
function isOverruled(quantity: Quantity, {modulus, phase, storage, loss, tanDelta}: Choices): boolean {
  if (!isResponse(quantity)) return false;
  if (storage?.column && loss?.column) return true;
  if (phase?.none || tanDelta?.column) return quantity === "phase" || quantity === "loss" || quantity === "tanDelta";
  return (Boolean(phase?.column) && quantity === "loss") || Boolean(modulus?.column && phase?.column);
}

function columnFor(quantity: Quantity, target: string, all: readonly Column[], form: Choice["form"]): Column {
  const column = chosenColumn(target, all);
  if (column === undefined)
    throw refusal("columns/no-column", {text: excerpt(target), headings: all.slice(0, 30).map(headedColumn)});
  const found = all.find((each) => each.column === column);
  const read = form ? timeHeadings(form.test ?? "relaxation", "sure") : parseHeading;
  const reread = found && withLogarithms(read)(found.text);
  const heading = reread?.quantity === quantity && found?.quantity !== quantity ? reread : found;
  const bracketed = /[([]([^()[\]]+)[)\]]$/.exec(heading?.text ?? "")?.[1];
  const unit = heading?.unit ?? (bracketed ? parseUnit(bracketed) : undefined);
  const suits = unit?.dimension === QUANTITIES[quantity].dimension;
  return {text: "", label: "", ...heading, ...form, column, quantity, rank: RANK.plain, unit: suits ? unit : undefined};
}
