import {phrase} from "../../messages/message.js";
import {lnOmegaAt, modulusRange} from "../fit/curve.js";
import type {Model} from "./model.js";
import {exponent, GLASSY, STATIC, TAU} from "./parameters.js";

export const havriliakNegami: Model = {
  name: "Havriliak-Negami",
  aliases: ["HN"],
  equation: "M* = M∞ + (M₀ − M∞) / (1 + (iωτ)^{α})^{β}",
  quantity: "complex",
  parameters: [
    GLASSY,
    STATIC,
    {...TAU, seenIn: "transition"},
    exponent("alpha", "α", "width exponent", "transition"),
    exponent("beta", "β", "asymmetry exponent", "glassy")
  ],
  response([glassy, floor, tau, alpha, beta]) {
    const quarterTurn = Math.PI / 2;
    const [cos, sin] = [Math.cos(alpha * quarterTurn), Math.sin(alpha * quarterTurn)];
    const lnTau = Math.log(tau);
    const span = glassy - floor;
    return (lnOmega, out) => {
      const x = lnOmega + lnTau;
      const size = Math.exp(alpha * x);
      // With z = (iωτ)^α: l is ln(1 + z), p is (1 + z)^−β, and f is z / (1 + z).
      const excess = size * (2 * cos + size);
      const lRe = Math.log1p(excess) / 2;
      const lIm = Math.atan2(size * sin, 1 + size * cos);
      const shrink = Math.expm1(-beta * lRe);
      const pRe = (1 + shrink) * Math.cos(beta * lIm);
      const pIm = -(1 + shrink) * Math.sin(beta * lIm);
      // 1 − p, written so that it keeps its digits where p is nearly 1.
      const riseRe = 2 * (1 + shrink) * Math.sin((beta * lIm) / 2) ** 2 - shrink;
      const fRe = (size * (cos + size)) / (1 + excess);
      const fIm = (size * sin) / (1 + excess);
      const gRe = span * beta * (pRe * fRe - pIm * fIm);
      const gIm = span * beta * (pRe * fIm + pIm * fRe);
      out[0] = floor + span * riseRe;
      out[1] = -span * pIm;
      out[2] = out[8] = alpha * gRe;
      out[3] = out[9] = alpha * gIm;
      out[4] = glassy * riseRe;
      out[5] = -glassy * pIm;
      out[6] = floor * pRe;
      out[7] = floor * pIm;
      out[10] = x * gRe - quarterTurn * gIm;
      out[11] = x * gIm + quarterTurn * gRe;
      out[12] = span * (pRe * lRe - pIm * lIm);
      out[13] = span * (pRe * lIm + pIm * lRe);
    };
  },
  formulas({glassy, static: floor, tau, alpha, beta}, {omega, a, b}) {
    const part = (of: string): string => `(${omega}*${tau})^${alpha}*${of}(${alpha}*PI()/2)`;
    return {
      a: `((1+${part("COS")})^2+(${part("SIN")})^2)^(-${beta}/2)`,
      b: `${beta}*ATAN2(1+${part("COS")},${part("SIN")})`,
      storage: `${floor}+(${glassy}-${floor})*(1-${a}*COS(${b}))`,
      loss: `(${glassy}-${floor})*${a}*SIN(${b})`
    };
  },
  starts(curve, ceiling) {
    const [smallest, largest] = modulusRange(curve);
    return [1.2, 4].flatMap((ratio) =>
      [
        [0.5, 0.3],
        [0.25, 0.7],
        [0.8, 0.1]
      ].map(([alpha, beta]) => {
        const glassy = Math.min(ceiling, ratio * largest);
        const tau = Math.exp(-lnOmegaAt(curve, (glassy * beta) / 2));
        return [glassy, Math.min(smallest, glassy) / 2, tau, alpha, beta];
      })
    );
  },
  slide: (values, logShift) => values.with(2, values[2] * 10 ** logShift),
  constraint: {rule: phrase("constraint/static"), holds: ([glassy, floor]) => floor < glassy}
};
