import { expect, test } from "vitest";
import { decidingRules, parseCodeOwners } from "../src/pulls/code-owners.ts";

async function ownersOf(file: string | Buffer, path: string) {
  const [rule] = await decidingRules(parseCodeOwners(Buffer.from(file)).rules, [path]);
  return rule?.owners;
}

test.each([
  ["*", "a .b/c", ""],
  ["*.js", "a.js x/.b.js", "a.jsx A.JS"],
  ["/build/logs/", "build/logs/a build/logs/b/c", "build/logs x/build/logs/a"],
  ["docs/*", "docs/a.md", "docs/b/a.md x/docs/a.md"],
  ["/*", "a", "b/a"],
  ["apps/", "apps/a x/apps/b/c", "apps x/apps"],
  ["**/logs", "logs a/b/logs/c", "catalogs/a"],
  ["a/**/b", "a/b a/x/y/b/c", "a/xb"],
  ["a/**", "a/b a/b/c", "a"],
  ["caf?", "café caf😀", "caf cafés"],
  ["app/\\[id\\]/(x)+{y}", "app/[id]/(x)+{y}", "app/i/(x)+{y}"],
  ["c#/", "c#/a", "c/a"],
])("%s matches %s, and not %s", async (pattern, matched, others) => {
  const paths = `${matched} ${others}`.trim().split(" ");
  const found = await Promise.all(paths.map((path) => ownersOf(`${pattern} @a.test`, path)));
  expect(paths.filter((_, index) => found[index]).join(" ")).toBe(matched);
});

test("the last match wins, even one with no owners", async () => {
  const file = "* @A.test # all\n/my\\ docs/\t@b.test did:web:c.test\n/my\\ docs/free\n";
  expect(await ownersOf(file, "a")).toEqual(["a.test"]);
  expect(await ownersOf(file, "my docs/a")).toEqual(["b.test", "did:web:c.test"]);
  expect(await ownersOf(file, "my docs/free/a")).toEqual([]);
});

test.each([
  ["!a @b.test", "cannot be negated"],
  ["*.[ch] @b.test", "[ ] do not work"],
  ["[Docs] @b.test", "[ ] do not work"],
  ["src\\a @b.test", "separated by /"],
  ["./a @b.test", "matches no file"],
  ["@b.test", "A pattern must come before"],
  ["a b.md @b.test", '"b.md" is not an owner'],
  ["a @b.test, @c.test", '"@b.test," is not an owner'],
  ["a @org/team", '"@org/team" is not a handle'],
  ["a b@example.com", "is not a handle"],
])("the line %s is reported and skipped", async (line, words) => {
  const file = `* @a.test\n\n${line}`;
  const { faults, rules } = parseCodeOwners(Buffer.from(file));
  expect(faults).toEqual([{ line: 3, message: expect.stringContaining(words) }]);
  expect(rules).toHaveLength(1);
});

test("another forge's user does not spoil a line", async () => {
  expect(await ownersOf("* @someone @a.test", "a")).toEqual(["a.test"]);
  expect(parseCodeOwners(Buffer.from("* @someone @a.test")).faults).toHaveLength(1);
});

test("a file is read as any system saves it", async () => {
  const text = "é @a.test\r\nb @b.test\r\n";
  const wide = () => Buffer.from(`\uFEFF${text}`, "utf16le");
  for (const file of [`\uFEFF${text}`, wide(), wide().swap16(), Buffer.from(text, "latin1")])
    expect(await ownersOf(file, "é")).toEqual(["a.test"]);
});

test("a pattern of many stars ends, and a long search can be stopped", async () => {
  const line = `${"*a".repeat(100)}b @a.test\n`;
  expect(await ownersOf(line, "a".repeat(4000))).toBeUndefined();
  const { rules } = parseCodeOwners(Buffer.from(line.repeat(1000)));
  const paths = Array.from({ length: 1000 }, (_, index) => "a".repeat(3000) + index);
  await expect(decidingRules(rules, paths, AbortSignal.abort())).rejects.toThrow("aborted");
});
