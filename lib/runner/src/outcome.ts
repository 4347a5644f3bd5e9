/** An outcome says how a step or a whole workflow ended, and why if it did not pass. */
export interface Outcome {
  status: "success" | "failed" | "timeout";
  error?: string;
  exitCode?: number;
}

/** This is reported where no process ran to its end. */
export const NO_EXIT_CODE = -1;

export function failure(error: string, exitCode: number = NO_EXIT_CODE): Outcome {
  return { status: "failed", error, exitCode };
}

/** A step did something wrong that its exit code does not show. `allow_failure` covers it. */
export class StepFault extends Error {}
