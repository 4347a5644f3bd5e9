import * as fc from "fast-check";
import { expect, test } from "vitest";
import { pathIn } from "../src/forge/remotes.ts";
import { sanitize, untrusted, withoutControls } from "../src/output/clean.ts";
import { toJson } from "../src/output/json.ts";
import { alignRow, fitColumns } from "../src/output/table.ts";
import { decodeText } from "../src/terminal/decode.ts";

const SEEDED = { seed: 7, numRuns: 300 };
const DID = "did:plc:abcdefghijklmnopqrstuvwx";
const hostile = fc.string({
  unit: fc.oneof(
    fc.string({ unit: "binary", maxLength: 1 }),
    fc.constantFrom(
      "\u001B[",
      "\u001B]",
      "\u009B",
      "\r",
      "\u202E",
      "\u200B",
      "<",
      "/",
      "untrusted>",
    ),
  ),
});

test.each(["alice.test", "@Alice.Test", DID])(
  "every form of remote gives the repository of %s",
  (owner) => {
    const forms = [
      "P",
      "knot.test/P",
      "localhost:7302/P",
      "git@knot.test:P",
      "git@knot.test:/P.git",
      "alias:P",
      "ssh://git@localhost:2222/P",
      "git+ssh://git@[::1]/P.git/",
      "git://knot.test/P",
      "https://user:token@knot.test/P.git",
      "https://site.test/P/issues/3",
    ];
    const expected = `${owner.replace("@", "").toLowerCase()}/My.app`;
    for (const form of forms)
      expect(pathIn(form.replace("P", `${owner}/My.app`)), form).toBe(expected);
  },
);

test.each([DID, "did:web:app.test", "did:web:localhost%3A8080"])(
  "every form of remote that is only %s gives that DID",
  (did) => {
    for (const form of [
      "P",
      "git@knot.test:P",
      "ssh://git@localhost:2222/P",
      "https://knot.test/P.git/",
    ])
      expect(pathIn(form.replace("P", did)), form).toBe(did);
    expect(pathIn(`https://knot.test/${did.replaceAll(":", "%3A")}`)).toBe(did);
  },
);

test("a DID may be escaped in a remote, and other forges' remotes and folders are passed over", async () => {
  expect(pathIn(`https://knot.test/${encodeURIComponent(DID)}/app`)).toBe(`${DID}/app`);
  for (const other of [
    "git@forge.test:user/app.git",
    "https://forge.test/user/app",
    "../a.b/app",
    "/a.b/app",
    "file:///a.b/app",
    "a.b/..",
  ])
    expect(pathIn(other), other).toBeUndefined();
  await fc.assert(
    fc.property(hostile, hostile, (a, b) =>
      /^[\w.:%-]+\/[\w.-]+$/.test(pathIn(`git@h:${a}/${b}`) ?? "a/b"),
    ),
    SEEDED,
  );
});

test("text reads the same in each usual encoding", async () => {
  const text = "Grüße €\r\nzwei\r\n";
  const wide = (start: string) => Buffer.from(start + text, "utf16le");
  const legacy = Buffer.from(text.replace("€", "\u0080"), "latin1");
  for (const bytes of [
    Buffer.from(text),
    Buffer.from(`\uFEFF${text}`),
    wide(""),
    wide("\uFEFF"),
    wide("").swap16(),
    wide("\uFEFF").swap16(),
    legacy,
  ])
    expect(await decodeText(bytes, "a")).toBe("Grüße €\nzwei\n");
  await expect(decodeText(Buffer.from("PNG\0\0"), "a.png")).rejects.toThrow("a.png is not text");
});

test("no control reaches a terminal, and JSON loses nothing", async () => {
  const control = /(?![\n\t])[\p{Cc}\u202E]/u;
  await fc.assert(
    fc.property(
      hostile,
      (text) =>
        !control.test(withoutControls(text) + toJson(text)) && JSON.parse(toJson(text)) === text,
    ),
    SEEDED,
  );
});

test("marked text cannot close its own mark", async () => {
  await fc.assert(
    fc.property(
      hostile,
      (text) => !/<\/untrusted>.|\p{Cf}/su.test(sanitize(`a${text}`, untrusted)),
    ),
    SEEDED,
  );
});

test("columns line up with wide characters, and the widest is cut to fit", () => {
  const rows = [
    ["日本", "a very long title that cannot fit"],
    ["abc", "short"],
  ];
  expect(rows.map((row) => alignRow(row, fitColumns(rows, 20)))).toEqual([
    "日本  a very long t…",
    "abc   short",
  ]);
});
