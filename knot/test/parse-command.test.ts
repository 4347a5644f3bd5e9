import { UserError } from "@skein/runtime/errors";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { mirrorHost } from "../src/mirrors/url.ts";
import { parseCommand } from "../src/ssh/parse-command.ts";

test("git's commands are read in each quoting", async () => {
  await fc.assert(
    fc.property(
      fc.constantFrom("upload-pack", "upload-archive", "receive-pack"),
      fc.stringMatching(/^[\w@:./-]+$/),
      fc.constantFrom("'", '"', ""),
      (service, path, quote) => {
        expect(parseCommand(`git-${service} ${quote}${path}${quote}`)).toEqual({ service, path });
      },
    ),
    { seed: 1 },
  );
});

test("any word comes back from a shell's quoting", async () => {
  const word = fc.string({ unit: "binary" }).filter((text) => !text.includes("\0"));
  await fc.assert(
    fc.property(fc.array(fc.oneof(word, fc.string())), (words) => {
      const quoted = words.map((each) => `'${each.replaceAll("'", "'\\''")}'`);
      expect(parseCommand(["repo", ...quoted].join(" "))).toEqual({
        service: "knot",
        words: ["repo", ...words],
      });
    }),
    { seed: 1 },
  );
});

test("any text is one of the listed commands, or is refused with a reason", async () => {
  const piece = fc.oneof(
    fc.constantFrom("'", '"', "\\", " ", "\n", "\0", ";", "$(id)", "a/b", " upload"),
    fc.string({ unit: "binary", maxLength: 4 }),
  );
  const name = fc.constantFrom("", "git ", "git-upload-pack ", "git-lfs-authenticate ", "repo ");
  await fc.assert(
    fc.property(name, fc.array(piece), (start, pieces) => {
      let command;
      try {
        command = parseCommand(start + pieces.join(""));
      } catch (error) {
        return void expect(error).toBeInstanceOf(UserError);
      }
      expect(command).toMatchObject(
        start === "repo "
          ? { service: "knot", words: expect.arrayContaining(["repo"]) }
          : {
              service: start.slice("git-".length, -1),
              path: expect.stringMatching(/^[^\0]+$/),
            },
      );
    }),
    { seed: 1, numRuns: 2000 },
  );
});

test.each([
  "sh",
  "git-upload-pack",
  "git-upload-pack 'a/b'; id",
  "git config -l",
  "repo info 'a/b",
  "git-lfs-authenticate a/b delete",
])("%s is refused", (command) => {
  expect(() => parseCommand(command)).toThrow(UserError);
});

test.each([
  ["git@forge.test:me/app.git", "forge.test"],
  ["ssh://git@forge.test:2222/did:plc:abc/app", "forge.test"],
  ["ssh://[::1]/~me/app", "[::1]"],
])("the mirror %s is on %s", (url, host) => {
  expect(mirrorHost(url)).toBe(host);
});

test.each(["https://forge.test/a", "/srv/a", "file:///a", "ext::sh", "-x:a", "ssh://-x/a", "a:-x"])(
  "%s is no mirror",
  (url) => expect(() => mirrorHost(url)).toThrow(UserError),
);
