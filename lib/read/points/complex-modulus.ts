import {type Message, warning} from "../../messages/message.js";
import {isNumber} from "../cells/grid.js";
import type {Quantity} from "../roles/quantities.js";
import {cellAddress} from "../tables/table.js";
import type {Values} from "./values.js";

export type Responses = Partial<Record<Quantity, Values>>;

/** A modulus and phase, each with the column to blame for it. */
export interface ModulusAndPhase {
  readonly modulus?: number;
  readonly phase?: number;
  readonly modulusFrom: Values;
  readonly phaseFrom?: Values;
}

const DEGREES = 180 / Math.PI;
/** How far two columns may differ beyond their rounding: in degrees, and as a fraction. */
const SAME_PHASE = 0.05;
const SAME_MODULUS = 0.03;
/** The share of its rows in which a sound column may be wrong. */
const MOST_SLIPS = 0.1;

/** The modulus and phase of each entry, from whichever of modulus, phase, storage, loss and tan δ the table has. */
export function moduliAndPhasesOf(values: Responses): {polars: ModulusAndPhase[]; notes: Message[]} {
  const {modulus, phase, storage, loss} = values;
  const lead = (modulus ?? storage)!;
  const entries = [...lead.numbers.keys()];
  const fromParts = (i: number): Required<ModulusAndPhase> | undefined => {
    const [real, imaginary] = [storage?.numbers[i], loss?.numbers[i]];
    if (real === undefined || imaginary === undefined || real <= 0) return undefined;
    return {
      modulus: Math.hypot(real, imaginary),
      phase: Math.atan2(imaginary, real) * DEGREES,
      modulusFrom: storage!,
      phaseFrom: loss!
    };
  };
  const parts = entries.map(fromParts);
  const roundingAt = (i: number): number => rounding(storage!, i) + rounding(loss!, i);

  const wrongPhases = entries.filter((i) => {
    const [given, part] = [phase?.numbers[i], parts[i]];
    if (given === undefined || !part) return false;
    // A relative error e in storage or loss moves the phase δ by e·sin(2δ)/2 radians.
    const excess = Math.abs(given - part.phase) - SAME_PHASE;
    return (
      excess > 0 &&
      excess >
        rounding(phase!, i) * Math.abs(given) +
          (roundingAt(i) * Math.abs(Math.sin((2 * part.phase) / DEGREES)) * DEGREES) / 2
    );
  });
  const wrongModuli = entries.filter((i) => {
    const [given, part] = [modulus?.numbers[i], parts[i]];
    if (given === undefined || !part) return false;
    const excess = Math.abs(given / part.modulus - 1) - SAME_MODULUS;
    return excess > 0 && excess > rounding(modulus!, i) + Math.min(roundingAt(i), 0.5);
  });
  // A column that is often wrong is another angle altogether, also where it happens to agree.
  const isOtherAngle = wrongPhases.length > MOST_SLIPS * entries.length;
  const distrusted = new Set(isOtherAngle ? entries : wrongPhases);

  const polars = entries.map((i) => modulusAndPhaseAt(values, i, parts[i], !distrusted.has(i)));

  const notes: Message[] = [];
  const count = entries.length;
  if (wrongPhases.length > 0) {
    const [i] = wrongPhases;
    const facts = {
      place: phase!.field.place,
      wrong: wrongPhases.length,
      count,
      given: phase!.numbers[i]!,
      implied: parts[i]!.phase
    };
    notes.push({...warning("phase-contradicted", {...facts, isAll: isOtherAngle}), cell: cellAddress(phase!.field, i)});
  }
  if (wrongModuli.length > 0) {
    const [i] = wrongModuli;
    const facts = {
      place: modulus!.field.place,
      wrong: wrongModuli.length,
      count,
      ratio: modulus!.numbers[i]! / parts[i]!.modulus
    };
    notes.push({...warning("modulus-contradicted", facts), cell: cellAddress(modulus!.field, i)});
  }
  return {polars, notes};
}

function modulusAndPhaseAt(
  {modulus, phase, storage, loss, tanDelta}: Responses,
  i: number,
  part: ModulusAndPhase | undefined,
  trustsPhase: boolean
): ModulusAndPhase {
  const [given, tangent, real] = [
    trustsPhase ? phase?.numbers[i] : undefined,
    tanDelta?.numbers[i],
    storage?.numbers[i]
  ];
  let [angle, phaseFrom] = [given, phase ?? loss ?? tanDelta];
  if (given === undefined && part) [angle, phaseFrom] = [part.phase, loss];
  else if (given === undefined && tangent !== undefined) [angle, phaseFrom] = [Math.atan(tangent) * DEGREES, tanDelta];
  const polar = (size: number | undefined, modulusFrom: Values): ModulusAndPhase => ({
    modulus: size,
    phase: angle,
    modulusFrom,
    phaseFrom
  });
  if (modulus?.numbers[i] !== undefined) return polar(modulus.numbers[i], modulus);
  if (part) return polar(part.modulus, storage!);
  if (real === undefined) return polar(undefined, (modulus ?? storage)!);
  if (real <= 0) return polar(real, storage!);
  if (angle === undefined || Math.abs(angle) >= 90) return polar(undefined, modulus ?? phaseFrom!);
  return polar(real / Math.cos(angle / DEGREES), storage!);
}

/** The relative error that a cell may have from being rounded to the digits it shows. */
function rounding({field}: Values, entry: number): number {
  const cell = field.cells[entry];
  // Logarithms are seldom written to more than two or three decimals.
  if (field.logBase) return 0.01;
  if (!isNumber(cell) || cell === 0) return 0;
  const [mantissa, exponent] = Math.abs(cell).toExponential().split("e");
  // The zeros that end a whole number such as 2000 count as digits, up to three.
  const digits = Math.max(mantissa.replace(".", "").length, Math.min(3, Number(exponent) + 1));
  return (0.5 * 10 ** (1 - digits)) / Number(mantissa);
}
