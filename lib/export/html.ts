import {shownName} from "../figures/symbols.js";
import {identityFor, materialPage} from "../page/material-html.js";
import {embedded, OPEN_FILE, PROGRAM_TAG, withoutEmbedded} from "../page/one-file.js";
import type {Results} from "../rheology/results.js";
import {solutionToArrow, toArrow} from "./arrow.js";
import type {ExportFile, ExportTools} from "./formats.js";

const SLUG = "material";

/** Each material as one page that needs no other file, and whose controls work from a disk or an e-mail. */
export async function htmlFiles(
  analyses: readonly Results[],
  names: readonly string[],
  {document, view, identity, readAsset}: ExportTools
): Promise<ExportFile[]> {
  if (!document || !readAsset) throw new TypeError("An HTML file needs tools.document and tools.readAsset.");
  const blank = new TextDecoder().decode(await readAsset(OPEN_FILE));
  const cut = blank.indexOf(PROGRAM_TAG);
  // A material's page reads no workbook, and the reader is a large part of the file.
  const template = withoutEmbedded(blank.slice(0, cut), (name) => name === "reader.js" || name.startsWith("data/"));
  return analyses.map((analysis, i) => {
    const facts = {
      root: "",
      scripts: "",
      material: {slug: SLUG, revision: "", checksum: ""},
      identity: identityFor(analysis.series.name, identity)
    };
    const content = [
      materialPage(template, analysis, {
        title: shownName(analysis.series),
        facts,
        draw: (figure) => figure.draw({document}),
        view
      }),
      embedded(`data/${SLUG}/points.arrow`, toArrow([analysis]).points),
      embedded(`data/${SLUG}/solution.arrow`, solutionToArrow(analysis)),
      blank.slice(cut)
    ].join("");
    return {name: `${names[i]}.html`, content, part: names[i]};
  });
}
