import {median} from "d3";
import {info, type Message} from "../../messages/message.js";
import {frequencyKey, type Reading} from "./reading.js";

/** Fewer readings in a row at one temperature and frequency are repeats of a point. */
const SHORTEST_STEP = 5;

const isSameTemperature = (a: Reading, b: Reading | undefined): boolean =>
  b !== undefined && Math.abs(a.temperature - b.temperature) < 1;

/** Runs of readings at one temperature and frequency. */
function heldRuns(readings: readonly Reading[]): Reading[][] {
  const runs: Reading[][] = [];
  for (const reading of readings) {
    const first = runs.at(-1)?.[0];
    if (isSameTemperature(reading, first) && frequencyKey(first!.frequency) === frequencyKey(reading.frequency))
      runs.at(-1)!.push(reading);
    else runs.push([reading]);
  }
  return runs;
}

/** Whether the whole table stays at one temperature and frequency, as an amplitude or time sweep does. */
export function isHeld(readings: readonly Reading[]): boolean {
  return readings.length >= SHORTEST_STEP && heldRuns(readings).length === 1;
}

/** Takes the amplitude and time sweeps out of a table that also has frequency sweeps. */
export function withoutOtherSteps(readings: readonly Reading[]): {readings: readonly Reading[]; notes: Message[]} {
  const runs = heldRuns(readings);
  // A run in the midst of a sweep is a frequency at which the instrument stalled, and those are measurements.
  const isInSweep = ([here]: Reading[], i: number): boolean => {
    const [before, after] = [runs[i - 1]?.[0], runs[i + 1]?.[0]];
    const areBeside = isSameTemperature(here, before) && isSameTemperature(here, after);
    return areBeside && (here.frequency - before.frequency) * (after.frequency - here.frequency) > 0;
  };
  const steps = new Set(runs.filter((run, i) => run.length >= SHORTEST_STEP && !isInSweep(run, i)));
  if (steps.size === 0 || median(runs, ({length}) => length) !== 1) return {readings, notes: []};
  const swept = runs.filter((run) => !steps.has(run)).flat();
  const frequencies = new Set(swept.map(({frequency}) => frequencyKey(frequency)));
  if (frequencies.size < 3) return {readings, notes: []};
  const measured = new Set(
    swept.map(({temperature, frequency}) => `${Math.round(temperature)} ${frequencyKey(frequency)}`)
  );
  const kept = runs.flatMap((run, i) => {
    if (!steps.has(run)) return run;
    // A sweep that ends or starts at the step's own frequency has one of its points in the run.
    const key = frequencyKey(run[0].frequency);
    if (!frequencies.has(key) || measured.has(`${Math.round(run[0].temperature)} ${key}`)) return [];
    if (isSameTemperature(run[0], runs[i - 1]?.[0])) return [run[0]];
    return isSameTemperature(run[0], runs[i + 1]?.[0]) ? [run.at(-1)!] : [];
  });
  const [first] = steps;
  const note = info("other-step/rows", {count: readings.length - kept.length});
  return {readings: kept, notes: [{...note, cell: `${first[0].cell}:${first.at(-1)!.cell}`}]};
}
