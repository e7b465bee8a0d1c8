import {median, pairs} from "d3";
import {info, type Message, warning} from "../../messages/message.js";
import {addressOf, isFilled, isNumber, isText, type Row} from "../cells/grid.js";
import {MEASURED, RESPONSES} from "../roles/quantities.js";
import {withoutConditions} from "../roles/stated.js";
import type {Block} from "./block.js";
import {statementsOf} from "./block-conditions.js";
import {CAPTION_ROWS, type Caption, rowCaption, spanCaption} from "./captions.js";
import type {Column} from "./header.js";
import {checkLineLengths} from "./line-lengths.js";
import {rivalNotes} from "./rivals.js";
import {sectionsOf, summaryNotes} from "./sections.js";
import {modulusColumnOf} from "./specimens.js";
import {splitByLabel} from "./split-by-label.js";
import {
  constantField,
  excerpt,
  type Field,
  type Fields,
  type FoundTable,
  headedColumn,
  inColumn,
  type Sheet
} from "./table.js";

/** One table for each run of rows between captions, and for each name in a column of specimens. */
export function tablesOfBlock(sheet: Sheet, block: Block): FoundTable[] {
  const {header, specimen, isAlone} = block;
  const {columns, left, right} = specimen;
  const responses = RESPONSES.flatMap((quantity) => columns[quantity]?.column ?? []);
  const isMeasured = ({cells}: Row): boolean => responses.some((column) => isFilled(cells[column]));
  const sections = sectionsOf(block).filter(({rows}) => rows.some(isMeasured));
  const over = captionsOver(sheet, block);
  const statements = statementsOf(sheet, block, sections, over);
  const used = Object.values(columns).flatMap((column) => column?.column ?? []);
  const others = header.columns.filter(({column}) => column >= left && column <= right && !used.includes(column));
  const unused = others.map(headedColumn);
  const states = isAlone ? others.filter(({quantity}) => !quantity) : [];
  const isCaptioned = sections[0]?.captions.length > 0;

  return sections.flatMap((section, s) => {
    const {rows, notes: lineNotes, fault} = checkLineLengths(sheet, block, section.rows);
    const fields = fieldsOf(block, rows);
    for (const [condition, statement] of statements[s])
      fields[condition] = constantField(condition, statement, rows.length);
    const continues = s > 0 && !isCaptioned;
    const notes = [
      ...section.notes,
      ...summaryNotes(section),
      ...lineNotes,
      ...(continues ? section.captions.flatMap(remarkNote) : [])
    ];
    if (s === 0)
      notes.push(...rivalNotes(specimen, rows), ...(sheet.choices.phase?.none ? [] : phaseHint(fields, others, rows)));
    const top = s === 0 && header.end > header.at ? sheet.grid.rows[header.at] : section.rows[0];
    const bottom = isAlone ? section.rows.at(-1)! : section.rows.findLast(isMeasured)!;
    // A whole block of statistics under the table belongs to it, and is not to be reported as numbers left over.
    const lastSummary = section.summaries.length > 1 ? section.summaries.at(-1)!.row : 0;
    const area = {
      top: top.index,
      bottom: Math.max(bottom.index, lastSummary),
      left: isAlone ? Math.min(left, ...used) : left,
      right: Math.max(right, ...used)
    };
    const captions = [...section.captions, ...(s === 0 || continues ? over : [])].map(({text}) => text);
    const labels = specimen.labels.map((label) => fieldOf(label, rows));
    return splitByLabel(
      {area, fields, captions, continues, unused, notes, fault},
      labels,
      states.map((column) => fieldOf(column, rows)),
      Boolean(sheet.choices.specimen?.column)
    );
  });
}

/** What the modulus's own heading adds to its name, then the texts over the header. */
function captionsOver({grid}: Sheet, {header, specimen, above, isAlone, margin}: Block): Caption[] {
  const lead = modulusColumnOf(specimen.columns);
  const headings = new Set(header.columns.map(({text}) => text));
  const captions = above.slice(0, CAPTION_ROWS).flatMap((row, i) => {
    // A crowded row is no title, but its text right over the modulus is still that column's.
    const isOver = i === 0 && row.index === grid.rows[header.at].index - 1 && isText(row.cells[lead.column]);
    const own = !isAlone || isOver ? spanCaption(row, specimen, lead.column) : undefined;
    const caption = isAlone ? (rowCaption(row, {left: margin, right: specimen.right}) ?? own) : own;
    return caption && !headings.has(caption.text) ? [caption] : [];
  });
  const text = withoutConditions(lead.text) === lead.text ? lead.label : lead.text;
  return text ? [{text, row: grid.rows[header.at].index, column: lead.column}, ...captions] : captions;
}

function fieldsOf({header, specimen: {columns}}: Block, rows: readonly Row[]): Fields {
  // "Complex modulus" is G* where a neighbour is called G*/sin δ.
  const kinds = new Set(header.columns.flatMap(({kind, text}) => (kind && /^\|?[EG][*']/.test(text) ? [kind] : [])));
  const kind = kinds.size === 1 ? [...kinds][0] : undefined;
  const fields: Fields = {};
  for (const quantity of MEASURED) {
    const column = columns[quantity];
    if (column) fields[quantity] = fieldOf({...column, kind: column.kind ?? kind}, rows);
  }
  const strain = header.columns.find(({strainUnit}) => strainUnit);
  if (fields.modulus?.isStress && strain) fields.modulus = overStrain(fields.modulus, fieldOf(strain, rows));
  return fields;
}

/** The one that is held changes this many times less from row to row than the other. */
const STEADIER = 5;

/** Stress over strain. Which of the two is held tells the test, and with neither there is none. */
function overStrain(stress: Field, strain: Field): Field {
  const [ofStress, ofStrain] = [stress, strain].map(
    ({cells}) => median(pairs(cells.filter(isNumber), (a, b) => Math.abs(Math.log(b / a))))!
  );
  const cells = stress.cells.map((cell, i) => {
    const under = strain.cells[i];
    return isNumber(cell) && isNumber(under) ? cell / (under * strain.strainUnit!) : isNumber(cell) ? under : cell;
  });
  const test = STEADIER * ofStress < ofStrain ? "creep" : STEADIER * ofStrain < ofStress ? "relaxation" : undefined;
  return {...stress, text: `${stress.text} / ${strain.text}`, cells, test};
}

function fieldOf({column, ...heading}: Column, rows: readonly Row[]): Field {
  return {
    ...heading,
    place: inColumn(column),
    cells: rows.map(({cells}) => cells[column]),
    positionOf: (entry) => ({row: rows[entry].index, column})
  };
}

function remarkNote({text, ...position}: Caption): Message[] {
  if (withoutConditions(text) === "") return [];
  return [{...info("text-row", {text: excerpt(text)}), cell: addressOf(position)}];
}

/** Where there is no phase, points to an unknown column whose values could be one. */
function phaseHint(
  {phase, loss, tanDelta, frequency}: Fields,
  others: readonly Column[],
  rows: readonly Row[]
): Message[] {
  if (phase || loss || tanDelta || frequency?.isTime) return [];
  const candidate = others.find(({column, quantity = "phase", foreign}) => {
    const values = rows.map(({cells}) => cells[column]).filter(isNumber);
    const isCount = values.every((value, i) => value === values[0] + i);
    return (
      quantity === "phase" &&
      !foreign &&
      !isCount &&
      new Set(values).size > 2 &&
      values.every((value) => value >= 0 && value <= 90)
    );
  });
  if (!candidate) return [];
  return [
    {
      ...warning("column-unknown", headedColumn(candidate)),
      cell: addressOf({row: rows[0].index, column: candidate.column})
    }
  ];
}
