import { expect, test } from "vitest";
import { shortRef, shortRefName } from "../src/ref-names.ts";

test.for<[ref: string, type: string | undefined, name: string]>([
  ["refs/heads/main", "branch", "main"],
  ["refs/heads/refs/tags/v1", "branch", "refs/tags/v1"],
  ["refs/tags/v1/rc", "tag", "v1/rc"],
  ["refs/notes/commits", undefined, "refs/notes/commits"],
  ["main", undefined, "main"],
  ["", undefined, ""],
])("the ref %j is of the type %s, and is called %j", ([ref, type, name]) => {
  expect(shortRef(ref)?.type).toBe(type);
  expect(shortRefName(ref)).toBe(name);
});
