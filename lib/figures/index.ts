import type {Results} from "../rheology/results.js";
import {cardFigure} from "./card.js";
import {BLACK, COLE_COLE, planeFigure} from "./complex-plane.js";
import type {Figure, FigureView} from "./figure.js";
import {gloverRoweFigure} from "./glover-rowe.js";
import {kramersKronigFigure} from "./kramers-kronig.js";
import {masterCurveFigure, modelsFigure} from "./master-curve.js";
import {rampFigure} from "./polymer-ramp.js";
import {verticalShiftFigure} from "./polymer-vertical-shift.js";
import {r84Figure} from "./r84.js";
import {residualsFigure} from "./residuals.js";
import {type Scene, sceneOf} from "./scene.js";
import {shiftLawsFigure, shiftMethodsFigure} from "./shifts.js";
import {specimensFigure} from "./specimens.js";
import {isochronesFigure, isothermsFigure} from "./sweeps.js";
import {testInTimeFigure} from "./test-in-time.js";
import {relaxationFigure, spectrumFigure} from "./time-domain.js";
import {wlfFigure, wlfStabilityFigure} from "./wlf.js";

/** Gives null where the data does not allow its figure. */
type FigureMaker = (scene: Scene) => Figure | null;

const FIGURES: readonly FigureMaker[] = [
  testInTimeFigure,
  isothermsFigure,
  isochronesFigure,
  (scene) => planeFigure(scene, COLE_COLE),
  (scene) => planeFigure(scene, BLACK),
  kramersKronigFigure,
  wlfFigure,
  wlfStabilityFigure,
  shiftLawsFigure,
  shiftMethodsFigure,
  verticalShiftFigure,
  masterCurveFigure,
  residualsFigure,
  modelsFigure,
  specimensFigure,
  r84Figure,
  ({analysis, keys}) => gloverRoweFigure([analysis], keys.solved),
  spectrumFigure,
  cardFigure,
  relaxationFigure
];

/** A temperature ramp at one frequency has no isotherms, and so no master curve. */
const RAMP_FIGURES: readonly FigureMaker[] = [rampFigure, isochronesFigure];

/** The figures that a material's data allows. Nothing is drawn yet. */
export function figuresOf(analysis: Results, view?: FigureView): Figure[] {
  const scene = sceneOf(analysis, view);
  return (analysis.test.type === "ramp" ? RAMP_FIGURES : FIGURES).flatMap((figure) => figure(scene) ?? []);
}

/** One figure by its id, or null where the data does not allow it. */
export function figureOf(analysis: Results, id: string, view?: FigureView): Figure | null {
  return figuresOf(analysis, view).find((figure) => figure.id === id) ?? null;
}
