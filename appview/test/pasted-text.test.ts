import { readPastedKey } from "@skein/forge/keys/pasted-key";
import { mentionedHandles } from "@skein/forge/threads/posts";
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { UserError } from "@skein/runtime/errors";
import * as fc from "fast-check";
import { afterAll, expect, test } from "vitest";
import { fixedNumbers } from "../src/pulls/fixes.ts";
import { localPath } from "../src/web/actions.ts";

const folder = mkdtempSync(join(tmpdir(), "skein-pasted-"));
afterAll(() => rmSync(folder, { recursive: true }));
const path = join(folder, "key");
execFileSync("ssh-keygen", ["-q", "-t", "ed25519", "-N", "", "-C", "laptop", "-f", path]);
const line = readFileSync(`${path}.pub`, "utf8");
const [type, data] = line.split(" ");

test.each([
  ["a line", line],
  ["a line with options", `no-pty,from="10.0.0.1" ${line}`],
  ["a quoted line with a BOM", `\uFEFF"${line.trim()}"`],
  ["RFC 4716", String(execFileSync("ssh-keygen", ["-e", "-f", path])).replaceAll("\n", "\r\n")],
  ["bare base64", data],
])("a key is read from %s", (_form, pasted) => {
  expect(readPastedKey(pasted)).toMatchObject({ type, data });
});

test("a private key, two keys, or anything else is refused with a reason", async () => {
  expect(() => readPastedKey(readFileSync(path, "utf8"))).toThrow("private key");
  expect(() => readPastedKey(line + line)).toThrow("more than one");
  await fc.assert(
    fc.property(
      fc.oneof(fc.string(), fc.base64String()),
      (text) => void expect(() => readPastedKey(text)).toThrow(UserError),
    ),
    { seed: 1 },
  );
});

test("a mention is not an email address, a path or code", () => {
  expect(
    mentionedHandles("@A.test, (@b.test). x@c.test /@d.test `@e.test`\n```\n@f.test\n```"),
  ).toEqual(["a.test", "b.test"]);
});

test("a return address never leads to another site", async () => {
  const tricky = fc.string({ unit: fc.constantFrom("/", "\\", "\t", "@", ":", "a") });
  await fc.assert(
    fc.property(
      tricky,
      (given) => void expect(new URL(localPath(given), "http://own.test").host).toBe("own.test"),
    ),
    { seed: 1 },
  );
});

test("only a closing word before an issue's number, outside code, closes it", () => {
  const texts = ["Fixes #1, and closes: #2. See #3.", "`fixes #4` prefixes #5", "RESOLVED #1"];
  expect(fixedNumbers(texts)).toEqual([1, 2]);
});
