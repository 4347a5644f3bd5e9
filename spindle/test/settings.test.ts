import { expect, test } from "vitest";
import { readSpindleConfig } from "../src/config.ts";

const REQUIRED = { SPINDLE_SERVER_HOSTNAME: "ci.test", SPINDLE_SERVER_OWNER: "did:web:owner.test" };

test.each(["SPINDLE_PIPELINES_", "SPINDLE_NIXERY_PIPELINES_"])(
  "settings work under %s",
  (prefix) => {
    const read = (name, value) => readSpindleConfig({ ...REQUIRED, [prefix + name]: value });
    expect(read("NIXERY", "images.test").nixery).toBe("images.test");
    expect(read("MEMORY", "1.5G").stepLimits.memoryBytes).toBe(1.5 * 2 ** 30);
    expect(read("WORKFLOW_TIMEOUT", "90s").timeLimits).toEqual({
      defaultMs: 90_000,
      maxMs: 90_000,
    });
    for (const name of ["WORKFLOW_TIMEOUT", "MAX_TIMEOUT", "MEMORY", "CPUS", "PROCESSES", "NIXERY"])
      expect(() => read(name, "a lot")).toThrow(`${prefix}${name} must be`);
  },
);

test("each missing or wrong setting is named", () => {
  expect(() => readSpindleConfig({ SPINDLE_SERVER_SECRETS_PROVIDER: "vault" })).toThrow(
    /SPINDLE_SERVER_HOSTNAME is not set[^]*SPINDLE_SERVER_OWNER is not set[^]*SECRETS_PROVIDER must be sqlite or openbao/,
  );
});
