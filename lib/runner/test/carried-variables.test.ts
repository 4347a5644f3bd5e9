import * as fc from "fast-check";
import { expect, test } from "vitest";
import { parseVariables } from "../src/carried-variables.ts";
import { run } from "./support.ts";

const append = (text: string) => ({ command: `printf '${text}' >> "$SKEIN_ENV"` });

test("variables reach later steps, above the workflow's and below a step's own", async () => {
  const ran = await run({
    environment: { A: "workflow", B: "workflow" },
    steps: [
      append("A=one=1\\nB=one\\nNOTES<<END\\nfirst\\n\\nlast\\nEND\\n"),
      { command: 'mkdir bin; ln -s /bin/echo bin/mine; echo "PATH=$PWD/bin:$PATH" > "$SKEIN_ENV"' },
      { command: 'mine "$A $B $NOTES"', environment: { B: "own" } },
    ],
  });
  expect(ran.steps[2]!.text).toBe("one=1 own first\n\nlast");
});

test.each([
  ["hush hush\\n", "line 1 of $SKEIN_ENV is neither `NAME=value` nor `NAME<<END`"],
  ["A=1\\nB<<END\\nhush\\n", "line 2 of $SKEIN_ENV begins B, and no line ends it"],
  ["A=%0102398d\\n", "a step may write 100 KiB to $SKEIN_ENV"],
])("%j fails its step by name, and not the next", async (text, error) => {
  const ran = await run({ steps: [append(text), { command: "true", when: { status: "always" } }] });
  expect(ran).toMatchObject({
    error: expect.stringContaining(error),
    steps: [{ exit_code: -1 }, { exit_code: 0 }],
  });
  expect(ran.error).toMatch(/^step "/);
});

test("`allow_failure` covers a line that cannot be read", async () => {
  const ran = await run({
    steps: [{ ...append("a b"), allow_failure: true }, { command: "true" }],
  });
  expect(ran).toMatchObject({ status: "success", steps: [{ allowed: true }, { exit_code: 0 }] });
});

test("all of them together have a limit", async () => {
  const steps = [..."ABCDEF"].map((name) => append(`${name}=%0100000d`));
  const ran = await run({ steps });
  expect(ran.steps.map(({ exit_code }) => exit_code)).toEqual([0, 0, 0, 0, 0, -1]);
  expect(ran.error).toContain("512 KiB");
});

test("any value comes back as it was written", async () => {
  const name = fc.stringMatching(/^[A-Z_]\w{0,8}$/);
  const value = fc.string({ unit: fc.constantFrom(..."a=<# \t\n'\"\\é") });
  await fc.assert(
    fc.property(fc.dictionary(name, value), fc.constantFrom("\n", "\r\n"), (variables, end) => {
      const lines = Object.entries(variables).map(([key, text]) =>
        text.includes("\n") ? `${key}<<END\n${text}\nEND\n` : `${key}=${text}\n`,
      );
      expect(parseVariables(lines.join("").replaceAll("\n", end))).toEqual(variables);
    }),
    { seed: 1 },
  );
});
