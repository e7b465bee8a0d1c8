import {randomLcg, randomNormal} from "d3";
import {comparePoints, type ModulusKind, type Series} from "../../lib/rheology/series.js";
import {SWEEP} from "../../lib/rheology/test.js";

/** A known material: 2S2P1D parameters and WLF constants at `tref`. */
export interface Truth {
  readonly parameters: Readonly<Record<"glassy" | "static" | "delta" | "tau" | "k" | "h" | "beta", number>>;
  readonly tref: number;
  readonly c1: number;
  readonly c2: number;
}

export interface SyntheticOptions {
  readonly name?: string;
  readonly seed?: number;
  /** The standard deviation of ln modulus: 0.01 by default, 0 for exact data. The phase's is half that, in radians. */
  readonly noise?: number;
  readonly temperatures?: readonly number[];
  readonly frequencies?: readonly number[];
  /** False leaves the phase unmeasured. */
  readonly phase?: boolean;
  readonly kind?: ModulusKind;
  /** Replaces some of the material's parameters. */
  readonly parameters?: Partial<Truth["parameters"]>;
}

export const MIXTURE: Truth = {
  parameters: {glassy: 41000, static: 30, delta: 2, tau: 0.1, k: 0.18, h: 0.6, beta: 250},
  tref: 15,
  c1: 24,
  c2: 165
};

export const BINDER: Truth = {
  parameters: {glassy: 1000, static: 0, delta: 4, tau: 1e-4, k: 0.27, h: 0.63, beta: 120},
  tref: 10,
  c1: 17,
  c2: 115
};

export const POLYMER: Truth = {
  parameters: {glassy: 2200, static: 8, delta: 0.4, tau: 1e-3, k: 0.15, h: 0.55, beta: Number.POSITIVE_INFINITY},
  tref: 110,
  c1: 13,
  c2: 80
};

export function trueLogShift({c1, c2, tref}: Truth, temperature: number): number {
  return (c1 * (tref - temperature)) / (c2 + temperature - tref);
}

/** MPa and degrees. It shares no code with the models, so that it can judge them. */
export function trueModulus(truth: Truth, temperature: number, frequency: number): {modulus: number; phase: number} {
  const {glassy, static: floor, delta, tau, k, h, beta} = truth.parameters;
  const x = 2 * Math.PI * frequency * tau * 10 ** trueLogShift(truth, temperature);
  const [a, b, quarter] = [delta * x ** -k, x ** -h, Math.PI / 2];
  const re = 1 + a * Math.cos(k * quarter) + b * Math.cos(h * quarter);
  const im = a * Math.sin(k * quarter) + b * Math.sin(h * quarter) + 1 / (beta * x);
  const scale = (glassy - floor) / (re * re + im * im);
  const [storage, loss] = [floor + scale * re, scale * im];
  return {modulus: Math.hypot(storage, loss), phase: (Math.atan2(loss, storage) * 180) / Math.PI};
}

/** Frequencies evenly spread in log, to four digits. */
export function sweep(lowest: number, highest: number, count: number): number[] {
  return Array.from({length: count}, (_, i) =>
    Number((lowest * (highest / lowest) ** (i / (count - 1))).toPrecision(4))
  );
}

type Defaults = Required<Pick<SyntheticOptions, "name" | "kind" | "temperatures" | "frequencies">>;

function generator(material: Truth, defaults: Defaults): (options?: SyntheticOptions) => Series {
  return (options = {}) => {
    const {name, kind, temperatures, frequencies, seed = 1, noise = 0.01, phase = true} = {...defaults, ...options};
    const truth = {...material, parameters: {...material.parameters, ...options.parameters}};
    // Neighbouring seeds of a linear congruential generator give related streams, so the seed is scrambled.
    const normal = randomNormal.source(randomLcg(Math.abs(Math.sin(seed + 0.5) * 43758.5453) % 1))(0, noise);
    const points = temperatures.flatMap((temperature) =>
      frequencies.map((frequency) => {
        const exact = trueModulus(truth, temperature, frequency);
        const [modulus, angle] = [exact.modulus * Math.exp(normal()), exact.phase + (normal() * 90) / Math.PI];
        return {temperature, frequency, modulus, phase: phase ? angle : null};
      })
    );
    const sources = [{file: "synthetic.csv", sha256: "0".repeat(64)}];
    return {name, kind, test: SWEEP, points: points.sort(comparePoints), sources, notes: []};
  };
}

/** 56 points of E*. */
export const mixture = generator(MIXTURE, {
  name: "Synthetic mixture",
  kind: "E",
  temperatures: [-15, -5, 5, 15, 25, 35, 45],
  frequencies: [0.01, 0.03, 0.1, 0.3, 1, 3, 10, 25]
});

/** 217 points of G*. */
export const binder = generator(BINDER, {
  name: "Synthetic binder",
  kind: "G",
  temperatures: [-2, 10, 22, 34, 46, 58, 70],
  frequencies: sweep(0.02, 20, 31)
});

/** 90 points of E*, through a glass transition. */
export const polymer = generator(POLYMER, {
  name: "Synthetic polymer",
  kind: "E",
  temperatures: [80, 85, 90, 96, 103, 110, 120, 130, 140],
  frequencies: sweep(0.1, 100, 10)
});

/** The four-column layout, with units in the header and every digit of the numbers. */
export function csvOf({kind, points}: Series): string {
  const phased = points.some(({phase}) => phase !== null);
  const header = [
    "Temperature (°C)",
    "Frequency (Hz)",
    kind === "M" ? "Modulus (MPa)" : `|${kind}*| (MPa)`,
    "Phase (°)"
  ];
  const rows = points.map(({temperature, frequency, modulus, phase}) => [temperature, frequency, modulus, phase ?? ""]);
  return [header, ...rows].map((row) => `${row.slice(0, phased ? 4 : 3).join(",")}\n`).join("");
}
