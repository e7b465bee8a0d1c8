import {group, max, min} from "d3";
import {info} from "../../messages/message.js";
import {DRIFT, groupTemperatures} from "../points/group-temperatures.js";
import {frequencyKey, type Reading} from "../points/reading.js";
import {type Draft, placed} from "./part.js";

/** More repeats than this are the cycles of a log, not specimens. */
const MOST_SPECIMENS = 12;
/** The share of the test's temperatures and frequencies that each specimen must have. */
const LEAST_SHARE = 0.6;

interface Entry {
  readonly reading: Reading;
  readonly temperature: number;
  /** The same for every reading at one temperature and frequency. */
  readonly condition: string;
}

/**
 * Parts a material whose whole test is written several times over, with no names, into specimens. A repeated point,
 * one repeated sweep and a return through the same temperatures are one specimen's, and stay together.
 */
export function partStackedRepeats(draft: Draft): Draft[] {
  const {parts, name} = draft;
  if (draft.specimen || parts[0].test || parts[0].instrument) return [draft];
  const readings = parts.flatMap((part) => part.readings);
  if (!mayRepeat(readings)) return [draft];
  const isotherms = groupTemperatures(readings);
  const entries = readings.map((reading): Entry => {
    const {temperature} = isotherms.get(reading.temperature)!;
    return {reading, temperature, condition: `${temperature} ${frequencyKey(reading.frequency)}`};
  });
  const conditions = new Set(entries.map(({condition}) => condition)).size;
  const temperatures = new Set(entries.map(({temperature}) => temperature)).size;
  if (entries.length < (1 + LEAST_SHARE) * conditions || temperatures < 2 || conditions < 2 * temperatures)
    return [draft];
  const specimens = [runsOf(entries), sweepBySweep(entries)].find((runs) => areSpecimens(runs, conditions));
  if (!specimens) return [draft];
  const note = info("specimens-parted", {count: specimens.length});
  return specimens.map((own, i) => {
    const kept = new Set(own.map(({reading}) => reading));
    const label = `Specimen ${i + 1}`;
    return {
      ...draft,
      name: `${name} ${label}`,
      title: draft.title && `${draft.title} ${label}`,
      specimen: {of: name, label},
      parts: parts
        .map((part) => ({...part, readings: part.readings.filter((reading) => kept.has(reading))}))
        .filter((part) => part.readings.length > 0),
      notes: i > 0 ? [] : [placed(note, parts[0].source), ...draft.notes]
    };
  });
}

/** A quick look that spares most files the rest: whether any of a few readings has its conditions met again. */
function mayRepeat(readings: readonly Reading[]): boolean {
  return [0, 0.25, 0.5, 0.75].some((share) => {
    const probe = readings[Math.floor(share * readings.length)];
    const isAlike = ({temperature, frequency}: Reading): boolean =>
      Math.abs(temperature - probe.temperature) <= DRIFT && frequencyKey(frequency) === frequencyKey(probe.frequency);
    return readings.some((other) => other !== probe && isAlike(other));
  });
}

/** Cuts wherever a temperature and frequency come again, other than at once. */
function runsOf(entries: readonly Entry[]): Entry[][] {
  const runs: Entry[][] = [[]];
  let seen = new Set<string>();
  for (const [i, entry] of entries.entries()) {
    if (seen.has(entry.condition) && entries[i - 1].condition !== entry.condition) {
      runs.push([]);
      seen = new Set();
    }
    seen.add(entry.condition);
    runs.at(-1)!.push(entry);
  }
  return runs;
}

/** The specimens of a table that gives all their sweeps at one temperature, and then all at the next. */
function sweepBySweep(entries: readonly Entry[]): Entry[][] {
  const isotherms = [...group(entries, ({temperature}) => temperature).values()].map(runsOf);
  const counts = isotherms.map(({length}) => length);
  const changes = entries.filter(({temperature}, i) => temperature !== entries[i - 1]?.temperature).length;
  if (min(counts) !== max(counts) || changes > isotherms.length) return [];
  return isotherms[0].map((_, i) => isotherms.flatMap((sweeps) => sweeps[i]));
}

function areSpecimens(runs: readonly Entry[][], conditions: number): boolean {
  if (runs.length < 2 || runs.length > MOST_SPECIMENS) return false;
  const course = (run: readonly Entry[]): string =>
    [run.at(-1)!.temperature - run[0].temperature, run[1].reading.frequency - run[0].reading.frequency]
      .map(Math.sign)
      .join();
  // Rows that were pasted twice have the very same moduli.
  const copies = new Set(runs.map((run) => run.map(({reading}) => reading.modulus).join()));
  return (
    copies.size === runs.length &&
    runs.every((run) => run.length >= LEAST_SHARE * conditions && course(run) === course(runs[0]))
  );
}
