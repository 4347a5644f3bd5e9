import { type Diagnostic, Report } from "./diagnostics.ts";
import { MAX_WORKFLOWS } from "./limits.ts";
import { type Manifest, parseManifest, reportTooLarge } from "./manifest.ts";
import { skipReason, type Trigger } from "./trigger.ts";
import { type Variant, variantsOf } from "./variants.ts";

export interface WorkflowFile {
  /** The file's name, without its folder. */
  name: string;
  /** Absent when the file was too large to read. */
  contents?: Uint8Array | string;
}

export interface Verdict {
  file: string;
  runs: boolean;
  /** Why a sound workflow does not run. */
  skipReason?: string;
  /** Absent when there are errors. */
  manifest?: Manifest;
  /** The file itself, or each combination of its matrix. */
  variants: Variant[];
  errors: Diagnostic[];
  warnings: Diagnostic[];
}

export const SKIPPED = "workflow skipped: did not match trigger";

/** Decides for each file whether it runs. One file's error never touches another. */
export function compileWorkflows(files: WorkflowFile[], trigger: Trigger): Verdict[] {
  let room = MAX_WORKFLOWS;
  return files.map((file, index) => {
    const report = new Report();
    const parsed = readFile(file, index, report);
    const variants = parsed ? variantsOf(file.name, parsed, report) : [];
    const reason = parsed && skipReason(parsed.when, trigger);
    if (!reason && variants.length > room)
      report.error(1, `with its matrices, a pipeline has at most ${MAX_WORKFLOWS} workflows`);
    else if (!reason) room -= variants.length;
    const manifest = report.errors.length === 0 ? parsed : undefined;
    const runs = manifest !== undefined && !reason;
    if (manifest && !runs) report.warn(manifest.whenLine, `${SKIPPED} ${trigger.kind}`);
    return {
      file: file.name,
      runs,
      skipReason: reason,
      manifest,
      variants: manifest ? variants : [],
      errors: report.errors,
      warnings: report.warnings,
    };
  });
}

function readFile({ contents }: WorkflowFile, index: number, report: Report): Manifest | undefined {
  if (index >= MAX_WORKFLOWS) {
    return report.error(1, `only the first ${MAX_WORKFLOWS} workflow files are read`);
  }
  return contents === undefined ? reportTooLarge(report) : parseManifest(contents, report);
}

/** A workflow may be named with or without its folder and extension. */
export function isNamed(file: string, name: string): boolean {
  return [file, file.replace(/\.\w+$/, "")].includes(name.split("/").at(-1) ?? "");
}

export interface Summary {
  workflows: ({ name: string } & Pick<Manifest, "engine" | "raw" | "clone">)[];
  brokenWorkflows: string[];
  skippedWorkflows?: { name: string; reason: string }[];
}

/** The verdicts as a pipeline carries them. */
export function summarize(verdicts: Verdict[]): Summary {
  const skipped = verdicts.flatMap(({ file: name, skipReason: reason }) =>
    reason ? { name, reason } : [],
  );
  return {
    workflows: verdicts
      .flatMap(({ runs, variants }) => (runs ? variants : []))
      .map(({ name, manifest: { engine, raw, clone } }) => ({ name, engine, raw, clone })),
    brokenWorkflows: verdicts.filter(({ errors }) => errors.length > 0).map(({ file }) => file),
    ...(skipped.length > 0 && { skippedWorkflows: skipped }),
  };
}
