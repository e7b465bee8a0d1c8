// Synthetic polymers with known relaxation spectra. They share no code with the library, so that they can judge it.

import {randomLcg, randomNormal, range, sum} from "d3";
import {comparePoints} from "../../lib/rheology/series.js";
import {SWEEP} from "../../lib/rheology/test.js";
import {sweep} from "../support/synthetic.js";

/** Terms every quarter of a decade between two powers of ten, with moduli in MPa given by `height` of the time. */
const terms = (from, to, height) =>
  range(from, to + 0.01, 0.25).map((power) => ({time: 10 ** power, modulus: height(10 ** power)}));

const wlf = (c1, c2, tref) => (temperature) => (-c1 * (temperature - tref)) / (c2 + temperature - tref);

/** An entangled melt like polyisoprene, at 25 °C: a glassy wedge, a plateau of 0.35 MPa, and flow. */
export const MELT = {
  kind: "G",
  static: 0,
  terms: [
    ...terms(-11, -5.25, (time) => 0.03 * (time / 1e-5) ** -0.65),
    ...terms(-5, 0, (time) => 0.045 * time ** 0.22)
  ],
  logShift: wlf(4.1, 122, 25),
  temperatures: [-40, -30, -20, -10, 0, 10, 25, 40, 60, 80],
  frequencies: sweep(0.01, 15, 13)
};

/** A thermoset at 80 °C: a broad glassy relaxation, a transition, and a rubbery 20 MPa. WLF cannot follow its shifts. */
export const THERMOSET = {
  kind: "E",
  static: 20,
  terms: terms(-22, 4, (time) => (14 + 150 * Math.min(time, 1) ** 0.25) / (1 + time ** 0.7 + (time / 100) ** 2)),
  logShift: (temperature) => (-15 * (temperature - 80)) / (45 + Math.abs(temperature - 80)),
  temperatures: range(20, 121, 5),
  frequencies: sweep(0.1, 100, 10)
};

export function exactModulus(material, temperature, frequency) {
  const omega = 2 * Math.PI * frequency * 10 ** material.logShift(temperature);
  const loss = sum(material.terms, ({modulus, time}) => modulus / (omega * time + 1 / (omega * time)));
  const storage = material.static + sum(material.terms, ({modulus, time}) => modulus / (1 + (omega * time) ** -2));
  const factor = material.verticalFactor?.(temperature) ?? 1;
  return {modulus: Math.hypot(storage, loss) / factor, phase: (Math.atan2(loss, storage) * 180) / Math.PI};
}

export function exactRelaxation(material, temperature, time) {
  const reduced = time / 10 ** material.logShift(temperature);
  return material.static + sum(material.terms, (term) => term.modulus * Math.exp(-reduced / term.time));
}

export const noiseOf = (seed, size) =>
  randomNormal.source(randomLcg(Math.abs(Math.sin(seed + 0.5) * 43758.5453) % 1))(0, size);

export const seriesOf = (kind, points, name = "Synthetic") => ({
  name,
  kind,
  points: points.toSorted(comparePoints),
  test: SWEEP,
  sources: [{file: "synthetic.csv", sha256: "0".repeat(64)}],
  notes: []
});

/** Frequency sweeps. `noise` is the standard deviation of ln modulus, and twice that of the phase in radians. */
export function sweepsOn(material, {noise = 0.005, seed = 1, ...plan} = {}) {
  const {temperatures, frequencies} = {...material, ...plan};
  const normal = noiseOf(seed, noise);
  const points = temperatures.flatMap((temperature) =>
    frequencies.map((frequency) => {
      const {modulus, phase} = exactModulus(material, temperature, frequency);
      return {temperature, frequency, modulus: modulus * Math.exp(normal()), phase: phase + (normal() * 90) / Math.PI};
    })
  );
  return seriesOf(material.kind, points);
}
