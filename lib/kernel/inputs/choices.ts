import {ascending, descending} from "d3";
import {refuseArgument} from "../../api/arguments.js";
import {phrase} from "../../messages/message.js";
import type {Dictionary} from "../protocol/message.js";
import {Input, type LabelOptions, type Part, textOf} from "./input.js";

type Accessor = (item: never, place: number, data: unknown[]) => unknown;

export interface ChoiceOptions extends LabelOptions {
  /** What is chosen at first: a list, where several may be. */
  readonly value?: unknown;
  /** For a `Map`: the key of what is chosen at first. */
  readonly key?: unknown;
  /** The text for an item. */
  readonly format?: Accessor;
  readonly keyof?: Accessor;
  readonly valueof?: Accessor;
  readonly sort?: boolean | "ascending" | "descending" | ((a: never, b: never) => number);
  readonly unique?: boolean;
  /** Lets `select` take several. */
  readonly multiple?: boolean | number;
}

interface Choice {
  readonly text: string;
  readonly value: unknown;
  readonly isChosen: boolean;
}

/** The items in the order in which Observable Inputs lists them. */
function choicesOf(caller: string, data: Iterable<unknown>, options: ChoiceOptions, several: boolean): Choice[] {
  if (!Object(data)[Symbol.iterator]) refuseArgument(data, `Inputs.${caller}: data`, phrase("wanted/list-or-map"));
  const all = [...data];
  const entry = (i: number): Accessor => (data instanceof Map ? (pair: unknown[]) => pair[i] : (item) => item);
  const {keyof = entry(0), valueof = entry(1), format = keyof, sort, unique, value, key} = options;
  let items = all.map((item, i) => {
    const [key, value, text] = [keyof, valueof, format].map((pick) => pick(item as never, i, all));
    return {key: key as never, value, text: textOf(text)};
  });
  const order = typeof sort === "function" ? sort : sort === "descending" ? descending : ascending;
  if (sort) items.sort((a, b) => order(a.key, b.key));
  if (unique) items = [...new Map(items.map((item) => [Object(item.key).valueOf(), item])).values()];
  const [by, wanted] =
    value === undefined && data instanceof Map ? (["key", key] as const) : (["value", value] as const);
  const chosen = new Set(wanted === undefined ? [] : several ? ((wanted ?? []) as Iterable<unknown>) : [wanted]);
  return items.map((item) => ({...item, isChosen: chosen.has(item[by])}));
}

/** An input whose value is one of the choices or null, or a list of them. */
function choosing(
  label: string,
  choices: readonly Choice[],
  parts: readonly Part[],
  placesIn: (states: readonly Dictionary[]) => unknown
): Input {
  const chosenIn = (states: readonly Dictionary[]): Choice[] =>
    choices.filter((_, i) => [placesIn(states)].flat().includes(i));
  return new Input({
    label,
    parts,
    read(states) {
      const values = chosenIn(states).map(({value}) => value);
      return Array.isArray(placesIn(states)) ? values : values.length > 0 ? values[0] : null;
    },
    say: (states) =>
      chosenIn(states)
        .map(({text}) => text)
        .join(", ")
  });
}

function listWidget(kind: string, choices: readonly Choice[], index: unknown, options: ChoiceOptions): Input {
  const label = textOf(options.label);
  const state = {
    description: label,
    _options_labels: choices.map(({text}) => text),
    index,
    disabled: options.disabled === true
  };
  return choosing(label, choices, [{kind, state}], ([{index}]) => index);
}

function placesChosen(choices: readonly Choice[]): number[] {
  return choices.flatMap(({isChosen}, i) => (isChosen ? i : []));
}

/**
 * A drop-down list, which starts at its first item. `data` is a list, or a `Map` from text to value.
 *
 *     const name = view(Inputs.select(await listMaterials(), {label: "Material"}));
 */
export function select(data: Iterable<unknown>, options: ChoiceOptions = {}): Input {
  const choices = choicesOf("select", data, options, Boolean(options.multiple));
  const places = placesChosen(choices);
  if (options.multiple) return listWidget("SelectMultiple", choices, places, options);
  return listWidget("Dropdown", choices, places.at(-1) ?? (choices.length > 0 ? 0 : null), options);
}

/** Radio buttons. The value is null until one is chosen, unless `value` gives one. */
export function radio(data: Iterable<unknown>, options: ChoiceOptions = {}): Input {
  const choices = choicesOf("radio", data, options, false);
  return listWidget("RadioButtons", choices, placesChosen(choices).at(-1) ?? null, options);
}

/** A box to tick for each item. The value is the list of those ticked. */
export function checkbox(data: Iterable<unknown>, options: ChoiceOptions = {}): Input {
  const choices = choicesOf("checkbox", data, options, true);
  const label = textOf(options.label);
  const boxes = choices.map(({text, isChosen}) => ({
    kind: "Checkbox",
    state: {description: text, value: isChosen, indent: false, disabled: options.disabled === true}
  }));
  return choosing(label, choices, [{kind: "Label", state: {value: label}}, ...boxes], (states) =>
    states.slice(1).flatMap(({value}, i) => (value ? i : []))
  );
}

export interface ToggleOptions extends LabelOptions {
  readonly value?: unknown;
  /** The values for on and off, where they are not true and false. */
  readonly values?: readonly [on: unknown, off: unknown];
}

/** One box to tick. The value is true or false. */
export function toggle({label: given, value, values, disabled = false}: ToggleOptions = {}): Input {
  const label = textOf(given);
  const isOn = values ? value === values[0] : Boolean(value);
  return new Input({
    label,
    parts: [{kind: "Checkbox", state: {description: label, value: isOn, indent: false, disabled}}],
    read: ([state]) => (values ?? [true, false])[state.value ? 0 : 1],
    say: ([state]) => (state.value ? "on" : "off")
  });
}
