import {mean} from "d3";
import {info, type Message, phrase} from "../../messages/message.js";
import type {Phrase} from "../../messages/phrase.js";
import {placesOf} from "../exclusions.js";
import type {CheckedOptions} from "../options.js";
import {type Series, sharedFactors, type Volumetrics} from "../series.js";
import {SWEEP} from "../test.js";
import {conditionsOf, meanPoint} from "./conditions.js";
import {replicatesOf, strangerIn} from "./replicates.js";
import {ageingOf} from "./specimen-names.js";

export interface Material {
  readonly series: Series;
  readonly options: CheckedOptions;
}

/** A specimen as its group takes it: without the points that its own settings exclude, and with its own VMA and VFA. */
export function asSpecimen({series, options}: Material): Series {
  const left = new Set(options.exclude?.flatMap((exclusion) => placesOf(series.points, exclusion)));
  const {vma = series.volumetrics?.vma, vfa = series.volumetrics?.vfa} = options;
  return {...series, points: series.points.filter((_, i) => !left.has(i)), ...withVolumetrics({vma, vfa})};
}

function withVolumetrics(volumetrics: Volumetrics): Pick<Series, "volumetrics"> {
  const given = Object.entries(volumetrics).filter(([, value]) => value !== undefined);
  return given.length > 0 ? {volumetrics: Object.fromEntries(given)} : {};
}

/** Why these cannot be specimens of one material, as a clause. Null if they can. */
export function obstacleTo(specimens: readonly Series[]): Phrase | null {
  const distinct = <T>(pick: (specimen: Series) => T): T[] => [...new Set(specimens.map(pick))];
  const states = distinct(ageingOf).filter((state) => state !== undefined);
  if (states.length > 1) return phrase("unlike/ageing", {states});
  if (distinct(({kind}) => kind).filter((kind) => kind !== "M").length > 1) return phrase("unlike/kind");
  if (conditionsOf(specimens).length === 0) return phrase("unlike/conditions");
  const stranger = strangerIn(replicatesOf({specimens})!);
  if (!stranger) return null;
  return phrase("unlike/stiffness", {name: stranger.name, departure: stranger.departure, others: specimens.length - 1});
}

/** The group as a series of the specimens' means. It keeps their warnings, since their faults are in its means. */
export function groupSeries(name: string, specimens: readonly Series[], members: readonly string[] = []): Series {
  const conditions = conditionsOf(specimens);
  const once = <T>(list: readonly T[]): T[] => [...new Map(list.map((item) => [JSON.stringify(item), item])).values()];
  const notes: Message[] = once(specimens.flatMap((each) => each.notes.filter(({level}) => level === "warning")));
  const incomplete = specimens.filter((_, i) => conditions.some(({measured}) => !measured[i]));
  if (incomplete.length > 0) notes.push(info("specimens-incomplete", {names: incomplete.map((each) => each.name)}));
  const leftOut = members.filter((member) => !specimens.some((each) => each.name === member));
  if (leftOut.length > 0) notes.push(info("specimens-left-out", {names: leftOut}));
  const factors = sharedFactors(specimens.map((each) => each.factors));
  const [{instrument}] = specimens;
  const words = once(specimens.flatMap((each) => each.words ?? []));
  return {
    name,
    kind: specimens.find(({kind}) => kind !== "M")?.kind ?? "M",
    test: SWEEP,
    points: conditions.map(meanPoint),
    sources: once(specimens.flatMap(({sources}) => sources)),
    notes,
    specimens,
    ...(leftOut.length > 0 && {members}),
    ...withVolumetrics({
      vma: mean(specimens, ({volumetrics}) => volumetrics?.vma),
      vfa: mean(specimens, ({volumetrics}) => volumetrics?.vfa)
    }),
    ...(Object.keys(factors).length > 0 && {factors}),
    ...(instrument !== undefined && {instrument}),
    ...(words.length > 0 && {words})
  };
}

/** The names of a group's specimens, with those that were left out. */
export function membersOf({members, specimens = []}: Series): readonly string[] {
  return members ?? specimens.map(({name}) => name);
}
