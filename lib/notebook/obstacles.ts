// What a cell may do in Jupyter and not in a browser, each with its remedy.

import {isBuiltin} from "node:module";
import type {AnyNode} from "acorn";
import {simple} from "acorn-walk";
import {phrase} from "../messages/message.js";
import type {Phrase} from "../messages/phrase.js";
import {type Mention, variableOfView} from "./cell-names.js";
import {LEAVE_OUT} from "./read-notebook.js";

export interface Obstacle {
  readonly line: number;
  /** What follows "Its line 3", with the remedy. */
  readonly cause: Phrase;
}

const WRITES = phrase("obstacle/writes", {tag: LEAVE_OUT});
const NEEDS_NODE = phrase("obstacle/needs-node", {tag: LEAVE_OUT});

const KERNEL_ONLY = new Map<string, Phrase>([
  ...(["loadData", "explore", "clearOutput"] as const).map((name) => [name, phrase(`obstacle/${name}`)] as const),
  ...["buildReport", "exportResults", "plotAll", "plotModelFit", "writeExample"].map((name) => [name, WRITES] as const),
  ...["require", "process", "Buffer", "global", "setImmediate"].map((name) => [name, NEEDS_NODE] as const)
]);

function at(node: AnyNode, cause: Phrase): Obstacle {
  return {line: node.loc!.start.line, cause};
}

/** For the mention of a name that no cell declares. */
export function obstacleInName(mention: Mention): Obstacle | undefined {
  const {node, role} = mention;
  const cause = KERNEL_ONLY.get(node.name);
  if (cause) return at(node, phrase("obstacle/uses", {name: node.name, cause}));
  if (role === "assigned") return at(node, phrase("obstacle/undeclared", {name: node.name}));
  if (node.name === "view" && variableOfView(mention) === undefined) return at(node, phrase("obstacle/inner-view"));
  return undefined;
}

export function obstacleInAssignment({node}: Mention): Obstacle {
  return at(node, phrase("obstacle/changes", {name: node.name}));
}

export function obstacleInImports(statements: readonly AnyNode[]): Obstacle | undefined {
  const found: Obstacle[] = [];
  const check = (source: AnyNode): void => {
    const name = source.type === "Literal" ? String(source.value) : "";
    if (isBuiltin(name)) found.push(at(source, phrase("obstacle/imports", {name, cause: NEEDS_NODE})));
  };
  for (const statement of statements)
    simple(statement, {
      ImportExpression: ({source}) => check(source),
      ImportDeclaration({source, specifiers}) {
        check(source);
        for (const specifier of specifiers) {
          const name =
            specifier.type === "ImportSpecifier" && "name" in specifier.imported ? specifier.imported.name : "";
          if (source.value === "viscobook" && KERNEL_ONLY.has(name) && specifier.local.name !== name)
            found.push(at(specifier, phrase("obstacle/imports", {name, cause: KERNEL_ONLY.get(name)!})));
        }
      }
    });
  return found[0];
}
