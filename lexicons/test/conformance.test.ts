import { existsSync, globSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";

const THEIRS = join(import.meta.dirname, "../../../shared/conformance/lexicons");

/** By id, without empty lists, and without descriptions: those are each project's own words. */
function readLexicons(folder) {
  const dropProse = (key, value) =>
    (key === "description" && typeof value === "string") ||
    (Array.isArray(value) && value.length === 0)
      ? undefined
      : value;
  const documents = globSync("**/*.json", { cwd: folder }).map((path) =>
    JSON.parse(readFileSync(join(folder, path), "utf8"), dropProse),
  );
  return new Map(documents.map(({ id, defs }) => [id, defs]));
}

const ours = readLexicons(join(import.meta.dirname, "../schemas/sh/tangled"));
const theirs = existsSync(THEIRS) ? readLexicons(THEIRS) : undefined;

test.skipIf(!theirs)("none of Tangled's lexicons is missing", () => {
  expect([...ours.keys()].sort()).toEqual([...theirs.keys()].sort());
});

test.skipIf(!theirs).each([...ours.keys()])("%s has Tangled's fields and constraints", (id) => {
  expect(ours.get(id)).toEqual(theirs.get(id));
});
