import {phrase} from "../../messages/message.js";
import type {Phrase} from "../../messages/phrase.js";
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
    label: phrase(`value/${name}`),
    conditions: phrase(`conditions/${name}`, {kind, frequency}),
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
  conditions: Phrase
): EngineeringValue {
  return {
    name,
    label: phrase(`value/${name}`, {kind}),
    conditions,
    value: modulus,
    interval: [modulus * Math.exp(-lnHalf), modulus * Math.exp(lnHalf)],
    unit: "MPa",
    extrapolated: false
  };
}

/** Where a plateau was measured: °C and Hz. A plateau is never quite flat, so its modulus needs its place. */
export function plateauConditions(temperature: number, frequency: number): Phrase {
  return phrase("conditions/hertz", {at: Number(temperature.toFixed(1)), frequency});
}
