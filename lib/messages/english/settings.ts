import {formatFew} from "../../text/format.js";
import type {Phrase} from "../phrase.js";
import type {Caused, Texts} from "./files-facts.js";
import type {Show} from "./show.js";

/** Settings, and the project that keeps them. */
export const SETTINGS = {
  "index-without-phase-method": ({method}: Texts<"method">) =>
    `A frequency index belongs to the phase method, and cannot be used with the ${method} method. Leave one of them out.`,
  "wanted/some-model": () => "at least one model",
  "wanted/decades": () => "a number of decades from −20 to 20",
  "wanted/frequency-index": () => "a whole number from 0",
  "wanted/glassy-max": () => "a modulus in MPa from 1e-6 to 1e12",
  "wanted/prony-tolerance": () => "a fraction from 0.0005 to 0.5 (0.01 is 1 %)",
  "wanted/poisson": () => "a Poisson ratio from 0 to below 0.5",
  "wanted/prony-terms": () => "a whole number from 1 to 100",
  "wanted/prior-range": () => "a range, written as [low, high]",
  "wanted/any-number": () => "a number",
  "newer-format": ({path, version, latest}: {path: string; version: number; latest: number}) =>
    `${path} is ${version}, but this viscobook reads up to ${latest}. Update viscobook.`,
  "settings-not-json": ({file, cause}: Texts<"file"> & Caused, {say}: Show) =>
    `${file} is not valid JSON (${say(cause)}). Mend it, or download the settings again.`,
  "file-renamed": ({former, name}: Texts<"former" | "name">) =>
    `It holds the measurements that were in ${former}, so they keep the name “${name}” and its settings.`,
  "material-replaced": ({former, name}: Texts<"former" | "name">) =>
    `“${name}” used to come from ${former}, with other measurements. Check that its settings still apply.`,
  "material-missing/unreadable": ({name, file, cause}: Texts<"name" | "file"> & Caused, {say}: Show) =>
    `The settings for “${name}” were not used, because ${file} could not be read. ${say(cause)}`,
  "material-missing/gone": ({name, file}: Texts<"name" | "file">) =>
    `The settings for “${name}” were not used: it came from ${file}, which is gone or no longer holds it. Put that back, or remove the entry.`,
  "material-missing": ({name, skipped, hint}: {name: string; skipped?: string; hint: Phrase}, {say}: Show) =>
    `The settings for “${name}” were not used: no material has that name.${skipped ? ` It may be in ${skipped}, which could not be read.` : ""} ${say(hint)}`,
  "material-missing/not-saved": ({name, hint}: {name: string; hint: Phrase}, {say}: Show) =>
    `The project has no material “${name}”, so its settings were not saved. ${say(hint)}`,
  "text-file-unreadable": ({of, path, cause}: {of: "settings" | "project"; path: string} & Caused, {say}: Show) =>
    `The ${of === "project" ? "project file" : "settings"} ${path} cannot be read: ${say(cause)}. Check the path.`,
  "text-file-unreadable/ENOENT": () => "there is no such file",
  "text-file-unreadable/EISDIR": () => "it is a folder",
  "project-unwritable": ({path, cause}: Texts<"path"> & Caused, {say}: Show) =>
    `Cannot write ${path} (${say(cause)}). Choose a folder that you may write in.`,
  "project-exists": ({path}: Texts<"path">) => `${path} exists, so this is a project already. Nothing was changed.`,
  "page-exists": ({path}: Texts<"path">) =>
    `${path} exists, and was left alone. Rename or delete it to start again from the built-in page.`,
  "project-syntax": ({line, cause}: {line: number} & Caused, {say}: Show) =>
    `viscobook.yaml, line ${line}: ${say(cause)}. Indent with spaces, and put text that holds a colon, a # or a backslash in 'single quotes'.`,
  "lock-damaged": ({file}: Texts<"file">) =>
    `${file} is damaged, or was written by a newer viscobook. Restore it, or delete it to have the materials named afresh.`,
  "input-skipped/all": ({causes}: {causes: readonly Phrase[]}, {say}: Show) =>
    [
      "The project has no measurements yet. Put workbooks or instrument files in its data folder.",
      ...causes.map(say)
    ].join("\n  "),
  "no-project": ({file, folder}: Texts<"file" | "folder">) =>
    `There is no ${file} in ${folder} or above it. Work inside a project's folder, or make one with "viscobook init".`,
  "logo/unreadable": ({logo}: Texts<"logo">) =>
    `viscobook.yaml: the logo ${logo} cannot be read. Give its path from the project's folder.`,
  "logo/no-picture": ({logo}: Texts<"logo">) =>
    `viscobook.yaml: the logo ${logo} is no PNG or JPEG picture. Save it as one.`,
  "logo/too-large": ({logo, bytes}: {logo: string; bytes: number}) =>
    `viscobook.yaml: the logo ${logo} is larger than ${bytes / 1000} kB. Save it some 600 pixels wide.`,
  "title-dropped": ({title}: Texts<"title">, {medium}: Show) =>
    `The last report had the title “${title}”. Give ${medium === "terminal" ? "--title" : "the title"} again to keep it.`,
  "settings-dropped": ({dropped, copy}: {dropped: readonly Phrase[]; copy: string}, {say, medium}: Show) =>
    `This build drops settings of the last one: ${formatFew(dropped.map(say))}. They are kept in ${copy}. Give that file ${medium === "terminal" ? "with --settings" : "as the settings"} to have them back.`,
  "settings-dropped/options": ({keys, name}: {keys: readonly string[]; name: string}) =>
    `${keys.join(", ")} of “${name}”`,
  "settings-dropped/group": ({name}: Texts<"name">) => `the group “${name}”`
};
