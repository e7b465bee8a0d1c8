// An exclusion, an offset or a leaving out is a judgement on certain measurements. The project file states it under a
// name, and the lock ties it to what that name stood for when it was first seen.

import {info, type Message, warning} from "../messages/message.js";
import {remembered} from "../rheology/lazy.js";
import type {CheckedOptions, Exclusion, ShiftOffset} from "../rheology/options.js";
import type {Series} from "../rheology/series.js";
import {canonical, temperatureOf} from "../settings/edits.js";
import {shortHash} from "../text/short-hash.js";
import {bears, marksOf} from "./marks.js";

export interface Judgement {
  readonly setting: "exclude" | "shiftOffsets" | "leaveOut";
  readonly to: Exclusion | ShiftOffset | true;
}

export interface Tie extends Judgement {
  readonly marks: string;
  /** The same files hold the same measurements, however they are read. */
  readonly bytes: string;
  /** Set while the name stands for other measurements. */
  readonly behind?: true;
}

function bytesOf({sources}: Series): string {
  return remembered(sources, "bytes", () => shortHash(...sources.map(({sha256}) => sha256)));
}

const idOf = ({setting, to}: Judgement): string => canonical([setting, to]);

function isAmong(list: readonly Judgement[], judgement: Judgement): boolean {
  const id = idOf(judgement);
  return list.some((other) => idOf(other) === id);
}

function isOn(series: Series, tie: Tie): boolean {
  return bears(series, tie.marks, temperatureOf(tie));
}

export function judgementsIn({exclude = [], shiftOffsets = [], leaveOut}: CheckedOptions): Judgement[] {
  return [
    ...exclude.map((to) => ({setting: "exclude", to}) as const),
    ...shiftOffsets.map((to) => ({setting: "shiftOffsets", to}) as const),
    ...(leaveOut ? [{setting: "leaveOut", to: true} as const] : [])
  ];
}

/** The options with some judgements taken away, and then others added. */
export function withJudgements(
  options: CheckedOptions,
  added: readonly Judgement[],
  removed: readonly Judgement[] = []
): CheckedOptions {
  const gone = new Set(removed.map(idOf));
  const kept = judgementsIn(options).filter((each) => !gone.has(idOf(each)));
  const all = [...kept, ...added.filter((each) => !isAmong(kept, each))];
  const result: Record<string, unknown> = {...options};
  for (const {setting} of [...added, ...removed]) {
    const values = all.filter((each) => each.setting === setting).map(({to}) => to);
    if (values.length === 0) delete result[setting];
    else result[setting] = setting === "leaveOut" ? true : values;
  }
  return result;
}

/** Ties to the measurements as they are now. A judgement on an isotherm that is not there has none yet. */
export function tiesTo(series: Series, judgements: readonly Judgement[]): Tie[] {
  return judgements.flatMap(({setting, to}) => {
    const marks = marksOf(series, temperatureOf({setting, to}));
    return marks ? {setting, to, marks, bytes: bytesOf(series)} : [];
  });
}

export interface Tied {
  /** Each material's own options, with just the judgements that were made for its measurements. */
  readonly own: ReadonlyMap<string, CheckedOptions>;
  readonly ties: ReadonlyMap<string, readonly Tie[]>;
  /** By the name that states them: the ties whose measurements are nowhere. */
  readonly waiting: ReadonlyMap<string, readonly Tie[]>;
  readonly notes: readonly Message[];
}

/** Gives each judgement to the measurements that it was made for. `stated` and `known` are by name. */
export function tieUp(
  list: readonly Series[],
  stated: ReadonlyMap<string, CheckedOptions>,
  known: ReadonlyMap<string, readonly Tie[]>
): Tied {
  const byName = new Map(list.map((series) => [series.name, series]));
  const [own, ties, waiting] = [new Map(stated), new Map<string, Tie[]>(), new Map<string, Tie[]>()];
  const notes: Message[] = [];
  const loans: [host: string, Tie][] = [];
  for (const [name, options] of stated) {
    const owner = byName.get(name);
    const judgements = judgementsIn(options);
    const ids = new Set(judgements.map(idOf));
    const old = (known.get(name) ?? []).filter((tie) => ids.has(idOf(tie)));
    const behind = old.filter((tie) => (owner ? tie.bytes !== bytesOf(owner) && !isOn(owner, tie) : tie.behind));
    const holding = old.filter((tie) => !behind.includes(tie));
    const stale = behind.filter((tie) => !isAmong(holding, tie));
    own.set(name, withJudgements(options, [], stale));
    const left = behind.map((tie): Tie => ({...tie, behind: true}));
    ties.set(name, [...(owner ? tiesTo(owner, judgementsIn(own.get(name)!)) : holding), ...left]);

    const homeless = left.filter((tie) => {
      const host = list.find((series) => isOn(series, tie));
      if (host) loans.push([host.name, tie]);
      if (host) notes.push(info("settings-behind/followed", {name, host: host.name, edit: tie}));
      return !host;
    });
    waiting.set(name, homeless);
    const unused = homeless.filter((tie) => isAmong(stale, tie));
    if (owner && unused.length > 0) notes.push(warning("settings-behind", {name, edits: unused}));
  }
  for (const [host, tie] of loans) own.set(host, withJudgements(own.get(host) ?? {}, [tie]));
  return {own, ties, waiting, notes};
}
