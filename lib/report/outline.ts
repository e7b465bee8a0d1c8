import type {Medium, Note} from "../messages/words.js";
import type {Identity} from "../project/identity.js";
import type {Results} from "../rheology/results.js";
import type {Block, Section, Table} from "./blocks.js";
import {remarkOn} from "./identity.js";
import {messagesOf} from "./messages.js";
import {engineeringTable} from "./tables/design.js";
import {findingTable} from "./tables/findings.js";
import {parameterTable, rankingTable} from "./tables/models.js";
import {pavementTables, r84PavementTables} from "./tables/pavement.js";
import {isothermTable} from "./tables/points.js";
import {priorTable} from "./tables/priors.js";
import {pronyTable} from "./tables/prony.js";
import {provenanceTable} from "./tables/provenance.js";
import {r84Table} from "./tables/r84.js";
import {lawInUseTable, lawTable, shiftTable} from "./tables/shifts.js";
import {replicateTable, specimenTable} from "./tables/specimens.js";
import {spectrumTable} from "./tables/spectrum.js";

export interface ReportOptions {
  /** Where it is read, which decides whether a message points to a control, an option or a flag. "page" by default. */
  readonly medium?: Medium;
  /** It gives the remark on the material. Each medium sets the rest in its own head. */
  readonly identity?: Identity;
  /** `answer` is the first section alone, and `main` leaves out the folded ones and the provenance. `all` by default. */
  readonly extent?: "answer" | "main" | "all";
}

/** For a list of materials in one text: a group gets its main sections, and its specimens only their answers. */
export function extentAmong(analyses: readonly Results[]): (analysis: Results) => "answer" | "main" {
  const grouped = new Set(analyses.flatMap(({series}) => series.specimens?.map(({name}) => name) ?? []));
  return ({series}) => (grouped.has(series.name) ? "answer" : "main");
}

export interface OutlineOptions extends ReportOptions {
  /** Gives those of the named figures that exist. By default there are none, and Plot need not be loaded. */
  readonly figures?: (...ids: string[]) => Block[];
  readonly hiddenModels?: readonly string[];
}

export function tableBlocks(table: Table | null, half = false): Block[] {
  return table ? [{kind: "table", table, half}] : [];
}

export function noteBlocks(notes: readonly Note[]): Block[] {
  return notes.length > 0 ? [{kind: "notes", notes}] : [];
}

/** A section that is filled only if it is wanted, since the diagnostics are costly. */
type Plan = Omit<Section, "blocks"> & {blocks(): Block[]};

/** What a material's report says, and in which order: the answer, then the evidence, then what few readers need. */
export function outlineOf(analysis: Results, options: OutlineOptions = {}): Section[] {
  const {medium = "page", identity, extent = "all", figures = () => [], hiddenModels = []} = options;
  const {series, fits, workingModel, lawInUse, material, r84} = analysis;
  const {verdict, warnings, remarks} = messagesOf(analysis, medium);
  const remark = remarkOn(series.name, identity);
  const working = fits.filter(({model}) => model === workingModel);
  const others = fits.filter(({model}) => model !== workingModel && !hiddenModels.includes(model));
  const parameters = (list: typeof fits): Block[] =>
    list.flatMap((fit) => tableBlocks(parameterTable(analysis, fit), true));
  const pavement = (): Block[] => pavementTables(analysis).flatMap((table) => tableBlocks(table));
  const [lawFigure, otherLawFigure] = lawInUse === "WLF" ? ["wlf", "shift-laws"] : ["shift-laws", "wlf"];
  const stability = figures("wlf-stability");
  const plans: Plan[] = [
    {
      id: "verdict",
      title: "Result",
      blocks: () => [
        {kind: "verdict", verdict: {...verdict, findings: []}},
        ...figures("master-curve", "ramp"),
        ...tableBlocks(engineeringTable(analysis, medium)),
        ...parameters(working),
        ...tableBlocks(spectrumTable(analysis), true),
        ...tableBlocks(lawInUseTable(analysis), true),
        ...(remark ? [{kind: "text", text: `Remark: ${remark}`} as const] : []),
        ...noteBlocks(warnings)
      ]
    },
    {
      id: "design",
      title: r84 ? "AASHTO R 84 and Pavement ME" : material === "mixture" ? "Pavement ME" : "Cracking",
      blocks: () => [
        ...tableBlocks(r84Table(analysis), true),
        ...figures("r84", "glover-rowe"),
        // Only one table may be offered for Pavement ME, and the standard's comes first.
        ...(r84 ? r84PavementTables(analysis).flatMap((table) => tableBlocks(table)) : pavement())
      ]
    },
    {
      id: "specimens",
      title: "Specimens",
      blocks: () => [
        ...figures("specimens"),
        ...tableBlocks(specimenTable(analysis)),
        ...tableBlocks(replicateTable(analysis))
      ]
    },
    {id: "checks", title: "Checks", blocks: () => tableBlocks(findingTable(verdict.findings))},
    {id: "measurements", title: "Measurements", blocks: () => figures("transient", "isotherms", "cole-cole", "black")},
    {
      id: "shifting",
      title: "Shift factors",
      blocks: () => [
        ...figures(lawFigure),
        ...tableBlocks(shiftTable(analysis, medium), true),
        ...figures("vertical-shift"),
        ...(lawInUse === "WLF" ? stability : [])
      ]
    },
    {id: "models", title: "Model fit", blocks: () => [...figures("residuals"), ...tableBlocks(priorTable(analysis))]},
    {
      id: "time",
      title: "Prony series",
      folded: material !== "polymer",
      blocks: () => [
        ...figures("spectrum"),
        ...tableBlocks(pronyTable(analysis), true),
        ...figures("card", "relaxation")
      ]
    },
    {
      id: "other-models",
      title: "Other models and shift laws",
      // Whoever names several models wants to see each of them.
      folded: (analysis.options.model?.length ?? 0) < 2,
      blocks: () => [
        ...figures("models"),
        ...tableBlocks(rankingTable(analysis)),
        ...parameters(others),
        ...figures(otherLawFigure),
        ...(lawInUse === "WLF" ? [] : stability),
        ...tableBlocks(lawTable(analysis)),
        ...(r84 ? pavement() : [])
      ]
    },
    {
      id: "diagnostics",
      title: "Diagnostics",
      folded: true,
      blocks: () => [
        ...figures("isochrones", "kramers-kronig", "shift-methods"),
        ...tableBlocks(isothermTable(analysis), true)
      ]
    },
    {
      id: "provenance",
      title: "Provenance",
      blocks: () => [...tableBlocks(provenanceTable(analysis)), ...noteBlocks(remarks)]
    }
  ];
  const wanted = {
    answer: plans.slice(0, 1),
    main: plans.filter(({id, folded}) => !folded && id !== "provenance"),
    all: plans
  };
  return wanted[extent].map((plan) => ({...plan, blocks: plan.blocks()})).filter(({blocks}) => blocks.length > 0);
}

/** The tables of some sections, in their order. */
export function tablesIn(sections: readonly Section[]): Table[] {
  return sections.flatMap(({blocks}) => blocks.flatMap((block) => (block.kind === "table" ? [block.table] : [])));
}
