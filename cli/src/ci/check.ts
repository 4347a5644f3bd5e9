import { printableLine } from "@skein/runtime/terminal";
import { compileWorkflows, SKIPPED, type Verdict } from "@skein/workflow/compile";
import type { Trigger } from "@skein/workflow/trigger";
import { findWorkflows } from "./files.ts";

export interface CheckOptions {
  event: Trigger["kind"];
  ref: string;
  changed?: string[];
  json?: boolean;
}

export async function check(
  paths: string[],
  { event, ref, changed, json }: CheckOptions,
): Promise<void> {
  const files = await findWorkflows(paths);
  const trigger = {
    kind: event,
    changedFiles: changed,
    ref: ref.startsWith("refs/") ? ref : `refs/heads/${ref}`,
  };
  const verdicts = compileWorkflows(files, trigger);
  if (verdicts.some(({ errors }) => errors.length > 0)) process.exitCode = 1;

  if (json) return console.log(JSON.stringify({ workflows: verdicts.map(asJson) }, null, 2));
  if (files.length === 0) console.log("There are no workflow files.");
  for (const [index, verdict] of verdicts.entries()) {
    for (const line of asLines(files[index]?.path ?? verdict.file, verdict, trigger))
      console.log(printableLine(line));
  }
}

function asJson({ file, runs, manifest, errors, warnings }: Verdict): object {
  const steps = (manifest?.steps ?? []).map(({ name, command, environment }) => ({
    name,
    command,
    environment: { ...manifest?.environment, ...environment },
  }));
  return {
    file,
    runs,
    engine: manifest?.engine ?? null,
    packages: manifest?.packages ?? [],
    steps,
    errors,
    warnings,
  };
}

function asLines(
  path: string,
  { runs, skipReason, errors, warnings }: Verdict,
  { kind, ref }: Trigger,
): string[] {
  const notable = warnings.filter(({ message }) => !message.startsWith(SKIPPED));
  return [
    ...errors.map(({ line, message }) => `${path}:${line}: error: ${message}`),
    ...notable.map(({ line, message }) => `${path}:${line}: warning: ${message}`),
    ...(errors.length > 0
      ? []
      : [
          `${path}: ${runs ? "runs" : "does not run"} on ${kind} (${ref})${skipReason ? `: ${skipReason}` : ""}`,
        ]),
  ];
}
