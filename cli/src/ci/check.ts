import { dirname, resolve } from "node:path";
import { printableLine } from "@skein/runtime/terminal";
import { compileWorkflows, type CompiledWorkflow } from "@skein/workflow/compile";
import { isMistake } from "@skein/workflow/diagnostics";
import { type PlanService, type PlanStep, planOf } from "@skein/workflow/plan";
import type { Trigger } from "@skein/workflow/trigger";
import { findWorkflows, type LocalWorkflow, readSiblings } from "./files.ts";
import { fullRef } from "./full-ref.ts";

/** These options describe the trigger that `skein ci check` matches workflows against. */
export interface CheckOptions {
  event: Trigger["kind"];
  ref: string;
  changed?: string[];
  type?: Trigger["action"];
}

export async function check(
  paths: string[],
  { event, ref, changed, type }: CheckOptions,
): Promise<{ workflows: Checked[]; report: string[] }> {
  const files = await findWorkflows(paths);
  const trigger = {
    kind: event,
    changedFiles: changed,
    action: type,
    ref: await fullRef(ref),
  };
  const pairs = await compileByFolder(files, trigger);
  return {
    workflows: pairs.map(([, compiled]) => asJson(compiled, trigger)),
    report: pairs.flatMap(([{ path }, each]) => asLines(path, each, trigger)).map(printableLine),
  };
}

/** A file is compiled with the others of its folder, as the knot would compile it. */
async function compileByFolder(
  files: LocalWorkflow[],
  trigger: Trigger,
): Promise<[LocalWorkflow, CompiledWorkflow][]> {
  const pairs: [LocalWorkflow, CompiledWorkflow][] = [];
  for (const named of Map.groupBy(files, ({ path }) => resolve(dirname(path))).values()) {
    const all = compileWorkflows([...named, ...(await readSiblings(named))], trigger);
    for (const [index, compiled] of all.entries()) {
      const file = named[index];
      if (file) pairs.push([file, compiled]);
    }
  }
  return pairs.sort(([one], [other]) => files.indexOf(one) - files.indexOf(other));
}

type CheckedStep = Pick<
  PlanStep,
  | "name"
  | "command"
  | "environment"
  | "runsAfter"
  | "skipReason"
  | "allowFailure"
  | "workdir"
  | "user"
> & { runs: boolean; shell?: string[] };

type Checked = Pick<CompiledWorkflow, "file" | "runs" | "skipReason" | "errors" | "warnings"> & {
  engine: string | null;
  packages: string[];
  image?: string;
  needs: string[];
  runsOn: string[];
  services: Pick<PlanService, "name" | "image" | "packages">[];
  /** The list is empty for a workflow that has no matrix. */
  variants: {
    name: string;
    variables: Record<string, string>;
    packages: string[];
    image?: string;
  }[];
  steps: CheckedStep[];
};

function asJson(compiled: CompiledWorkflow, trigger: Trigger): Checked {
  const { file, runs, skipReason, manifest, variants, errors, warnings } = compiled;
  const plan = manifest && planOf(manifest, trigger);
  return {
    file,
    runs,
    skipReason,
    engine: manifest?.engine ?? null,
    packages: manifest?.packages ?? [],
    image: manifest?.image,
    needs: manifest?.needs ?? [],
    runsOn: manifest?.runsOn ?? [],
    services: (plan?.services ?? []).map(({ name, image, packages }) => ({
      name,
      image,
      packages,
    })),
    variants: variants.flatMap(({ name, combination, manifest: { packages, image } }) =>
      combination ? { name, variables: combination.variables, packages, image } : [],
    ),
    steps: (plan?.steps ?? []).map((step) => ({
      name: step.name,
      command: step.command,
      environment: { ...manifest?.environment, ...step.environment },
      runs: runs && step.runsAfter.length > 0,
      runsAfter: step.runsAfter,
      skipReason: step.skipReason,
      allowFailure: step.allowFailure,
      workdir: step.workdir,
      user: step.user,
      shell: step.shell?.argv,
    })),
    errors,
    warnings,
  };
}

function asLines(path: string, compiled: CompiledWorkflow, { kind, ref }: Trigger): string[] {
  const { runs, skipReason, manifest, variants, errors, warnings } = compiled;
  // The last line says why a workflow is skipped.
  const notable = warnings.filter(({ message }) => !message.startsWith("workflow skipped"));
  const details = [
    variants.length > 1 ? `, as ${variants.length} workflows` : "",
    manifest?.needs.length ? `, after ${manifest.needs.join(", ")}` : "",
  ];
  const outcome = runs
    ? `runs on ${kind} (${ref})${details.join("")}`
    : `does not run on ${kind} (${ref}): ${skipReason}`;
  return [
    ...errors.map(({ line, message }) => `${path}:${line}: error: ${message}`),
    ...notable.map(
      (each) => `${path}:${each.line}: ${isMistake(each) ? "warning" : "note"}: ${each.message}`,
    ),
    ...(errors.length > 0 ? [] : [`${path}: ${outcome}`]),
  ];
}
