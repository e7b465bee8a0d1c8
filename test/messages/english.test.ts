import {expect, test} from "vitest";
import {ENGLISH} from "../../lib/messages/english/index.js";

test("no two parts of the language give words to the same key", () => {
  const modules = Object.values(import.meta.glob("../../lib/messages/english/**/*.ts", {eager: true}));
  const parts = modules.flatMap(Object.values).filter((part) => typeof part === "object");
  const overwritten = parts.flatMap((part) =>
    Object.keys(part).filter((key) => typeof part[key] === "function" && key in ENGLISH && ENGLISH[key] !== part[key])
  );
  expect(parts.length).toBeGreaterThan(20);
  expect(overwritten).toEqual([]);
});
