import type {Dimension} from "./units.js";

/** What was set for a measurement. */
export type Condition = "temperature" | "frequency";

/** What a column can hold. `specimen` is a column of names that tells several materials apart. */
export type Quantity = Condition | "modulus" | "phase" | "storage" | "loss" | "tanDelta" | "specimen";

export const CONDITIONS = ["temperature", "frequency"] as const;
export const RESPONSES = ["modulus", "phase", "storage", "loss", "tanDelta"] as const;
export const MEASURED = [...CONDITIONS, ...RESPONSES] as const;

/** For each quantity: its key in --columns, and the dimension of its unit. */
export const QUANTITIES: Record<Quantity, {key: string; dimension?: Dimension}> = {
  temperature: {key: "T", dimension: "temperature"},
  frequency: {key: "f", dimension: "frequency"},
  modulus: {key: "modulus", dimension: "modulus"},
  phase: {key: "phase", dimension: "angle"},
  storage: {key: "storage", dimension: "modulus"},
  loss: {key: "loss", dimension: "modulus"},
  tanDelta: {key: "tan"},
  specimen: {key: "specimen"}
};

export function isCondition(quantity: Quantity | undefined): quantity is Condition {
  return quantity === "temperature" || quantity === "frequency";
}

/** Whether the quantity gives the size of the modulus. Every table of measurements has one that does. */
export function isMagnitude(quantity: Quantity | undefined): boolean {
  return quantity === "modulus" || quantity === "storage";
}

export function isResponse(quantity: Quantity | undefined): boolean {
  return quantity !== undefined && quantity !== "specimen" && !isCondition(quantity);
}
