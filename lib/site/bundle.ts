// The last step of compiling: bundles the pages' scripts and libraries, and makes the Open-a-file page as one file.
import {copyFileSync, readFileSync, rmSync, writeFileSync} from "node:fs";
import {basename, join, posix} from "node:path";
import {type BuildOptions, build, type Metafile, type Plugin} from "esbuild";
import {FONT_FILES} from "../files/fonts.js";
import {fillPage} from "../page/fill-page.js";
import {embedded, OPEN_FILE, PROGRAM_TAG} from "../page/one-file.js";
import {VERSION} from "../text/version.js";
import {buildPages, type Pages, scriptsFolder} from "./build-pages.js";
import {hashOf} from "./last-report.js";
import {LIBRARIES, reexport} from "./libraries.js";
import {BUNDLES, type BundleManifest, compiled, PACKAGE_ROOT} from "./package-root.js";
import {builtInFiles, filesUnder} from "./stage.js";

const SITE = join(BUNDLES, "site");
const SHARED = {
  absWorkingDir: PACKAGE_ROOT,
  bundle: true,
  minify: true,
  target: "es2022",
  logLevel: "error"
} satisfies BuildOptions;
/** What a page fetches beside its modules. */
const ASSETS = ["analyser.js", "reader.js", "regular.ttf", "bold.ttf"];

/** Resolves `library:<bundle>` to a module that passes that library on. */
const libraries: Plugin = {
  name: "libraries",
  setup({onResolve, onLoad}) {
    onResolve({filter: /^library:/}, ({path}) => ({path: path.slice("library:".length), namespace: "library"}));
    onLoad({filter: /./, namespace: "library"}, ({path}) => {
      const {name, source = name, hasDefault} = LIBRARIES.find(({bundle}) => bundle === path)!;
      return {contents: reexport(source, hasDefault), resolveDir: PACKAGE_ROOT};
    });
  }
};

/** Arrow's modules import each other in circles, and break when splitting reorders them. So it is bundled whole. */
const arrowApart: Plugin = {
  name: "arrow",
  setup: ({onResolve}) => onResolve({filter: /^apache-arrow$/}, () => ({path: "./arrow.js", external: true}))
};

function staticImports({outputs}: Metafile, entry: string): string[] {
  const paths = new Set(Object.keys(outputs).filter((path) => basename(path) === entry));
  for (const path of paths)
    for (const each of outputs[path]?.imports ?? []) if (each.kind === "import-statement") paths.add(each.path);
  return [...new Set([...paths].map((path) => basename(path)))];
}

async function bundleScripts(): Promise<BundleManifest> {
  const entryPoints = [
    ...LIBRARIES.flatMap(({bundle}) => (bundle === "arrow" ? [] : {in: `library:${bundle}`, out: bundle})),
    {in: "src/bundles/cells.ts", out: "cells"}
  ];
  const [{metafile}] = await Promise.all([
    build({
      ...SHARED,
      entryPoints,
      outdir: SITE,
      format: "esm",
      splitting: true,
      metafile: true,
      plugins: [libraries, arrowApart]
    }),
    build({...SHARED, entryPoints: {arrow: "library:arrow"}, outdir: SITE, format: "esm", plugins: [libraries]}),
    // Workers are classic scripts, which also run where a page is opened from a disk.
    build({...SHARED, entryPoints: ["src/bundles/analyser.ts", "src/bundles/reader.ts"], outdir: SITE}),
    build({...SHARED, entryPoints: ["src/bundles/preview.ts"], outdir: BUNDLES}),
    // The data loader and its threads start in a quarter of the time when they need not find hundreds of modules.
    build({
      ...SHARED,
      entryPoints: ["data-loaders/data.zip.ts", "data-loaders/material-tables.ts"],
      outdir: BUNDLES,
      platform: "node",
      format: "esm",
      minify: false,
      external: ["exceljs", "@e965/xlsx", "chardet"],
      // Some of the packages in it are CommonJS, and require Node's own modules.
      banner: {js: 'const require = (await import("node:module")).createRequire(import.meta.url);'}
    })
  ]);
  for (const weight of ["regular", "bold"] as const) copyFileSync(FONT_FILES[weight], join(SITE, `${weight}.ttf`));
  const code = [SITE, compiled("lib"), compiled("data-loaders")].flatMap((folder) =>
    filesUnder(folder)
      .sort()
      .map((path) => readFileSync(join(folder, path)))
  );
  return {id: hashOf(...code, ...builtInFiles().values()), preloads: staticImports(metafile, "page.js")};
}

/** Resolves imports among the files that Framework built. What it names but did not build, no built-in page loads. */
function builtBy(pages: Pages, scripts: string): Plugin {
  return {
    name: "framework",
    setup({onResolve, onLoad}) {
      onResolve({filter: /./}, ({path, importer, namespace}) => {
        if (namespace !== "site" && importer !== "<stdin>") return;
        const target = posix.join(posix.dirname(importer), path);
        if (target.startsWith(scripts)) return {path: basename(target, ".js"), namespace: "library"};
        return pages.has(target) ? {path: target, namespace: "site"} : {external: true};
      });
      onLoad({filter: /./, namespace: "site"}, ({path}) => ({contents: pages.get(path)}));
    }
  };
}

async function oneFilePage(manifest: BundleManifest): Promise<string> {
  const pages = await buildPages(manifest, new Map(), {});
  const html = pages.get("open.html")!.toString();
  const [script, cells] = /<script type="module">([\s\S]*?)<\/script>/.exec(html)!;
  const plugins = [builtBy(pages, scriptsFolder(manifest)), libraries];
  // pdfkit makes an address from its own as it loads, though it never fetches it.
  const define = {"import.meta.url": '"file:///"'};
  const {outputFiles} = await build({...SHARED, stdin: {contents: cells}, write: false, plugins, define});
  const page = html
    .replace(script, "")
    .replace(/<link rel="(module)?preload".*\n/g, "")
    .replace(/<link rel="stylesheet".*?href="\.\/(.*?)">/g, (_, path) => `<style>${pages.get(path)}</style>`)
    .replace(
      /(<link rel="icon" href=")\.\/(.*?)"/,
      (_, tag, path) => `${tag}data:image/svg+xml;base64,${pages.get(path)!.toString("base64")}"`
    )
    .replace(
      /<script>if \(location.*?<\/script>/,
      '<script>document.documentElement.className = "served one-file";</script>'
    )
    .replace(/<nav aria-label="Site">.*<\/nav>/, "")
    .replace(/(<meta name="generator" content=")/, `$1viscobook ${VERSION}, `)
    .replace(/<\/body>\s*<\/html>\s*$/, "");
  return [
    fillPage(page, {title: "Open a file | viscobook", facts: {root: "", scripts: ""}}),
    ...ASSETS.map((name) => embedded(name, readFileSync(join(SITE, name)))),
    PROGRAM_TAG,
    // The page keeps its own text before any cell has run, to make others from.
    "window.viscobookSource = document.documentElement.outerHTML;",
    // Inside a script, this would make the HTML parser miss the closing tag.
    outputFiles[0].text.replaceAll("<!--", "\\x3C!--"),
    "</script></body></html>\n"
  ].join("");
}

rmSync(BUNDLES, {recursive: true, force: true});
const manifest = await bundleScripts();
writeFileSync(join(BUNDLES, "manifest.json"), JSON.stringify(manifest));
writeFileSync(join(BUNDLES, OPEN_FILE), await oneFilePage(manifest));
