// A lab's weeks of work at random, against a ledger of what it chose for which measurements.
import {randomInt, randomLcg} from "d3";
import {expect, test} from "vitest";
import {altered, seeds} from "../rheology/helpers.js";
import {editsOn, labWith, measured} from "./lab.js";

const NAMES = ["Alder", "Birch", "Cedar", "Elm", "Fir", "Oak"];
const PLACES = [{temperature: 40}, {temperature: 4, frequency: 1}, {temperature: 20, frequency: 25}];
const asSet = (list = []) => new Set(list.map((each) => JSON.stringify(each)));

test.each(seeds(40))("no choice is lost or applied elsewhere, with seed %i", async (seed) => {
  const below = (count) => randomInt.source(random)(count)();
  const random = randomLcg(seed / 41);
  const pick = (list) => list[below(list.length)];
  const lab = labWith({}, "materials:");
  /** Each test with its file, which is null while it is away, and with what the lab chose for it. */
  const tests = [];
  const present = () => tests.filter(({file}) => file);
  const freeName = () => pick(NAMES.filter((name) => !lab.files.has(name)));
  const put = (one, file) => {
    // Settings other than exclusions and offsets pass to a test that takes the file name of one that has gone.
    for (const old of tests.filter((each) => each !== one && file && each.lastFile === file))
      Object.assign(old, {file: null, lastFile: null, isOverwritten: true});
    lab.files.delete(one.file);
    Object.assign(one, {file, lastFile: file ?? one.file});
    if (file) lab.files.set(file, one.series);
  };
  const measure = (file) => {
    tests.push({series: measured(100 * seed + tests.length), exclude: [], shiftOffsets: []});
    put(tests.at(-1), file);
  };
  let built = null;
  const build = async () => {
    built = await lab.build();
    for (const {file, exclude, shiftOffsets, vma, isOverwritten} of present()) {
      const {options} = built.inFile(file);
      expect([asSet(options.exclude), asSet(options.shiftOffsets)]).toEqual([asSet(exclude), asSet(shiftOffsets)]);
      if (vma && !isOverwritten) expect(options.vma).toBe(vma);
    }
  };
  /** A page keeps its edits until they are saved, whatever happens to the files meanwhile. */
  let unsaved = [];
  const save = async () => {
    for (const {one, change, edits} of unsaved.filter((each) => each.one.file)) {
      expect((await lab.save(edits)).strays).toEqual([]);
      Object.assign(one, change);
    }
    unsaved = unsaved.filter(({one}) => !one.file);
  };
  const actions = {
    add: () => freeName() && measure(freeName()),
    rename: (one) => freeName() && put(one, freeName()),
    remove: (one) => present().length > 1 && put(one, null),
    restore() {
      const away = pick(tests.filter(({file}) => !file));
      if (away && freeName()) put(away, freeName());
    },
    overwrite: (one) => measure(one.file),
    retest(one) {
      const {file} = one;
      if (!freeName()) return;
      put(one, freeName());
      measure(file);
    },
    correct(one) {
      if (one.isCorrected) return;
      const mend = ({frequency, modulus}) => ({modulus: frequency === 10 ? 1.03 * modulus : modulus});
      Object.assign(one, {series: altered(one.series, mend), isCorrected: true});
      put(one, one.file);
    },
    async edit(one) {
      if (unsaved.some((each) => each.one === one)) return;
      await build();
      const place = pick(PLACES);
      const exclude = one.exclude.includes(place) ? one.exclude.filter((it) => it !== place) : [...one.exclude, place];
      const shiftOffsets = [{temperature: 4, offset: (1 + below(3)) / 10}];
      const change = pick([{exclude}, {exclude}, {shiftOffsets}, {vma: 12 + below(8)}]);
      unsaved.push({one, change, edits: editsOn(built.inFile(one.file), change)});
    },
    save,
    build
  };
  measure("Alder");
  measure("Birch");
  for (let step = 0; step < 60; step++) {
    const action = pick([...Object.keys(actions), "edit", "edit", "edit", "save", "save"]);
    // The ledger knows each file's last name, and the lock only those that a command has seen.
    if (["remove", "overwrite"].includes(action)) await build();
    await actions[action](pick(present()));
  }
  await save();
  await build();
  expect(lab.text).toMatch(/exclude|shiftOffsets|vma/);
});
