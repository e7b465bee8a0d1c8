import type {Row} from "../cells/grid.js";
import {RANK} from "../roles/heading.js";
import {CONDITIONS, isResponse, type Quantity, RESPONSES} from "../roles/quantities.js";
import {statedIn} from "../roles/stated.js";
import {agree, arePartsOf, isPhaseOf} from "./compare-columns.js";
import type {Column} from "./header.js";
import {panelsOf} from "./panels.js";

/** The columns of one specimen in a header that may hold several. */
export interface SpecimenColumns {
  readonly columns: Partial<Record<Quantity, Column>>;
  /** Other columns that could have been taken. */
  readonly rivals: readonly Column[];
  /** Columns of names, any of which may tell specimens apart. */
  readonly labels: readonly Column[];
  /** The first and last column that belong to it alone. */
  readonly left: number;
  readonly right: number;
}

/** Splits a header into specimens, each with its own temperature and frequency columns or the nearest on its left. */
export function specimensOf(all: readonly Column[], rows: readonly Row[]): SpecimenColumns[] {
  const specimens: SpecimenColumns[] = [];
  const shared: SpecimenColumns["columns"] = {};
  const panels = panelsOf(all);
  for (const panel of panels) {
    const rivals: Column[] = [];
    // Of two like columns, the test's own stands nearer to the frequency.
    const centre = (best(panel, "frequency")[0] ?? panel.find(({quantity}) => isResponse(quantity)))?.column ?? 0;
    const distance = ({column}: Column): number => Math.abs(column - centre);
    for (const quantity of CONDITIONS) {
      const [first, ...others] = best(panel, quantity).sort((a, b) => distance(a) - distance(b));
      // Of Hz and rad/s, take the one that needs no conversion.
      const chosen = [first, ...others].find((column) => column?.unit?.symbol === "Hz") ?? first;
      shared[quantity] = chosen ?? shared[quantity];
      rivals.push(...[first, ...others].filter((column) => column && column !== chosen));
    }
    const groups = responsesOf(panel, rows);
    const taken = new Set(groups.flatMap((group) => Object.values(group).map(({column}) => column)));
    // A second modulus deserves a remark even under a vague name. A second phase does not, once storage and loss confirm the first.
    const isRival = ({quantity, rank, unit}: Column): boolean =>
      quantity === "modulus"
        ? rank < RANK.weak || unit !== undefined
        : rank < RANK.weak && !(quantity === "phase" && groups[0]?.loss && groups[0].phase);
    rivals.push(
      ...panel.filter((column) => isResponse(column.quantity) && isRival(column) && !taken.has(column.column))
    );
    const starts = groups.map((group, i) => (i === 0 ? panel[0].column : modulusColumnOf(group).column));
    const last = panel.at(-1)?.column ?? 0;
    const labels = panel.filter(({quantity}) => quantity === "specimen");
    for (const [i, group] of groups.entries())
      specimens.push({
        columns: {...shared, ...group},
        rivals,
        labels,
        left: starts[i],
        right: (starts[i + 1] ?? last + 1) - 1
      });
  }
  return specimens;
}

/** The column that gives the size of the modulus. */
export function modulusColumnOf(columns: SpecimenColumns["columns"]): Column {
  return (columns.modulus ?? columns.storage)!;
}

/** The columns with the clearest names for a quantity. */
function best(panel: readonly Column[], quantity: Quantity): Column[] {
  const candidates = panel.filter((column) => column.quantity === quantity);
  const rank = candidates.reduce((lowest, column) => Math.min(lowest, column.rank), Infinity);
  // Several columns with labels are replicates, even beside one without.
  const areReplicates = isResponse(quantity) && candidates.filter((column) => column.rank === RANK.labelled).length > 1;
  return candidates.filter((column) => column.rank === rank || (areReplicates && column.rank === RANK.labelled));
}

/** Gives each modulus its phase, storage and loss: by label, else by order, else by standing next to it. */
function responsesOf(panel: readonly Column[], rows: readonly Row[]): SpecimenColumns["columns"][] {
  const distinct = (quantity: Quantity): Column[] =>
    best(panel, quantity).filter((column, i, list) => {
      const isConverted = i > 0 && column.unit !== list[i - 1].unit && column.label === list[i - 1].label;
      return !(isConverted && agree(column, list[i - 1], rows));
    });
  const [moduli, storages] = [withoutRivals(distinct("modulus"), distinct("phase")), distinct("storage")];
  const isVague = moduli[0]?.rank === RANK.weak && storages[0]?.rank < RANK.weak;
  const leads = isVague || storages.length > moduli.length ? storages : moduli;
  const groups: SpecimenColumns["columns"][] = leads.map((lead) => ({[lead.quantity!]: lead}));
  for (const quantity of RESPONSES) {
    if (quantity === leads[0]?.quantity || (quantity === "modulus" && isVague)) continue;
    const candidates = distinct(quantity);
    // A vague name must not overrule a clear modulus and phase.
    if (candidates[0]?.rank === RANK.weak && quantity !== "phase" && leads[0]?.quantity === "modulus") continue;
    const [keys, leadKeys] = [candidates.map(keyOf), leads.map(keyOf)];
    const isKeyed = new Set(leadKeys).size === leads.length && keys.some((key) => key && leadKeys.includes(key));
    for (const [i, lead] of leads.entries()) {
      const isBeside = ({column}: Column): boolean =>
        column > lead.column && column < (leads[i + 1]?.column ?? Infinity);
      const inOrder = leads.length === 1 || candidates.length === leads.length;
      // Fewer phases than moduli, all after the last of them, could be anyone's.
      const isBunched =
        !inOrder && candidates[0]?.column > leads.at(-1)!.column && lead.column - leads[i - 1]?.column === 1;
      const match = isKeyed
        ? candidates[keys.indexOf(leadKeys[i])]
        : inOrder
          ? candidates[i]
          : candidates.find(isBeside);
      if (match && (isKeyed || !isBunched)) groups[i][quantity] = match;
    }
  }
  return groups.length === 1 ? [confirmed(groups[0], panel, rows)] : groups;
}

/**
 * Moduli that share one phase, under different names that have no labels, are rival estimates for one specimen.
 * The one that is called complex or dynamic is the test's own.
 */
function withoutRivals(moduli: Column[], phases: readonly Column[]): Column[] {
  const names = new Set(moduli.map(({text}) => text.replace(/[([].*|[\d\s]/g, "").toLowerCase()));
  const isLabelled = ({label, text}: Column): boolean => /\d/.test(text) || (label !== "" && !/elastic/i.test(label));
  if (moduli.length < 2 || phases.length > 1 || names.size < moduli.length || moduli.some(isLabelled)) return moduli;
  return [moduli.find(({text}) => /\*|compl|dyn/i.test(text)) ?? moduli[0]];
}

/** Vague names such as E1 and E2 are believed where their values make up the modulus. They then show which angle is its phase. */
function confirmed(
  group: SpecimenColumns["columns"],
  panel: readonly Column[],
  rows: readonly Row[]
): SpecimenColumns["columns"] {
  const [storage, loss] = [group.storage ?? best(panel, "storage")[0], group.loss ?? best(panel, "loss")[0]];
  if (!group.modulus || !storage || !loss) return group;
  const {modulus, ...parts} = group;
  const isWhole = (): boolean => arePartsOf(modulus, storage, loss, rows);
  // Beside G′ and G″, a bare “g” or “e” is as likely a strain.
  if (group.storage && group.loss) return /^[eg]$/i.test(modulus.text) && !isWhole() ? parts : group;
  if (!isWhole()) return group;
  const angles = [group.phase, ...panel.filter(({quantity}) => quantity === "phase")];
  const phase = angles.find((angle) => angle && isPhaseOf(angle, storage, loss, rows));
  const {phase: _, ...others} = group;
  const sure = (column: Column): Column => ({...column, rank: RANK.plain, label: ""});
  return {
    ...others,
    storage: sure(storage),
    loss: sure(loss),
    ...(phase && {phase: sure(phase)}),
    modulus: group.modulus
  };
}

function keyOf({label, text}: Column): string {
  return [label.toLowerCase(), ...CONDITIONS.map((condition) => statedIn(text, condition)?.value ?? "")]
    .join(" ")
    .trim();
}
