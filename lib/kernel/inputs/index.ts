// `Inputs` in a notebook: Observable Inputs' own calls, answered with Jupyter's standard widgets.
import {refusal} from "../../messages/user-error.js";

export {checkbox, radio, select, toggle} from "./choices.js";
export {number, range} from "./numbers.js";
export {table} from "./table.js";
export {text, textarea} from "./text.js";

export const [bind, button, color, date, datetime, file, form, search] =
  "bind button color date datetime file form search".split(" ").map((name) => (): never => {
    throw refusal("input-of-pages", {name});
  });
