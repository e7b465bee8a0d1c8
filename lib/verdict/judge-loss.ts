import {greatest} from "d3";
import {lossMisfits} from "../rheology/fit/loss-misfit.js";
import {ACCEPTABLE_ERROR} from "../rheology/fit/search.js";
import {masterModel} from "../rheology/prediction/master-model.js";
import type {FittedResults} from "../rheology/results.js";
import type {Judgement} from "./judgement.js";
import {noted} from "./judgement.js";

/** Null unless a fit that is otherwise good misses the loss modulus. */
export function judgeLoss(curves: FittedResults): Judgement | null {
  const fit = masterModel(curves);
  const misfits = fit && fit.rmsError <= ACCEPTABLE_ERROR ? lossMisfits(curves, fit) : [];
  const worst = greatest(misfits, ({measured, modelled}) => Math.abs(modelled - measured));
  if (!fit || !worst) return null;
  const {temperature: at, modelled, measured} = worst;
  const facts = {model: fit.name, temperatures: misfits.map(({temperature}) => temperature), at, modelled, measured};
  return {topic: "model", grade: "caution", ...noted("loss-misfit", facts)};
}
