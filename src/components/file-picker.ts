import {text, toggle} from "@observablehq/inputs";
import {READING_LABELS} from "../../lib/messages/english/labels.js";
import {phrase} from "../../lib/messages/message.js";
import {reasonOf, refusal, UserError} from "../../lib/messages/user-error.js";
import {checkFileSize} from "../../lib/read/limits.js";
import type {InputFile, ReadOptions} from "../../lib/read/read-files.js";
import {html} from "./dom.js";
import {handled} from "./inputs.js";

const TEXT_OPTIONS = {
  unit: "Pa, kPa, MPa, GPa, psi or ksi",
  sheet: "a sheet's name",
  range: "B3:E40, or a named range",
  columns: "T=A,f=B,modulus=D,phase=E"
};

async function load(file: File): Promise<InputFile> {
  try {
    checkFileSize(file.size);
    return {name: file.name, bytes: new Uint8Array(await file.arrayBuffer())};
  } catch (error) {
    const what = error instanceof UserError ? reasonOf(error) : phrase("picked-file-lost");
    throw refusal("about", {subject: file.name, what});
  }
}

/** Takes files by a drop anywhere on the page or from a dialog, and offers them again when a reading option changes. */
export function filePicker(onPick: (load: () => Promise<InputFile[]>, options: ReadOptions) => void): HTMLElement {
  let files: File[] = [];
  let options: ReadOptions = {};
  const chosen = html`<p class="caption">xlsx, xlsm, xls, ods, CSV or text, as the instrument saved it.</p>`;
  const pick = (list: Iterable<File> = files): void => {
    const picked = [...list];
    if (picked.length === 0) return;
    files = picked;
    chosen.textContent = picked.map(({name}) => name).join(", ");
    onPick(() => Promise.all(picked.map(load)), options);
  };
  const set = (change: ReadOptions): void => {
    options = {...options, ...change};
    pick();
  };
  const input: HTMLInputElement = html`<input type="file" multiple class="unseen">`;
  input.oninput = (event) => event.stopPropagation();
  input.onchange = () => {
    pick(input.files ?? []);
    // Otherwise choosing the same file again, after saving it, would go unnoticed.
    input.value = "";
  };
  const zone = html`<div class="drop"><label>${input}Drop files here, or <u>choose them</u></label>${chosen}</div>`;
  addEventListener("dragover", (event) => {
    event.preventDefault();
    zone.classList.add("over");
  });
  addEventListener("dragleave", () => zone.classList.remove("over"));
  addEventListener("drop", (event) => {
    event.preventDefault();
    zone.classList.remove("over");
    pick(event.dataTransfer?.files ?? []);
  });
  const boxes = Object.entries(TEXT_OPTIONS).map(([key, placeholder]) => {
    const box = handled(text({label: READING_LABELS[key as keyof typeof TEXT_OPTIONS], placeholder}), () => undefined);
    box.onchange = () => set({[key]: box.value.trim() || undefined});
    return box;
  });
  const label = `${READING_LABELS.merge} all files and sheets into one material`;
  const merge = handled(toggle({label}), (checked) => set({merge: checked || undefined}));
  return html`<div>${zone}<details><summary>Reading options, for a file that does not speak for itself</summary>${boxes}${merge}</details></div>`;
}
