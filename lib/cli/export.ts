import {join, relative} from "node:path";
import {type Command, Option} from "commander";
import {EXPORT_FORMATS, type ExportFormat} from "../export/format-names.js";
import {printable} from "../text/format.js";
import {
  type AnalysisFlags,
  addAnalysisOptions,
  analyseFromCommand,
  INPUTS_HELP,
  requestOf
} from "./analysis-options.js";
import {printNotes} from "./print-notes.js";
import {showProgress} from "./progress.js";
import {addReadOptions} from "./read-options.js";

interface Flags extends AnalysisFlags {
  readonly format?: ExportFormat;
  readonly out?: string;
}

async function exportResults(inputs: string[], flags: Flags, command: Command): Promise<void> {
  for (const option of ["--format <format>", "--out <path>"])
    if (inputs.length > 0 && flags[option.split(/\W+/)[1] as keyof Flags] === undefined)
      command.error(`error: required option '${option}' not specified`);
  const [{FOLDERS, identityOf, openProject}, {filesOf}, {writeExport}, {readAsset}] = await Promise.all([
    import("../project-folder/open-project.js"),
    import("../project-folder/project-materials.js"),
    import("../files/write-export.js"),
    import("../files/package-root.js")
  ]);
  const project = inputs.length === 0 ? await openProject() : undefined;
  const identity = project && (await identityOf(project));
  const analyses = await analyseFromCommand(inputs, flags);
  const out = flags.out ?? `${relative(".", join(project!.folder, FOLDERS.exports)) || "."}/`;
  const paths = await writeExport(analyses, flags.format ?? "xlsx", out, {
    inputs: await filesOf(requestOf(inputs, flags)),
    identity,
    readAsset,
    onNotes: printNotes,
    onProgress: showProgress
  });
  for (const path of paths) console.log(printable(path));
}

export function addExportCommand(program: Command): void {
  const command = program
    .command("export")
    .description("write the results for a spreadsheet, a solver or a client")
    .argument("[inputs...]", INPUTS_HELP)
    .addOption(
      new Option("--format <format>", "what to write (in a project, by default: xlsx)").choices(EXPORT_FORMATS)
    )
    .option(
      "--out <path>",
      "the file to write, or a folder if it has no extension (in a project, by default: exports)"
    );
  addAnalysisOptions(addReadOptions(command)).action(exportResults);
}
