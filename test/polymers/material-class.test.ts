import {describe, expect, test} from "vitest";
import {worded} from "../../lib/messages/words.js";
import {judgeClass} from "../../lib/rheology/material-class.js";
import {binder, mixture, polymer, sweep} from "../support/synthetic.js";
import {MELT, sweepsOn, THERMOSET} from "./materials.js";

const bare = (series) => ({...series, name: "Sheet1"});
const judged = (series, fields = {}) => judgeClass({...bare(series), ...fields});

describe("from the curve alone", () => {
  test.each([
    ["a full test", mixture()],
    ["a routine test", mixture({temperatures: [4, 20, 40], frequencies: [0.1, 1, 10]})],
    ["one isotherm", mixture({temperatures: [20]})],
    ["no phases", mixture({phase: false})],
    ["a modulus of unstated kind", mixture({kind: "M"})],
    ["a soft one", mixture({temperatures: [4, 20, 40], parameters: {glassy: 14000, tau: 0.01}})]
  ])("a mixture is sure: %s", (_, series) => expect(judged(series)).toMatchObject({material: "mixture", sure: true}));

  test.each([
    ["a full test", binder()],
    ["warm isotherms", binder({temperatures: [58, 64, 70]})],
    ["intermediate isotherms", binder({temperatures: [4, 10]})],
    ["no phases", binder({phase: false})],
    ["an aged one", binder({parameters: {tau: 1e-3, delta: 9, beta: 3000, h: 0.58}})],
    ["a modified one", binder({parameters: {static: 3e-4, beta: 2000}})]
  ])("a binder is sure: %s", (_, series) => expect(judged(series)).toMatchObject({material: "binder", sure: true}));

  const lowTransition = {...THERMOSET, logShift: (temperature) => THERMOSET.logShift(temperature + 45)};
  const stiffer = {...lowTransition, terms: THERMOSET.terms.map((term) => ({...term, modulus: 3 * term.modulus}))};
  test.each([
    ["a melt at paving temperatures", sweepsOn(MELT)],
    ["its flow alone", sweepsOn(MELT, {temperatures: [40, 60, 80], frequencies: sweep(0.01, 1, 7)})],
    ["a thermoset", sweepsOn(THERMOSET)],
    ["a transition at 35 °C", sweepsOn(lowTransition, {temperatures: [-10, 5, 20, 30, 40, 50, 60]})],
    ["a filled one", sweepsOn(stiffer, {temperatures: [-10, 5, 20, 30, 40, 50, 60]})],
    ["a master curve", sweepsOn(stiffer, {temperatures: [25], frequencies: sweep(1e-8, 1e14, 60)})],
    ["a hot test", polymer()]
  ])("a polymer is never sure to be asphalt: %s", (name, series) => {
    const {material, sure} = judged(series);
    expect(material === "polymer" || !sure).toBe(true);
    if (!/filled|master/.test(name)) expect(material).toBe("polymer");
  });
});

describe("with the file's words", () => {
  test("the name of a polymer outweighs a curve like bitumen's, and leaves doubt", () => {
    const judgement = judged(binder(), {words: ["Sample: Polyisoprene_94k"]});
    expect(judgement).toMatchObject({material: "polymer", sure: false});
    expect(worded(judgement.reason)).toContain("“Polyisoprene”");
  });

  test("a polymer that modifies a binder does not", () => {
    for (const name of ["Polymer modified", "PG 76-22 + polyethylene", "crumb rubber", "1% polyphosphoric acid"])
      expect(judged(binder(), {name})).toMatchObject({material: "binder", sure: true});
  });

  test("an instrument that is usual for polymers leaves a typical mixture in doubt", () => {
    expect(judged(mixture(), {instrument: "Netzsch Gabo Eplexor"})).toMatchObject({material: "mixture", sure: false});
  });

  test("a word for asphalt places an untypical curve, without making it sure", () => {
    const cold = mixture({temperatures: [-30]});
    expect(judged(cold, {instrument: "AMPT"})).toMatchObject({material: "mixture", sure: false});
  });
});
