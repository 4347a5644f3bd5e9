import { compileWorkflows, type CompiledWorkflow } from "../src/compile.ts";
import { type Plan, planOf } from "../src/plan.ts";
import type { Trigger } from "../src/trigger.ts";

export const STEPS = "\nsteps: [{ command: x }]\n";
const PUSH: Trigger = { kind: "push", ref: "refs/heads/main" };

export function compileAll(
  files: Record<string, string>,
  trigger?: Partial<Trigger>,
): CompiledWorkflow[] {
  const listed = Object.entries(files).map(([name, contents]) => ({ name, contents }));
  return compileWorkflows(listed, { ...PUSH, ...trigger });
}

export function compileOne(contents: string, trigger?: Partial<Trigger>): CompiledWorkflow {
  return compileAll({ "a.yml": contents }, trigger)[0]!;
}

export function errorsOf(contents: string): string {
  return compileOne(contents)
    .errors.map(({ message }) => message)
    .join("\n");
}

export function planFor(contents: string, trigger?: Partial<Trigger>): Plan {
  const { manifest } = compileOne(contents, trigger);
  if (!manifest) throw new Error(errorsOf(contents));
  return planOf(manifest, { ...PUSH, ...trigger });
}
