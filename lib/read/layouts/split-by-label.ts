import {rollup} from "d3";
import {type Message, warning} from "../../messages/message.js";
import {isFilled, isNumber, isText} from "../grid.js";
import {checkTableCount} from "../limits.js";
import {frequencyKey} from "../points/reading.js";
import {fold} from "../words/units.js";
import {REPLICATE, TREATMENT} from "../words/vocabulary.js";
import {cellAddress, excerpt, type Field, type FoundTable, lengthOf, withEntries} from "./table.js";

/**
 * Parts a table by its columns of specimen names. One of the `others`, such as a column of “aged” and “unaged”, parts
 * it too where that explains why the same points come again.
 */
export function splitByLabel(
  table: FoundTable,
  labels: readonly Field[],
  others: readonly Field[],
  isChosen: boolean
): FoundTable[] {
  const length = lengthOf(table.fields);
  const countOf = (field: Field): number => new Set(namesIn(field).filter(Boolean).map(keyOf)).size;
  // A column called "Sample" or "ID" may just count the rows.
  const slips: Message[] = [];
  const naming = labels
    .filter((field) => isChosen || countOf(field) * 2 <= length)
    .map((field) => withoutSlips(field, table, slips));
  let telling = naming.filter((field) => countOf(field) > 1);
  for (const field of isChosen ? [] : others) {
    const isState = TREATMENT.test(fold(field.text)) || (field.cells.some(isText) && !field.cells.some(isNumber));
    if (!isState || countOf(field) < 2 || countOf(field) * 3 > length) continue;
    const before = repeatsIn(table, telling);
    // A quarter of the rows at least must be repeats, and the column must explain a fifth of them.
    if (before * 4 < length || repeatsIn(table, [...telling, field]) > before * 0.8) continue;
    // The material's own name is worth keeping beside its state, though it is the same in every row.
    telling = [...new Set([...naming.filter((label) => countOf(label) > 0), ...telling, field])];
  }
  const notes = [...table.notes, ...slips];
  if (telling.length === 0) return [{...table, notes}];
  const groups = entriesBy(telling, length);
  checkTableCount(groups.length);
  const replicate = telling.findLast(({text}) => REPLICATE.test(fold(text)));
  const replicates = replicate && namesIn(replicate);
  const unused = table.unused.filter(({place}) => !telling.some((field) => field.place.at === place.at));
  return groups.map(({name, entries}, i) => ({
    ...table,
    fields: withEntries({...table.fields, specimen: {...telling[0], quantity: "specimen"}}, entries),
    unused,
    captions: [name, ...table.captions],
    specimenName: replicates?.[entries[0]],
    continues: false,
    notes: i === 0 ? notes : []
  }));
}

/**
 * A name that one row alone bears, in a table of sweeps, is a slip for its neighbours' name where their test lacks
 * that row's temperature and frequency. Left alone, it would make a material of one point.
 */
function withoutSlips(field: Field, table: FoundTable, notes: Message[]): Field {
  const names = namesIn(field);
  const keys = names.map(keyOf);
  const counts = rollup(
    keys,
    ({length}) => length,
    (key) => key
  );
  const conditions = conditionsIn(table);
  const measured = new Set(keys.map((key, i) => `${key}\n${conditions[i]}`));
  const cells = field.cells.map((cell, i) => {
    if (!isFilled(cell) || counts.get(keys[i])! > 1) return cell;
    const fitting = [i - 1, i + 1].filter(
      (near) => counts.get(keys[near])! > 2 && !measured.has(`${keys[near]}\n${conditions[i]}`)
    );
    if (new Set(fitting.map((near) => keys[near])).size !== 1) return cell;
    notes.push({
      ...warning("name-slip", {text: excerpt(cell), name: excerpt(names[fitting[0]])}),
      cell: cellAddress(field, i)
    });
    return names[fitting[0]];
  });
  return {...field, cells};
}

/** The name of each entry. A name holds down to the next one. */
function namesIn({cells, text}: Field): string[] {
  let name = "";
  return cells.map((cell) => {
    if (isFilled(cell)) name = isNumber(cell) ? `${text} ${cell}`.trim() : cell;
    return name;
  });
}

/** The same for names that differ by a slip in case or spacing. */
function keyOf(name: string): string {
  return name
    .toLowerCase()
    .replace(/[\s\p{Cc}]+/gu, " ")
    .trim()
    .replace(/(?<=\p{L}) (?=\d)/gu, "");
}

function entriesBy(labels: readonly Field[], length: number): {name: string; entries: number[]}[] {
  const columns = labels.map(namesIn);
  const groups = new Map<string, {name: string; entries: number[]}>();
  for (let entry = 0; entry < length; entry++) {
    const name = columns
      .map((names) => names[entry])
      .join(" ")
      .trim();
    const key = keyOf(name);
    if (!groups.has(key)) groups.set(key, {name, entries: []});
    groups.get(key)!.entries.push(entry);
  }
  return [...groups.values()];
}

/** For each entry, a key to its temperature and frequency. */
function conditionsIn({fields}: FoundTable): string[] {
  let written: number | string | undefined;
  return Array.from({length: lengthOf(fields)}, (_, entry) => {
    const frequency = fields.frequency?.cells[entry];
    written = fields.temperature?.cells[entry] ?? written;
    return `${isNumber(written) ? Math.round(written) : written} ${isNumber(frequency) ? frequencyKey(frequency) : frequency}`;
  });
}

/** How many entries have the names, temperature and frequency of an earlier one. */
function repeatsIn(table: FoundTable, labels: readonly Field[]): number {
  const conditions = conditionsIn(table);
  const {length} = conditions;
  const distinct = entriesBy(labels, length).map(
    ({entries}) => new Set(entries.map((entry) => conditions[entry])).size
  );
  return length - distinct.reduce((a, b) => a + b, 0);
}
