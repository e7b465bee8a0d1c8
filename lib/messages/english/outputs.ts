import {EXPORTS} from "./outputs-exports.js";
import {LIBRARY} from "./outputs-library.js";
import {PAGES} from "./outputs-pages.js";

export const OUTPUTS = {...LIBRARY, ...EXPORTS, ...PAGES};
