import {RADIANS_PER_DEGREE} from "../rheology/complex.js";
import {describeExclusion, exclusionOf} from "../rheology/exclusions.js";
import {breaksKramersKronig} from "../rheology/quality/kramers-kronig.js";
import type {Outlier} from "../rheology/quality/outliers.js";
import type {FittedResults, MasterPoint, Suspect} from "../rheology/results.js";
import {isInTime} from "../rheology/test.js";
import {
  formatCelsius,
  formatCount,
  formatFew,
  formatFixed,
  formatList,
  formatNumber,
  formatShort
} from "../text/format.js";
import {capitalised, type Judgement} from "./judgement.js";

const MOST_SUSPECTS = 25;

const topic = "data";

function describeDeparture({lnModulus, angle}: Outlier): string {
  const factor = Math.exp(Math.abs(lnModulus));
  const size =
    factor < 2 ? `${Math.round(100 * Math.abs(Math.expm1(lnModulus)))}\u00a0%` : `${formatNumber(factor, 2)} times`;
  const degrees = formatFixed(Math.abs(angle) / RADIANS_PER_DEGREE, 1);
  const parts = [
    ...(lnModulus === 0 ? [] : [`a modulus ${size} ${lnModulus > 0 ? "higher" : "lower"}`]),
    ...(angle === 0 ? [] : [`a phase ${degrees}° ${angle > 0 ? "higher" : "lower"}`])
  ];
  return `has ${formatList(parts)} than its neighbours suggest`;
}

function strayPoints({solution, points, series}: FittedResults): Judgement[] {
  const {outliers} = solution.quality;
  if (outliers.length === 0) return [];
  const analysed = points.filter(({excluded}) => !excluded);
  const size = ({lnModulus, angle}: Outlier): number => Math.hypot(lnModulus, angle);
  const worst = outliers.toSorted((a, b) => size(b) - size(a));
  const placeOf = ({temperature, frequency, index}: MasterPoint): string => {
    const time = isInTime(series.test) && series.test.readings[index].time;
    return `${time ? `${formatShort(time)}\u00a0s` : `${formatShort(frequency)}\u00a0Hz`} at ${formatCelsius(temperature)}`;
  };
  const suspects = worst.slice(0, MOST_SUSPECTS).map((outlier): Suspect => {
    const {index, cell} = analysed[outlier.index];
    const exclusion = exclusionOf(series.points, index);
    const point = isInTime(series.test)
      ? `the reading after ${placeOf(analysed[outlier.index])}`
      : describeExclusion(exclusion);
    const name = `${capitalised(point)}${cell === undefined ? "" : ` (cell ${cell})`}`;
    return {exclusion, text: `${name} ${describeDeparture(outlier)}.`};
  });
  const places = worst.map(({index}) => placeOf(analysed[index]));
  const [verb, them] = outliers.length === 1 ? ["stands", "it"] : ["stand", "them"];
  const gist = `${formatCount(outliers.length, "point")} ${verb} out`;
  const text = `${gist}: ${formatFew(places)}. Check ${them}, and exclude ${them} if the test was at fault.`;
  const action = `Check ${formatFew(places, 2)}, and exclude ${them} if the test was at fault.`;
  return [{topic, grade: "caution", code: "outliers", gist, text, action, suspects}];
}

function mislabelledIsotherm({solution}: FittedResults): Judgement[] {
  const found = solution.quality.mislabelled;
  // Without the vertical shift that it needs, a flat isotherm is moved far along the curve to make up for it.
  if (!found || solution.notes.some(({code}) => code === "vertical-shift-helps")) return [];
  const {temperature, behavesAs, departure} = found;
  const name = describeExclusion({temperature});
  const about = behavesAs === null ? null : `about ${formatCelsius(Math.round(behavesAs))}`;
  const likeness = about ? `, as if it had been measured at ${about}` : "";
  const text = `The shift of ${name} is ${formatFixed(Math.abs(departure), 1)} decades off the trend of the others${likeness}.`;
  return [
    {
      topic,
      grade: "caution",
      code: "isotherm-mislabelled",
      gist: `${name} is out of line`,
      text: `${text} It may be mislabelled, or the specimen may not have reached that temperature: correct it, or exclude it.`,
      action: `Check the temperature of ${name}${about ? `, which behaves like one at ${about}` : ""}: correct it, or exclude it.`,
      suspects: [{exclusion: {temperature}, text}]
    }
  ];
}

function phaseAgainstSlope({solution}: FittedResults): Judgement[] {
  const ratio = solution.quality.phaseToSlope;
  if (ratio === null || !breaksKramersKronig(ratio)) return [];
  const text =
    ratio >= 0
      ? `The phase angles are ${formatNumber(ratio, 2)} times what the slope of the modulus implies (Kramers-Kronig). Check that they are in degrees, that the modulus is the norm, and that the strain was in the linear range.`
      : "The phase angles and the slope of the modulus have opposite signs (Kramers-Kronig). Check the sign of the phase, and that the frequency column does not hold periods.";
  const action =
    ratio >= 0
      ? "Check that the phase is in degrees, the modulus is the norm, and the strain was in the linear range."
      : "Check the sign of the phase, and that the frequency column does not hold periods.";
  return [{topic, grade: "caution", code: "kramers-kronig", gist: "phase and modulus disagree", text, action}];
}

export function judgeData(curves: FittedResults): Judgement[] {
  return [...phaseAgainstSlope(curves), ...mislabelledIsotherm(curves), ...strayPoints(curves)];
}
