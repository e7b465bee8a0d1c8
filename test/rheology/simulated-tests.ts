import {randomLcg, randomNormal, randomUniform} from "d3";
import {wlf} from "../../lib/rheology/laws/wlf.js";
import {modelNamed} from "../../lib/rheology/models/index.js";
import {comparePoints} from "../../lib/rheology/series.js";
import {SWEEP} from "../../lib/rheology/test.js";
import {sweep, trueLogShift, trueModulus} from "../support/synthetic.js";

/** Synthetic tests of materials that are drawn at random. */
export const DESIGNS = {
  "nine-point mixture": {material: "mixture", temperatures: [4, 20, 40], frequencies: [0.1, 1, 10]},
  "full mixture": {material: "mixture", temperatures: [-10, 4, 20, 37, 54], frequencies: [0.1, 0.5, 1, 5, 10, 25]},
  "full binder": {material: "binder", temperatures: [5, 20, 35, 50, 65], frequencies: sweep(0.02, 16, 10)}
};

export function randomSource(seed) {
  // Neighbouring seeds of a linear congruential generator give related streams, so the seed is scrambled.
  const source = randomLcg(Math.abs(Math.sin(seed + 0.5) * 43758.5453) % 1);
  return {normal: randomNormal.source(source)(), between: (low, high) => randomUniform.source(source)(low, high)()};
}

/** Normal, with the prior's range as its 95 % range: one value in twenty lies beyond it. */
function drawn({normal}, {scale, typical}, material) {
  const [low, high] = scale === "log" ? typical[material].map(Math.log) : typical[material];
  const coordinate = (low + high) / 2 + (normal() * (high - low)) / 2 / 1.96;
  return scale === "log" ? Math.exp(coordinate) : coordinate;
}

/** A material at a reference temperature of 20 °C. */
export function drawMaterial(random, material) {
  const known = modelNamed("2S2P1D").parameters.filter(({typical}) => typical?.[material]);
  const parameters = {
    static: 0,
    ...Object.fromEntries(known.map((each) => [each.name, drawn(random, each, material)]))
  };
  parameters.tau = 10 ** (material === "mixture" ? random.between(-2.5, 0.7) : random.between(-5.5, -3));
  const c2 = drawn(random, wlf.constants[1], material);
  const truth = {parameters, tref: 20, c1: c2 * random.between(0.105, 0.155), c2};
  const possible =
    parameters.glassy < (material === "mixture" ? 58_000 : 2900) && parameters.k < parameters.h && c2 > 55;
  return possible ? truth : drawMaterial(random, material);
}

/**
 * The material with what real ones have and no model here does: a second, broad relaxation, a k that drifts with
 * temperature, shifts that leave WLF, and an instrument that reads the phase a little off. None of that is drawn from the
 * Gaussian process that the intervals assume.
 */
export function withDepartures(random, truth) {
  const second = {size: random.between(0, 0.15), centre: random.between(-3, 3)};
  const [kPerKelvin, cubic, phaseBias] = [3e-4, 1.2e-6, 0.02].map((size) => size * random.normal());
  // Towards its glass a material leaves WLF, some soon and some late.
  const straightened = random.between(0, 1);
  const modulusAt = (temperature, frequency) => {
    const rise = temperature - 20;
    const parameters = {...truth.parameters, k: truth.parameters.k + kPerKelvin * rise};
    const tangent = trueLogShift(truth, 5) + (trueLogShift(truth, 5.5) - trueLogShift(truth, 4.5)) * (temperature - 5);
    const lag = temperature < 5 ? straightened * (tangent - trueLogShift(truth, temperature)) : 0;
    const slid = frequency * 10 ** (cubic * rise ** 3 + lag);
    const {modulus, phase} = trueModulus({...truth, parameters}, temperature, slid);
    const x = 0.8 * (Math.log10(slid) + trueLogShift(truth, temperature) - second.centre);
    // By Kramers and Kronig, the phase is 90° times the slope of ln modulus against ln frequency.
    const slope = (second.size * 0.8) / Math.cosh(x) ** 2 / Math.LN10;
    return {
      modulus: modulus * Math.exp(second.size * Math.tanh(x)),
      phase: Math.min(89, (phase + 90 * slope) * (1 + phaseBias))
    };
  };
  return {modulusAt, chamberError: 0.2};
}

/** A test of it, with 1 to 3 % of noise in the modulus and 0.3° to 1° in the phase. */
export function testOf(random, truth, {material, temperatures, frequencies}, name = "Synthetic") {
  const [inModulus, inPhase] = [random.between(0.01, 0.03), random.between(0.3, 1)];
  const points = temperatures.flatMap((temperature) => {
    const actual = truth.modulusAt ? temperature + truth.chamberError * random.normal() : temperature;
    return frequencies.map((frequency) => {
      const {modulus, phase} = truth.modulusAt?.(actual, frequency) ?? trueModulus(truth, actual, frequency);
      return {
        temperature,
        frequency,
        modulus: modulus * Math.exp(inModulus * random.normal()),
        phase: phase + inPhase * random.normal()
      };
    });
  });
  return {
    name,
    kind: material === "mixture" ? "E" : "G",
    points: points.sort(comparePoints),
    test: SWEEP,
    sources: [],
    notes: []
  };
}
