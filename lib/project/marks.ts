// Marks tell measurements apart whatever their file is called. They are the smallest hashes of the single points, so
// most of them outlive the correction of a few cells, and none a retest.
import {matchTemperature} from "../rheology/exclusions.js";
import {remembered} from "../rheology/lazy.js";
import {type Point, type Series, temperaturesOf} from "../rheology/series.js";
import {type Edit, temperatureOf} from "../settings/edits.js";

const MOST_MARKS = 12;
/** Measurements are the same where they bear this share of the marks. A group may have half its specimens left out. */
const LEAST_SHARE = {specimen: 1 / 3, group: 1 / 6};

/** FNV-1a of a point without its temperature and its modulus's power of ten, which are what a lab most often mends. */
function markOf({frequency, modulus, phase}: Point, kind: string): string {
  const text = `${kind} ${frequency.toPrecision(3)} ${modulus.toExponential(4).slice(0, 6)} ${phase?.toFixed(2)}`;
  let hash = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return (hash >>> 4).toString(16).padStart(7, "0");
}

/** A group's means change with every replicate, so it is known by its specimens' points, under marks of its own. */
function allMarks({points, specimens}: Series, temperature?: number): ReadonlySet<string> {
  if (specimens) {
    const marks = (): string[] => specimens.flatMap((each) => each.points.map((point) => markOf(point, "group")));
    return remembered(specimens, "marks", () => new Set(marks()));
  }
  return remembered(points, `marks ${temperature}`, () => {
    const meant = temperature === undefined ? undefined : matchTemperature(temperaturesOf(points), temperature);
    const own = temperature === undefined ? points : points.filter((point) => point.temperature === meant);
    return new Set(own.map((point) => markOf(point, "")));
  });
}

/** Of a material, or of one of its isotherms. Empty where there is no such isotherm. */
export function marksOf(series: Series, temperature?: number): string {
  return [...allMarks(series, temperature)].sort().slice(0, MOST_MARKS).join(" ");
}

export function bears(series: Series, marks: string, temperature?: number): boolean {
  const [own, wanted] = [allMarks(series, temperature), marks.split(" ")];
  return (
    wanted.filter((mark) => own.has(mark)).length >=
    LEAST_SHARE[series.specimens ? "group" : "specimen"] * wanted.length
  );
}

/** The edits with the marks of the measurements that they were made for. */
export function marked(edits: readonly Edit[], series: Series): Edit[] {
  return edits.map((edit) => ({...edit, marks: marksOf(series, temperatureOf(edit)) || undefined}));
}

/** Whether an edit was made for these measurements, under whatever name. */
export function isMadeFor(edit: Edit, series: Series): boolean {
  return edit.marks === undefined ? edit.material === series.name : bears(series, edit.marks, temperatureOf(edit));
}
