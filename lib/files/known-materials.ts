import {createHash} from "node:crypto";
import {slugsOf} from "../export/file-names.js";
import {info, type Message, warning} from "../messages/message.js";
import type {Series} from "../rheology/series.js";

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
}

export type Sighting = Omit<KnownMaterial, "slug">;

export interface Naming {
  readonly known: readonly KnownMaterial[];
  /** The names that the settings mention. Only these outlive a change of their file's name. */
  readonly mentioned: ReadonlySet<string>;
  /** Names that nothing may take: those of the files that cannot be read just now, and of other materials. */
  readonly reserved: ReadonlySet<string>;
}

function sightingOf({name, sources: [source], points, specimens}: Series): Sighting {
  const values = points.map(({temperature, frequency, modulus, phase}) => [temperature, frequency, modulus, phase]);
  const content = createHash("sha256").update(JSON.stringify(values)).digest("hex").slice(0, 16);
  return {name, readAs: name, file: source?.file ?? "", sheet: source?.sheet, content, ...(specimens && {group: true})};
}

/** Pairs each sighting with its entry: by its name in its file, else by its measurements, else by its sheet. */
function recognise(seen: readonly Sighting[], known: readonly KnownMaterial[]): Map<Sighting, KnownMaterial> {
  const pairs = new Map<Sighting, KnownMaterial>();
  const free = new Set(known);
  const files = new Set(seen.map(({file}) => file));
  const pairBy = (keyOf: (each: Sighting) => string, may: (entry: KnownMaterial) => boolean = () => true): void => {
    const entries = new Map([...free].filter(may).map((entry) => [keyOf(entry), entry]));
    for (const sighting of seen) {
      const entry = entries.get(keyOf(sighting));
      if (entry && !pairs.has(sighting) && free.delete(entry)) pairs.set(sighting, entry);
    }
  };
  const sheetOf = ({file, sheet}: Sighting): string => `${file}\n${sheet}`;
  const isAlone = (entry: KnownMaterial): boolean =>
    [seen, known].every((list) => list.filter((each) => sheetOf(each) === sheetOf(entry)).length === 1);
  pairBy(({file, readAs}) => `${file}\n${readAs}`);
  pairBy(({file, content}) => `${file}\n${content}`);
  // While its file is still there, the same numbers elsewhere are a copy.
  pairBy(
    ({content}) => content,
    ({file}) => !files.has(file)
  );
  pairBy(sheetOf, isAlone);
  return pairs;
}

/** Gives each series the name that it was known by. A new one whose name is taken gets a number. */
export function keepNames(
  list: readonly Series[],
  {known, mentioned, reserved}: Naming
): {series: Series[]; seen: Sighting[]; notes: Message[]} {
  const sightings = list.map(sightingOf);
  const pairs = recognise(sightings, known);
  const notes: Message[] = [];
  for (const [sighting, {name, file}] of pairs) {
    if (file === sighting.file) continue;
    if (!mentioned.has(name)) pairs.delete(sighting);
    else notes.push({...info("file-renamed", {former: file, name}), file: sighting.file});
  }
  const taken = new Set([...reserved, ...[...pairs.values()].map(({name}) => name)]);
  const seen = sightings.map((sighting): Sighting => {
    let name = pairs.get(sighting)?.name;
    if (name !== undefined) return {...sighting, name};
    name = sighting.readAs;
    for (let count = 2; taken.has(name); count++) name = `${sighting.readAs} (${count})`;
    taken.add(name);
    const former = known.find((entry) => entry.name === name);
    if (former && former.file !== sighting.file && mentioned.has(name))
      notes.push({...warning("material-replaced", {name, former: former.file}), file: sighting.file});
    return {...sighting, name};
  });
  const series = list.map((each, i) => {
    const {name, readAs} = seen[i];
    if (name === readAs) return each;
    // A name that has only gained a qualifier, as "Mix A (lab)" has, is no news to the reader.
    return {...each, name, ...(!readAs.startsWith(name) && {title: each.title ?? readAs})};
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
