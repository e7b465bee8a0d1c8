import {type Input, select} from "@observablehq/inputs";
import {shownName} from "../../../lib/figures/symbols.js";
import {reasonOf} from "../../../lib/messages/user-error.js";
import {worded, words} from "../../../lib/messages/words.js";
import {OPEN_FILE} from "../../../lib/page/one-file.js";
import type {ReadResult} from "../../../lib/read/read-files.js";
import {notesHtml} from "../../../lib/report/html.js";
import {groupsOf} from "../../../lib/rheology/groups/find-groups.js";
import type {Series} from "../../../lib/rheology/series.js";
import {html, setBusy} from "../dom.js";
import {filePicker} from "../file-picker.js";
import {announce, handled, withValue} from "../inputs.js";
import {IS_ONE_FILE, scriptAddress, solver} from "../site-files.js";
import {type ReadRequest, workerAt} from "../worker-calls.js";
import {MaterialState} from "./material-state.js";

let materials = new Map<Series, MaterialState>();

/** The materials of the reader's file that have been looked at. */
export function opened(): MaterialState[] {
  return [...materials.values()];
}

/** Asks for a file, and gives one of its materials. Nothing goes into the address, which a reload would send to a server. */
export function openFileInput(): Input<MaterialState | undefined> {
  let material: MaterialState | undefined;
  let read: ((request: ReadRequest) => Promise<ReadResult>) | undefined;
  let attempts = 0;
  const status = html`<p role="status" id="open-status"></p>`;
  const [notes, chooser]: HTMLElement[] = [html`<div></div>`, html`<div></div>`];

  /** Runs work that a later attempt makes void. The last material is hidden meanwhile, lest it pass for the new one. */
  async function attempt(work: (isLatest: () => boolean) => Promise<void>): Promise<void> {
    const mine = ++attempts;
    document.body.classList.remove("is-live");
    setBusy(true);
    Object.assign(status, {className: "", textContent: "Working…"});
    const failure = await work(() => mine === attempts).then(
      () => "",
      (error) => words(reasonOf(error), {medium: "page"})
    );
    if (mine === attempts) Object.assign(status, {className: failure && "failure", textContent: failure});
  }

  async function open(series: Series, isLatest: () => boolean): Promise<void> {
    const found =
      materials.get(series) ??
      new MaterialState({series, options: {}, solution: await solver()({series, options: {}})});
    if (!isLatest()) return;
    materials.set(series, found);
    material = found;
    announce(input);
  }

  const picker = filePicker((load, options) =>
    attempt(async (isLatest) => {
      for (const node of [notes, chooser]) node.replaceChildren();
      read ??= workerAt(scriptAddress("reader.js"));
      solver();
      const result = await read({files: await load(), options});
      if (!isLatest()) return;
      const grouping = groupsOf(result.series.map((series) => ({series, options: {}})));
      const found = [...grouping.groups, ...result.series];
      const format = (series: Series): string =>
        `${shownName(series)}${series.specimens ? ` (${series.specimens.length} specimens)` : ""}`;
      materials = new Map();
      notes.innerHTML = notesHtml(worded([...result.notes, ...grouping.notes], {medium: "page"}));
      if (found.length > 1)
        chooser.append(
          handled(select(found, {label: "Material", format}), (series) => attempt((still) => open(series, still)))
        );
      await open(found[0], isLatest);
    })
  );
  const offer = IS_ONE_FILE
    ? null
    : html` <a href=${OPEN_FILE} download>Download this page</a> to use it with no server.`;
  const input = withValue(
    html`<div id="opener" class="screen"><h1>Open a file</h1>
<p class="lead">Get the full analysis of your own measurements. The file is read on your computer, and nothing is sent or stored.${offer}</p>
${picker}${notes}${chooser}${status}</div>`,
    () => material
  );
  return input;
}
