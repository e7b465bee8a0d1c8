import {groups as gather, rollup} from "d3";
import {suggestion} from "../../messages/checks.js";
import {info, type Message, warning} from "../../messages/message.js";
import type {Series} from "../series.js";
import {asSpecimen, groupSeries, type Material, obstacleTo} from "./group-series.js";
import {replicatesOf} from "./replicates.js";
import {ageingOf, isTrial, specimenOf} from "./specimen-names.js";

/** The names of each group's specimens, by the group's name. An empty list undoes the group found under that name. */
export type StatedGroups = Readonly<Record<string, readonly string[]>>;

interface Candidate {
  readonly name: string;
  readonly specimens: readonly Series[];
}

/** The coefficient of variation up to which trials are taken for repeats of one material. */
const SCATTER_OF_REPEATS = 0.08;

function fileOf({sources}: Series): string {
  return sources[0] ? `${sources[0].file}\n${sources[0].sha256}` : "";
}

/**
 * Specimens belong together when their names differ only in the label, their ageing is the same, and they stand in the
 * same file. Where each has files of its own, the names alone decide.
 */
function foundIn(all: readonly Series[]): Candidate[] {
  const countIn = rollup(all, (list) => list.length, fileOf);
  const labelled = all.flatMap((series) => {
    const specimen = specimenOf(series);
    if (!specimen) return [];
    const sharesFile = countIn.get(fileOf(series))! > 1;
    const file = sharesFile ? series.sources[0]?.file.replace(/\.[^.]+$/, "") : undefined;
    const key = JSON.stringify([specimen.of.toLowerCase(), ageingOf(series), sharesFile && fileOf(series)]);
    return [{series, key, name: specimen.of || file || "Specimens"}];
  });
  return gather(labelled, ({key}) => key)
    .map(([, members]) => ({name: members[0].name, specimens: members.map(({series}) => series)}))
    .filter(({specimens}) => specimens.length > 1);
}

function statedIn(all: readonly Series[], stated: StatedGroups, notes: Message[]): Candidate[] {
  const byName = new Map(all.map((series) => [series.name, series]));
  return Object.entries(stated).flatMap(([name, members]) => {
    for (const member of members.filter((each) => !byName.has(each)))
      notes.push(
        warning("specimen-missing", {group: name, specimen: member, hint: suggestion(member, [...byName.keys()])})
      );
    const specimens = [...new Set(members)].flatMap((member) => byName.get(member) ?? []);
    return specimens.length > 1 ? [{name, specimens}] : [];
  });
}

/**
 * The groups of replicates among some materials: those that are stated, then those that the others' names and places
 * show. Each is a series of means, under a name that no material has.
 */
export function groupsOf(
  materials: readonly Material[],
  stated: StatedGroups = {}
): {groups: Series[]; notes: Message[]} {
  const all = materials.map(asSpecimen).filter(({points}) => points.length > 0);
  const notes: Message[] = [];
  const placed = new Set(Object.values(stated).flat());
  const taken = new Set(materials.map(({series}) => series.name));
  const leftOut = new Set(materials.flatMap(({series, options}) => (options.leaveOut ? series.name : [])));
  const byHand = statedIn(all, stated, notes);
  const found = foundIn(all.filter(({name}) => !placed.has(name))).filter(({name}) => !Object.hasOwn(stated, name));
  const groups = [...byHand, ...found].flatMap((candidate) => {
    const {name} = candidate;
    const members = candidate.specimens.map((each) => each.name);
    const specimens = candidate.specimens.filter((each) => !leftOut.has(each.name));
    if (specimens.length < 2) {
      notes.push(warning("specimens-left-out/too-many", {name}));
      return [];
    }
    const obstacle = obstacleTo(specimens);
    if (found.includes(candidate) && specimens.every((each) => isTrial(specimenOf(each)!.label))) {
      const scatter = obstacle ? Number.POSITIVE_INFINITY : replicatesOf({specimens})!.typicalCv;
      if (scatter > SCATTER_OF_REPEATS) {
        notes.push(info("trials-apart", {names: specimens.map((specimen) => specimen.name)}));
        return [];
      }
    }
    if (obstacle !== null) {
      notes.push(warning("specimens-unlike", {names: specimens.map((specimen) => specimen.name), obstacle}));
      return [];
    }
    let unique = name;
    for (let n = 1; taken.has(unique); n++) unique = `${name} (group${n > 1 ? ` ${n}` : ""})`;
    taken.add(unique);
    return [groupSeries(unique, specimens, members)];
  });
  return {groups, notes};
}
