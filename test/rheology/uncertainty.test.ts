import {randomLcg, randomNormal} from "d3";
import {expect, test} from "vitest";
import {studentQuantile} from "../../lib/rheology/numerics.js";
import {BINDER, binder, MIXTURE, mixture, polymer, sweep, trueLogShift, trueModulus} from "../support/synthetic.js";
import {altered, analyse, expectNear, fitOf, meanPredictor, seeds} from "./helpers.js";

const COPIES = 200;

/** The share of the intervals that hold the truth, for each name that most copies determine. */
function coverage(analyses, {parameters, c1, c2}) {
  const intervals = analyses.map((analysis) => ({...fitOf(analysis).intervals, ...analysis.laws[0].intervals}));
  return Object.entries({...parameters, c1, c2}).flatMap(([name, truth]) => {
    const given = intervals.map((each) => each[name]).filter(Boolean);
    const held = given.filter(([lower, upper]) => lower <= truth && truth <= upper);
    return given.length > COPIES / 2 ? [[name, held.length / given.length]] : [];
  });
}

function expectCalibrated(shares, count) {
  expect(shares).toHaveLength(count);
  for (const [name, share] of shares) {
    expect(share, name).toBeGreaterThanOrEqual(0.9);
    expect(share, name).toBeLessThanOrEqual(0.99);
  }
}

test("on 200 noisy mixtures at the default settings, intervals hold the truth 90 to 99 % of the time, and the band no less", () => {
  const analyses = seeds(COPIES).map((seed) => analyse(mixture({seed, noise: 0.02}), {}, "fits"));
  expectCalibrated(coverage(analyses, MIXTURE), 9);
  const inBand = [1e-4, 1, 1e5].map((frequency) => {
    const held = analyses.filter((analysis) => {
      const [[low, high], truth] = [
        meanPredictor(analysis)(15, frequency).interval.modulus,
        trueModulus(MIXTURE, 15, frequency)
      ];
      return low <= truth.modulus && truth.modulus <= high;
    });
    return [`${frequency} Hz`, held.length / COPIES];
  });
  // The band allows for model error, which these synthetic tests lack.
  expect(inBand.filter(([, share]) => share < 0.9)).toEqual([]);
  expect(analyses.filter(({verdict, notes}) => verdict.grade !== "good" || notes.length > 0)).toEqual([]);
});

test("so they do without priors on 200 noisy binders, whose static modulus of 0 is hardly ever claimed", () => {
  const analyses = seeds(COPIES).map((seed) =>
    analyse(binder({seed, noise: 0.02}), {model: "2S2P1D", prior: "none"}, "fits")
  );
  expectCalibrated(coverage(analyses, BINDER), 8);
  expect(analyses.filter((analysis) => fitOf(analysis).intervals.static).length).toBeLessThanOrEqual(5);
});

test("a dashpot that the material lacks is hardly ever claimed", () => {
  const claims = seeds(100).filter((seed) => fitOf(analyse(polymer({seed}), {model: "2S2P1D"}, "fits")).intervals.beta);
  expect(claims.length).toBeLessThanOrEqual(3);
});

test("intervals carry the uncertainty of overlap shifts, and of a reference temperature that was not measured", () => {
  const options = {shift: "overlap", tref: -10, model: "2S2P1D"};
  const analyses = seeds(COPIES).map((seed) => analyse(mixture({seed}), options, "fits"));
  const tau = MIXTURE.parameters.tau * 10 ** trueLogShift(MIXTURE, -10);
  const truth = {parameters: {...MIXTURE.parameters, tau}, c1: (24 * 165) / 140, c2: 140};
  expectCalibrated(coverage(analyses, truth), 9);
});

test("errors that run in streaks widen the intervals, so that they still hold the truth", () => {
  const frequencies = sweep(0.01, 25, 16);
  const streaky = (seed) => {
    const normal = randomNormal.source(randomLcg((seed * Math.SQRT2) % 1))(0, 0.02);
    let drift = [0, 0];
    return altered(mixture({noise: 0, frequencies}), ({frequency, modulus, phase}) => {
      drift = drift.map((last) => (frequency === frequencies[0] ? normal() : 0.8 * last + 0.6 * normal()));
      return {modulus: modulus * Math.exp(drift[0]), phase: phase + (drift[1] * 90) / Math.PI};
    });
  };
  const run = (series) => analyse(series, {model: "2S2P1D"}, "fits");
  const width = (analyses) =>
    analyses.reduce((total, each) => total + fitOf(each).intervals.h[1] - fitOf(each).intervals.h[0], 0) /
    analyses.length;
  const analyses = seeds(COPIES).map((seed) => run(streaky(seed)));
  expect(width(analyses)).toBeGreaterThan(
    1.5 * width(seeds(20).map((seed) => run(mixture({seed, noise: 0.02, frequencies}))))
  );
  expectCalibrated(coverage(analyses, MIXTURE), 9);
});

test("Student's quantile matches its table", () => {
  for (const [freedom, quantile] of [
    [1, 12.706],
    [2, 4.303],
    [5, 2.571],
    [30, 2.042]
  ])
    expectNear(studentQuantile(freedom), quantile, 0.01);
});
