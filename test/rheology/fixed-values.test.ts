import {expect, test} from "vitest";
import {analyseSeries} from "../../lib/analysis/analyse.js";
import {worded} from "../../lib/messages/words.js";
import {predictor} from "../../lib/rheology/prediction/predict.js";
import {solutionServes} from "../../lib/settings/same-solution.js";
import {changedOptions, optionsFor} from "../../lib/settings/settings-file.js";
import {mixture} from "../support/synthetic.js";

const series = mixture();
const modulusOf = (analysis) => predictor(analysis)(20, 1).modulus;

test.each([
  ["2S2P1D", false],
  ["2S2P1D", true],
  ["sigmoid", true]
])(
  "values of %s that were fixed at one reference give the same material at another (vertical shift: %s)",
  (model, verticalShift) => {
    const free = analyseSeries(series, {model: [model], shift: "phase", verticalShift, tref: 25});
    const settings = {version: 1, defaults: {...free.options, fixed: {[model]: free.fits[0].parameters}}};
    const moved = analyseSeries(series, optionsFor(settings, series.name, {tref: 5}));
    expect(moved.options).toMatchObject({tref: 5, fixedAt: 25});
    expect(modulusOf(moved) / modulusOf(free)).toBeCloseTo(1, 8);
    expect(worded(moved.notes.find(({code}) => code === "values-fixed")).message).toContain("at 25\u00a0°C");
  }
);

test("values fixed at the default reference stay with it, and need no refit", () => {
  const held = analyseSeries(series, {model: ["2S2P1D"], fixed: {"2S2P1D": {tau: 0.05}}});
  const options = changedOptions(held, {tref: 30});
  expect(modulusOf(analyseSeries(series, options)) / modulusOf(held)).toBeCloseTo(1, 8);
  expect(solutionServes({...held, options}, changedOptions({...held, options}, {tref: 0}))).toBe(true);
});

test("values given together with a reference refer to that one", () => {
  const settings = {version: 1, defaults: {tref: 25, fixedAt: 10, fixed: {Huet: {tau: 1}}}};
  expect(optionsFor(settings, "mix", {tref: 5, fixed: {Huet: {tau: 2}}})).toEqual({tref: 5, fixed: {Huet: {tau: 2}}});
});
