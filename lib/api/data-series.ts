import {shownName} from "../figures/symbols.js";
import {anyText, celsius, listOf, objectOf, positive} from "../messages/checks.js";
import type {Message} from "../messages/message.js";
import {phrase} from "../messages/message.js";
import {refusal} from "../messages/user-error.js";
import type {Note} from "../messages/words.js";
import type {Block} from "../report/blocks.js";
import {describeSeries} from "../report/describe.js";
import {pointTable} from "../report/tables/points.js";
import {type Transient, testFields} from "../report/test-fields.js";
import {omegaOf} from "../rheology/complex.js";
import type {Material} from "../rheology/groups/group-series.js";
import {asSpecimen, groupSeries, obstacleTo} from "../rheology/groups/group-series.js";
import type {CheckedOptions} from "../rheology/options.js";
import type {Results} from "../rheology/results.js";
import {type ModulusKind, type Point, type Series, type Source, temperaturesOf} from "../rheology/series.js";
import type {AnalysisOptions} from "../settings/declared.js";
import {changedOptions, mergeOptions} from "../settings/settings-file.js";
import {formatShort} from "../text/format.js";
import {refuseArgument} from "./arguments.js";
import {type Columns, columnsOf} from "./columns.js";
import {type Measurements, type Readings, seriesOf, seriesOfReadings} from "./measurements.js";
import {libraryNotes, noteBlocks, presented} from "./presentation.js";
import {abridged} from "./table.js";

/** A series as the rest of viscobook knows it, with what came with it from its file. */
export interface LoadedMaterial extends Material {
  /** Those that belong to no material, such as that of a skipped sheet. */
  readonly fileNotes: readonly Message[];
}

/** What a group of replicates is made from by hand. */
export interface Specimens {
  readonly name: string;
  /** Two or more. What a specimen's own options exclude stays out of the means. */
  readonly specimens: readonly DataSeries[];
}

const materials = new WeakMap<object, LoadedMaterial>();
const analyses = new WeakMap<object, {readonly series: DataSeries; readonly results: Results}>();

/**
 * The measurements on one material, read like a `Map` from temperature to isotherm. It never changes, and nothing
 * is stored on it by analysing it. `loadData` makes them from files, and the constructor from numbers in hand.
 */
export class DataSeries {
  /** The name of its sheet, or of its text file. */
  readonly name: string;
  /** The name that the report shows, where `name` says little, as "Sheet1" does. Otherwise the same. */
  readonly title: string;
  /** "E" in tension or compression, "G" in shear, and "M" where the file does not say. */
  readonly kind: ModulusKind;
  /** Every measurement, by temperature and then by frequency, in °C, Hz, MPa and degrees. */
  readonly points: readonly Point[];
  /** °C, rising. */
  readonly temperatures: readonly number[];
  /** Every frequency measured at any temperature, Hz, rising. */
  readonly frequencies: readonly number[];
  /** The same in rad/s. */
  readonly omegas: readonly number[];
  /** For a group of replicates, whose `points` are means: its specimens. Otherwise null. */
  readonly specimens: readonly DataSeries[] | null;
  /** For a relaxation or creep test: the readings from which `points` were computed. Otherwise null. */
  readonly transient: Transient | null;
  /** The files that it was read from. */
  readonly sources: readonly Source[];
  /** What was assumed or skipped in reading it. */
  readonly notes: readonly Note[];
  /** Its options from the settings file, if one was given. Every analysis of it starts from them. */
  readonly options: AnalysisOptions;

  constructor(measurements: Measurements | Readings | Specimens) {
    const material = materials.get(measurements) ?? {series: seriesInHand(measurements), options: {}, fileNotes: []};
    const {series} = material;
    this.name = series.name;
    this.title = shownName(series);
    this.kind = series.kind;
    this.points = series.points;
    this.temperatures = temperaturesOf(series.points);
    this.frequencies = [...new Set(series.points.map((point) => point.frequency))].sort((a, b) => a - b);
    this.omegas = this.frequencies.map(omegaOf);
    this.specimens = series.specimens?.map((each) => dataSeriesOf({...material, series: each, options: {}})) ?? null;
    this.transient = testFields(series.test).transient;
    this.sources = series.sources;
    this.notes = libraryNotes(series.notes);
    this.options = material.options;
    materials.set(this, material);
    presented(this, {type: "DataSeries", summary: series.name, blocks: () => seriesBlocks(series)});
  }

  /** The number of temperatures. */
  get size(): number {
    return this.temperatures.length;
  }

  /** Whether there is an isotherm at this temperature in °C. */
  has(temperature: number): boolean {
    return this.temperatures.some((each) => isSame(each, celsius(temperature, "has: temperature")));
  }

  /** The isotherm at this temperature in °C, by rising frequency. It throws where there is none. */
  get(temperature: number): Columns {
    return this.#select("temperature", celsius(temperature, "get: temperature"), this.temperatures, "°C");
  }

  /** The isochrone at this frequency in Hz, by rising temperature. It throws where there is none. */
  isochrone(frequency: number): Columns {
    return this.#select("frequency", positive(frequency, "isochrone: frequency"), this.frequencies, "Hz");
  }

  /** The temperatures, from cold to warm. */
  keys(): IterableIterator<number> {
    return this.temperatures.values();
  }

  /** The isotherms, from cold to warm. */
  *values(): IterableIterator<Columns> {
    for (const temperature of this.temperatures) yield this.get(temperature);
  }

  /** Each temperature with its isotherm. */
  *entries(): IterableIterator<[temperature: number, isotherm: Columns]> {
    for (const temperature of this.temperatures) yield [temperature, this.get(temperature)];
  }

  [Symbol.iterator](): IterableIterator<[temperature: number, isotherm: Columns]> {
    return this.entries();
  }

  #select(key: "temperature" | "frequency", wanted: number, known: readonly number[], unit: string): Columns {
    const points = this.points.filter((point) => isSame(point[key], wanted));
    const title = `${this.name} at ${formatShort(wanted, 10)} ${unit}`;
    const blocks = (): Block[] => [{kind: "table", table: abridged({...pointTable(points, this.kind), title})}];
    if (points.length > 0) return presented(columnsOf(points), {type: "Columns", summary: title, blocks});
    const nearest = known.toSorted((a, b) => Math.abs(a - wanted) - Math.abs(b - wanted)).slice(0, 12);
    throw refusal("not-measured-at", {name: this.name, at: wanted, unit, nearest: nearest.sort((a, b) => a - b)});
  }
}

function seriesInHand(given: object): Series {
  if (Object(given).transient) return seriesOfReadings(given);
  if (!Object(given).specimens) return seriesOf(given);
  const specimen = (value: unknown, place: string): Series => asSpecimen(materialOf(value, place));
  const checks = {name: anyText, specimens: listOf(specimen)};
  const {name, specimens} = objectOf<{name: string; specimens: Series[]}>(checks, ["name"])(given, "DataSeries: group");
  const isTooFew = new Set((given as Specimens).specimens).size < Math.max(2, specimens.length);
  const obstacle = isTooFew ? phrase("cannot-be-group/too-few") : obstacleTo(specimens);
  if (obstacle !== null) throw refusal("cannot-be-group", {name, obstacle});
  return groupSeries(name, specimens);
}

/** Equal but for rounding, as after a conversion from °F or rad/s. */
function isSame(a: number, b: number): boolean {
  return Math.abs(a - b) <= 1e-9 * Math.abs(b) + 1e-12;
}

function seriesBlocks(series: Series): Block[] {
  const table = {...pointTable(series.points, series.kind), title: shownName(series), caption: describeSeries(series)};
  return [{kind: "table", table: abridged(table)}, ...noteBlocks(libraryNotes(series.notes))];
}

/** For a series that was read, and needs no second check. */
export function dataSeriesOf(material: LoadedMaterial): DataSeries {
  const key = {...material.series};
  materials.set(key, material);
  return new DataSeries(key);
}

/** Lets a public analysis be given wherever a series is wanted. */
export function standFor(analysis: object, series: DataSeries, results: Results): void {
  analyses.set(analysis, {series, results});
}

export function resultsOf(value: unknown): Results | undefined {
  return analyses.get(Object(value))?.results;
}

/** The series itself, or the one that an analysis is of. */
export function seriesBehind(value: object): DataSeries {
  return analyses.get(value)?.series ?? (value as DataSeries);
}

/** The material behind a series or an analysis, with `given` on top of its own options. */
export function materialOf(value: unknown, place: string, given: CheckedOptions = {}): LoadedMaterial {
  const material = materials.get(seriesBehind(Object(value))) ?? refuseArgument(value, place, phrase("wanted/series"));
  const results = resultsOf(value);
  return {...material, options: results ? changedOptions(results, given) : mergeOptions(material.options, given)};
}
