import {group} from "d3";
import {info, type Message, warning} from "../messages/message.js";
import {membersOf} from "../rheology/groups/group-series.js";
import {specimenOf} from "../rheology/groups/specimen-names.js";
import type {Series} from "../rheology/series.js";
import {slugsOf} from "../text/file-names.js";
import {shortHash} from "../text/short-hash.js";
import {bears, marksOf} from "./marks.js";
import type {Tie} from "./ties.js";

/** What is remembered of a material, so that it keeps its name and its address when the files around it change. */
export interface KnownMaterial {
  readonly name: string;
  readonly slug: string;
  /** The name that the reader last gave it, which depends on the other files. */
  readonly readAs: string;
  readonly file: string;
  readonly sheet?: string;
  /** A hash of its measurements. */
  readonly content: string;
  readonly group?: true;
  /** The oldest locks have none of the following. */
  readonly marks?: string;
  readonly members?: readonly string[];
  readonly ties?: readonly Tie[];
  /** The material that an earlier reader took it for a part of. It has those settings too, until a save states them. */
  readonly partOf?: string;
}

export type Sighting = Omit<KnownMaterial, "slug">;

export interface Naming {
  readonly known: readonly KnownMaterial[];
  /** The names that the settings mention. Only these outlive a change of their file's name. */
  readonly mentioned: ReadonlySet<string>;
  /** The names of materials of another kind. */
  readonly reserved: ReadonlySet<string>;
  /** Whether a material that is away is waited for, so that nothing else may take its name. */
  readonly isAwaited: (entry: KnownMaterial) => boolean;
}

export function sightingOf(series: Series): Sighting {
  const {name, sources, points, specimens} = series;
  const values = points.map(({temperature, frequency, modulus, phase}) => [temperature, frequency, modulus, phase]);
  return {
    name,
    readAs: name,
    file: sources[0]?.file ?? "",
    sheet: sources[0]?.sheet,
    content: shortHash(JSON.stringify(values)),
    marks: marksOf(series),
    ...(specimens && {group: true, members: membersOf(series)})
  };
}

/** The entry of each series, by its place in the list. Measurements count before names, since a retest may take a name. */
function recognise(
  list: readonly Series[],
  seen: readonly Sighting[],
  known: readonly KnownMaterial[]
): Map<number, KnownMaterial> {
  const pairs = new Map<number, KnownMaterial>();
  const free = new Set(known);
  const pairBy = (
    keyOf: (each: Sighting) => string,
    may: (entry: KnownMaterial, place: number) => boolean = () => true
  ): void => {
    const entries = group(free, keyOf);
    for (const [i, sighting] of seen.entries()) {
      const entry = pairs.has(i) ? undefined : entries.get(keyOf(sighting))?.find((it) => free.has(it) && may(it, i));
      if (entry && free.delete(entry)) pairs.set(i, entry);
    }
  };
  const nameOf = ({file, readAs}: Sighting): string => `${file}\n${readAs}`;
  const sheetOf = ({file, sheet}: Sighting): string => `${file}\n${sheet}`;
  const isAlike = ({marks, content}: KnownMaterial, i: number): boolean =>
    content === seen[i].content || (marks !== undefined && bears(list[i], marks));
  const [seenIn, knownIn] = [seen, known].map((all) => group(all, sheetOf));
  const isAlone = (entry: KnownMaterial): boolean =>
    [seenIn, knownIn].every((each) => each.get(sheetOf(entry))?.length === 1);
  // While its file still holds them, the same numbers elsewhere are a copy.
  pairBy(nameOf, isAlike);
  pairBy(({file}) => file, isAlike);
  pairBy(({content}) => content);
  pairBy(() => "", isAlike);
  pairBy(nameOf);
  pairBy(sheetOf, isAlone);
  // An earlier reader may have given other names and numbers to the same tables, in the same order.
  pairBy(
    sheetOf,
    (entry) => !entry.marks && seenIn.get(sheetOf(entry))?.length === knownIn.get(sheetOf(entry))?.length
  );
  return pairs;
}

/** Gives each series the name that it was known by. A new one whose name is taken gets a number. */
export function keepNames(
  list: readonly Series[],
  {known, mentioned, reserved, isAwaited}: Naming
): {series: Series[]; seen: Sighting[]; notes: Message[]} {
  const sightings = list.map(sightingOf);
  const pairs = recognise(list, sightings, known);
  const present = new Set(pairs.values());
  const notes: Message[] = [];
  for (const [i, {name, file: former, readAs, marks}] of pairs) {
    const {file, group: isGroup} = sightings[i];
    if (!mentioned.has(name)) {
      if (former !== file || (isGroup && readAs !== sightings[i].readAs)) pairs.delete(i);
    } else if (isGroup) continue;
    else if (former !== file) notes.push({...info("file-renamed", {former, name}), file});
    else if (marks !== undefined && !bears(list[i], marks)) notes.push({...warning("material-replaced", {name}), file});
  }
  const awaited = known.filter((entry) => !present.has(entry) && isAwaited(entry));
  const taken = new Set([...reserved, ...[...pairs.values(), ...awaited].map(({name}) => name)]);
  const seen = sightings.map((sighting, i): Sighting => {
    const {readAs, file} = sighting;
    let name = pairs.get(i)?.name;
    if (name !== undefined) return {...sighting, name, partOf: pairs.get(i)!.partOf};
    name = readAs;
    for (let count = 2; taken.has(name); count++) name = `${readAs} (${count})`;
    taken.add(name);
    if (name !== readAs && mentioned.has(readAs))
      notes.push({...warning("material-replaced/numbered", {name, wanted: readAs}), file});
    const wholes = awaited.filter((entry) => !entry.marks && entry.file === file && entry.sheet === sighting.sheet);
    return {...sighting, name, partOf: wholes.length === 1 && !sighting.group ? wholes[0].name : undefined};
  });
  const series = list.map((each, i) => {
    const {name, readAs} = seen[i];
    if (name === readAs) return each;
    // Replicates are told by the names that the files give them now.
    const specimen = specimenOf(each) ?? undefined;
    // A name that has only gained a qualifier, as "Mix A (lab)" has, is no news to the reader.
    const isNews = !readAs.startsWith(`${name} (`) && !name.startsWith(`${readAs} (`);
    return {...each, name, ...(specimen && {specimen}), ...(isNews && {title: each.title ?? readAs})};
  });
  return {series, seen, notes};
}

/** The materials' addresses. One that a material had before stays its own. */
export function keepSlugs(names: readonly string[], known: readonly {name: string; slug: string}[]): string[] {
  const present = new Set(names);
  const kept = new Map(known.filter(({name}) => present.has(name)).map(({name, slug}) => [name, slug]));
  const taken = new Set(kept.values());
  // With a trailing space a name is no ordinary one, so its slug gains a mark.
  return slugsOf(names).map((slug, i) => kept.get(names[i]) ?? (taken.has(slug) ? slugsOf([`${names[i]} `])[0] : slug));
}

/** What to remember after these sightings. A material that is away is remembered while the settings mention it. */
export function remembered(
  seen: readonly Sighting[],
  known: readonly KnownMaterial[],
  stays: (entry: KnownMaterial) => boolean
): KnownMaterial[] {
  const names = new Set(seen.map(({name}) => name));
  const all = [...seen, ...known.filter((entry) => !names.has(entry.name) && stays(entry))];
  const slugs = keepSlugs(
    all.map(({name}) => name),
    known
  );
  return all.map((each, i) => ({...each, slug: slugs[i]}));
}
