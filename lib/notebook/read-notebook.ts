import {refusal} from "../messages/user-error.js";

export interface NotebookCell {
  /** Its place in the notebook, from 1, counting cells of every kind. */
  readonly number: number;
  readonly kind: "markdown" | "code";
  readonly source: string;
  /** The pictures pasted into a Markdown cell: by name, then by media type, in base 64. */
  readonly attachments: Readonly<Record<string, Readonly<Record<string, string | string[]>>>>;
}

/** The tag by which nbconvert and Jupyter Book, too, are told to leave a cell out. */
export const LEAVE_OUT = "remove-cell";

/** The cells of an .ipynb file that belong in a page. */
export function readNotebook(text: string, file: string): NotebookCell[] {
  const damaged = (): never => {
    throw refusal("notebook/damaged", {file});
  };
  let notebook: {cells?: unknown; metadata?: {kernelspec?: {language?: string}}};
  try {
    notebook = Object(JSON.parse(text.replace(/^\ufeff/, "")));
  } catch {
    return damaged();
  }
  if (!Array.isArray(notebook.cells)) return damaged();
  const language = String(notebook.metadata?.kernelspec?.language ?? "typescript");
  if (!/^(type|java)script$/i.test(language)) throw refusal("notebook/other-language", {file, language});
  return notebook.cells.flatMap((cell, i): NotebookCell[] => {
    const {cell_type: kind, source = damaged(), metadata, attachments} = Object(cell);
    const isLeftOut = [metadata?.tags].flat().includes(LEAVE_OUT);
    if (isLeftOut || (kind !== "markdown" && kind !== "code")) return [];
    const joined = [source].flat().join("").replace(/\r\n?/g, "\n");
    return joined.trim() === "" ? [] : [{number: i + 1, kind, source: joined, attachments: attachments ?? {}}];
  });
}
