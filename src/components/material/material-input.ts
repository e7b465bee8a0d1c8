import type {Input} from "@observablehq/inputs";
import {phrase} from "../../../lib/messages/message.js";
import {reasonOf} from "../../../lib/messages/user-error.js";
import {announce, withValue} from "../inputs.js";
import {showNotice} from "../notice.js";
import {FACTS, fetchMaterial, IS_ONE_FILE, solver, writeQuery} from "../site-files.js";
import {keepOptions, keptOptions} from "./kept-changes.js";
import {linkOf, parseLink, sameChoices} from "./link.js";
import {MaterialState} from "./material-state.js";
import {openFileInput} from "./open-file.js";

/** Long enough for the first figures to be drawn before the worker competes with them. */
const WORKER_DELAY_MILLISECONDS = 300;

/** The built material, in the state that the address names or that the reader left it in. */
async function loadBuilt(own: NonNullable<typeof FACTS.material>): Promise<MaterialState> {
  const material = new MaterialState(await fetchMaterial(own));
  const built = material.built.options;
  setTimeout(solver, WORKER_DELAY_MILLISECONDS);
  if (IS_ONE_FILE) return material;
  try {
    material.restore(parseLink(location.search, material.analysis) ?? keptOptions(own.revision) ?? built);
  } catch (error) {
    showNotice(phrase("bad-link/material", {cause: reasonOf(error)}));
  }
  // Following a colleague's link changes nothing that is kept, until the reader changes something too.
  material.addEventListener("set", () => {
    writeQuery(linkOf(material.choices, built));
    keepOptions(own.revision, sameChoices(material.options, built) ? null : material.options);
  });
  writeQuery(linkOf(material.choices, built));
  return material;
}

/** The page's material. A page that was built with none asks for a file. */
export function materialInput(): Input<MaterialState | undefined> {
  if (!FACTS.material) return openFileInput();
  let material: MaterialState | undefined;
  const input = withValue(document.createElement("div"), () => material);
  loadBuilt(FACTS.material).then(
    (loaded) => {
      material = loaded;
      announce(input);
    },
    (error) => showNotice(phrase("page-not-live", {cause: reasonOf(error)}))
  );
  return input;
}
