import {extent, groups as gather, pairs, range, rollup} from "d3";
import {type Message, warning} from "../../messages/message.js";
import type {Factors} from "../../rheology/series.js";
import {isFilled, isNumber, isText} from "../cells/grid.js";
import {checkTableCount} from "../limits.js";
import {frequencyKey} from "../points/reading.js";
import {fold} from "../roles/units.js";
import {REPLICATE, TREATMENT} from "../roles/vocabulary.js";
import {cellAddress, excerpt, type Field, type FoundTable, lengthOf, withEntries} from "./table.js";

/**
 * Parts a table by its columns of specimen names. One of the `others`, such as a column of “aged” and “unaged”, parts
 * it too where that explains why the same points or sweeps come again. What holds for a whole part is a factor of it.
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
    if (!isFactor(field) || countOf(field) < 2 || countOf(field) * 3 > length) continue;
    const before = repeatsIn(table, telling);
    // A quarter of the rows at least must be repeats, and the column must explain a fifth of them.
    const explainsRepeats = before * 4 >= length && repeatsIn(table, [...telling, field]) <= before * 0.8;
    if (!explainsRepeats && !(TREATMENT.test(fold(field.text)) && partsSweeps(table, telling, field))) continue;
    // The material's own name is worth keeping beside its state, though it is the same in every row.
    telling = [
      ...new Set([...naming.filter((label) => countOf(label) > 0), ...telling, withoutSlips(field, table, slips)])
    ];
  }
  const notes = [...table.notes, ...slips];
  const described = [...labels, ...others.filter(isFactor)];
  if (telling.length === 0) return [{...table, notes, factors: factorsOf(described, range(length))}];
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
    factors: factorsOf(described, entries),
    continues: false,
    notes: i === 0 ? notes : []
  }));
}

/** Headings of numbers that count, and do not describe. */
const COUNTER =
  /^(?:no|nr|n|#|point|row|run|trial|test|repeat|cycle|step|interval|segment|index|meas|order)s?(?!\p{L})/u;

/** Whether a column may describe the material, as a content, an age or a source does. */
function isFactor({text, cells, foreign}: Field): boolean {
  const words = fold(text);
  return TREATMENT.test(words) || (cells.some(isNumber) ? !foreign && !COUNTER.test(words) : cells.some(isText));
}

/** The columns that have one value for all these entries, by their headings. A value holds down to the next one. */
function factorsOf(fields: readonly Field[], entries: readonly number[]): Factors {
  return Object.fromEntries(
    fields.flatMap(({text, cells}) => {
      const first = cells.findLast((cell, i) => i <= entries[0] && isFilled(cell));
      const isSame = (i: number): boolean =>
        cells[i] === first || !isFilled(cells[i]) || keyOf(`${cells[i]}`) === keyOf(`${first}`);
      // One filled cell further down is a remark on its row.
      return first !== undefined && entries.every(isSame)
        ? [[excerpt(text), isText(first) ? excerpt(first) : first]]
        : [];
    })
  );
}

/** Whether a column that changes seldom tells apart sweeps at one temperature whose frequencies interleave. */
function partsSweeps(table: FoundTable, labels: readonly Field[], field: Field): boolean {
  const [names, conditions] = [namesIn(field), conditionsIn(table).map((key) => key.split(" "))];
  if (pairs(names).filter(([a, b]) => a !== b).length * 3 > names.length) return false;
  return entriesBy(labels, names.length).some(({entries}) =>
    gather(
      entries,
      (i) => conditions[i][0],
      (i) => names[i]
    ).some(([, sweeps]) => {
      const spans = sweeps.map(([, own]) => extent(own, (i) => Number(conditions[i][1])) as [number, number]);
      return pairs(spans).some(([a, b]) => a[0] < b[1] && b[0] < a[1]);
    })
  );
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
    if ((!isFilled(cell) && names[i] !== "") || counts.get(keys[i])! > 1) return cell;
    const fitting = [i - 1, i + 1].filter(
      (near) => counts.get(keys[near])! > 2 && !measured.has(`${keys[near]}\n${conditions[i]}`)
    );
    if (new Set(fitting.map((near) => keys[near])).size !== 1) return cell;
    notes.push({
      ...warning("name-slip", {text: excerpt(cell ?? ""), name: excerpt(names[fitting[0]])}),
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
