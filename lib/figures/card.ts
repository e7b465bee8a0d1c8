import {cardError, cardLossError} from "../analysis/card-error.js";
import {chooseShift, logShiftOf} from "../analysis/card-shift.js";
import {fromPolar, omegaOf} from "../rheology/complex.js";
import {once} from "../rheology/lazy.js";
import {temperatureIn} from "../rheology/series.js";
import {maxwellModulus} from "../rheology/spectrum/maxwell.js";
import {formatPercent} from "../text/format.js";
import {INK} from "./colours.js";
import {composed} from "./compose.js";
import type {Figure} from "./figure.js";
import {curve, dots} from "./layers.js";
import {reducedAxis} from "./master-curve.js";
import {samplesOf} from "./model-curves.js";
import type {Panel} from "./panel.js";
import {axisIn} from "./quantities.js";
import {pointDots, type Scene, temperatureLegend} from "./scene.js";

/** What a solver will compute, over what was measured. The loss modulus has a panel of its own, since it is missed first. */
export function cardFigure(scene: Scene): Figure | null {
  const {analysis, notation, keys} = scene;
  const {prony, test} = analysis;
  if (!prony?.terms.length) return null;
  const title = "The solver card over the measurements";
  const caption = "The measurements are placed by the card's own shifts. Each error is the RMS one.";
  const shift = once(() => chooseShift(analysis, (each) => cardError(analysis, prony, each)).shift);
  return composed({id: "card", title, caption, half: false, key: keys.all}, () => {
    const logShiftAt = logShiftOf(shift());
    const samples = samplesOf(analysis, {modulusAt: (frequency) => maxwellModulus(prony, omegaOf(frequency))});
    const panel = (part: "re" | "im", label: string): Panel => ({
      x: reducedAxis(scene),
      y: axisIn(notation.modulus, label, true),
      layers: [
        dots(
          pointDots(scene, (point) => {
            const value = point.phase === null ? 0 : fromPolar(point.modulus, point.phase)[part];
            return {
              x: point.frequency * 10 ** logShiftAt(temperatureIn(test, point)) || null,
              y: value > 0 ? value : null
            };
          })
        ),
        curve(
          samples.map((sample) => ({x: sample.frequency, y: sample[part]})),
          {colour: INK, width: 1.2}
        )
      ]
    });
    const [error, loss] = [cardError(analysis, prony, shift()), cardLossError(analysis, prony, shift())];
    const label = `Card (${formatPercent(error)}${loss === null ? "" : `; loss modulus ${formatPercent(loss)}`})`;
    return {
      panels: [panel("re", `Storage modulus ${notation.kind}′`), panel("im", `Loss modulus ${notation.kind}″`)],
      legends: [temperatureLegend(scene), {entries: [{label, shape: "line", colour: INK}]}]
    };
  });
}
