import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import * as fc from "fast-check";
import { afterAll, expect, test } from "vitest";
import { checkSshSignature } from "../src/code/commits/ssh-signature.ts";

const root = mkdtempSync(join(tmpdir(), "skein-signature-"));
afterAll(() => rmSync(root, { recursive: true }));

function signedCommit(keyOptions: string, format: string) {
  const cwd = mkdtempSync(join(root, "repo-"));
  const env = { PATH: process.env.PATH, GIT_CONFIG_GLOBAL: "/dev/null" };
  const git = (line: string) => execFileSync("git", line.split(" "), { cwd, env });
  execFileSync("ssh-keygen", ["-q", "-N", "", "-f", "key", ...keyOptions.split(" ")], { cwd });
  git(`init --quiet --object-format=${format}`);
  git(
    "-c user.name=Tést -c user.email=test@example.com -c gpg.format=ssh commit --gpg-sign=./key --allow-empty -m Signed",
  );
  return {
    id: String(git("rev-parse HEAD")).trim(),
    object: git("cat-file commit HEAD"),
    key: readFileSync(join(cwd, "key.pub"), "utf8").split(" ")[1],
  };
}

const idOf = (format: string, object: Buffer) =>
  createHash(format).update(`commit ${object.length}\0`).update(object).digest("hex");

test.each([
  ["-t ed25519", "sha1"],
  ["-t ed25519", "sha256"],
  ["-t rsa -b 2048", "sha1"],
  ["-t ecdsa -b 256", "sha1"],
  ["-t ecdsa -b 384", "sha1"],
  ["-t ecdsa -b 521", "sha1"],
])("a key made with %s signs a %s commit, and no other", (options, format) => {
  const { id, object, key } = signedCommit(options, format);
  expect(checkSshSignature(id, object)).toEqual({ key, isValid: true });
  const amended = Buffer.concat([object, Buffer.from("More\n")]);
  expect(checkSshSignature(idOf(format, amended), amended)).toEqual({ key, isValid: false });
  expect(checkSshSignature(idOf(format, amended), object)).toEqual({ key, isValid: false });
});

test("a damaged object never throws, and is never valid", async () => {
  const { id, object } = signedCommit("-t ed25519", "sha1");
  await fc.assert(
    fc.property(fc.nat(object.length - 1), fc.integer({ min: 1, max: 255 }), (index, bits) => {
      const damaged = Buffer.from(object);
      damaged[index] ^= bits;
      expect(checkSshSignature(id, damaged)?.isValid).toBeFalsy();
    }),
    { seed: 1, numRuns: 300 },
  );
});
