import {expect, test} from "vitest";
import {worded} from "../../lib/messages/words.js";
import {curveIn} from "../../lib/rheology/prediction/curve.js";
import {predictorInTime} from "../../lib/rheology/prediction/in-time.js";
import {logShiftAt} from "../../lib/rheology/prediction/predict.js";
import {binder, MIXTURE, mixture, polymer, sweep} from "../support/synthetic.js";
import {altered, analyse, expectNear, fitOf} from "./helpers.js";

const widthOf = ({interval}) => Math.log(interval.modulus[1] / interval.modulus[0]);
/** A phase that the instrument reads a tenth too low, which no model can follow together with the modulus. */
const biased = altered(binder({noise: 0.002}), ({phase, temperature}) => ({
  phase: temperature < 30 ? 0.9 * phase : phase
}));

test("the best estimate follows measurements that the model misses, and a note says what the model alone gives", () => {
  const analysis = analyse(biased, {material: "binder"});
  const [best, own] = ["best estimate", "model's own"].map((values) => curveIn(analysis, "2S2P1D", values));
  const worstOf = ({at}) =>
    Math.max(
      ...biased.points.map(({temperature, frequency, phase}) => Math.abs(at(temperature, frequency).phase - phase))
    );
  expect(worstOf(own)).toBeGreaterThan(2);
  expect(worstOf(best)).toBeLessThan(0.5);
  const held = biased.points.filter(({temperature, frequency, phase}) => {
    const [low, high] = own.at(temperature, frequency).interval.phase;
    return low <= phase && phase <= high;
  });
  expect(held.length / biased.points.length).toBeGreaterThan(0.95);
  expect(worded(analysis.notes).find(({code}) => code === "values-depart").message).toMatch(
    /2S2P1D curve alone.*Crossover temperature \d/
  );
});

test("without priors the values are the model's own", () => {
  const analysis = analyse(biased, {material: "binder", prior: "none"});
  expect(curveIn(analysis).at(10, 1).phase).toBe(
    curveIn(analysis, analysis.workingModel, "model's own").at(10, 1).phase
  );
});

test.each([
  ["with every parameter fixed", mixture(), {model: "2S2P1D", tref: 15, fixed: {"2S2P1D": MIXTURE.parameters}}],
  ["above 60 isotherms", mixture({temperatures: sweep(1, 64, 64).map((_, i) => i - 10)}), {}],
  ["of a polymer", polymer(), {}]
])(
  "an interval %s is wider than that of the mean, and widens beyond the measured temperatures",
  (_, series, options) => {
    const analysis = analyse(series, options, "fits");
    const [{at}, coldest] = [curveIn(analysis), analysis.shifts[0].temperature];
    expect(widthOf(at(coldest, 1))).toBeGreaterThan(Math.max(0.02, widthOf(at(coldest, 1, "mean"))));
    // At one reduced frequency, only the distance in temperature can widen it.
    const [warm, shiftAt] = [analysis.shifts.at(-1).temperature, logShiftAt(analysis)];
    expect(widthOf(at(warm + 20, 10 ** (shiftAt(warm) - shiftAt(warm + 20))))).toBeGreaterThan(
      1.5 * widthOf(at(warm, 1))
    );
  }
);

/** E(t) = (2/π) ∫ E′(ω) sin(ωt) d ln ω, summed half a wave at a time. It shares nothing with a spectrum. */
function relaxationByFourier(modulusAt, time) {
  const partials = [0];
  for (let wave = 0; wave < 40; wave++) {
    let part = 0;
    for (let step = 0.5; step < 400; step++) {
      const share = wave === 0 ? (step / 400) ** 3 : step / 400;
      const [x, width] = [Math.PI * (wave + share), (Math.PI / 400) * (wave === 0 ? 3 * (step / 400) ** 2 : 1)];
      part += (modulusAt(x / time).re * Math.sin(x) * width) / x;
    }
    partials.push(partials.at(-1) + (2 / Math.PI) * part);
  }
  return (partials.at(-1) + 2 * partials.at(-2) + partials.at(-3)) / 4;
}

test.each([
  ["2S2P1D", mixture()],
  ["2S2P1D", binder()],
  ["Havriliak-Negami", mixture()]
])("the relaxation modulus is %s's own, far beyond the measured times too", (model, series) => {
  const analysis = analyse(series, {model});
  expect(fitOf(analysis, model)).toBeDefined();
  for (const [temperature, time] of [
    [-20, 1],
    [-35, 0.001],
    [20, 1]
  ]) {
    const {relaxationModulus, creepCompliance, interval} = predictorInTime(analysis)(temperature, time);
    const reduced = time / 10 ** logShiftAt(analysis)(temperature);
    expectNear(relaxationModulus, relaxationByFourier(curveIn(analysis).model.modulusAt, reduced), 0.005);
    expect(relaxationModulus * creepCompliance).toBeLessThanOrEqual(1);
    expect(relaxationModulus * creepCompliance).toBeGreaterThan(0.2);
    expect([
      interval.relaxationModulus[0] < relaxationModulus,
      relaxationModulus < interval.relaxationModulus[1]
    ]).toEqual([true, true]);
  }
});
