import {bisector, extent, greatest, least, median, quantile} from "d3";
import {phrase} from "../../messages/message.js";
import type {Phrase} from "../../messages/phrase.js";
import {blendAt, blended} from "../interpolation.js";
import {hasPhase, isothermsOf, type Point, type Series, YOUNG_PER_SHEAR} from "../series.js";

/** What the curve alone says of a material's class. */
export interface Shape {
  /** The kind of asphalt that it could be, or null if it is like neither. */
  readonly asphalt: "mixture" | "binder" | null;
  /** Whether it is like that kind in every way that was tested. */
  readonly typical: boolean;
  /** Whether it has a feature that no asphalt has. */
  readonly polymeric: boolean;
  /** What was seen, as a clause that follows "because". */
  readonly reason: Phrase;
}

type PhasedPoint = Point & {readonly phase: number};

/** °C. Bitumen is tested as a solid or a paste only between these. */
const [COLDEST_ASPHALT, WARMEST_MIXTURE, WARMEST_BINDER] = [-45, 70, 120];

function unlike(reason: Phrase, polymeric = true): Shape {
  return {asphalt: null, typical: false, polymeric, reason};
}

const byFrequency = bisector((point: Point) => point.frequency);

/** The points with a phase. Where it was not measured it is 90° times the slope over a decade either side. */
function withPhases(points: readonly Point[]): PhasedPoint[] {
  if (hasPhase(points)) return points.filter((point): point is PhasedPoint => point.phase !== null);
  return isothermsOf(points).flatMap(({points: sweep}) =>
    sweep.flatMap((point, i) => {
      const low = sweep[Math.max(0, Math.min(i - 1, byFrequency.left(sweep, point.frequency / 10)))];
      const high = sweep[Math.min(sweep.length - 1, byFrequency.left(sweep, point.frequency * 10))];
      const slope = Math.log(high.modulus / low.modulus) / Math.log(high.frequency / low.frequency);
      return Number.isFinite(slope) ? [{...point, phase: 90 * slope}] : [];
    })
  );
}

/** The median phase of the points whose modulus lies between two values in MPa. Undefined if there are none. */
function phaseBetween(points: readonly PhasedPoint[], softest: number, stiffest: number): number | undefined {
  return median(points, ({modulus, phase}) => (modulus >= softest && modulus <= stiffest ? phase : undefined));
}

/** Each isotherm's log modulus at 10 rad/s, carried there from the nearest point at the slope that its phase implies. */
function isochrone(points: readonly PhasedPoint[]): {temperature: number; logModulus: number; phase: number}[] {
  const decadesBelow = ({frequency}: Point): number => Math.log10(10 / (2 * Math.PI * frequency));
  return isothermsOf(points).map(({temperature, points: sweep}) => {
    const nearest = least(sweep, (point) => Math.abs(decadesBelow(point)))!;
    const {modulus, phase} = nearest;
    return {temperature, phase, logModulus: Math.log10(modulus) + (decadesBelow(nearest) * phase) / 90};
  });
}

/** Roughly, the temperatures in °C at which a paving bitumen has each log |G*| in MPa at 10 rad/s. */
const PAVING_BITUMEN = {
  logModuli: [-6, -4.5, -3, -1.8, 0.3, 1.4, 2.3],
  temperatures: [135, 95, 66, 48, 22, 8, -10],
  slopes: [1, 1, 0.95, 0.85, 0.65, 0.45, 0.25]
};

/** Such a bitumen's log |G*| in MPa at 10 rad/s, and the slope of that over log frequency, at a temperature in °C. */
export function pavingBitumenAt(temperature: number): {logModulus: number; slope: number} {
  const {temperatures, logModuli, slopes} = PAVING_BITUMEN;
  const blend = blendAt(temperatures.toReversed(), temperature);
  const [logModulus, slope] = [logModuli, slopes].map((list) => blended(blend, (i) => list.at(-1 - i)!));
  return {logModulus, slope};
}

/** Kelvin by which the softest grade and the hardest aged or modified one lie from it. */
const [SOFTEST_GRADE, HARDEST_GRADE] = [-30, 45];
/** Kelvin beyond those, from where it is more likely no bitumen at all. */
const FAR_OFF = 15;
/** Decades of frequency per kelvin: bitumen shifts by 0.04 to 0.2, and a melt far above its transition by under 0.03. */
const LEAST_SENSITIVITY = 0.03;

function binderShape(points: readonly PhasedPoint[]): Shape {
  // Between 50 kPa and 1 MPa entangled chains act as a rubber, while even a much aged bitumen stays above 35°.
  const rubbery = points.filter(({modulus}) => modulus >= 0.05 && modulus <= 1);
  if ((quantile(rubbery, 0.2, ({phase}) => phase) ?? 90) < 30) return unlike(phrase("class/rubbery"));
  const curve = isochrone(points).filter(({logModulus}) => logModulus < 2);
  const [cold, warm] = [curve[0], curve.at(-1)!];
  if (curve.length > 1 && warm.temperature - cold.temperature >= 10) {
    const decades = (cold.logModulus - warm.logModulus) / (median(curve, ({phase}) => phase)! / 90);
    if (decades / (warm.temperature - cold.temperature) < LEAST_SENSITIVITY)
      return unlike(phrase("class/softens-slowly"));
  }
  const {logModuli, temperatures} = PAVING_BITUMEN;
  const harder = median(
    curve,
    ({temperature, logModulus}) => temperature - blended(blendAt(logModuli, logModulus), (i) => temperatures[i])
  );
  // Bitumen's phase falls steadily as it stiffens. A polymer's rises again above its rubbery plateau.
  const [soft, stiff] = [phaseBetween(points, 0.02, 1), phaseBetween(points, 3, 100)];
  if (soft !== undefined && stiff !== undefined && stiff > soft + 5) return unlike(phrase("class/phase-rises"));
  const graded = harder !== undefined && harder >= SOFTEST_GRADE && harder <= HARDEST_GRADE;
  if (harder !== undefined && (harder < SOFTEST_GRADE - FAR_OFF || harder > HARDEST_GRADE + FAR_OFF))
    return unlike(phrase("class/unlike-asphalt"), false);
  // Without a second temperature a melt or a solution may lie just where a bitumen would.
  const typical = curve.length > 1 && graded && (soft ?? 90) >= 40 && (phaseBetween(points, 3, 30) ?? 90) >= 20;
  const reason = typical ? phrase("class/like-binder") : phrase("class/flows");
  return {asphalt: "binder", typical, polymeric: false, reason};
}

/** Near the glassy end of the Black diagram the modulus rises by a factor of e for each fall of this many degrees. */
const DEGREES_PER_E = 12;
/** MPa. Stone makes a mixture's glassy modulus several times that of an unfilled polymer, which is 2 to 5 GPa. */
const LEAST_GLASSY_MIXTURE = 12_000;
/** MPa at 10 rad/s. At room temperature and below, a mixture that carries traffic is several times stiffer. */
const SOFTEST_COOL_MIXTURE = 300;

/** MPa. */
const STIFFEST_PLASTIC = 6000;
/** Degrees. Below this the curve has reached its glass. */
const GLASSY_PHASE = 3;

function mixtureShape(points: readonly PhasedPoint[], topPhase: number): Shape {
  const {modulus: stiffest, phase} = greatest(points, ({modulus}) => modulus)!;
  const glassy = stiffest * Math.exp(phase / DEGREES_PER_E);
  const midPhase = phaseBetween(points, 1500, 6000);
  // A cold recycled mixture with cement is like that too, but stiffer than any unfilled polymer.
  if (midPhase !== undefined && midPhase < 8) return unlike(phrase("class/glassy-early"), stiffest < STIFFEST_PLASTIC);
  if (phase < GLASSY_PHASE && glassy < LEAST_GLASSY_MIXTURE) return unlike(phrase("class/low-glass"), false);
  const cool = median(isochrone(points), ({temperature, logModulus}) => (temperature <= 26 ? logModulus : undefined));
  if (cool !== undefined && 10 ** cool < SOFTEST_COOL_MIXTURE) return unlike(phrase("class/too-soft"));
  const typical = glassy >= LEAST_GLASSY_MIXTURE && (midPhase ?? 90) >= 12 && topPhase >= 10 && topPhase < 55;
  const possible = typical || (stiffest >= 3000 && topPhase >= 10 && topPhase < 70);
  const reason = typical
    ? phrase("class/like-mixture")
    : possible
      ? phrase("class/stiff")
      : phrase("class/unlike-mixture");
  return {asphalt: possible ? "mixture" : null, typical, polymeric: false, reason};
}

export function shapeOf({kind, points: all}: Pick<Series, "kind" | "points">): Shape {
  const [coldest = 0, warmest = 0] = extent(all, (point) => point.temperature);
  if (coldest < COLDEST_ASPHALT || warmest > WARMEST_BINDER) return unlike(phrase("class/temperatures"));
  const points = withPhases(all);
  if (points.length === 0) return unlike(phrase("class/no-evidence"), false);
  const stiffest = greatest(points, ({modulus}) => modulus)!.modulus;
  const topPhase = quantile(points, 0.9, ({phase}) => phase)!;
  const scaled = (factor: number): PhasedPoint[] =>
    points.map((point) => ({...point, modulus: point.modulus * factor}));
  if (kind !== "E" && stiffest < 2000) {
    const binder = binderShape(points);
    // A test at intermediate temperatures alone stays below 50°, and is a binder's only if all else is typical.
    if (topPhase >= 50 || (binder.typical && topPhase >= 35 && stiffest < 500)) return binder;
    if (binder.polymeric && stiffest < 500) return binder;
  }
  const young = kind === "G" ? YOUNG_PER_SHEAR : 1;
  if (warmest <= WARMEST_MIXTURE && stiffest * young >= 1000) return mixtureShape(scaled(young), topPhase);
  return unlike(phrase("class/unlike-asphalt"), kind === "E");
}
