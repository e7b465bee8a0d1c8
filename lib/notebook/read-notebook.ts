import {UserError} from "../messages/user-error.js";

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
  const refuse = (cause: string): never => {
    throw new UserError(`${file} cannot be published: ${cause}.`);
  };
  const damaged = "it is damaged, or is no Jupyter notebook of format 4. Open it in Jupyter and save it again";
  let notebook: {cells?: unknown; metadata?: {kernelspec?: {language?: string}}};
  try {
    notebook = Object(JSON.parse(text.replace(/^\ufeff/, "")));
  } catch {
    return refuse(damaged);
  }
  if (!Array.isArray(notebook.cells)) return refuse(damaged);
  const language = String(notebook.metadata?.kernelspec?.language ?? "typescript");
  if (!/^(type|java)script$/i.test(language))
    refuse(`its cells are ${language}, and a page runs only those of the viscobook kernel. Move it out of this folder`);
  return notebook.cells.flatMap((cell, i): NotebookCell[] => {
    const {cell_type: kind, source = refuse(damaged), metadata, attachments} = Object(cell);
    const isLeftOut = [metadata?.tags].flat().includes(LEAVE_OUT);
    if (isLeftOut || (kind !== "markdown" && kind !== "code")) return [];
    const joined = [source].flat().join("").replace(/\r\n?/g, "\n");
    return joined.trim() === "" ? [] : [{number: i + 1, kind, source: joined, attachments: attachments ?? {}}];
  });
}
