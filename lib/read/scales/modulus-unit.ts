import {info, type Note, warning} from "../../messages/note.js";
import {UserError} from "../../messages/user-error.js";
import type {ModulusKind} from "../../rheology/series.js";
import {formatList, formatShort} from "../../text/format.js";
import {type Unit, unitNamed} from "../words/units.js";
import type {Shape} from "./shape.js";

// All moduli here are in MPa.
const DIAMOND = 1_200_000;
/** About steel's. Nothing that is tested for its damping is stiffer. */
const STIFFEST = 200_000;
/** Above any asphalt mixture or filled polymer. Only fibre composites and metals pass it. */
const STIFFEST_USUAL: Record<ModulusKind, number> = {E: 80_000, M: 80_000, G: 30_000};
/** The least that a solid has where it levels off towards its glass. */
const SOFTEST_GLASS = 70;
/** The least that a mixture or a glassy polymer usually has there. */
const USUAL_GLASS = 700;
/** Above the glassy modulus of any binder, mastic or melt. */
const STIFFEST_FLUID = 20_000;
/** The least that an asphalt mixture has at the cold end of a standard test. */
const SOFTEST_MIXTURE = 5000;
/** Binders, whose moduli are often given in kPa, are not swept above this, in °C. */
const HOTTEST_BINDER = 100;

/** How far the softest and the hardest binders lie from a usual one. */
const BINDER_DECADES = 1.4;

const ALL_UNITS = ["MPa", "Pa", "kPa", "GPa", "psi", "ksi"].map(unitNamed);

/** What the temperatures tell of the lab's habits. */
export type Custom = "metric" | "fahrenheit" | "us-mixture-test";

/** The units in which the moduli are those of a real material, the likeliest first. */
function plausibleUnits(shape: Shape, kind: ModulusKind, custom: Custom): Unit[] {
  const {
    stiffest,
    excess,
    flows,
    flowsFromGlass,
    isLikeMixture,
    becomesGlass,
    coldest,
    overBinder = Number.NaN
  } = shape;
  const within = (symbols: readonly string[], least: number, most = STIFFEST_USUAL[kind]): Unit[] =>
    symbols.map(unitNamed).filter(({convert}) => {
      return convert(stiffest) >= least && convert(stiffest) <= most && convert(excess) <= 1;
    });
  const firstOf = (...tries: Unit[][]): Unit[] => tries.find(({length}) => length > 0) ?? [];
  if (flows) {
    const small = coldest <= HOTTEST_BINDER ? ["Pa", "kPa"] : ["Pa"];
    const possible = within(["MPa", ...small], 0, STIFFEST_FLUID);
    const asBinder = possible.filter(({convert}) => Math.abs(Math.log10(convert(overBinder))) < BINDER_DECADES);
    const asGlass = possible.filter(({convert}) => flowsFromGlass && convert(stiffest) >= SOFTEST_GLASS);
    return firstOf(
      asBinder,
      asGlass,
      possible.filter(({symbol}) => symbol === "MPa"),
      possible
    );
  }
  if (custom === "us-mixture-test" && kind !== "G") {
    const units = firstOf(within(["psi", "ksi"], SOFTEST_MIXTURE), within(["MPa", "kPa", "Pa"], SOFTEST_MIXTURE));
    if (units.length > 0) return units;
  }
  const usual = firstOf(within(["MPa"], 0), within(["Pa"], 0, STIFFEST));
  // Too stiff for a usual material in MPa, and a gel in Pa.
  if (stiffest > STIFFEST_USUAL[kind] && stiffest <= STIFFEST && kind !== "G") usual.unshift(unitNamed("MPa"));
  const american = custom === "metric" ? [] : within(["psi", "ksi"], 0);
  const isTooSoft = (isLikeMixture || becomesGlass) && usual.every(({convert}) => convert(stiffest) < SOFTEST_GLASS);
  const stiffer = isTooSoft ? within(["kPa", "GPa", ...(kind === "G" ? [] : ["psi"])], USUAL_GLASS) : [];
  return [...new Set([...usual, ...stiffer, ...american])];
}

/** The unit of moduli that state none, from their size, phase and temperature. Throws where several units would suit. */
export function settleModulusUnit(shape: Shape, kind: ModulusKind, custom: Custom): {unit: Unit; note: Note} {
  const units = plausibleUnits(shape, kind, custom);
  const largest = formatShort(shape.stiffest);
  if (units.length !== 1) {
    const readings = units.map(({symbol, convert}) => `${symbol} (${formatShort(convert(shape.stiffest))} MPa)`);
    const doubt = units.length > 0 ? `could be in ${formatList(readings, "or")}` : "suits no usual one";
    throw new UserError(
      `The modulus has no unit, and its largest value, ${largest}, ${doubt}. Write the unit in its heading, or give --unit.`
    );
  }
  const [unit] = units;
  const message = `The modulus has no unit. ${unit.symbol} was taken, which suits its values (up to ${largest}), phases and temperatures. For another, give --unit.`;
  // In shear, a few thousand may be a glassy polymer in MPa or a gel in Pa, and nothing in the sweep tells which.
  const mayBeGel = kind === "G" && unit.symbol === "MPa" && !shape.flows;
  return {unit, note: (mayBeGel || !/^M?Pa$/.test(unit.symbol) ? warning : info)("unit-assumed", message)};
}

/** How far beyond the ceiling a stated unit is still believed. A wrong unit is off by 145 times or more. */
const TOLERATED_EXCESS = 10;
/** Below what a rheometer can measure. */
const UNMEASURABLE = 1e-10;
/** The least that the stiffest point plausibly is in tension or compression. In shear it is a hundredth of this. */
const SOFTEST_SOLID = 0.05;

/** A warning where no material has these moduli in their stated unit. `shape` is that of the moduli in MPa. */
export function doubtModulusUnit(shape: Shape, kind: ModulusKind, stated: Unit): Note | undefined {
  const {stiffest, excess, isLikeMixture, flows, stiffAngle, overBinder = Number.NaN} = shape;
  const shown = `${formatShort(stiffest)} MPa`;
  const impossible = (reason: string): Note => {
    const factor = stated.convert(1);
    const asWritten = {...shape, stiffest: stiffest / factor, excess: excess / factor, overBinder: overBinder / factor};
    const others = plausibleUnits(asWritten, kind, "metric").filter((unit) => unit.symbol !== stated.symbol);
    const symbols = (others.length > 0 ? others : ALL_UNITS.filter((unit) => unit !== stated)).map(
      ({symbol}) => symbol
    );
    const remedy = `If the numbers are in ${formatList(symbols, "or")}, correct the heading or give --unit${symbols.length === 1 ? ` ${symbols[0]}` : ""}.`;
    return warning(
      "impossible-unit",
      `The unit ${stated.symbol} cannot be right for the modulus: ${reason}. ${remedy}`
    );
  };
  if (stiffest > DIAMOND) return impossible("it would be stiffer than diamond");
  if (isLikeMixture && stiffest > STIFFEST) return impossible("it would be stiffer than steel");
  if (excess > TOLERATED_EXCESS) return impossible("nothing with such high phase angles is that stiff");
  if (flows && excess > 0 && stiffest > 2 * STIFFEST_FLUID)
    return impossible("a material that flows would be stiffer than concrete");
  if (stiffest < UNMEASURABLE) return impossible("it would be too small to measure");
  if (isLikeMixture && kind === "E" && stiffAngle < 15 && stiffest < SOFTEST_SOLID)
    return impossible("the material behaves as a stiff solid, yet would be as soft as a gel");
  if (stiffest < (kind === "E" ? SOFTEST_SOLID : SOFTEST_SOLID / 100))
    return warning(
      "modulus-scale",
      `The modulus never exceeds ${shown}, which only a gel or a liquid would explain. Check the unit, and give the right one with --unit.`
    );
  if (isLikeMixture && stiffAngle < 20 && stiffest < SOFTEST_GLASS)
    return warning(
      "modulus-scale",
      `The modulus levels off at ${shown}. If this is an asphalt mixture, ${stated.symbol} is not its unit: give the right one with --unit.`
    );
  // A resin with a high glass transition may really be this stiff.
  if (Math.log10(overBinder) > BINDER_DECADES + 1)
    return warning(
      "modulus-scale",
      `The modulus is about ${formatShort(overBinder, 1)} times a paving binder's at these temperatures. If this is a binder, ${stated.symbol} is not its unit: give the right one with --unit.`
    );
  return undefined;
}
