import { printableLine } from "@skein/runtime/terminal";
import { compileWorkflows, SKIPPED, type Verdict } from "@skein/workflow/compile";
import type { Trigger } from "@skein/workflow/trigger";
import { findWorkflows } from "./files.ts";

export interface CheckOptions {
  event: Trigger["kind"];
  ref: string;
  changed?: string[];
}

export async function check(
  paths: string[],
  { event, ref, changed }: CheckOptions,
): Promise<{ workflows: Checked[]; report: string[] }> {
  const files = await findWorkflows(paths);
  const trigger = {
    kind: event,
    changedFiles: changed,
    ref: ref.startsWith("refs/") ? ref : `refs/heads/${ref}`,
  };
  const verdicts = compileWorkflows(files, trigger);
  const report = verdicts.flatMap((verdict, index) =>
    asLines(files[index]?.path ?? verdict.file, verdict, trigger),
  );
  return { workflows: verdicts.map(asJson), report: report.map(printableLine) };
}

type Checked = Pick<Verdict, "file" | "runs" | "errors" | "warnings"> & {
  engine: string | null;
  packages: string[];
  steps: { name: string; command: string; environment: Record<string, string> }[];
};

function asJson({ file, runs, manifest, errors, warnings }: Verdict): Checked {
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
