import type {MasterPoint, Results} from "../rheology/results.js";
import type {ModulusKind} from "../rheology/series.js";
import {formatTemperature, sharedUnits} from "../units/units.js";
import {materialStroke, type Stroke} from "./colours.js";
import {BLACK, COLE_COLE, type Plane, placeIn} from "./complex-plane.js";
import {composed, type Drawing} from "./compose.js";
import type {Figure, FigureView} from "./figure.js";
import {gloverRoweFigure} from "./glover-rowe.js";
import {curve, type Dot, dots, type Layer, type Place} from "./layers.js";
import {curveNamed, type Sample, samplesOf} from "./model-curves.js";
import type {Panel} from "./panel.js";
import {
  frequencyAxis,
  measurementTip,
  modulusAxis,
  type Notation,
  notationOf,
  PHASE_AXIS,
  SHIFT_AXIS,
  shiftText,
  temperatureAxis
} from "./quantities.js";
import {type Compared, ratioFigure} from "./ratio.js";
import {sharedKind, shownName} from "./symbols.js";

/** Materials at one reference temperature. */
export interface Comparison {
  readonly analyses: readonly Results[];
  readonly referenceTemperature: number;
  /** The place of the material that the others are divided by. */
  readonly baseline: number;
}

/** Every material's dots, under every material's line. */
function overlaid(parts: readonly {stroke: Stroke; marks: readonly Dot[]; line: readonly Place[]}[]): Layer[] {
  const marks = parts.flatMap((part) => part.marks);
  return [
    dots(marks, marks.length > 60 ? 2 : 3.2),
    ...parts.map(({line, stroke}) => curve(line, {...stroke, width: 1.3}))
  ];
}

/** The measurements and the working models, wherever `ofPoint` and `ofSample` place them. */
function curveLayers(
  materials: readonly Compared[],
  notation: Notation,
  needsPhase: boolean,
  ofPoint: (point: MasterPoint) => Place,
  ofSample: (sample: Sample) => Place
): Layer[] {
  return overlaid(
    materials.map(({analysis, name, stroke}) => {
      const model = curveNamed(analysis);
      const own = {...notation, kind: analysis.series.kind};
      const marks = analysis.points
        .filter((point) => !point.excluded)
        .map((point) => ({
          ...ofPoint(point),
          colour: stroke.colour,
          tip: () => `${name}\n${measurementTip(analysis, own, point)}`
        }));
      return {
        stroke,
        marks,
        line: model && (model.givesPhase || !needsPhase) ? samplesOf(analysis, model).map(ofSample) : []
      };
    })
  );
}

function masterPanel(materials: readonly Compared[], notation: Notation, part: "modulus" | "phase"): Panel {
  return {
    x: frequencyAxis(notation, true),
    y: part === "phase" ? PHASE_AXIS : modulusAxis(notation),
    layers: curveLayers(
      materials,
      notation,
      part === "phase",
      (point) => ({x: point.reducedFrequency, y: part === "phase" ? point.phase : point.reducedModulus}),
      (sample) => ({x: sample.frequency, y: sample[part]})
    )
  };
}

function planePanel(materials: readonly Compared[], notation: Notation, plane: Plane, view: FigureView): Panel {
  const layers = curveLayers(materials, notation, true, (point) => placeIn(plane, point), plane.placeOf);
  return {...plane.axesOf(notation, view), layers};
}

function shiftPanel(materials: readonly Compared[], notation: Notation): Panel {
  const parts = materials.map(({analysis, name, stroke}) => {
    const marks = analysis.shifts.map(({temperature, logShift}) => ({
      x: temperature,
      y: logShift,
      colour: stroke.colour,
      tip: () => `${name}\n${shiftText(notation, temperature, logShift)}`
    }));
    return {stroke, marks, line: marks};
  });
  return {x: temperatureAxis(notation), y: SHIFT_AXIS, layers: overlaid(parts)};
}

export function commonKind(analyses: readonly Results[]): ModulusKind {
  return sharedKind(analyses.map(({series}) => series));
}

export function comparisonFigures(
  {analyses, referenceTemperature, baseline}: Comparison,
  view: FigureView = {}
): Figure[] {
  const materials = analyses.map((analysis, place) => ({
    analysis,
    name: shownName(analysis.series),
    stroke: materialStroke(place)
  }));
  const notation = notationOf(commonKind(analyses), sharedUnits(analyses), view);
  const at = formatTemperature(referenceTemperature, notation);
  const key = JSON.stringify([analyses.map(({series, options}) => [series.name, options]), at, baseline, view]);
  const phased = analyses.some(({points}) => points.some((point) => point.phase !== null));
  const drawing = (panels: Panel[], height?: number): Drawing => ({
    panels,
    height,
    legends: [{entries: materials.map(({name, stroke}) => ({...stroke, label: name, shape: "line"}))}]
  });
  const caption = "The shifted measurements, and each material's own model.";
  const parts = phased ? (["modulus", "phase"] as const) : (["modulus"] as const);
  return [
    composed({id: "master-curves", title: `Master curves at ${at}`, caption, half: false, key}, () =>
      drawing(
        parts.map((part) => masterPanel(materials, notation, part)),
        360
      )
    ),
    ratioFigure(materials, baseline, notation, key),
    ...(phased ? [BLACK, COLE_COLE] : []).map((plane) =>
      composed({id: plane.id, title: plane.title, caption: "", half: true, key}, () =>
        drawing([planePanel(materials, notation, plane, view)])
      )
    ),
    composed({id: "shifts", title: `Shift factors at ${at}`, caption: "", half: true, key}, () =>
      drawing([shiftPanel(materials, notation)])
    ),
    gloverRoweFigure(analyses, key)
  ].filter((each) => each !== null);
}
