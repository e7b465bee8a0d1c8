import {sha256} from "@noble/hashes/sha2";
import {bytesToHex} from "@noble/hashes/utils";
import {info, type Message, phrase, warning, withPlace} from "../messages/message.js";
import type {Phrase} from "../messages/phrase.js";
import type {UserError} from "../messages/user-error.js";
import {refusal} from "../messages/user-error.js";
import type {Series} from "../rheology/series.js";
import {areaText} from "./cells/grid.js";
import {factorsOfAll} from "./materials/factors.js";
import {joinFilesOfSpecimens} from "./materials/join-files.js";
import {merge, mergeHint} from "./materials/merge.js";
import {uniqueNames} from "./materials/names.js";
import {type Draft, placed, skipped} from "./materials/part.js";
import {withNumberedSpecimens} from "./materials/specimens.js";
import {uniqueTitles} from "./materials/titles.js";
import {type Finished, toSeries, withUnits} from "./materials/to-series.js";
import type {InputOptions, ReadOptions} from "./options.js";
import type {ColumnSummary} from "./points/read-table.js";
import {type FileResult, type InputFile, readFile} from "./read-file.js";
import {isSameName, type Request, requestOf} from "./request.js";

export type {ColumnSummary, InputFile, InputOptions, ReadOptions};

/** A table that was read, and how. */
export interface TableSummary {
  readonly material: string;
  readonly file: string;
  readonly sheet?: string;
  /** In A1 notation. In a text file the row is the line. */
  readonly range: string;
  readonly points: number;
  /** The texts over it, nearest first. They decide which tables make one material, and name it. */
  readonly titles: readonly string[];
  readonly columns: readonly ColumnSummary[];
  /** The columns or rows that were passed over, each with its heading. */
  readonly unused: readonly Phrase[];
}

export interface ReadResult {
  readonly series: Series[];
  /** On the files and sheets that gave no material. */
  readonly notes: Message[];
  readonly tables: TableSummary[];
}

/** How many files and sheets an error lists, when none could be read. */
const MOST_REASONS = 10;

/**
 * The materials in workbooks and text files, as they were saved. A file or sheet that cannot be read gets a note.
 * Throws a UserError for a wrong option, and when nothing at all could be read.
 */
export function readFiles(files: readonly InputFile[], options: InputOptions = {}): Promise<ReadResult> {
  return readInTurn(files, options);
}

/** `readFiles` for files that are fetched one at a time. A note stands for a file that could not be. */
export async function readInTurn(
  files: Iterable<InputFile | Message> | AsyncIterable<InputFile | Message>,
  options: InputOptions,
  memo?: Map<string, unknown>
): Promise<ReadResult> {
  const request = requestOf(options);
  const notes: Message[] = [];
  const results: (FileResult & {name: string})[] = [];
  for await (const file of files) {
    if ("code" in file) notes.push(file);
    else {
      const name = file.name.replace(/^.*\//s, "");
      try {
        const result = await remembered({...file, name}, request, options, memo);
        results.push({...result, name});
        if (!result.isExport) notes.push(...result.notes, ...unpicked(name, result.sheets, request));
      } catch (error) {
        notes.push({...skipped("file-skipped", error), file: name});
      }
    }
  }
  checkSheets(
    results.flatMap(({sheets}) => sheets),
    request
  );
  const hasOriginals = results.some(({isExport, drafts}) => !isExport && drafts.length > 0);
  const exported = results.filter(({isExport, drafts}) => isExport && (hasOriginals || drafts.length === 0));
  if (exported.length > 0) notes.push(info("export-skipped", {files: exported.map(({name}) => name)}));
  const found = results.filter((result) => !exported.includes(result)).flatMap(({drafts}) => drafts);
  const drafts = joined(found, options.merge).flatMap((draft) => {
    try {
      return [withUnits(draft)];
    } catch (error) {
      const {source, area} = draft.parts[0];
      notes.push({...placed(skipped("unit-unknown", error), source), cell: areaText(area)});
      return [];
    }
  });
  if (drafts.length === 0) throw nothingRead(notes);
  const names = uniqueNames(drafts);
  const titles = uniqueTitles(drafts, names);
  const factors = factorsOfAll(drafts, names);
  const finished = drafts.map((draft, i) => toSeries({...draft, factors: factors[i]}, names[i], titles[i]));
  const series = finished.map((each) => each.series);
  return {
    series,
    notes: [...notes, ...mergeHint(series)],
    tables: drafts.flatMap((draft, i) => summaries(draft, finished[i]))
  };
}

/** The memo holds only the latest state of each file, so it does not grow as the file is saved again and again. */
async function remembered(
  file: InputFile,
  request: Request,
  options: InputOptions,
  memo?: Map<string, unknown>
): Promise<FileResult> {
  const hash = bytesToHex(sha256(file.bytes));
  const key = JSON.stringify([file.folder, file.name, options]);
  const known = memo?.get(key) as {hash: string; result: FileResult} | undefined;
  const result = known?.hash === hash ? known.result : await readFile(file, hash, request);
  memo?.set(key, {hash, result});
  return result;
}

function joined(drafts: Draft[], wanted: boolean | undefined): Draft[] {
  if (wanted === undefined) return withNumberedSpecimens(joinFilesOfSpecimens(drafts));
  return wanted && drafts.length > 0 ? [merge(drafts)] : drafts;
}

function wantedSheets({sheets, range}: Request): string[] {
  return [...sheets, ...(range?.sheet === undefined ? [] : [range.sheet])];
}

function unpicked(file: string, sheets: readonly string[], request: Request): Message[] {
  const wanted = wantedSheets(request);
  if (
    sheets.length === 0 ||
    wanted.length === 0 ||
    wanted.some((name) => sheets.some((sheet) => isSameName(sheet, name)))
  )
    return [];
  return [{...warning("file-skipped/other-sheets"), file}];
}

function checkSheets(sheets: readonly string[], request: Request): void {
  const missing = wantedSheets(request).find((name) => !sheets.some((sheet) => isSameName(sheet, name)));
  if (missing === undefined || sheets.length === 0) return;
  throw refusal("reading-option/no-sheet", {name: missing, known: [...new Set(sheets)].slice(0, 30)});
}

function nothingRead(notes: readonly Message[]): UserError {
  if (notes.length === 0) return refusal("nothing-read/no-files");
  const reasons = notes.toSorted((a, b) => b.level.localeCompare(a.level)).slice(0, MOST_REASONS);
  return refusal("nothing-read", {reasons: reasons.map(withPlace), more: notes.length - reasons.length});
}

function summaries({parts}: Draft, {series, counts}: Finished): TableSummary[] {
  return parts.map((part, i) => ({
    material: series.name,
    file: part.source.file,
    sheet: part.source.sheet,
    range: areaText(part.area),
    points: counts[i],
    titles: part.captions,
    columns: part.columns,
    unused: part.unused.map((each) => phrase("table-part/headed", each))
  }));
}
