import type {MaterialClass} from "./options.js";

/** Beyond the data a model can be wrong by this share of the change that it predicts, whatever its parameters. */
export const SHARE_OF_CHANGE = 0.08;

/** In ln modulus: the most that `furtherSoftening` gives. It gives half of that `halfway` decades beyond the data. */
const SOFTENING = {most: 1.2, halfway: 1.5};

/**
 * How much softer than its model a mixture may be, in ln modulus, this many decades below its measured reduced
 * frequencies. Fits to cooler data level off too early: at 54 °C and 0.1 Hz they give up to twice what is measured.
 */
export function furtherSoftening(material: MaterialClass, decades: number): number {
  const {most, halfway} = SOFTENING;
  return material === "mixture" && decades > 0 ? (most * decades ** 2) / (decades ** 2 + halfway ** 2) : 0;
}

/** How much higher the phase may then be, in radians. By Kramers-Kronig it is π/2 times the slope in log-log axes. */
export function furtherAngle(material: MaterialClass, decades: number): number {
  return decades > 0 ? ((Math.PI / 2) * furtherSoftening(material, decades)) / (decades * Math.LN10) : 0;
}

/** A chamber set to the same temperature as a specification reads a little off it: this many kelvin. */
export const TEMPERATURE_MARGIN = 0.5;
