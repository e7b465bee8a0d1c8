import {READING_CELLS} from "./reading/cells.js";
import {READING_MATERIALS} from "./reading/materials.js";
import {READING_TABLES} from "./reading/tables.js";
import {READING_UNITS} from "./reading/units.js";

export const READING = {...READING_CELLS, ...READING_TABLES, ...READING_UNITS, ...READING_MATERIALS};
