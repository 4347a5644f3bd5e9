import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import * as fc from "fast-check";
import { expect, onTestFinished, test } from "vitest";
import { fingerprintOf, parsePublicKey } from "../src/keys/public-key.ts";

test.each(["ed25519", "ecdsa", "rsa"])(
  "an %s key is read wherever it was wrapped",
  async (kind) => {
    const folder = mkdtempSync(join(tmpdir(), "skein-key-"));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const path = join(folder, "key");
    execFileSync("ssh-keygen", ["-q", "-t", kind, "-N", "", "-f", path]);
    const [type, data] = readFileSync(`${path}.pub`, "utf8").split(" ");

    expect(String(execFileSync("ssh-keygen", ["-l", "-f", path]))).toContain(fingerprintOf(data));
    expect(parsePublicKey(readFileSync(path, "utf8"))).toBeUndefined();
    expect(parsePublicKey(`${type} ${data.slice(0, -8)}`)).toBeUndefined();
    await fc.assert(
      fc.property(fc.nat(data.length), fc.constantFrom("\n", "\r\n", " "), (at, gap) => {
        const pasted = ` ${type} ${data.slice(0, at)}${gap}${data.slice(at)} my old laptop\n`;
        expect(parsePublicKey(pasted)).toEqual({ type, data, comment: "my old laptop" });
      }),
      { seed: 1 },
    );
  },
);
