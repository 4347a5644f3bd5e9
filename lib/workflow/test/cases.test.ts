// The cases' results are model-labelled.
import { expect, test } from "vitest";
import { compileWorkflows } from "../src/compile.ts";
import cases from "./fixtures/manifests.json" with { type: "json" };

test.each(cases)("$name", ({ manifest: contents, event, ref, expect: expected }) => {
  const [{ runs, manifest, errors, warnings }] = compileWorkflows([{ name: "a.yml", contents }], {
    kind: event,
    ref,
  });
  const step = manifest?.steps.at(-1);
  const textOf = (found) => found.map(({ message }) => message.toLowerCase()).join("\n");
  const texts = {
    error: textOf(errors),
    warning: textOf(warnings),
    mentions: textOf([...errors, ...warnings]),
  };
  const values = {
    runs,
    engine: manifest?.engine,
    packages: manifest?.packages,
    errors: errors.length,
    steps: manifest?.steps.length,
    command: step?.command,
    environment: { ...manifest?.environment, ...step?.environment },
    line: errors[0]?.line,
  };
  for (const [key, value] of Object.entries(expected)) {
    if (key in texts) expect(texts[key]).toContain(value.toLowerCase());
    else expect(values[key], key).toEqual(value);
  }
});
