import type {View} from "../figures/figure.js";
import type {Message} from "../messages/message.js";
import type {Identity} from "../project/identity.js";
import type {ExportFormat} from "./format-names.js";
import type {Fonts} from "./pdf/lettering.js";

/** What each format's download is called on a page. */
export const FORMAT_LABELS: Record<ExportFormat, string> = {
  xlsx: "Excel",
  csv: "CSV",
  json: "JSON",
  arrow: "Arrow",
  pdf: "PDF",
  html: "HTML, one file",
  abaqus: "Abaqus",
  ansys: "ANSYS",
  "abaqus-test": "Abaqus test",
  "ansys-test": "ANSYS test",
  "abaqus-utrs": "Abaqus UTRS"
};

export interface ExportFile {
  readonly name: string;
  readonly content: Uint8Array | string;
  /** Where a format has several files: the table or the material that this one holds, as it stands in `name`. */
  readonly part?: string;
  /** What the user should be told. The file says it too. */
  readonly notes?: readonly Message[];
}

/** What an export needs besides the analyses. */
export interface ExportTools {
  readonly document?: Document;
  /** A function is called only for a PDF, so a page fetches no font before it is needed. */
  readonly fonts?: Fonts | (() => Promise<Fonts>);
  readonly view?: View;
  /** The lab, its client and its remarks, for a PDF, a page and a workbook. */
  readonly identity?: Identity;
  /** For a page: gives one of the files that are compiled with the package. */
  readonly readAsset?: (name: string) => Promise<Uint8Array>;
  /** Is told before each report is made, and with empty text at the end. */
  readonly onProgress?: (text: string) => void;
}
