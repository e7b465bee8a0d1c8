import {type Command, InvalidArgumentError} from "commander";
import {FIGURE_FORMATS, type FigureFormat} from "../export/format-names.js";
import {printable} from "../text/format.js";
import {type AnalysisFlags, addAnalysisOptions, analyseFromCommand} from "./analysis-options.js";
import {printNotes} from "./print-notes.js";
import {addReadOptions} from "./read-options.js";

interface Flags extends AnalysisFlags {
  readonly format?: FigureFormat[];
  readonly out: string;
}

function parseFormats(list: string, earlier: FigureFormat[] = []): FigureFormat[] {
  const formats = list.split(",").map((name) => FIGURE_FORMATS.find((format) => format === name.trim().toLowerCase()));
  if (formats.every((format) => format !== undefined)) return [...earlier, ...formats];
  throw new InvalidArgumentError(`Choose from ${FIGURE_FORMATS.join(", ")}, with commas between them.`);
}

export function addFiguresCommand(program: Command): void {
  const command = program
    .command("figures")
    .description("write the figures as PDF, PNG or SVG files")
    .argument("[inputs...]", "workbooks, text files or folders (default: those of the project)")
    .requiredOption("--out <dir>", "the folder to write them in")
    .option("--format <list>", "any of pdf, png and svg, with commas between them (default: pdf,png)", parseFormats);
  addAnalysisOptions(addReadOptions(command)).action(async (inputs: string[], flags: Flags) => {
    const analyses = await analyseFromCommand(inputs, flags);
    const {writeFigures} = await import("../files/write-figures.js");
    await writeFigures(analyses, flags.out, {
      formats: flags.format,
      onNotes: printNotes,
      onFile: (path) => console.log(printable(path))
    });
  });
}
