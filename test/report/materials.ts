// Synthetic materials of the kinds that a report treats differently.
import {range} from "d3";
import {groupSeries} from "../../lib/rheology/groups/group-series.js";
import {seriesInTime} from "../../lib/rheology/series-in-time.js";
import {frequencyOfTime} from "../../lib/rheology/test.js";
import {exactRelaxation, seriesOf, sweepsOn, THERMOSET} from "../polymers/materials.js";
import {mixture, sweep} from "../support/synthetic.js";

/** Nine-point tests of one mixture. Each specimen is stiffer than a middling one by its factor. */
export function mixtureGroup(factors = [0.96, 1, 1.04]) {
  const specimens = factors.map((factor, i) =>
    mixture({
      name: `Specimen ${i + 1}`,
      seed: i,
      temperatures: [4, 20, 40],
      frequencies: [0.1, 1, 10],
      parameters: {glassy: 22000 * factor, static: 50 * factor}
    })
  );
  return groupSeries("Synthetic group", specimens);
}

export function relaxationTest() {
  const readings = [60, 70, 75, 80, 85, 90].flatMap((temperature) =>
    sweep(0.1, 1000, 13).map((time) => ({
      temperature,
      frequency: frequencyOfTime(time),
      modulus: exactRelaxation(THERMOSET, temperature, time),
      phase: null
    }))
  );
  return seriesInTime(seriesOf("E", readings), "relaxation");
}

export function rampAtOneFrequency() {
  return sweepsOn(THERMOSET, {temperatures: range(20, 130, 1), frequencies: [1]});
}
