import {existsSync, readFileSync, writeFileSync} from "node:fs";
import {join} from "node:path";
import type {Reading} from "../../data-loaders/job.js";
import type {LastReport} from "../files/last-report.js";
import {type Message, phrase, warning} from "../messages/message.js";
import {SETTING_LIST} from "../settings/declared.js";
import {optionsFor, parseSettings, type Settings} from "../settings/settings-file.js";

export const SETTINGS_FILE = "settings.json";

function lastSettings({folder}: LastReport): {text: string; settings: Settings} | null {
  try {
    const text = readFileSync(join(folder, SETTINGS_FILE), "utf8");
    return {text, settings: parseSettings(text, SETTINGS_FILE)};
  } catch {
    return null;
  }
}

/**
 * If the last report had settings that this build leaves out, keeps a copy of them and says so. A setting that has only
 * changed its value was meant to.
 */
export function keepDroppedSettings(last: LastReport, {options, groups = {}}: Reading, title?: string): Message[] {
  const before = last.marker.fromProject ? null : lastSettings(last);
  if (!before) return [];
  const now = new Map(options);
  const dropped = Object.keys(before.settings.materials ?? {}).flatMap((name) => {
    const old = optionsFor(before.settings, name);
    // Of a material that is gone, only the work that was done on it is a loss.
    const lost = SETTING_LIST.filter(([key, {ofOneMaterial}]) =>
      now.has(name) ? key in old && !(key in now.get(name)!) : ofOneMaterial && key in old
    );
    return lost.length > 0 ? [phrase("settings-dropped/options", {keys: lost.map(([key]) => key), name})] : [];
  });
  for (const name of Object.keys(before.settings.groups ?? {}))
    if (!Object.hasOwn(groups, name)) dropped.push(phrase("settings-dropped/group", {name}));
  const notes: Message[] = [];
  if (last.marker.title !== undefined && title === undefined)
    notes.push(warning("title-dropped", {title: last.marker.title}));
  if (dropped.length === 0) return notes;
  let count = 1;
  const copy = (): string => join(last.folder, `settings-dropped-${count}.json`);
  while (existsSync(copy()) && readFileSync(copy(), "utf8") !== before.text) count++;
  writeFileSync(copy(), before.text);
  return [...notes, warning("settings-dropped", {dropped, copy: copy()})];
}
