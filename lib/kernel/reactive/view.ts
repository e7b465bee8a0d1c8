import {refuseArgument} from "../../api/arguments.js";
import {phrase} from "../../messages/message.js";
import {refusal} from "../../messages/user-error.js";
import {changeValue} from "../cells/scope.js";
import {display} from "../display/display.js";
import {Control} from "../inputs/control.js";
import {Input} from "../inputs/input.js";
import {type Cell, lastGiver, takersOf, withDependents} from "./cell-graph.js";

/** The cells that have yet to follow a control. */
export const due = new Set<Cell>();

let running: {readonly cell: Cell; readonly earlier: Control[]} | undefined;

/** Gives the cell the controls that `view` makes, until the function that this returns is called. */
export function collectControls(cell: Cell): () => void {
  const run = {cell, earlier: cell.controls};
  running = run;
  cell.controls = [];
  return () => {
    if (running === run) running = undefined;
    for (const control of run.earlier) if (!cell.controls.includes(control)) control.close();
  };
}

/**
 * Shows an input as a control, and gives its value. When it is moved, the cells that use the value run again.
 *
 *     const t = view(Inputs.range([0, 40], {label: "Temperature (°C)", value: 10}));
 */
export function view<T>(input: Input<T>): T {
  if (!(input instanceof Input)) refuseArgument(input, "view: input", phrase("wanted/input"));
  if (!running) throw refusal("view-outside-cell");
  const {cell, earlier} = running;
  // A cell that follows its own control is drawn anew, which would end a drag, so that control waits for the release.
  const control =
    earlier[cell.controls.length]?.keptFor(input) ?? new Control(input, {continuous: cell.viewed !== null});
  cell.controls.push(control);
  control.onMove = (session) => moved(cell, control, session);
  if (input.preview) display(input.preview);
  display(control);
  return input.value;
}

function moved(cell: Cell, control: Control, session: string): void {
  const name = cell.viewed?.length === cell.controls.length ? cell.viewed[cell.controls.indexOf(control)] : undefined;
  if (name !== undefined) {
    cell.values.set(name, control.value);
    if (lastGiver(name) === cell) changeValue(name, control.value);
  }
  const first = name === undefined ? [cell] : takersOf(cell, [name]);
  for (const each of first) due.add(each);
  control.warnIfUnseen(withDependents(first).some(({origin}) => origin.session !== session));
}
