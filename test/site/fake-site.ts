import {mkdirSync, readdirSync, readFileSync, statSync, writeFileSync} from "node:fs";
import {dirname, join} from "node:path";
import {SITE_FORMAT, SITE_MARKER} from "../../lib/files/site-marker.js";
import {scratch} from "../support/run.js";

export function writeFiles(folder, files) {
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), {recursive: true});
    writeFileSync(join(folder, path), text);
  }
  return folder;
}

/** A small folder shaped like a built report. Every page and data file in it names its `edition`. */
export function fakeSite(edition, more = {}) {
  return writeFiles(join(scratch(), "report"), {
    [SITE_MARKER]: JSON.stringify(SITE_FORMAT),
    "index.html": `<script src="_import/page.${edition}.js"></script>${edition}`,
    "materials/mix.html": `mix ${edition}`,
    [`materials/only-${edition}.html`]: edition,
    "data/mix/points.arrow": `points ${edition}`,
    [`_import/page.${edition}.js`]: `// ${edition}`,
    "_npm/d3@7/_esm.js": "// d3",
    ...more
  });
}

/** What a reader finds in a folder, as text by path. Hidden files are left out. */
export function visibleFiles(folder, prefix = "") {
  const files = {};
  for (const name of readdirSync(folder).filter((name) => !name.startsWith("."))) {
    const path = join(folder, name);
    const found = statSync(path, {throwIfNoEntry: false});
    if (found?.isDirectory()) Object.assign(files, visibleFiles(path, `${prefix}${name}/`));
    else if (found) files[prefix + name] = readFileSync(path, "utf8");
  }
  return files;
}
