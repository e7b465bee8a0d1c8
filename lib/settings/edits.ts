// A change to a lab's settings is a list of small edits, so that two changes to different things both hold.
import {anyText, type Check, objectOf, oneOf} from "../messages/checks.js";
import {unlessRefused} from "../messages/user-error.js";
import {hasFixedValues} from "../rheology/fixed-values.js";
import type {CheckedOptions, Exclusion} from "../rheology/options.js";
import {checkOptions} from "./check-options.js";
import {SETTINGS, type SettingKey} from "./declared.js";

/** The smallest thing that can be changed by itself: a setting, one exclusion, one offset or one fixed parameter. */
interface Part {
  readonly setting: SettingKey;
  readonly part?: string;
}

export interface Edit extends Part {
  readonly material: string;
  /** The value that its author saw, and the one that they want. Each is left out where there is none. */
  readonly from?: unknown;
  readonly to?: unknown;
  /** Of the measurements that its author saw. Without them it goes by the name alone. */
  readonly marks?: string;
}

/** An edit that was not made, because the value is neither the one that its author saw nor the one that they want. */
export interface Conflict {
  readonly edit: Edit;
  readonly found: unknown;
}

/** A fixed value means nothing without the temperature that it refers to. */
interface FixedValue {
  readonly value: number;
  readonly at?: number;
}

type Parts = Map<string, Part & {readonly value: unknown}>;

/** These bear on each other, so edits that are each sound may not be so together. */
const COUPLED: readonly (readonly SettingKey[])[] = [["fixed"], ["shift", "frequencyIndex"]];

export function partId({setting, part = ""}: Part): string {
  return `${setting} ${part}`;
}

/** JSON in which the order of keys does not count. */
export function canonical(value: unknown): string {
  return JSON.stringify(value ?? null, (_, each) =>
    each?.constructor === Object ? Object.fromEntries(Object.entries(each).sort(([a], [b]) => (a < b ? -1 : 1))) : each
  );
}

export function isSame(a: unknown, b: unknown): boolean {
  return canonical(a) === canonical(b);
}

function partsOf(options: CheckedOptions): Parts {
  const {exclude = [], shiftOffsets = [], fixed = {}, fixedAt, ...rest} = options;
  const parts: Parts = new Map();
  const add = (setting: SettingKey, value: unknown, part?: string): void => {
    // Two offsets may have been typed for one temperature.
    if (setting === "shiftOffsets" && parts.has(partId({setting, part}))) add(setting, value, `${part}+`);
    else if (value !== undefined) parts.set(partId({setting, part}), {setting, part, value});
  };
  for (const [setting, value] of Object.entries(rest)) add(setting as SettingKey, value);
  for (const each of exclude) add("exclude", each, SETTINGS.exclude.link!.write([each] as never));
  for (const each of shiftOffsets) add("shiftOffsets", each, String(each.temperature));
  for (const [model, values] of Object.entries(fixed))
    for (const [name, value] of Object.entries(values))
      add("fixed", {value, at: fixedAt ?? options.tref}, `${model}:${name}`);
  if (!hasFixedValues(options)) add("fixedAt", fixedAt);
  return parts;
}

/** Throws a UserError where the parts are no sound options. */
function optionsOf(parts: Parts, place?: string): CheckedOptions {
  const options: Record<string, unknown> = {};
  const fixed = new Map<string, object>();
  for (const {setting, part = "", value} of parts.values()) {
    const [model, name] = part.split(":");
    if (setting === "fixed") fixed.set(model, {...fixed.get(model), [name]: (value as FixedValue).value});
    else if (setting !== "exclude" && setting !== "shiftOffsets") options[setting] = value;
    else options[setting] = [...((options[setting] as unknown[]) ?? []), value];
  }
  const [at] = framesOf(parts);
  const held = fixed.size > 0 && {fixed: Object.fromEntries(fixed), fixedAt: at === options.tref ? undefined : at};
  return checkOptions({...options, ...held}, place);
}

/** The temperatures that the fixed values refer to, of which options can hold one. */
function framesOf(parts: Parts): Set<number | undefined> {
  const fixed = [...parts.values()].filter(({setting}) => setting === "fixed");
  return new Set(fixed.map(({value}) => (value as FixedValue).at));
}

export function editsBetween(material: string, before: CheckedOptions, after: CheckedOptions): Edit[] {
  const [old, next] = [partsOf(before), partsOf(after)];
  return [...new Map([...old, ...next])].flatMap(([id, {setting, part}]) => {
    const [from, to] = [old.get(id)?.value, next.get(id)?.value];
    return isSame(from, to) ? [] : {material, setting, part, from, to};
  });
}

/** One material's options after some edits. `insists` picks the edits that hold whatever they find. */
export function applyEdits(
  options: CheckedOptions,
  edits: readonly Edit[],
  insists: (edit: Edit) => boolean = () => true
): {options: CheckedOptions; conflicts: Conflict[]} {
  const parts = partsOf(options);
  const conflicts: Conflict[] = [];
  for (const edit of edits) {
    const {setting, part, from, to} = edit;
    const found = parts.get(partId(edit))?.value;
    if (!isSame(found, from) && !isSame(found, to) && !insists(edit)) conflicts.push({edit, found});
    else if (to == null) parts.delete(partId(edit));
    else parts.set(partId(edit), {setting, part, value: to});
  }
  const edited = framesOf(parts).size > 1 ? null : unlessRefused(() => optionsOf(parts));
  if (edited) return {options: edited, conflicts};
  const clashing = COUPLED[framesOf(parts).size > 1 ? 0 : 1];
  const refused = edits.filter(({setting}) => clashing.includes(setting));
  const others = edits.filter((edit) => !refused.includes(edit));
  const rest = refused.length > 0 ? applyEdits(options, others, insists) : {options, conflicts};
  const found = Object.fromEntries(clashing.map((key) => [key, options[key]]));
  return {...rest, conflicts: [...rest.conflicts, ...refused.map((edit) => ({edit, found}))]};
}

/** The isotherm that an edit is about, if it is about one. */
export function temperatureOf({setting, from, to}: Pick<Edit, "setting" | "from" | "to">): number | undefined {
  return setting === "exclude" || setting === "shiftOffsets" ? ((to ?? from) as Exclusion).temperature : undefined;
}

const anything: Check<unknown> = (value) => value;
const checkFields = objectOf<Edit>(
  {
    material: anyText,
    setting: oneOf(Object.keys(SETTINGS) as SettingKey[]),
    part: anyText,
    from: anything,
    to: anything,
    marks: anyText
  },
  ["material", "setting"]
);

export const checkEdit: Check<Edit> = (value, place) => {
  const edit = checkFields(value, place);
  optionsOf(new Map([["", {...edit, value: edit.to ?? edit.from ?? {}}]]), place);
  return edit;
};
