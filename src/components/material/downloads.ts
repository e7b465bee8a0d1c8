import {phrase} from "../../../lib/messages/message.js";
import {refusal} from "../../../lib/messages/user-error.js";
import {withChanges} from "../../../lib/page/site-settings.js";
import {parseSettings, type Settings, settingsText} from "../../../lib/settings/settings-file.js";
import {html} from "../dom.js";
import {exportButtons} from "../exports.js";
import {button, hint, menu} from "../inputs.js";
import {showNotice} from "../notice.js";
import {saveFile} from "../save.js";
import {FACTS, fetchFile, IS_ONE_FILE} from "../site-files.js";
import {changesElsewhere, keepOptions} from "./kept-changes.js";
import {sameChoices} from "./link.js";
import type {MaterialState} from "./material-state.js";
import {opened} from "./open-file.js";

/** Only the preview's server puts this in a page. */
const SAVE_TOKEN = document.querySelector<HTMLMetaElement>('meta[name="viscobook-save"]')?.content;

/** A download asked for during a refit waits for it, so that it holds what was last set. */
async function changesOf(material: MaterialState): Promise<Awaited<ReturnType<typeof changesElsewhere>>> {
  const {series, options} = await material.results();
  return [...(await changesElsewhere()), {name: series.name, revision: FACTS.material!.revision, options}];
}

async function settingsFor(material: MaterialState): Promise<Omit<Settings, "version">> {
  if (FACTS.material && !IS_ONE_FILE) {
    const built = parseSettings(new TextDecoder().decode(await fetchFile("settings.json")), "settings.json");
    return withChanges(built, new Map((await changesOf(material)).map(({name, options}) => [name, options])));
  }
  // These speak for some materials only, so they set no defaults.
  const analyses = await Promise.all([material, ...opened()].map((each) => each.results()));
  return {materials: Object.fromEntries(analyses.map(({series, options}) => [series.name, options]))};
}

async function saveToProject(material: MaterialState): Promise<void> {
  const changes = await changesOf(material);
  const response = await fetch("/_preview/save", {
    method: "POST",
    headers: {"Content-Type": "application/json", "X-Viscobook-Token": SAVE_TOKEN!},
    body: JSON.stringify(Object.fromEntries(changes.map(({name, options}) => [name, options])))
  }).catch(() => null);
  if (!response?.ok) throw refusal("page-not-saved", {answer: await response?.text()});
  for (const {revision} of changes) keepOptions(revision, null);
  showNotice(phrase("page-saved", {names: changes.map(({name}) => name)}));
}

/** The exports, the settings, Save under preview, and Reset. */
export function downloads(material: MaterialState): HTMLElement {
  const exports = exportButtons(async () => ({analyses: [await material.results()], view: material.look}));
  const settings = button("Download settings", async () =>
    saveFile("settings.json", settingsText(await settingsFor(material)))
  );
  const status = html`<span class="changed" role="status"></span>`;
  const reset = button("Reset", () => material.restore(material.built.options));
  const save = SAVE_TOKEN && FACTS.material ? button("Save", () => saveToProject(material)) : null;
  material.follow(() => {
    const isChanged = !sameChoices(material.options, material.built.options);
    const words = !sameChoices(material.options, material.analysis.options)
      ? "Refitting…"
      : isChanged && FACTS.material
        ? "Changed since the build"
        : "";
    if (status.textContent !== words) status.textContent = words;
    reset.disabled = sameChoices(material.choices, material.built.options);
  });
  const list = menu(
    "Download",
    exports,
    hint("With the settings on this page."),
    html`<div class="buttons">${settings}</div>`,
    hint("Your changes to all materials, for whoever builds the report.")
  );
  return html`<div class="buttons">${list}${save}${reset}${status}</div>`;
}
