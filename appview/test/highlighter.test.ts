import * as fc from "fast-check";
import { expect, test } from "vitest";
import { Highlighter } from "../src/highlight/highlighter.ts";

test("a remembered line takes the colour of where it stands now", async () => {
  const highlighter = new Highlighter();
  const CODE = "const a = 1;";
  const wrappers = { keyword: [], comment: ["/*", "*/"], string: ["`", "`;"] };
  const kinds = fc.array(fc.constantFrom(...Object.entries(wrappers)), { minLength: 1 });
  await fc.assert(
    fc.asyncProperty(kinds, async (parts) => {
      const lines = parts.flatMap(([, [open = "", close = ""]]) => [open, CODE, close]);
      const html = await highlighter.lines("a.js", lines, { ms: Infinity });
      expect(parts.map((_, index) => /hl-(\w+)/.exec(html[3 * index + 1]!)?.[1])).toEqual(
        parts.map(([kind]) => kind),
      );
    }),
    { seed: 12, numRuns: 30 },
  );
});
