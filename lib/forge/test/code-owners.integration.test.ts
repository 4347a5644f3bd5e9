import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempDisposableSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { decidingRules, parseCodeOwners } from "../src/pulls/code-owners.ts";

const joined = (part: fc.Arbitrary<string>, separator: string) =>
  fc.array(part, { minLength: 1, maxLength: 3 }).map((parts) => parts.join(separator));
const path = joined(joined(fc.constantFrom("a", "b", ".c", "a b"), ""), "/");
const name = joined(fc.constantFrom("a", "b", ".c", "*", "?", "a\\ b"), "").filter(
  (text) => !text.includes("**"),
);
const slash = fc.constantFrom("", "", "/");
const pattern = fc
  .tuple(slash, joined(fc.oneof(name, name, fc.constant("**")), "/"), slash)
  .map((parts) => parts.join(""))
  // Here GitHub's rules leave git's.
  .filter((text) => !text.endsWith("/*"));

test("a path's owner is on the last line that git would match it with", async () => {
  using folder = mkdtempDisposableSync(join(tmpdir(), "owners-"));
  const options = { cwd: folder.path, env: { PATH: process.env.PATH }, encoding: "utf8" as const };
  execFileSync("git", ["init", "--quiet"], options);
  const matchedByGit = (text: string, paths: string[]) => {
    writeFileSync(join(folder.path, ".gitignore"), `${text}\n`);
    const input = paths.join("\0");
    return spawnSync("git", ["check-ignore", "-z", "--stdin"], { ...options, input }).stdout.split(
      "\0",
    );
  };
  const patterns = fc.array(pattern, { minLength: 1, maxLength: 4 });
  await fc.assert(
    fc.asyncProperty(
      patterns,
      fc.array(path, { minLength: 30, maxLength: 30 }),
      async (texts, paths) => {
        const file = texts.map((text) => `${text} @a.test\n`).join("");
        const { rules, faults } = parseCodeOwners(Buffer.from(file));
        expect(faults).toEqual([]);
        const matched = texts.map((text) => matchedByGit(text, paths));
        for (const each of paths) {
          const [rule] = await decidingRules(rules, [each]);
          expect(rule?.line ?? 0, each).toBe(
            matched.findLastIndex((all) => all.includes(each)) + 1,
          );
        }
      },
    ),
    { seed: 18, numRuns: 200 },
  );
});
