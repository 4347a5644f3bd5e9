// Chooses which of a ref's workflows a manual run starts.
import { isNamed, type CompiledWorkflow } from "@skein/workflow/compile";
import { withNeeds } from "@skein/workflow/needs";
import type { Condition } from "@skein/workflow/sections/when";
import { shortRef, skipReason } from "@skein/workflow/trigger";

/** Returns the named workflows, whatever their rules, with those that they need. */
export function chooseNamed(all: CompiledWorkflow[], names: string[]): CompiledWorkflow[] {
  return withNeeds(all, ({ file }) => names.some((name) => isNamed(file, name)));
}

/** Returns the other files that start with one. */
export function broughtBy(all: CompiledWorkflow[], { file }: CompiledWorkflow): CompiledWorkflow[] {
  return withNeeds(all, (each) => each.file === file).filter((each) => each.file !== file);
}

/** With no names, a workflow starts only if its own rules allow it, and so do those of its needs. */
export function chooseAllowed(all: CompiledWorkflow[], ref: string): CompiledWorkflow[] {
  const refusalOf = ({ manifest }: CompiledWorkflow): string | undefined =>
    manifest && refusal(manifest.when, ref);
  return all.map((workflow) => {
    if (!workflow.runs) return workflow;
    const need = broughtBy(all, workflow).find(refusalOf);
    const reason = refusalOf(workflow) ?? (need && `it needs \`${need.file}\`, which does not run`);
    return reason ? { ...workflow, runs: false, skipReason: reason } : workflow;
  });
}

/** A `manual` rule that has patterns is for the refs that match them, as a `push` rule is. */
function refusal(rules: Condition[], ref: string): string | undefined {
  const manual = rules.filter(({ events }) => events.includes("manual"));
  if (manual.some(({ branches, tags }) => branches.length + tags.length === 0)) return undefined;
  const asPushes = manual.map((rule): Condition => ({ ...rule, events: ["push"] }));
  return skipReason([...rules, ...asPushes], { kind: "push", ref })
    ? `no \`manual\` or \`push\` rule matches \`${shortRef(ref)?.name}\``
    : undefined;
}
