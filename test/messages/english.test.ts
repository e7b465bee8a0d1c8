import {readdirSync} from "node:fs";
import {join} from "node:path";
import {pathToFileURL} from "node:url";
import {expect, test} from "vitest";
import {ENGLISH} from "../../lib/messages/english/index.js";
import {ROOT} from "../support/run.js";

test("no two parts of the language give words to the same key", async () => {
  const folder = join(ROOT, "dist/lib/messages/english");
  const files = readdirSync(folder, {recursive: true}).filter((name) => name.endsWith(".js"));
  const modules = await Promise.all(files.map((name) => import(pathToFileURL(join(folder, name)).href)));
  const parts = modules.flatMap(Object.values).filter((part) => typeof part === "object");
  const overwritten = parts.flatMap((part) =>
    Object.keys(part).filter((key) => typeof part[key] === "function" && key in ENGLISH && ENGLISH[key] !== part[key])
  );
  expect(parts.length).toBeGreaterThan(20);
  expect(overwritten).toEqual([]);
});
