import {expect, test} from "vitest";
import {groupsOf} from "../../lib/rheology/groups/find-groups.js";
import {curveIn} from "../../lib/rheology/prediction/curve.js";
import {trueModulus} from "../support/synthetic.js";
import {analyse, meanPredictor, seeds} from "./helpers.js";
import {DESIGNS, drawMaterial, randomSource, testOf, withDepartures} from "./simulated-tests.js";

const COPIES = 800;

/** Temperatures and frequencies within each test and beyond it. */
const PLACES = {
  mixture: [
    [-10, 1],
    [15, 10],
    [30, 1],
    [54, 10]
  ],
  binder: [
    [-5, 1],
    [15, 0.001],
    [40, 1],
    [70, 1.59]
  ]
};

function tally(copies = COPIES) {
  const counts = new Map();
  return {
    add(name, interval, truth) {
      if (!interval) return;
      const [held, given] = counts.get(name) ?? [0, 0];
      counts.set(name, [held + Number(interval[0] <= truth && truth <= interval[1]), given + 1]);
    },
    /** An interval that is seldom given says too little about its rate. */
    shares: () =>
      [...counts].filter(([, [, given]]) => given >= copies / 3).map(([name, [held, given]]) => [name, held / given])
  };
}

function expectCalibrated(shares, fewest) {
  expect(shares.length).toBeGreaterThanOrEqual(fewest);
  expect(shares.filter(([, share]) => share < 0.9 || share > 0.99)).toEqual([]);
}

test.each(Object.keys(DESIGNS))(
  "in a %s test of a material that follows the model, the parameters' intervals hold the truth 90 to 99 % of the time",
  (name) => {
    const design = DESIGNS[name];
    const parameters = tally();
    let good = 0;
    for (const seed of seeds(COPIES)) {
      const random = randomSource(seed);
      const truth = drawMaterial(random, design.material);
      const options = {tref: 20, model: "2S2P1D", material: design.material};
      const analysis = analyse(testOf(random, truth, design), options, "fits");
      const intervals = {...analysis.fits[0].intervals, ...analysis.laws[0].intervals};
      for (const [name, value] of Object.entries({...truth.parameters, c1: truth.c1, c2: truth.c2}))
        parameters.add(name, intervals[name], value);
      good += Number(analysis.verdict.grade === "good");
    }
    expectCalibrated(parameters.shares(), 7);
    expect(good / COPIES).toBeGreaterThan(0.9);
  },
  300_000
);

const DEPARTING = 250;

test.each(Object.keys(DESIGNS))(
  "in a %s test of a material that no model matches, intervals hold what was not fitted",
  (name) => {
    const design = DESIGNS[name];
    const [means, withheld] = [tally(DEPARTING), tally(DEPARTING)];
    for (const seed of seeds(DEPARTING)) {
      const random = randomSource(seed);
      const truth = withDepartures(random, drawMaterial(random, design.material));
      const whole = testOf(random, truth, design);
      // Of nine points one is withheld, and of more an isotherm.
      const chosen = whole.points[(7 * seed) % whole.points.length];
      const isWithheld = (point) =>
        whole.points.length === 9 ? point === chosen : point.temperature === design.temperatures[seed % 5];
      const series = {...whole, points: whole.points.filter((point) => !isWithheld(point))};
      const curve = curveIn(analyse(series, {model: "2S2P1D", material: design.material}, "fits"));
      for (const part of ["modulus", "phase"]) {
        for (const point of whole.points.filter(isWithheld))
          withheld.add(part, curve.at(point.temperature, point.frequency).interval[part], point[part]);
        // A measured isotherm keeps its chamber's error, which no interval includes.
        for (const place of PLACES[design.material].filter(
          ([temperature]) => !design.temperatures.includes(temperature)
        ))
          means.add(`${part} at ${place}`, curve.at(...place, "mean").interval[part], truth.modulusAt(...place)[part]);
      }
    }
    expectCalibrated(withheld.shares(), 2);
    expect(means.shares().length).toBeGreaterThanOrEqual(4);
    expect(means.shares().filter(([, share]) => share < 0.85)).toEqual([]);
  }
);

test("a group's intervals hold the population's mean", () => {
  const design = DESIGNS["nine-point mixture"];
  const [found, predictions] = [tally(), tally()];
  for (const seed of seeds(COPIES)) {
    const random = randomSource(seed);
    const truth = drawMaterial(random, "mixture");
    // Specimens differ in air voids, which scales the modulus, and in the state of their binder, which slides it.
    const [inLevel, inTime] = [random.between(0.03, 0.1), random.between(0.05, 0.3)];
    const specimens = [1, 2, 3].map((number) => {
      const {glassy, static: floor, tau} = truth.parameters;
      const level = 1 + inLevel * random.normal();
      const own = {glassy: glassy * level, static: floor * level, tau: tau * Math.exp(inTime * random.normal())};
      const series = testOf(random, {...truth, parameters: {...truth.parameters, ...own}}, design, `Mix ${number}`);
      return {series: {...series, specimen: {of: "Mix", label: `${number}`}}, options: {}};
    });
    const [group] = groupsOf(specimens).groups;
    const analysis = analyse(group, {tref: 20, model: "2S2P1D", material: "mixture"}, "fits");
    for (const name of ["glassy", "tau", "k", "h"])
      found.add(name, analysis.fits[0].intervals[name], truth.parameters[name]);
    const predict = meanPredictor(analysis);
    for (const place of PLACES.mixture)
      predictions.add(`modulus at ${place}`, predict(...place)?.interval.modulus, trueModulus(truth, ...place).modulus);
  }
  expectCalibrated(found.shares(), 4);
  // These allow for model error, which the specimens lack, so only within the data can they be too wide.
  expect(predictions.shares().map(([, share]) => share >= 0.9)).toEqual([true, true, true, true]);
  expect(new Map(predictions.shares()).get("modulus at 15,10")).toBeLessThanOrEqual(0.99);
}, 300_000);
