import { printableLine } from "@skein/runtime/terminal";
import type { Outcome } from "@skein/runner/outcome";
import type { Recording } from "@skein/runner/steps";
import type { CompiledWorkflow } from "@skein/workflow/compile";
import { RUNNABLE_ENGINES } from "@skein/workflow/engines";
import { directNeeds } from "@skein/workflow/needs";
import { type Plan, planOf } from "@skein/workflow/plan";
import type { Trigger } from "@skein/workflow/trigger";
import { LocalArtifacts } from "./local-artifacts.ts";

/** This says how the workflows of one `skein ci run` ended. */
export interface LocalResults {
  /** There is a line for each workflow. */
  results: string[];
  hasFailed: boolean;
}

/** Runs workflows one after another, each after those that it needs. */
export async function runInOrder(
  files: CompiledWorkflow[],
  trigger: Trigger,
  run: (name: string, plan: Plan, recording: Recording) => Promise<Outcome>,
): Promise<LocalResults> {
  await using artifacts = new LocalArtifacts();
  const results: string[] = [];
  /** This holds how each file that was dealt with ended, as the end of a sentence. A pass is empty. */
  const endings = new Map<CompiledWorkflow, string>();

  async function settle(compiled: CompiledWorkflow): Promise<string> {
    const { file, errors, skipReason, manifest, variants } = compiled;
    results.push(...errors.map(({ line, message }) => `${file}:${line}: error: ${message}`));
    if (!manifest) return "failed";
    if (!RUNNABLE_ENGINES.includes(manifest.engine)) {
      results.push(`${file}: failed: unknown engine "${manifest.engine}"`);
      return "failed";
    }
    const needs = skipReason ? [] : directNeeds(compiled, files);
    for (const need of needs) await visit(need);
    const unmet = needs.find((need) => endings.get(need));
    const reason = skipReason ?? (unmet && `it needs ${unmet.file}, which ${endings.get(unmet)}`);
    if (reason) {
      results.push(`${file}: skipped: ${reason}`);
      return "was skipped";
    }

    const needed = needs.flatMap((need) => need.variants.map(({ name }) => name));
    const isNeeded = files.some((other) => directNeeds(other, files).includes(compiled));
    let ending = "";
    for (const variant of variants) {
      const { name } = variant;
      const plan = planOf(variant.manifest, trigger);
      const recording = artifacts.recording(name, needed, isNeeded ? plan.artifacts : []);
      const { status, error } = await run(name, plan, recording);
      results.push(`${name}: ${error ? `${status}: ${error}` : "passed"}`);
      if (error) ending = "failed";
    }
    return ending;
  }

  async function visit(compiled: CompiledWorkflow): Promise<void> {
    if (!endings.has(compiled)) endings.set(compiled, await settle(compiled));
  }

  for (const compiled of files) await visit(compiled);
  const hasFailed = [...endings.values()].includes("failed");
  return { results: results.map(printableLine), hasFailed };
}
