/** One reading of a relaxation or creep test. */
export interface TimeReading {
  /** The temperature of the reading's isotherm, °C. */
  readonly temperature: number;
  /** Seconds since the load was applied, above 0. */
  readonly time: number;
  /** The relaxation modulus in MPa, or the creep compliance in 1/MPa. Above 0. */
  readonly value: number;
}

export type TimeTestType = "relaxation" | "creep";

export interface TestInTime {
  readonly type: TimeTestType;
  /** One for each of the series' points, in the same order. The point is its conversion to the complex modulus at ω = 1/t. */
  readonly readings: readonly TimeReading[];
}

/** How a material was tested. */
export type Test =
  /** Frequency sweeps: at set temperatures, or while the temperature rose or fell steadily. */
  | {readonly type: "sweep"; readonly whileRamping?: true}
  /** A temperature ramp at one frequency in Hz, which makes no master curve. */
  | {readonly type: "ramp"; readonly frequency: number}
  | TestInTime;

export type TestType = Test["type"];

export const SWEEP: Test = {type: "sweep"};

export interface TestDeclaration {
  /** What the instrument measures. */
  readonly quantity: "complexModulus" | "relaxationModulus" | "creepCompliance";
  /** What it measures that against. */
  readonly against: "frequency" | "temperature" | "time";
  /** The power of a modulus that the quantity is: −1 for a compliance. */
  readonly power: 1 | -1;
}

export const TESTS: Readonly<Record<TestType, TestDeclaration>> = {
  sweep: {quantity: "complexModulus", against: "frequency", power: 1},
  ramp: {quantity: "complexModulus", against: "temperature", power: 1},
  relaxation: {quantity: "relaxationModulus", against: "time", power: 1},
  creep: {quantity: "creepCompliance", against: "time", power: -1}
};

export function isInTime(test: Test): test is TestInTime {
  return TESTS[test.type].against === "time";
}

/** Whether the temperature moved from one reading to the next. */
export function isRamped(test: Test): boolean {
  return test.type === "ramp" || (test.type === "sweep" && test.whileRamping === true);
}

/** The frequency in Hz that corresponds to a time in seconds, by ω = 1/t. The same formula gives the time back. */
export function frequencyOfTime(time: number): number {
  return 1 / (2 * Math.PI * time);
}
