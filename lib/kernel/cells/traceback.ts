import {inspect, types} from "node:util";
import {UserError} from "../../messages/user-error.js";
import {CellSyntaxError} from "../../notebook/parse-cell.js";
import type {ErrorContent} from "../protocol/message.js";
import {RUNTIME} from "./compile-cell.js";
import {withoutVersion} from "./import-hooks.js";
import {sourceOf} from "./sources.js";

const KERNEL_FOLDER = new URL("..", import.meta.url).href;
const MOST_FRAMES = 12;

interface Frame {
  readonly file: string;
  readonly line: number;
  readonly callee?: string;
}

const places = new WeakMap<Error, Frame>();

/** What was thrown, as an error that knows the cell's line even if its stack does not. */
export function located(thrown: unknown, cell: string, line: number): Error {
  const error = asError(thrown);
  places.set(error, {file: cell, line});
  return error;
}

function asError(thrown: unknown): Error {
  if (thrown instanceof Error || types.isNativeError(thrown)) return thrown;
  return Object.assign(new Error(inspect(thrown)), {name: "Uncaught", stack: ""});
}

export function describeError(thrown: unknown): ErrorContent {
  const error = asError(thrown);
  const [ename, evalue] = [String(error.name), String(error.message)];
  const cause = error.cause === undefined ? [] : [`Caused by ${asError(error.cause)}`];
  return {ename, evalue, traceback: [`${ename}: ${evalue}`, ...cause, ...framesOf(error).map(frameText)]};
}

/** From the fault outwards. Where the user can mend the fault, the library's own calls would only be in the way. */
function framesOf(error: Error): Frame[] {
  const isOwn = ({file}: Frame): boolean => sourceOf(file) !== undefined;
  const matters = (frame: Frame): boolean =>
    isOwn(frame) ||
    !(
      error instanceof UserError ||
      error instanceof CellSyntaxError ||
      /^node:/.test(frame.file) ||
      frame.file.startsWith(KERNEL_FOLDER)
    );
  const stack = parseStack(String(error.stack)).filter(matters);
  // A recursion is shown once.
  const frames = [...new Map(stack.map((frame) => [`${frame.file}:${frame.line}`, frame])).values()];
  const shown = frames.filter((frame, i) => i < MOST_FRAMES || isOwn(frame));
  const place = places.get(error);
  const reachesPlace = shown.some(({file, callee}) => file === place?.file && callee === undefined);
  const isShown = shown.some(({file, line}) => file === place?.file && line === place.line);
  return place && !reachesPlace && !isShown ? [...shown, place] : shown;
}

function parseStack(stack: string): Frame[] {
  return [...stack.matchAll(/^ +at (?:async )?(?:(.+?) \()?(.+):(\d+):\d+\)?$/gm)].map(([, callee, file, line]) => ({
    file: withoutVersion(file),
    line: Number(line),
    callee: callee?.replace(`${RUNTIME}_`, "")
  }));
}

function frameText({file, line, callee}: Frame): string {
  const heading = `at ${file}, line ${line}${callee ? `, in ${callee}` : ""}`;
  const lines = sourceOf(file)?.trimEnd().split(/\r?\n/);
  if (!lines) return heading;
  const excerpt = [line - 1, line, line + 1]
    .filter((number) => number >= 1 && number <= lines.length)
    .map((number) => `${number === line ? "→" : " "} ${String(number).padStart(3)}  ${lines[number - 1]}`);
  return [heading, ...excerpt].join("\n");
}
