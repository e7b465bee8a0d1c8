import {rollup} from "d3";
import {withoutConditions} from "../roles/stated.js";
import {fold} from "../roles/units.js";
import type {Draft} from "./part.js";

/** The words of the names that programs give to sheets, steps and files. */
const STOCK_WORDS = new RegExp(
  "(?<!\\p{L})(?:sheet|feuil(?:le)?|tabelle|hoja|blad|foglio|planilha|arkusz|лист|工作表|table|book|export(?:ed)?|raw|data|" +
    "daten|donnees|datos|results?|resultats|ergebnisse|summary|calcul|measurements?|mesures|messung|points|test|step|untitled|" +
    "oscillation|frequency|freq|temperature|temp|sweep|ramp|multifrequency|anonymous|default|unknown|none|n/a)(?!\\p{L})",
  "gu"
);

/** Whether a name says nothing of the material, as “Sheet1”, “Exported Data” and “Frequency - 1” do not. */
export function isStockName(name: string): boolean {
  const rest = fold(withoutConditions(name)).replace(STOCK_WORDS, "");
  return rest !== fold(withoutConditions(name)) && !/\p{L}/u.test(rest);
}

/** The sample that an instrument's export names, without the temperature of one of its runs. */
export function sampleOf({parts}: Pick<Draft, "parts">): string | undefined {
  const name = withoutConditions(parts[0].sample ?? "");
  return name === "" || isStockName(name) ? undefined : name.replace(/[_-]+ /g, " ");
}

/** The name to show for each draft, where it is not the name itself. No two materials are shown alike. */
export function uniqueTitles(drafts: readonly Draft[], names: readonly string[]): (string | undefined)[] {
  const shown = drafts.map(({title}, i) => title ?? names[i]);
  const counts = rollup(
    shown,
    ({length}) => length,
    (text) => text
  );
  return drafts.map(({title}, i) => {
    if (title === undefined || title === names[i]) return undefined;
    return counts.get(title)! > 1 ? `${title} (${names[i]})` : title;
  });
}
