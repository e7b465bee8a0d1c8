import {hirschLimit} from "../engineering/hirsch.js";
import type {Interval} from "../numerics.js";
import type {CheckedOptions, MaterialClass} from "../options.js";
import type {ModulusKind, Volumetrics} from "../series.js";
import {YOUNG_PER_SHEAR} from "../series.js";
import type {KnownClass, OwnPriors, Typical} from "./typical.js";

/** The prior knowledge that applies to one material. */
export interface Knowledge {
  readonly material: KnownClass;
  /** MPa, as E*: the largest modulus that the mixture's VMA and VFA allow. Null where they are not known. */
  readonly hirschLimit: number | null;
  /** What turns the class's typical moduli into the kind that was measured: E* into G*, or the reverse. */
  readonly kindFactor: number;
  /** The lab's own ranges for this class. */
  readonly own: NonNullable<OwnPriors[KnownClass]>;
}

/**
 * The glassy modulus over the Hirsch limit. That limit takes the binder as glassy at 1 GPa, and the models approach
 * their own limit so slowly that theirs usually lies above it.
 */
const OVER_HIRSCH: Interval = [0.8, 1.7];

export function usesPriors({prior, frequencyIndex}: CheckedOptions): boolean {
  return prior === "auto" || (prior === undefined && frequencyIndex === undefined);
}

/** Null where the fits are plain least squares. */
export function knowledgeOf(
  material: MaterialClass,
  kind: ModulusKind,
  volumetrics: Required<Volumetrics> | null,
  options: CheckedOptions
): Knowledge | null {
  if (material === "polymer" || !usesPriors(options)) return null;
  const mixture = material === "mixture";
  return {
    material,
    hirschLimit: mixture && volumetrics ? hirschLimit(volumetrics) : null,
    kindFactor: mixture ? (kind === "G" ? 1 / YOUNG_PER_SHEAR : 1) : kind === "E" ? YOUNG_PER_SHEAR : 1,
    own: options.priors?.[material] ?? {}
  };
}

interface Described {
  readonly name: string;
  readonly unit: string;
  readonly typical?: Typical;
}

/** The typical ranges of a model's parameters or a law's constants: the lab's own, or else the built-in ones. */
export function rangesOf(
  knowledge: Knowledge | null,
  owner: string,
  list: readonly Described[]
): Record<string, Interval> {
  if (!knowledge) return {};
  const {material, hirschLimit, kindFactor, own} = knowledge;
  const entries = list.flatMap(({name, unit, typical}) => {
    const fromHirsch = name === "glassy" && hirschLimit !== null ? OVER_HIRSCH.map((end) => end * hirschLimit) : null;
    const range = own[owner]?.[name] ?? fromHirsch ?? typical?.[material];
    const inKind = (end: number): number =>
      unit === "MPa" ? end * kindFactor : end + (unit === "log MPa" ? Math.log10(kindFactor) : 0);
    return range ? [[name, range.map(inKind)]] : [];
  });
  return Object.fromEntries(entries);
}
