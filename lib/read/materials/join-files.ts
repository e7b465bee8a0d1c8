import {group, groups, mean} from "d3";
import {info} from "../../messages/message.js";
import {fold} from "../roles/units.js";
import {commonName, stemOf} from "./names.js";
import type {Draft} from "./part.js";
import {sampleOf} from "./titles.js";

/** How far a sweep's logged temperatures may lie from their mean, in K. */
const NEAR = 3;
/** How far that mean may lie from a bare number in the name, and from one that is marked as an oven's set point. */
const [NEAR_NUMBER, NEAR_SET_POINT] = [1.5, 8];
/** A number in a name with what marks it as a temperature: “T-10”, “m10C”, “21.1°C”. It captures the sign, digits and unit. */
const NUMBER =
  /(?:(?<!\p{L})T(?:emp)?[_ =]?)?(-|(?<!\p{L})(?:minus|neg|m))?(\d+(?:[.,]\d+)?)(?:[ _]?((?:°|deg|o)? ?[CF]|°|deg)(?!\p{L}))?/giu;

/**
 * Joins the files of one specimen at several temperatures. They lie in one folder, hold one sweep each, and have the same
 * name but for the temperature, or else the same sample in an instrument's export.
 */
export function joinFilesOfSpecimens(drafts: readonly Draft[]): Draft[] {
  if (drafts.length < 2) return [...drafts];
  const fileOf = ({folder, parts: [{source}]}: Draft): string => `${folder}/${source.file}/${source.sha256}`;
  const byFiles = group(drafts, fileOf);
  const isAlone = (draft: Draft): boolean => byFiles.get(fileOf(draft))!.length === 1;
  const byFile = (draft: Draft): string | undefined =>
    isAlone(draft) ? withoutTemperature(stemOf(draft.parts[0].source.file), temperatureOf(draft)!) : undefined;
  const bySample = (draft: Draft): string | undefined => {
    const {sample, instrument, source} = draft.parts[0];
    // The sheets of one export are one sample's steps, even where it has no name.
    if (instrument && !isAlone(draft) && !sampleOf(draft) && source.sheet !== undefined) return stemOf(source.file);
    return sampleOf(draft) && (withoutTemperature(sample!, temperatureOf(draft)!) ?? sample);
  };
  // In a lab's own workbook, the sheets may be named as such files would be.
  const bySheet = (draft: Draft): string | undefined => {
    const {file, sheet} = draft.parts[0].source;
    const name = sheet === draft.name ? withoutTemperature(sheet, temperatureOf(draft)!, true) : undefined;
    return name === "" ? stemOf(file) : name;
  };
  return joinBy(joinBy(joinBy(drafts, byFile), bySample), bySheet, fileOf);
}

function joinBy(
  drafts: readonly Draft[],
  nameOf: (draft: Draft) => string | undefined,
  placeOf = (draft: Draft) => draft.folder
): Draft[] {
  const named = drafts.flatMap((draft) => {
    const name = temperatureOf(draft) === undefined ? undefined : nameOf(draft);
    const {kind, test, instrument} = draft.parts[0];
    return name === undefined
      ? []
      : {draft, name, key: JSON.stringify([fold(name), placeOf(draft), kind, test, instrument?.name])};
  });
  const joined = new Map<Draft, Draft[]>();
  for (const [, members] of groups(named, ({key}) => key)) {
    const own = members.map(({draft}) => draft);
    const temperatures = own.map((draft) => temperatureOf(draft)!).sort((a, b) => a - b);
    // Two sweeps at one temperature may be two specimens, and nothing says which the others belong to.
    if (own.length < 2 || temperatures.some((value, i) => value - temperatures[i - 1] < 1)) continue;
    for (const draft of own) joined.set(draft, draft === own[0] ? [asOne(own, members[0].name)] : []);
  }
  return drafts.flatMap((draft) => joined.get(draft) ?? draft);
}

function asOne(drafts: readonly Draft[], common: string): Draft {
  const [first] = drafts;
  const files = [...new Set(drafts.map(({parts}) => parts[0].source.file))];
  const note = info(
    "files-joined",
    files.length > 1 ? {count: files.length, of: "file"} : {count: drafts.length, of: "sheet"}
  );
  return {
    parts: drafts.flatMap(({parts}) => parts),
    name: common.replace(/[\s_-]+sum$/i, "") || (first.folder ?? commonName(files) ?? first.name),
    volumetrics: first.volumetrics,
    factors: first.factors,
    words: first.words,
    qualifiers: [undefined, files.length > 1 ? undefined : stemOf(files[0]), undefined, first.folder],
    folder: first.folder,
    notes: [note, ...drafts.flatMap(({notes}) => notes)]
  };
}

/** The temperature of a material that has only one. */
function temperatureOf({parts}: Draft): number | undefined {
  const temperatures = parts.flatMap(({readings}) => readings.map(({temperature}) => temperature));
  const middle = mean(temperatures)!;
  return !parts[0].isMasterCurve && temperatures.every((value) => Math.abs(value - middle) <= NEAR)
    ? middle
    : undefined;
}

/** A name without the number that gives this temperature, in °C or °F. Nothing where no number does. */
function withoutTemperature(name: string, celsius: number, needsUnit = false): string | undefined {
  const matches = [...name.matchAll(NUMBER)].filter(([whole, sign, digits, unit]) => {
    const size = Number(digits.replace(",", "."));
    // A hyphen may be a minus or a separator.
    const values = (sign ? [-size, size] : [size]).map((value) =>
      /f$/i.test(unit ?? "") ? (value - 32) / 1.8 : value
    );
    if (needsUnit && !unit) return false;
    return values.some(
      (value) => Math.abs(value - celsius) <= (unit || /^T\D*\d\d/i.test(whole) ? NEAR_SET_POINT : NEAR_NUMBER)
    );
  });
  const match = matches.findLast(([, , , unit]) => unit) ?? matches.at(-1);
  if (!match) return undefined;
  const before = name.slice(0, match.index).replace(/[\s_-]+$/, "");
  return `${before}${name.slice(match.index + match[0].length)}`.replace(/^[\s_-]+|[\s_-]+$|\(\)/g, "");
}
