import {formatCelsius, formatShort} from "../../text/format.js";
import type {EngineeringValue} from "../results.js";
import type {ModulusKind} from "../series.js";

/** Kelvin. However many readings there are, the smoothing leaves the top of a broad peak this uncertain. */
const LEAST_DOUBT = 0.25;

/** A transition temperature in °C at a frequency in Hz, with the half-width of its interval in kelvin. */
export function transitionValue(
  name: "tanDeltaTransition" | "lossTransition",
  kind: ModulusKind,
  frequency: number,
  temperature: number,
  doubt: number
): EngineeringValue {
  const half = Math.hypot(LEAST_DOUBT, doubt);
  return {
    name,
    label: `Transition by ${name === "lossTransition" ? "loss peak" : "tan δ"}`,
    conditions: `peak of ${name === "lossTransition" ? `${kind}″` : "tan δ"}, ${formatShort(frequency)}\u00a0Hz`,
    value: temperature,
    interval: Number.isFinite(half) ? [temperature - half, temperature + half] : null,
    unit: "°C",
    extrapolated: false
  };
}

/** A plateau's storage modulus in MPa, with the half-width of its interval in ln modulus. */
export function plateauValue(
  name: "glassyModulus" | "rubberyModulus",
  kind: ModulusKind,
  modulus: number,
  lnHalf: number,
  conditions: string
): EngineeringValue {
  return {
    name,
    label: `${name === "glassyModulus" ? "Glassy" : "Rubbery"} plateau ${kind}′`,
    conditions,
    value: modulus,
    interval: [modulus * Math.exp(-lnHalf), modulus * Math.exp(lnHalf)],
    unit: "MPa",
    extrapolated: false
  };
}

/** Where a plateau was measured: °C and Hz. A plateau is never quite flat, so its modulus needs its place. */
export function plateauConditions(temperature: number, frequency: number): string {
  return `${formatCelsius(Number(temperature.toFixed(1)))}, ${formatShort(frequency)}\u00a0Hz`;
}
