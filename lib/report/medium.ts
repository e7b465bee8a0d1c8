import type {Note} from "../messages/note.js";
import {SETTING_LIST} from "../settings/declared.js";
import {flagOf} from "../settings/setting.js";

/** Where a message is read. A `document` is a PDF or a workbook, which has no controls of its own. */
export type Medium = "terminal" | "page" | "notebook" | "document";

/** What a page calls each option that says how to read a file. */
export const READING_LABELS = {
  sheet: "Sheet",
  range: "Range",
  columns: "Columns",
  unit: "Modulus unit",
  merge: "Merge"
} as const;

interface Option {
  readonly key: string;
  readonly label: string;
  readonly choices?: readonly string[];
  /** Set on a flag that is always followed by its argument. */
  readonly takesAnyWord?: boolean;
  readonly reading?: boolean;
  /** Set on a flag that turns its option off. */
  readonly negated?: boolean;
}

const OPTIONS = new Map<string, Option>([
  ...SETTING_LIST.map(([key, setting]): [string, Option] => [flagOf(key), {key, ...setting}]),
  ...Object.entries(READING_LABELS).map(([key, label]): [string, Option] => [flagOf(key), {key, label, reading: true}]),
  ["--no-merge", {key: "merge", label: READING_LABELS.merge, reading: true, negated: true}],
  ["--format", {key: "format", label: "Download", takesAnyWord: true}]
]);

/** A name in quotation marks, or a flag with the verb before it and the word after it, which may be its argument. */
const NAME_OR_FLAG = /“[^”]*”|(\b[Gg]ive )?(?<![\w-])(--[a-z]+(?:-[a-z]+)*)(?: (?!--)([^\s“]*[^\s.,;:)“]))?/g;

function pointerTo(flag: string, argument: string | undefined, medium: Medium): string {
  const {key, label, reading, negated} = OPTIONS.get(flag)!;
  if (medium === "notebook") {
    if (negated) return `{${key}: false}`;
    if (argument === undefined) return `the option ${key}`;
    return `{${key}: ${Number.isFinite(Number(argument)) ? argument : JSON.stringify(argument)}}`;
  }
  if (key === "format" && argument !== undefined) return `the “${argument}” download`;
  const place = `the “${label}” ${reading ? "reading option" : medium === "page" ? "control" : "setting"}`;
  if (negated) return `“no” in ${place}`;
  return argument === undefined ? place : `“${argument}” in ${place}`;
}

/**
 * The analysis and the reader name command-line flags in their messages. This points instead to what the medium has:
 * "Settle it with --material." becomes "Settle it with the “Material class” control." on a page.
 */
export function reworded(message: string, medium: Medium): string {
  if (medium === "terminal") return message;
  return message.replace(NAME_OR_FLAG, (whole, verb = "", flag = "", word: string | undefined, at: number) => {
    const option = OPTIONS.get(flag);
    if (!option) return whole;
    const argument =
      word !== undefined && (option.takesAnyWord || /[=:]|^-?\d/.test(word) || option.choices?.includes(word))
        ? word
        : undefined;
    const rest = word !== undefined && argument === undefined ? ` ${word}` : "";
    // One gives a value, but uses a control.
    const lead = argument === undefined && !option.negated ? verb.replace("give", "use").replace("Give", "Use") : verb;
    const text = `${lead}${pointerTo(flag, argument, medium)}${rest}`;
    return /(^|\. )$/.test(message.slice(0, at)) ? text[0].toUpperCase() + text.slice(1) : text;
  });
}

export function rewordedNotes(notes: readonly Note[], medium: Medium): Note[] {
  return notes.map((note) => ({...note, message: reworded(note.message, medium)}));
}
