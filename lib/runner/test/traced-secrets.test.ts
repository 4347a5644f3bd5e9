import { spawnSync } from "node:child_process";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { Masker } from "../src/log/mask.ts";

const SCRIPT = `set -x
: "$S" "Bearer $S" "é $S" $'\\t'"$S"
COPY=$S
[[ x == "$S" ]]
printf '%q\\n' "$S"
export -p`;

test.each(["C", "C.UTF-8"])("bash in the locale %s prints no secret unmasked", async (locale) => {
  const odd = fc.string({ unit: fc.constantFrom(..."'\"\\$`! *#~,=é密😀\t\n\x1b"), minLength: 1 });
  await fc.assert(
    fc.property(odd, odd, (one, two) => {
      const S = `zqzq${one}qzqz${two}zzqq`;
      const env = { S, LC_ALL: locale, PATH: process.env.PATH };
      const { stdout, stderr } = spawnSync("bash", ["-c", SCRIPT], {
        env,
        encoding: "utf8",
        stdio: ["ignore", "pipe", "pipe"],
      });
      const masked = new Masker([S]).mask(stdout + stderr);
      expect(masked).toContain("COPY=");
      expect(masked).not.toMatch(/[zq]\\?[zq]\\?[zq]/);
    }),
    { seed: 1, numRuns: 60 },
  );
});
