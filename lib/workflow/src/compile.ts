import { type Diagnostic, quoted, Report, SKIPPED, type SpindleTraits } from "./diagnostics.ts";
import { MAX_PIPELINE_BYTES, MAX_WORKFLOW_FILES, MAX_WORKFLOWS } from "./limits.ts";
import { type Manifest, parseSource, readManifest, reportTooLarge } from "./manifest.ts";
import { checkNeeds, directNeeds, withNeeds } from "./needs.ts";
import type { Combination } from "./sections/matrix.ts";
import { decidingFiles, stepCondition, stepsUsePaths } from "./step-rules.ts";
import { skipReason, type Trigger } from "./trigger.ts";
import { type Variant, variantsOf } from "./variants.ts";

export { isMistake, SKIPPED } from "./diagnostics.ts";
export { isNamed } from "./names.ts";
export { stepsUsePaths } from "./step-rules.ts";

/** This is one file of the workflow folder, before it is parsed. */
export interface WorkflowFile {
  /** This is the file's name, without its folder. */
  name: string;
  /** This is absent when the file was too large to read. */
  contents?: Uint8Array | string;
}

/** Says what one workflow file comes to for one trigger: it runs, is skipped, or has errors. */
export interface CompiledWorkflow {
  file: string;
  runs: boolean;
  /** This says why a sound workflow does not run. */
  skipReason?: string;
  /**
   * This is set when its own rules match, and it is skipped for the sake of this file that it
   * needs.
   */
  unmetNeed?: string;
  /** This is absent when there are errors. */
  manifest?: Manifest;
  /** This is the file itself, or each combination of its matrix. */
  variants: Variant[];
  /** This is set when a step has `paths`: the changed files that decide them, if any were listed. */
  changes?: { files?: string[] };
  errors: Diagnostic[];
  warnings: Diagnostic[];
}

/** This is what a file says, whatever the trigger. */
interface Reading {
  manifest?: Manifest;
  variants: Variant[];
  report: Report;
}

/** A workflow whose needs and limits are still being checked. */
interface Draft extends Reading, Pick<CompiledWorkflow, "file" | "skipReason" | "unmetNeed"> {}

/** Decides for each file whether it runs. One file's error touches only the files that need it. */
export function compileWorkflows(
  files: WorkflowFile[],
  trigger: Trigger,
  spindle: SpindleTraits = {},
): CompiledWorkflow[] {
  const drafts = files.map((file, index): Draft => {
    const { manifest, variants, report } = readOnce(file, index, spindle);
    const reason = manifest && skipReason(manifest.when, trigger);
    return { file: file.name, manifest, variants, report: report.copy(), skipReason: reason };
  });
  for (const draft of drafts) checkNeeds(draft, drafts, draft.report);
  // No rule of a test names the times at which a nightly build needs it.
  if (trigger.kind === "schedule")
    for (const draft of withNeeds(drafts, isRunning)) draft.skipReason = undefined;
  skipUnmet(drafts);
  keepToLimits(drafts);
  skipUnmet(drafts);
  return drafts.map((draft) => finish(draft, trigger));
}

/** A knot compiles the same files again once it has listed what changed. */
const readings = new WeakMap<WorkflowFile, Reading & Pick<WorkflowFile, "contents">>();

function readOnce(file: WorkflowFile, index: number, spindle: SpindleTraits): Reading {
  const { name, contents } = file;
  const report = new Report(spindle);
  if (index >= MAX_WORKFLOW_FILES) {
    report.error(1, `only the first ${MAX_WORKFLOW_FILES} workflow files are read`);
    return { variants: [], report };
  }
  const known = readings.get(file);
  if (
    known &&
    known.contents === contents &&
    known.report.spindle.hasMicrovm === spindle.hasMicrovm
  )
    return known;
  const source = contents === undefined ? reportTooLarge(report) : parseSource(contents, report);
  const manifest = source && readManifest(source.tree, source.raw, report);
  const variants = manifest ? variantsOf(name, manifest, report, source.tree) : [];
  const reading = { contents, manifest, variants, report };
  readings.set(file, reading);
  return reading;
}

function isRunning({ report, skipReason: reason }: Draft): boolean {
  return report.errors.length === 0 && !reason;
}

function skipUnmet(drafts: Draft[]): void {
  // A workflow on a cycle has an error, so the walk ends there.
  const settled = new Set<Draft>();
  const settle = (draft: Draft): boolean => {
    if (settled.has(draft) || !isRunning(draft)) return isRunning(draft);
    settled.add(draft);
    const unmet = directNeeds(draft, drafts).find((needed) => !settle(needed));
    if (!unmet) return true;
    const state = unmet.report.errors.length > 0 ? "has errors" : "does not run";
    const cause = state === "does not run" && !unmet.unmetNeed ? `: ${unmet.skipReason}` : "";
    draft.unmetNeed = unmet.file;
    draft.skipReason = `it needs ${quoted(unmet.file)}, which ${state}${cause}`;
    return false;
  };
  drafts.forEach(settle);
}

/** A pipeline travels as one event, which a subscriber takes only up to a size. */
function keepToLimits(drafts: Draft[]): void {
  const sizeOf = (value: unknown): number => Buffer.byteLength(JSON.stringify(value));
  let [count, bytes] = [0, 0];
  for (const draft of drafts.filter(isRunning)) {
    const { variants, report } = draft;
    const needs = sizeOf(namesOf(directNeeds(draft, drafts)));
    const size = variants.reduce(
      (sum, { name, manifest, combination }) =>
        sum + needs + sizeOf([name, manifest.raw, combination]),
      0,
    );
    if (count + variants.length > MAX_WORKFLOWS)
      report.error(1, `with its matrices, a pipeline has at most ${MAX_WORKFLOWS} workflows`);
    else if (bytes + size > MAX_PIPELINE_BYTES)
      report.error(
        1,
        `with its matrices, a pipeline has at most ${MAX_PIPELINE_BYTES / 2 ** 20} MiB of workflows`,
      );
    else [count, bytes] = [count + variants.length, bytes + size];
  }
}

function namesOf(files: Pick<CompiledWorkflow, "variants">[]): string[] {
  return files.flatMap(({ variants }) => variants.map(({ name }) => name));
}

function finish(draft: Draft, trigger: Trigger): CompiledWorkflow {
  const { file, report, skipReason: reason, unmetNeed } = draft;
  const manifest = report.errors.length === 0 ? draft.manifest : undefined;
  const runs = manifest !== undefined && !reason;
  if (manifest && unmetNeed) report.note(manifest.needLines[0] ?? 1, `workflow skipped: ${reason}`);
  else if (manifest && reason) report.warn(manifest.whenLine, `${SKIPPED} ${trigger.kind}`);
  for (const step of runs ? manifest.steps : []) {
    const { skipReason: why } = stepCondition(step, trigger);
    if (why)
      report.note(step.whenLine ?? 1, `\`when\` skips the step ${quoted(step.name)}: ${why}`);
  }
  const { changedFiles } = trigger;
  return {
    file,
    runs,
    skipReason: reason,
    ...(unmetNeed && { unmetNeed }),
    manifest,
    variants: manifest ? draft.variants : [],
    ...(runs &&
      stepsUsePaths(manifest) && {
        changes: changedFiles ? { files: decidingFiles(manifest, changedFiles) } : {},
      }),
    errors: report.errors,
    warnings: report.warnings,
  };
}

/** These are the fields of a pipeline's event that come from its workflow files. */
export interface Summary {
  workflows: (Pick<Manifest, "engine" | "raw" | "clone"> &
    Pick<CompiledWorkflow, "changes"> & {
      name: string;
      needs?: string[];
      matrix?: Combination & { file: string };
    })[];
  brokenWorkflows: string[];
  skippedWorkflows?: { name: string; reason: string }[];
}

/**
 * Returns the workflows as a pipeline carries them. To take some of a commit's, choose with
 * `withNeeds`.
 */
export function summarize(workflows: CompiledWorkflow[]): Summary {
  const skipped = workflows.flatMap(({ file: name, skipReason: reason }) =>
    reason ? { name, reason } : [],
  );
  const running = workflows.filter(({ runs }) => runs);
  return {
    workflows: running.flatMap((workflow) => {
      const { file, variants, changes } = workflow;
      const needs = namesOf(directNeeds(workflow, running));
      return variants.map(({ name, combination, manifest: { engine, raw, clone } }) => ({
        name,
        engine,
        raw,
        clone,
        ...(needs.length > 0 && { needs }),
        ...(combination && { matrix: { file, ...combination } }),
        ...(changes && { changes }),
      }));
    }),
    brokenWorkflows: workflows.filter(({ errors }) => errors.length > 0).map(({ file }) => file),
    ...(skipped.length > 0 && { skippedWorkflows: skipped }),
  };
}

/** @deprecated Use `CompiledWorkflow`. */
export type { CompiledWorkflow as Verdict };
