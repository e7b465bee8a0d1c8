import type {Absurdity} from "../../messages/facts.js";
import {type Message, messageSaying, phrase, warning} from "../../messages/message.js";
import {refusal} from "../../messages/user-error.js";
import type {ModulusKind} from "../../rheology/series.js";
import {type Unit, unitNamed} from "../roles/units.js";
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
export function settleModulusUnit(shape: Shape, kind: ModulusKind, custom: Custom): {unit: Unit; note: Message} {
  const units = plausibleUnits(shape, kind, custom);
  const largest = shape.stiffest;
  const choices = units.map(({symbol, convert}) => ({unit: symbol, modulus: convert(largest)}));
  if (units.length !== 1) throw refusal("unit-unknown/modulus", {largest, choices});
  const [unit] = units;
  // In shear, a few thousand may be a glassy polymer in MPa or a gel in Pa, and nothing in the sweep tells which.
  const mayBeGel = kind === "G" && unit.symbol === "MPa" && !shape.flows;
  const level = mayBeGel || !/^M?Pa$/.test(unit.symbol) ? "warning" : "info";
  return {unit, note: messageSaying(level, phrase("unit-assumed", {unit: unit.symbol, largest}))};
}

/** How far beyond the ceiling a stated unit is still believed. A wrong unit is off by 145 times or more. */
const TOLERATED_EXCESS = 10;
/** Below what a rheometer can measure. */
const UNMEASURABLE = 1e-10;
/** The least that the stiffest point plausibly is in tension or compression. In shear it is a hundredth of this. */
const SOFTEST_SOLID = 0.05;

/** A warning where no material has these moduli in their stated unit. `shape` is that of the moduli in MPa. */
export function doubtModulusUnit(shape: Shape, kind: ModulusKind, stated: Unit): Message | undefined {
  const {stiffest, excess, isLikeMixture, flows, stiffAngle, overBinder = Number.NaN} = shape;
  const unit = stated.symbol;
  const impossible = (why: Absurdity): Message => {
    const factor = stated.convert(1);
    const asWritten = {...shape, stiffest: stiffest / factor, excess: excess / factor, overBinder: overBinder / factor};
    const likely = plausibleUnits(asWritten, kind, "metric").filter((other) => other !== stated);
    const others = (likely.length > 0 ? likely : ALL_UNITS.filter((other) => other !== stated)).map(
      ({symbol}) => symbol
    );
    const of = "modulus";
    return warning("impossible-unit", {gist: phrase("impossible-unit/gist", {unit, of}), of, why, others});
  };
  if (stiffest > DIAMOND) return impossible("diamond");
  if (isLikeMixture && stiffest > STIFFEST) return impossible("steel");
  if (excess > TOLERATED_EXCESS) return impossible("phases");
  if (flows && excess > 0 && stiffest > 2 * STIFFEST_FLUID) return impossible("concrete");
  if (stiffest < UNMEASURABLE) return impossible("unmeasurable");
  if (isLikeMixture && kind === "E" && stiffAngle < 15 && stiffest < SOFTEST_SOLID) return impossible("gel");
  if (stiffest < (kind === "E" ? SOFTEST_SOLID : SOFTEST_SOLID / 100))
    return warning("modulus-scale/soft", {largest: stiffest});
  // One isotherm of a rubber looks like that too.
  if (isLikeMixture && shape.warmest > shape.coldest + 5 && stiffAngle < 20 && stiffest < SOFTEST_GLASS)
    return warning("modulus-scale/mixture", {largest: stiffest, unit});
  // A resin with a high glass transition may really be this stiff.
  if (Math.log10(overBinder) > BINDER_DECADES + 1) return warning("modulus-scale/binder", {ratio: overBinder, unit});
  return undefined;
}
