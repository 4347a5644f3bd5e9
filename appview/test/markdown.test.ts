import * as fc from "fast-check";
import { expect, test } from "vitest";
import { Highlighter } from "../src/highlight/highlighter.ts";
import { highlightFences, renderMarkdown } from "../src/markdown/render.ts";

const base = { repo: { href: "/a.test/r" }, ref: "fix/#130", path: "docs/guide.md" };
const at = "fix%2F%23130";

test.each([
  ["[x](other.md#set-up)", `href="/a.test/r/blob/${at}/docs/other.md#user-content-set-up"`],
  ["[x](../../../a%20b.ts#L3)", `href="/a.test/r/blob/${at}/a%20b.ts#L3"`],
  ["[x](/)", `href="/a.test/r/tree/${at}"`],
  ["![logo](/logo.png)", `src="/a.test/r/raw/${at}/logo.png"`],
  ['<p align="center"><img src="a.png" width="40"></p>', `src="/a.test/r/raw/${at}/docs/a.png"`],
  ["![build](https://example.com/a.svg) next", '<span class="image">build</span> next'],
  ["Ask @Bob.example.com.", '<a href="/bob.example.com">@Bob.example.com</a>.'],
  ["(#12)", '(<a href="/a.test/r/issues/12">#12</a>)'],
  ["(!12)", '(<a href="/a.test/r/pulls/12">!12</a>)'],
  ["`!12` wow!1 yes!!1 !0 !1st", "<code>!12</code> wow!1 yes!!1 !0 !1st"],
  ["`#12` a#1 README.md", "<code>#12</code> a#1 README.md"],
  ["[see #12](https://example.com)", ">see #12</a>"],
  ["# Set up\n# Set up", '<h1 id="user-content-set-up-1">'],
  ["- [x] done", 'checked type="checkbox" disabled aria-label="Done" />done'],
  ["| a |\n|--:|\n| 1 |", '<td align="right">1</td>'],
  ["<details><summary>More</summary>x</details>", "<details><summary>More</summary>"],
])("%j gives %s", (text, html) => {
  expect(renderMarkdown(text, base)).toContain(html);
});

test("a fence is highlighted with classes", async () => {
  const text = '```ts\nconst a = "<b>";\n```';
  const html = renderMarkdown(text, base, await highlightFences(new Highlighter(), text));
  expect(html).toContain('<span class="hl-keyword">const</span>');
  expect(html).toContain("&lt;b&gt;");
});

test("no text gives a script, a handler, a style or an image from elsewhere", async () => {
  const pieces = fc.constantFrom(
    "<script>",
    "<img ",
    "<a ",
    "<svg ",
    "<form>",
    ">",
    '"',
    "\n\n",
    "`",
    "[x](",
    "![x](",
    ")",
    " onerror=x ",
    " style=x ",
    " href=",
    " src=",
    "javascript:x",
    "//example.com",
    "%",
    "#1",
  );
  await fc.assert(
    fc.property(fc.array(pieces, { maxLength: 12 }), (parts) => {
      const html = renderMarkdown(parts.join(""), base);
      expect(html).not.toMatch(/<(script|svg|form)|<[^>]* (href="javascript|src="(?!\/a\.test))/);
      expect(html.replace(/"[^"<>]*"/g, "")).not.toMatch(/<[^>]* (onerror|style)=/);
    }),
    { seed: 1, numRuns: 1000 },
  );
});
