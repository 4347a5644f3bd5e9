// A spindle from before `needs` would deploy beside the tests, and say nothing. So a knot asks first.
import { additionsOf } from "./additions.ts";
import type { Verdict } from "./compile.ts";

/** What a spindle reports once it honours every key that `additionsOf` names. */
export const MANIFEST_LEVEL = 2;

const EARLIER_MAX_WORKFLOWS = 50;

/** Stands for a workflow's engine on the wire. A spindle below that level refuses it by name. */
export const GUARD_ENGINE = "skein";

/** `other` is not Skein's. `unknown` did not answer, or is yet to be chosen. */
export type SpindleKind = "current" | "older" | "other" | "unknown";

/** Whether the kind of spindle changes what becomes of any of these workflows. */
export function dependsOnSpindle(verdicts: Verdict[]): boolean {
  return (
    lossesOf(verdicts).some(Boolean) ||
    verdicts.some(({ errors }) => errors.some(({ isContainerLimit }) => isContainerLimit))
  );
}

export function fitToSpindle(verdicts: Verdict[], kind: SpindleKind): Verdict[] {
  if (kind === "current") return verdicts;
  const losses = lossesOf(verdicts, kind === "other" ? Infinity : undefined);
  return verdicts.map((verdict, index) => {
    const loss = losses[index];
    if (!loss) return verdict;
    return kind === "unknown" ? guarded(verdict) : withheld(verdict, loss, kind);
  });
}

/** For each workflow, what a spindle below the level would ignore of it. Empty for nothing. */
function lossesOf(verdicts: Verdict[], most: number = EARLIER_MAX_WORKFLOWS): string[] {
  let count = 0;
  return verdicts.map(({ runs, manifest, variants }) => {
    if (!runs || !manifest) return "";
    const keys = additionsOf(manifest).map((key) => `\`${key}\``);
    if (keys.length > 0) return keys.join(", ");
    if (count + variants.length > most) return `a pipeline's workflows after the first ${most}`;
    count += variants.length;
    return "";
  });
}

/** A spindle that is down must lose no push, and one that is too old must run nothing wrongly. */
function guarded(verdict: Verdict): Verdict {
  const variants = verdict.variants.map((variant) => ({
    ...variant,
    manifest: { ...variant.manifest, engine: GUARD_ENGINE },
  }));
  return { ...verdict, variants };
}

function withheld(verdict: Verdict, loss: string, kind: SpindleKind): Verdict {
  const fix = kind === "older" ? "ask its operator to upgrade it" : "choose a Skein spindle";
  const message = `this repository's spindle would ignore ${loss}, so the workflow was not sent to it; ${fix}`;
  const errors = [{ line: verdict.manifest?.needLines[0] ?? 1, message }];
  return { ...verdict, runs: false, manifest: undefined, variants: [], errors };
}
