import {findByName} from "../../messages/find-by-name.js";
import {kaelble} from "./kaelble.js";
import type {ShiftLaw} from "./law.js";
import {arrhenius, quadratic} from "./linear-laws.js";
import {table} from "./table.js";
import {wlf} from "./wlf.js";
import {wlfArrhenius} from "./wlf-arrhenius.js";

export const SHIFT_LAWS: readonly ShiftLaw[] = [wlf, arrhenius, quadratic, kaelble, wlfArrhenius, table];

export function lawNamed(name: string): ShiftLaw {
  return findByName(SHIFT_LAWS, name, "law");
}
