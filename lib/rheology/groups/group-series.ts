import {mean} from "d3";
import {info, type Note} from "../../messages/note.js";
import {formatFew, formatList, formatNumber} from "../../text/format.js";
import {placesOf} from "../exclusions.js";
import type {CheckedOptions} from "../options.js";
import type {Series, Volumetrics} from "../series.js";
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
export function obstacleTo(specimens: readonly Series[]): string | null {
  const distinct = <T>(pick: (specimen: Series) => T): T[] => [...new Set(specimens.map(pick))];
  const states = distinct(ageingOf).filter((state) => state !== undefined);
  if (states.length > 1) return `their names say that they were aged differently (${formatList(states)})`;
  if (distinct(({kind}) => kind).filter((kind) => kind !== "M").length > 1) return "some give E* and others G*";
  if (conditionsOf(specimens).length === 0) return "there is no temperature and frequency at which all were tested";
  const stranger = strangerIn(replicatesOf({specimens})!);
  if (!stranger) return null;
  const factor = formatNumber(Math.exp(Math.abs(Math.log1p(stranger.departure))), 2);
  const others = specimens.length > 2 ? "the others" : "the other";
  return `“${stranger.name}” is ${factor} times ${stranger.departure > 0 ? "stiffer" : "softer"} than ${others}, so it is another material or in another unit`;
}

/** The group as a series of the specimens' means. It keeps their warnings, since their faults are in its means. */
export function groupSeries(name: string, specimens: readonly Series[]): Series {
  const conditions = conditionsOf(specimens);
  const once = <T>(list: readonly T[]): T[] => [...new Map(list.map((item) => [JSON.stringify(item), item])).values()];
  const notes: Note[] = once(specimens.flatMap((each) => each.notes.filter(({level}) => level === "warning")));
  const incomplete = specimens.filter((_, i) => conditions.some(({measured}) => !measured[i]));
  if (incomplete.length > 0)
    notes.push(
      info(
        "specimens-incomplete",
        `Some conditions lack a value for ${formatFew(incomplete.map((each) => `“${each.name}”`))}. There the mean allows for how each stands to the others at the nearest condition that all share.`
      )
    );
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
    ...withVolumetrics({
      vma: mean(specimens, ({volumetrics}) => volumetrics?.vma),
      vfa: mean(specimens, ({volumetrics}) => volumetrics?.vfa)
    }),
    ...(instrument !== undefined && {instrument}),
    ...(words.length > 0 && {words})
  };
}
