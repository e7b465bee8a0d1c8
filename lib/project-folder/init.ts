import {existsSync} from "node:fs";
import {readFile, writeFile} from "node:fs/promises";
import {dirname, join} from "node:path";
import {makeFolder} from "../files/make-folder.js";
import {reasonOf, refusal} from "../messages/user-error.js";
import {PROJECT_FILE, PROJECT_VERSION} from "../project/project-file.js";
import {FOLDERS} from "./open-project.js";

const PROJECT_TEXT = `# A viscobook project. Put workbooks and instrument files in data/, then run: viscobook preview
# A # starts a comment. To use an indented example, take away its # and the space after that. Indent with spaces.
version: ${PROJECT_VERSION}

# The head of every page and PDF. What is left empty is not printed. The logo is a PNG or JPEG file in this folder.
title: Complex modulus report
laboratory:
logo:
project:
client:
operator:
date:
standard:

# What people read: SI, or US for °F, ksi and psi. The numbers in this file are always in °C, Hz and MPa.
units: SI

# Where "viscobook publish" puts the report: a folder, a .zip file, or user@host:path.
publish:

# The files and folders to read. One that does not speak for itself can have reading options.
inputs:
  - data
  # - path: data/old rig.csv
  #   unit: kPa
  #   columns: T=A,f=B,modulus=C,phase=D

# Settings for all materials.
defaults:
  # tref: 20

# Replicates are found from their names. List any others here.
groups:
  # Mix A: [Core 1, Core 2, Core 3]

# Each material's or group's own settings. Save, in the preview, writes here too.
materials:
  # Mix A:
  #   vma: 15.2
  #   vfa: 74
  #   remark: Compacted in the laboratory.
`;

const EXAMPLE_PAGE = `# Stiffness by temperature

This page is \`pages/example.md\`. Change it, add others beside it, or delete it.

\`\`\`js
import {listMaterials, loadMaterial} from "viscobook";

const name = view(Inputs.select(await listMaterials(), {label: "Material"}));
const frequency = view(Inputs.range([0.1, 25], {label: "Frequency (Hz)", value: 10, step: 0.1}));
\`\`\`

\`\`\`js
const material = await loadMaterial(name);
const temperatures = material.workingModel ? material.shifts.map((shift) => shift.temperature) : [];
const predicted = temperatures.map((temperature) => ({temperature, ...material.predict(temperature, frequency)}));
\`\`\`

The modulus of \${name} at \${frequency} Hz, at each temperature that was measured:

\`\`\`js
Plot.plot({
  x: {label: "Temperature (°C)"},
  y: {label: "Modulus (MPa)", type: "log", tickFormat: ",~r", grid: true},
  marginLeft: 60,
  marks: [Plot.line(predicted, {x: "temperature", y: "modulus", marker: true, tip: true})]
})
\`\`\`

Any of the report's figures and tables can be shown too:

\`\`\`js
material.figures()[0]
\`\`\`
`;

/** Writes a file that does not exist yet, and says whether it did. */
async function create(path: string, content: string | Uint8Array): Promise<boolean> {
  if (existsSync(path)) return false;
  try {
    await makeFolder(dirname(path));
    await writeFile(path, content, {flag: "wx"});
    return true;
  } catch (error) {
    throw refusal("project-unwritable", {path, cause: reasonOf(error)});
  }
}

/** Makes a project, and leaves alone whatever the folder holds already. */
export async function initProject(folder: string): Promise<void> {
  if (!(await create(join(folder, PROJECT_FILE), PROJECT_TEXT)))
    throw refusal("project-exists", {path: join(folder, PROJECT_FILE)});
  await makeFolder(join(folder, "data"));
  await create(join(folder, FOLDERS.pages, "example.md"), EXAMPLE_PAGE);
}

/** Copies one of viscobook's own pages into a project, and returns its path there. */
export async function copyPage(folder: string, source: string, page: string): Promise<string> {
  const path = join(folder, FOLDERS.pages, page);
  if (await create(path, await readFile(join(source, page)))) return path;
  throw refusal("page-exists", {path});
}
