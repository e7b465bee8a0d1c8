import {isInTime, isRamped, type Test, type TimeReading, type TimeTestType} from "../rheology/test.js";

/** What a relaxation or creep test measured. The series' own points are its conversion to the complex modulus. */
export interface Transient {
  readonly test: TimeTestType;
  /** One for each of the series' points, in the same order: the point at ω = 1/t. */
  readonly points: readonly TimeReading[];
}

/** A test as the two fields that programs read, in the JSON results and in the library. */
export function testFields(test: Test): {ramp: {frequency: number | null} | null; transient: Transient | null} {
  return {
    ramp: isRamped(test) ? {frequency: test.type === "ramp" ? test.frequency : null} : null,
    transient: isInTime(test) ? {test: test.type, points: test.readings} : null
  };
}
