import type {TestDeclaration} from "../test.js";

/**
 * The logarithm of a response as a stiffness, and its derivatives. Each has two parts: ln modulus, then the phase in
 * radians. A compliance is inverted, so that every response rises with frequency.
 */
export interface Response {
  readonly value: Float64Array;
  /** By ln ω, where ω = 1/t for a test in time. */
  readonly slope: Float64Array;
  /** By the logarithm of each height. */
  readonly byHeight: readonly [Float64Array, Float64Array];
}

/**
 * Makes the function that gives a spectrum's response at ω. `heights` has one entry for each time, then the constant
 * term: moduli at relaxation times, or for a compliance, compliances at retardation times. Every call overwrites the
 * same result, since a fit makes some 10⁴ of them.
 */
export function responseOf(
  {against, power: sign}: Pick<TestDeclaration, "against" | "power">,
  times: readonly number[],
  heights: ArrayLike<number>
): (omega: number) => Response {
  const count = times.length;
  const [real, imaginary] = [new Float64Array(count + 1), new Float64Array(count + 1)];
  const result = {value: new Float64Array(2), slope: new Float64Array(2), byHeight: [real, imaginary] as const};
  const complex = against !== "time";
  return (omega) => {
    let [re, im, slopeRe, slopeIm] = [heights[count], 0, 0, 0];
    for (let j = 0; j < count; j++) {
      const x = omega * times[j];
      const height = heights[j];
      if (complex) {
        const share = 1 / (1 + x * x);
        const loss = height * x * share;
        real[j] = sign > 0 ? loss * x : height * share;
        imaginary[j] = sign * loss;
        slopeRe += 2 * sign * loss * x * share;
        slopeIm += sign * loss * (2 * share - 1);
      } else {
        const left = Math.exp(-1 / x);
        real[j] = height * (sign > 0 ? left : -Math.expm1(-1 / x));
        imaginary[j] = 0;
        slopeRe += (sign * height * left) / x;
      }
      re += real[j];
      im += imaginary[j];
    }
    real[count] = heights[count];
    imaginary[count] = 0;
    // The derivative of a logarithm is that of the sum, divided by the sum.
    const norm = re * re + im * im;
    const [a, b] = [(sign * re) / norm, (sign * im) / norm];
    for (let j = 0; j <= count; j++) {
      const part = real[j];
      real[j] = part * a + imaginary[j] * b;
      imaginary[j] = imaginary[j] * a - part * b;
    }
    result.value[0] = (sign * Math.log(norm)) / 2;
    result.value[1] = sign * Math.atan2(im, re);
    result.slope[0] = slopeRe * a + slopeIm * b;
    result.slope[1] = slopeIm * a - slopeRe * b;
    return result;
  };
}
