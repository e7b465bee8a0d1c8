import {phrase} from "../messages/message.js";
import {RADIANS_PER_DEGREE} from "../rheology/complex.js";
import {exclusionOf} from "../rheology/exclusions.js";
import {breaksKramersKronig} from "../rheology/quality/kramers-kronig.js";
import type {Outlier} from "../rheology/quality/outliers.js";
import type {FittedResults, Suspect} from "../rheology/results.js";
import {isInTime} from "../rheology/test.js";
import type {Judgement} from "./judgement.js";
import {noted} from "./judgement.js";

const MOST_SUSPECTS = 25;

const topic = "data";

function strayPoints({solution, points, series}: FittedResults): Judgement[] {
  const {outliers} = solution.quality;
  if (outliers.length === 0) return [];
  const analysed = points.filter(({excluded}) => !excluded);
  const size = ({lnModulus, angle}: Outlier): number => Math.hypot(lnModulus, angle);
  const worst = outliers.toSorted((a, b) => size(b) - size(a));
  const readingOf = (outlier: Outlier) => {
    const {temperature, frequency, index} = analysed[outlier.index];
    return {temperature, frequency, time: isInTime(series.test) ? series.test.readings[index].time : undefined};
  };
  const suspects = worst.slice(0, MOST_SUSPECTS).map((outlier): Suspect => {
    const {index, cell} = analysed[outlier.index];
    const departure = {lnModulus: outlier.lnModulus, degrees: outlier.angle / RADIANS_PER_DEGREE};
    const text = phrase("outliers/suspect", {...readingOf(outlier), ...departure, cell});
    return {exclusion: exclusionOf(series.points, index), text};
  });
  return [{topic, grade: "caution", ...noted("outliers", {points: worst.map(readingOf)}), suspects}];
}

function phaseAgainstSlope({solution}: FittedResults): Judgement[] {
  const ratio = solution.quality.phaseToSlope;
  if (ratio === null || !breaksKramersKronig(ratio)) return [];
  return [{topic, grade: "caution", ...noted("kramers-kronig", {ratio})}];
}

export function judgeData(curves: FittedResults): Judgement[] {
  return [...phaseAgainstSlope(curves), ...strayPoints(curves)];
}
