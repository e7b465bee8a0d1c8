import {zipSync} from "fflate";
import {EXPORT_FORMATS, type ExportFormat} from "../../lib/export/format-names.js";
import {FORMAT_LABELS} from "../../lib/export/formats.js";
import {exportFiles} from "../../lib/export/index.js";
import type {View} from "../../lib/figures/figure.js";
import {phrase} from "../../lib/messages/message.js";
import type {Results} from "../../lib/rheology/results.js";
import {fileNamesOf} from "../../lib/text/file-names.js";
import {sharedUnits} from "../../lib/units/units.js";
import {html} from "./dom.js";
import {button} from "./inputs.js";
import {showNotice} from "./notice.js";
import {saveFile} from "./save.js";
import {FACTS, fetchFile} from "./site-files.js";

interface Shown {
  readonly analyses: readonly Results[];
  readonly view?: View;
}

/** A format of several files comes as one zip, since browsers block a run of downloads. */
async function saveResults({analyses, view}: Shown, format: ExportFormat): Promise<void> {
  const font = (weight: string): Promise<Uint8Array> => fetchFile(`${FACTS.scripts}${weight}.ttf`);
  const fonts = async () => ({regular: await font("regular"), bold: await font("bold")});
  const identity = {...FACTS.identity, logo: document.querySelector<HTMLImageElement>("#letterhead img")?.src};
  const files = await exportFiles(analyses, format, {document, view, fonts, identity, readAsset: fetchFile});
  const bytes = (content: Uint8Array | string): Uint8Array =>
    typeof content === "string" ? new TextEncoder().encode(content) : content;
  if (files.length === 1) saveFile(files[0].name, files[0].content);
  else
    saveFile(
      `${analyses.length > 1 ? "materials" : fileNamesOf([analyses[0].series.name])[0]}-${format}.zip`,
      zipSync(Object.fromEntries(files.map(({name, content}) => [name, bytes(content)])))
    );
  const warnings = files.flatMap(({notes = []}) => notes).filter(({level}) => level === "warning");
  if (warnings.length > 0) showNotice(phrase("sentences", {each: warnings}), sharedUnits(analyses));
}

/** A button for each export format. `shown` gives what the page shows when one is pressed. */
export function exportButtons(shown: () => Promise<Shown>): HTMLElement {
  const buttons = EXPORT_FORMATS.map((format) =>
    button(FORMAT_LABELS[format], async () => saveResults(await shown(), format))
  );
  return html`<div class="buttons" id="exports">${buttons}</div>`;
}
