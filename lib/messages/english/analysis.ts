import {CURVES} from "./analysis-curves.js";
import {MATERIALS} from "./analysis-materials.js";
import {VALUES} from "./analysis-values.js";

export const ANALYSIS = {...MATERIALS, ...CURVES, ...VALUES};
