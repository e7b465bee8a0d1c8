import {phrase} from "../../messages/message.js";
import type {Model, Parameter, Response, Values} from "./model.js";
import {type Elements, type ParabolicValues, parabolicStarts} from "./parabolic-starts.js";
import {exponent, factor, GLASSY, STATIC, TAU, WIDEST_IF_OPTIONAL} from "./parameters.js";

const DELTA: Parameter = {
  ...factor("delta", "δ", "weight of the k element", "glassy"),
  typical: {mixture: [1, 5], binder: [1.2, 12]}
};
const K: Parameter = {
  ...exponent("k", "k", "high-frequency exponent", "glassy"),
  typical: {mixture: [0.12, 0.26], binder: [0.14, 0.36]}
};
const H: Parameter = {
  ...exponent("h", "h", "low-frequency exponent", "transition"),
  typical: {mixture: [0.37, 0.73], binder: [0.45, 0.8]}
};
const BETA: Parameter = {
  ...factor("beta", "β", "dashpot factor", "flow"),
  lower: 1e-20,
  upper: 1e40,
  idle: "upper",
  widest: WIDEST_IF_OPTIONAL,
  typical: {mixture: [20, 50_000], binder: [15, 6000]}
};

const QUARTER_TURN = Math.PI / 2;

function parabolicResponse(values: ParabolicValues, {spring, dashpot}: Elements): Response {
  const {glassy, static: floor, delta, tau, k, h, beta} = values;
  const [cosK, sinK] = [delta * Math.cos(k * QUARTER_TURN), delta * Math.sin(k * QUARTER_TURN)];
  const [cosH, sinH] = [Math.cos(h * QUARTER_TURN), Math.sin(h * QUARTER_TURN)];
  const lnTau = Math.log(tau);
  const span = glassy - floor;
  return (lnOmega, out) => {
    const x = lnOmega + lnTau;
    const powerK = Math.exp(-k * x);
    const powerH = Math.exp(-h * x);
    // The denominator is 1 + a + b + c, and c is purely imaginary.
    const aRe = powerK * cosK;
    const aIm = -powerK * sinK;
    const bRe = powerH * cosH;
    const bIm = -powerH * sinH;
    const cIm = dashpot ? -Math.exp(-x) / beta : 0;
    const re = 1 + aRe + bRe;
    const im = aIm + bIm + cIm;
    const scale = 1 / (re * re + im * im);
    const inverseRe = re * scale;
    const inverseIm = -im * scale;
    // q is the derivative of the modulus by the denominator.
    const qRe = -span * (inverseRe * inverseRe - inverseIm * inverseIm);
    const qIm = -span * 2 * inverseRe * inverseIm;
    const qaRe = qRe * aRe - qIm * aIm;
    const qaIm = qRe * aIm + qIm * aRe;
    const qbRe = qRe * bRe - qIm * bIm;
    const qbIm = qRe * bIm + qIm * bRe;
    const qcRe = -qIm * cIm;
    const qcIm = qRe * cIm;
    out[0] = floor + span * inverseRe;
    out[1] = span * inverseIm;
    out[2] = -k * qaRe - h * qbRe - qcRe;
    out[3] = -k * qaIm - h * qbIm - qcIm;
    out[4] = glassy * inverseRe;
    out[5] = glassy * inverseIm;
    let at = 6;
    if (spring) {
      out[at++] = floor * (1 - inverseRe);
      out[at++] = -floor * inverseIm;
    }
    out[at++] = qaRe;
    out[at++] = qaIm;
    out[at++] = out[2];
    out[at++] = out[3];
    out[at++] = QUARTER_TURN * qaIm - x * qaRe;
    out[at++] = -QUARTER_TURN * qaRe - x * qaIm;
    out[at++] = QUARTER_TURN * qbIm - x * qbRe;
    out[at++] = -QUARTER_TURN * qbRe - x * qbIm;
    if (dashpot) {
      out[at++] = -qcRe;
      out[at] = -qcIm;
    }
  };
}

function parabolicSpectrum({glassy, static: floor, delta, tau, k, h, beta}: ParabolicValues, time: number): number {
  const x = time / tau;
  const a = 1 + delta * x ** k * Math.cos(k * Math.PI) + x ** h * Math.cos(h * Math.PI) - x / beta;
  const b = delta * x ** k * Math.sin(k * Math.PI) + x ** h * Math.sin(h * Math.PI);
  return (((glassy - floor) / Math.PI) * b) / (a * a + b * b);
}

const parabolicFormulas: Model["formulas"] = ({glassy, static: floor = "0", delta, tau, k, h, beta}, {omega, a, b}) => {
  const x = `(${omega}*${tau})`;
  const part = (of: string): string => `${delta}*${of}(${k}*PI()/2)/${x}^${k}+${of}(${h}*PI()/2)/${x}^${h}`;
  const scale = `(${glassy}-${floor})/(${a}^2+${b}^2)`;
  return {
    a: `1+${part("COS")}`,
    b: `${part("SIN")}${beta ? `+1/(${beta}*${x})` : ""}`,
    storage: `${floor}+${a}*${scale}`,
    loss: `${b}*${scale}`
  };
};

/** Declares 2S2P1D, or a relative of it that lacks the static spring, the dashpot, or both. */
export function parabolicModel(name: string, elements: Elements, aliases?: string[]): Model {
  const {spring, dashpot} = elements;
  const parameters = [GLASSY, ...(spring ? [STATIC] : []), DELTA, TAU, K, H, ...(dashpot ? [BETA] : [])];
  const delta = parameters.indexOf(DELTA);
  const named = (values: Values): ParabolicValues => ({
    glassy: values[0],
    static: spring ? values[1] : 0,
    delta: values[delta],
    tau: values[delta + 1],
    k: values[delta + 2],
    h: values[delta + 3],
    beta: dashpot ? values[delta + 4] : Number.POSITIVE_INFINITY
  });
  const denominator = `1 + δ(iωτ)^{−k} + (iωτ)^{−h}${dashpot ? " + (iωβτ)^{−1}" : ""}`;
  return {
    name,
    aliases,
    equation: `M* = ${spring ? "M₀ + (M∞ − M₀)" : "M∞"} / (${denominator})`,
    quantity: "complex",
    parameters,
    response: (values) => parabolicResponse(named(values), elements),
    formulas: parabolicFormulas,
    starts: (curve, ceiling) =>
      parabolicStarts(curve, ceiling, elements).map((start) =>
        parameters.map((parameter) => start[parameter.name as keyof ParabolicValues])
      ),
    slide: (values, logShift) => values.with(delta + 1, values[delta + 1] * 10 ** logShift),
    constraint: {
      rule: phrase("constraint/exponents", {spring}),
      holds: (values) => values[delta + 2] < values[delta + 3] && (!spring || values[1] < values[0])
    },
    spectrum: (values) => (time) => parabolicSpectrum(named(values), time)
  };
}
