import type { Finding } from "@skein/lexicons/types";
import { SKIPPED, type CompiledWorkflow } from "./compile.ts";
import { type Diagnostic, isMistake } from "./diagnostics.ts";
import { WORKFLOW_FOLDER } from "./limits.ts";

/** This many errors are kept, and as many warnings. `skein ci check` lists them all. */
const MAX_FINDINGS_FOR_FILE = 5;

/**
 * Returns what a page shows of the workflows: errors, likely mistakes, and why sound files did not
 * run.
 */
export function findingsOf(workflows: CompiledWorkflow[]): Finding[] {
  return workflows.flatMap(({ file, errors, warnings, skipReason, manifest }) => {
    const first = (kind: Finding["kind"], found: Diagnostic[]): Finding[] =>
      found
        .slice(0, MAX_FINDINGS_FOR_FILE)
        .map(({ line, message }) => ({ file, kind, line, message }));
    const skips = manifest && skipReason ? [{ line: manifest.whenLine, message: skipReason }] : [];
    return [
      ...first("error", errors),
      ...first("warning", warnings.filter(isMistake)),
      ...first("skipped", skips),
    ];
  });
}

/** Returns the errors alone, as a push prints them. */
export function describeErrors(workflows: CompiledWorkflow[]): string[] {
  const errors = workflows.flatMap(({ file, errors: found }) =>
    found.map(
      ({ line, message }) => `- at ${WORKFLOW_FOLDER}/${file}: yaml: line ${line}: ${message}`,
    ),
  );
  return errors.length > 0 ? ["error: failed to parse workflow(s):", ...errors] : [];
}

/**
 * The lines that a push prints. Errors, likely mistakes and unmet needs always show. `verbose` adds
 * the notes on what did not match, or an all-clear.
 */
export function describeWorkflows(workflows: CompiledWorkflow[], verbose: boolean): string[] {
  const warnings = workflows.flatMap((workflow) => describeWarnings(workflow, verbose));
  const lines = describeErrors(workflows);
  if (warnings.length > 0) {
    return [...lines, ...(lines.length > 0 ? [""] : []), "warning(s) on pipeline:", ...warnings];
  }
  return lines.length > 0 || !verbose ? lines : ["success: pipeline compiled with no diagnostics"];
}

function describeWarnings(
  { file, warnings, skipReason, unmetNeed }: CompiledWorkflow,
  verbose: boolean,
): string[] {
  const isOfSkip = ({ message }: Diagnostic): boolean => message.startsWith("workflow skipped");
  const lines = warnings
    .filter((each) => (verbose || isMistake(each)) && !(unmetNeed && isOfSkip(each)))
    .flatMap(({ line, message }) =>
      message.startsWith(SKIPPED)
        ? [`- at ${file}: ${message}`, `  because ${skipReason}`]
        : `- at ${file}: line ${line}: ${message}`,
    );
  return unmetNeed ? [...lines, `- at ${file}: workflow skipped: ${skipReason}`] : lines;
}

/** @deprecated Use `describeWorkflows`. */
export { describeWorkflows as describeVerdicts };
