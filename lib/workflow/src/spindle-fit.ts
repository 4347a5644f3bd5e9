// A spindle from before `needs` would deploy beside the tests, and say nothing. So a knot asks first.
import { additionsOf } from "./additions.ts";
import type { CompiledWorkflow } from "./compile.ts";

/** This is what a spindle reports once it honours every key that `additionsOf` names. */
export const MANIFEST_LEVEL = 2;

const EARLIER_MAX_WORKFLOWS = 50;

/** Stands for a workflow's engine on the wire. A spindle below that level refuses it by name. */
export const GUARD_ENGINE = "skein";

/** `other` is not Skein's. `unknown` did not answer, or is yet to be chosen. */
export type SpindleKind = "current" | "older" | "other" | "unknown";

/** Says whether the kind of spindle changes what becomes of any of these workflows. */
export function dependsOnSpindle(workflows: CompiledWorkflow[]): boolean {
  return (
    lossesOf(workflows).some(Boolean) ||
    workflows.some(({ errors }) => errors.some(({ isContainerLimit }) => isContainerLimit))
  );
}

export function fitToSpindle(workflows: CompiledWorkflow[], kind: SpindleKind): CompiledWorkflow[] {
  if (kind === "current") return workflows;
  const losses = lossesOf(workflows, kind === "other" ? Infinity : undefined);
  return workflows.map((workflow, index) => {
    const loss = losses[index];
    if (!loss) return workflow;
    return kind === "unknown" ? guarded(workflow) : withheld(workflow, loss, kind);
  });
}

/**
 * Says, for each workflow, what a spindle below the level would ignore of it. It is empty for
 * nothing.
 */
function lossesOf(workflows: CompiledWorkflow[], most: number = EARLIER_MAX_WORKFLOWS): string[] {
  let count = 0;
  return workflows.map(({ runs, manifest, variants }) => {
    if (!runs || !manifest) return "";
    const keys = additionsOf(manifest).map((key) => `\`${key}\``);
    if (keys.length > 0) return keys.join(", ");
    if (count + variants.length > most) return `a pipeline's workflows after the first ${most}`;
    count += variants.length;
    return "";
  });
}

/** A spindle that is down must lose no push, and one that is too old must run nothing wrongly. */
function guarded(workflow: CompiledWorkflow): CompiledWorkflow {
  const variants = workflow.variants.map((variant) => ({
    ...variant,
    manifest: { ...variant.manifest, engine: GUARD_ENGINE },
  }));
  return { ...workflow, variants };
}

function withheld(workflow: CompiledWorkflow, loss: string, kind: SpindleKind): CompiledWorkflow {
  const fix = kind === "older" ? "ask its operator to upgrade it" : "choose a Skein spindle";
  const message = `this repository's spindle would ignore ${loss}, so the workflow was not sent to it; ${fix}`;
  const errors = [{ line: workflow.manifest?.needLines[0] ?? 1, message }];
  return { ...workflow, runs: false, manifest: undefined, variants: [], errors };
}
