import { compileWorkflows, type Verdict } from "../src/compile.ts";
import { type Plan, planOf } from "../src/plan.ts";
import type { Trigger } from "../src/trigger.ts";

export const STEPS = "\nsteps: [{ command: x }]\n";
const PUSH: Trigger = { kind: "push", ref: "refs/heads/main" };

export function verdictsOf(files: Record<string, string>, trigger?: Partial<Trigger>): Verdict[] {
  const listed = Object.entries(files).map(([name, contents]) => ({ name, contents }));
  return compileWorkflows(listed, { ...PUSH, ...trigger });
}

export function verdictOf(contents: string, trigger?: Partial<Trigger>): Verdict {
  return verdictsOf({ "a.yml": contents }, trigger)[0]!;
}

export function errorsOf(contents: string): string {
  return verdictOf(contents)
    .errors.map(({ message }) => message)
    .join("\n");
}

export function planFor(contents: string, trigger?: Partial<Trigger>): Plan {
  const { manifest } = verdictOf(contents, trigger);
  if (!manifest) throw new Error(errorsOf(contents));
  return planOf(manifest, { ...PUSH, ...trigger });
}
