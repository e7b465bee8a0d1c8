import {sum} from "d3";
import {masterCurve, spacingWeighted} from "../fit/curve.js";
import type {Fit} from "../fit/fit-at.js";
import {type MasterModel, masterModel} from "../prediction/master-model.js";
import type {FittedResults} from "../results.js";
import {SPECTRUM} from "./spectrum.js";

/** What `Fit.residual` says, for a curve that was fitted by another measure. */
function residualOf({points, shifts}: FittedResults, {modulusAt}: MasterModel): number {
  const reduced = points.filter(({excluded}) => !excluded).map((point) => ({...point, modulus: point.reducedModulus}));
  const logShifts = shifts.map(({logShift}) => logShift);
  return sum(spacingWeighted(masterCurve(reduced, logShifts)), ({lnOmega, modulus, hasPhase, cos, sin, weight}) => {
    const model = modulusAt(Math.exp(lnOmega));
    const distance = hasPhase
      ? Math.hypot(model.re - modulus * cos, model.im - modulus * sin)
      : model.modulus - modulus;
    return weight * (distance / modulus) ** 2;
  });
}

/** The free spectrum as a fit with no parameters, for programs that look up the working model among the fits. */
export function spectrumAsFit(curves: FittedResults): Fit | null {
  const model = masterModel(curves, SPECTRUM);
  if (!model) return null;
  return {
    model: SPECTRUM,
    parameters: {},
    residual: residualOf(curves, model),
    rmsError: model.rmsError,
    minimised: "rmsError",
    basis: {},
    typical: {},
    undetermined: [],
    intervals: {},
    fixed: [],
    atBound: {}
  };
}
