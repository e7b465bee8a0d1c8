import {anyText, celsius, listOf, numberWhere, objectOf, oneOf, positive} from "../messages/checks.js";
import {type Message, phrase, warning} from "../messages/message.js";
import {refusal} from "../messages/user-error.js";
import type {Transient} from "../report/test-fields.js";
import {comparePoints, type ModulusKind, type Point, readingsAsPoints, type Series} from "../rheology/series.js";
import {seriesInTime} from "../rheology/series-in-time.js";
import {SWEEP, type TimeReading} from "../rheology/test.js";

/** What a series is made from, where there is no file. */
export interface Measurements {
  readonly name: string;
  /** "E" in tension or compression, "G" in shear, and by default "M", for not known. */
  readonly kind?: ModulusKind;
  /**
   * In °C, Hz, MPa and degrees, in any order. The points of an isotherm must have the very same temperature.
   * `phase` may be left out where it was not measured.
   */
  readonly points: readonly (Omit<Point, "phase"> & {readonly phase?: number | null})[];
}

/** What the series of a relaxation or creep test is made from, where there is no file. */
export interface Readings extends Pick<Measurements, "name" | "kind"> {
  /** In °C and seconds, in any order. A `value` is a relaxation modulus in MPa, or a creep compliance in 1/MPa. */
  readonly transient: Transient;
}

/** MPa. */
const STIFFEST = 200_000;

const checkMeasurements = objectOf<Measurements>(
  {
    name: anyText,
    kind: oneOf(["E", "G", "M"] as const),
    points: listOf(
      objectOf<Measurements["points"][number]>(
        {
          temperature: celsius,
          frequency: positive,
          modulus: positive,
          // Noise carries a measured phase a little past 0° and 90°.
          phase: numberWhere(phrase("wanted/phase-angle"), (value) => value >= -10 && value <= 100),
          loggedTemperature: celsius,
          cell: anyText
        },
        ["temperature", "frequency", "modulus"]
      )
    )
  },
  ["name", "points"]
);

export function seriesOf(measurements: unknown): Series {
  const {name, kind = "M", points} = checkMeasurements(measurements, "DataSeries: measurements");
  if (points.length === 0) throw refusal("series-empty");
  const sorted = points.map((point) => ({...point, phase: point.phase ?? null})).sort(comparePoints);
  return {name, kind, test: SWEEP, points: sorted, sources: [], notes: unitDoubts(sorted)};
}

const checkReadings = objectOf<Readings>(
  {
    name: anyText,
    kind: oneOf(["E", "G", "M"] as const),
    transient: objectOf<Transient>(
      {
        test: oneOf(["relaxation", "creep"] as const),
        points: listOf(
          objectOf<TimeReading>({temperature: celsius, time: positive, value: positive}, [
            "temperature",
            "time",
            "value"
          ])
        )
      },
      ["test", "points"]
    )
  },
  ["name"]
);

export function seriesOfReadings(readings: unknown): Series {
  const {transient, ...rest} = checkReadings(readings, "DataSeries: readings");
  const points = readingsAsPoints({type: transient.test, readings: transient.points});
  return seriesInTime(seriesOf({...rest, points}), transient.test);
}

/** Numbers in hand have no header to tell their unit, so those that look like another unit are pointed out. */
function unitDoubts(points: readonly Point[]): Message[] {
  const phases = points.flatMap(({phase}) => phase ?? []);
  const notes: Message[] = [];
  if (points.some(({modulus}) => modulus > STIFFEST)) notes.push(warning("unit-doubtful/moduli-in-hand"));
  if (phases.length > 0 && phases.every((phase) => phase <= Math.PI / 2))
    notes.push(warning("unit-doubtful/phases-in-hand"));
  return notes;
}
