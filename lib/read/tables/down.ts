import {isText} from "../cells/grid.js";
import {checkTableCount} from "../limits.js";
import {MEASURED} from "../roles/quantities.js";
import {applyChoices} from "./apply-choices.js";
import type {Block} from "./block.js";
import {tablesOfBlock} from "./block-tables.js";
import {SETTING_ROWS} from "./captions.js";
import {SAMPLE_ROWS} from "./compare-columns.js";
import type {Header} from "./header.js";
import {modulusColumnOf, type SpecimenColumns, specimensOf} from "./specimens.js";
import type {FoundTable, Sheet} from "./table.js";

/** The tables whose quantities run down the columns under these headers. */
export function tablesDown(sheet: Sheet, headers: readonly Header[]): FoundTable[] {
  const {rows} = sheet.grid;
  const tables: FoundTable[] = [];
  checkTableCount(headers.length);
  for (const [h, header] of headers.entries()) {
    const sample = rows.slice(header.end, header.end + SAMPLE_ROWS);
    const specimens = applyChoices(specimensOf(header.columns, sample), header.columns, sheet.choices);
    const blockOf = (specimen: SpecimenColumns): Block => {
      const lead = modulusColumnOf(specimen.columns).column;
      const used = MEASURED.flatMap((quantity) => specimen.columns[quantity]?.column ?? []);
      const next = headers.find(
        (other, i) => i > h && other.columns.some(({column, quantity}) => quantity && used.includes(column))
      );
      const floor = tables.findLast(({area}) => area.left <= lead && area.right >= lead)?.area.bottom ?? -1;
      const neighbour = tables.findLast(({area}) => area.right < specimen.left && area.bottom >= rows[header.at].index);
      const above = rows
        .slice(Math.max(0, header.at - SETTING_ROWS), header.at)
        .filter(({index, cells}) => index > floor || (index === floor && isText(cells[lead])));
      const [body, isAlone] = [rows.slice(header.end, next?.at), specimens.length === 1];
      return {
        header,
        specimen,
        above: above.reverse(),
        body,
        isAlone,
        margin: neighbour ? neighbour.area.right + 1 : 0
      };
    };
    checkTableCount(tables.length + specimens.length);
    const found = specimens.flatMap((specimen) => tablesOfBlock(sheet, blockOf(specimen)));
    checkTableCount(tables.push(...found));
  }
  return tables;
}
