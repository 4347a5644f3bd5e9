import { SKIPPED, type Verdict } from "./compile.ts";
import { WORKFLOW_FOLDER } from "./limits.ts";

/** The lines that a push prints. Errors always show; `verbose` adds warnings, or an all-clear. */
export function describeVerdicts(verdicts: Verdict[], verbose: boolean): string[] {
  const errors = verdicts.flatMap(({ file, errors: found }) =>
    found.map(
      ({ line, message }) => `- at ${WORKFLOW_FOLDER}/${file}: yaml: line ${line}: ${message}`,
    ),
  );
  const warnings = verdicts.flatMap(({ file, warnings: found, skipReason }) =>
    found.flatMap(({ line, message }) =>
      message.startsWith(SKIPPED)
        ? [`- at ${file}: ${message}`, `  because ${skipReason}`]
        : `- at ${file}: line ${line}: ${message}`,
    ),
  );

  const lines = errors.length > 0 ? ["error: failed to parse workflow(s):", ...errors] : [];
  if (!verbose) return lines;
  if (warnings.length > 0) {
    return [...lines, ...(lines.length > 0 ? [""] : []), "warning(s) on pipeline:", ...warnings];
  }
  return lines.length > 0 ? lines : ["success: pipeline compiled with no diagnostics"];
}
