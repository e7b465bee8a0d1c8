import {worded} from "../../lib/messages/words.js";
import {editProject} from "../../lib/project/edit-project.js";
import {marked} from "../../lib/project/marks.js";
import {lockText, materialsIn, projectFrom} from "../../lib/project/project.js";
import {readFiles} from "../../lib/read/read-files.js";
import {editsBetween} from "../../lib/settings/edits.js";
import {csvOf, mixture} from "../support/synthetic.js";

export function measured(seed) {
  return mixture({seed, noise: 0.02, temperatures: [4, 20, 40], frequencies: [0.1, 1, 10, 25]});
}

/** A project in memory, which is stored as its two texts between one command and the next. */
export function labWith(files, lines = "") {
  const lab = {
    files: new Map(Object.entries(files)),
    text: `version: 1\n${lines}\n`,
    lock: null,
    rename(from, to) {
      lab.files.set(to, lab.files.get(from)).delete(from);
    },
    read: () =>
      readFiles([...lab.files].map(([name, series]) => ({name: `${name}.csv`, bytes: Buffer.from(csvOf(series))}))),
    async build() {
      const {materials, known, notes} = materialsIn(projectFrom(lab.text, lab.lock), await lab.read());
      lab.lock = lockText(known);
      const groups = materials.filter(({series}) => series.specimens);
      const inFile = (name) => materials.find(({series}) => series.sources[0].file === `${name}.csv`);
      const warnings = worded(notes.filter(({level}) => level === "warning")).map(({message}) => message);
      return {materials, groups, inFile, warnings};
    },
    async save(edits, take = editProject) {
      const edited = take(projectFrom(lab.text, lab.lock), await lab.read(), edits);
      Object.assign(lab, {text: edited.project.text, lock: lockText(edited.project.known)});
      return {...edited, said: worded(edited.notes).map(({message}) => message)};
    }
  };
  return lab;
}

/** What a page that shows this material would send for a change. */
export function editsOn({series, options}, change) {
  return marked(editsBetween(series.name, options, {...options, ...change}), series);
}
