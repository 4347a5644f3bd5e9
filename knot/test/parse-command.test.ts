import { UserError } from "@skein/runtime/errors";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { parseCommand } from "../src/ssh/parse-command.ts";

test("git's commands are read in each quoting", () => {
  fc.assert(
    fc.property(
      fc.constantFrom("upload-pack", "receive-pack"),
      fc.stringMatching(/^[\w@:./-]+$/),
      fc.constantFrom("'", '"', ""),
      (service, path, quote) => {
        expect(parseCommand(`git-${service} ${quote}${path}${quote}`)).toEqual({ service, path });
      },
    ),
    { seed: 1 },
  );
});

test.each(["sh", "git-upload-pack", "git-upload-pack 'a/b'; id", "git config -l"])(
  "%s is refused",
  (command) => {
    expect(() => parseCommand(command)).toThrow(UserError);
  },
);
