import type {BuildOptions, Plugin} from "esbuild";
import {PACKAGE_ROOT} from "../files/package-root.js";
import {LIBRARIES, reexport} from "./libraries.js";

export const SHARED = {
  absWorkingDir: PACKAGE_ROOT,
  bundle: true,
  minify: true,
  target: "es2022",
  logLevel: "error"
} satisfies BuildOptions;

/** Resolves `library:<bundle>` to a module that passes that library on. */
export const libraries: Plugin = {
  name: "libraries",
  setup({onResolve, onLoad}) {
    onResolve({filter: /^library:/}, ({path}) => ({path: path.slice("library:".length), namespace: "library"}));
    onLoad({filter: /./, namespace: "library"}, ({path}) => {
      const {name, source = name, hasDefault} = LIBRARIES.find(({bundle}) => bundle === path)!;
      return {contents: reexport(source, hasDefault), resolveDir: PACKAGE_ROOT};
    });
  }
};
