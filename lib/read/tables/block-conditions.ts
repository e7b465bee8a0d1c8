import {type Cell, isFilled} from "../cells/grid.js";
import {RANK} from "../roles/heading.js";
import {CONDITIONS, type Condition} from "../roles/quantities.js";
import type {Block} from "./block.js";
import {type Caption, settingIn, statementIn} from "./captions.js";
import type {Section} from "./sections.js";
import type {Sheet, Statement} from "./table.js";

/** For each section, the temperature and frequency that it has no column for, as the texts above it state them. */
export function statementsOf(
  sheet: Sheet,
  {specimen: {columns}, above}: Block,
  sections: readonly Section[],
  over: readonly Caption[]
): Map<Condition, Statement>[] {
  const statements = sections.map(() => new Map<Condition, Statement>());
  const cellsOf = ({rows}: Section, condition: Condition): Cell[] =>
    rows.map(({cells}) => cells[columns[condition]?.column ?? -1]);
  for (const condition of CONDITIONS) {
    // The temperatures beside a reduced frequency are those before shifting.
    const isShifted = condition === "temperature" && columns.frequency?.rank === RANK.reduced;
    const isOpen = sections.map(
      (section) => isShifted || !section.rows.some(({cells}) => isFilled(cells[columns[condition]?.column ?? -1]))
    );
    if (!isOpen.includes(true)) continue;
    const own = sections.map(({captions}) => (isShifted ? undefined : statementIn(captions, condition)));
    const general =
      (isShifted ? settingIn(sheet, above, condition, true) : undefined) ??
      statementIn(over, condition) ??
      settingIn(sheet, above, condition);
    const swept = condition === "temperature" ? "frequency" : "temperature";
    sections.forEach((section, s) => {
      // A temperature still holds after a row of remarks, unless the frequencies start again there. Likewise a frequency.
      const goesOn = s > 0 && !cellsOf(sections[s - 1], swept).includes(cellsOf(section, swept)[0]);
      const inherited = goesOn ? statements[s - 1].get(condition) : undefined;
      const statement = own[s] ?? inherited ?? (s === 0 || !own.some(Boolean) ? general : undefined);
      if (statement && isOpen[s]) statements[s].set(condition, statement);
    });
  }
  return statements;
}
