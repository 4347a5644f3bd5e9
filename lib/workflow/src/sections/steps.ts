import {
  described,
  duration,
  type Field,
  flag,
  listOf,
  refined,
  section,
  text,
} from "../fields.ts";
import { MAX_STEPS } from "../limits.ts";
import { environment, literalText, type Variables } from "./environment.ts";
import { workspaceGlobs } from "./paths.ts";
import { type NamedProcess, processes } from "./processes.ts";

export interface Step {
  name: string;
  command: string;
  environment: Variables;
  timeoutMs?: number;
  /** Globs for the JUnit XML and TAP files that it writes. */
  reports: string[];
  processes: NamedProcess[];
  /** Whether a retry is told which processes remain. */
  resume: boolean;
}

const ALWAYS_RUNS = "a step always runs, so test the condition in its command";

const step = refined(
  section(
    {
      name: described("What the log calls this step.", text),
      command: described("A script for bash.", literalText),
      environment,
      timeout: described("The longest that this step may take, such as 90s.", duration),
      reports: described("Globs for the JUnit XML or TAP files that it writes.", workspaceGlobs),
      processes: described("The parts that have results of their own.", processes),
      resume: described("True tells a retry which processes remain.", flag),
    },
    {
      run: "use `command`",
      script: "use `command`",
      env: "use `environment`",
      uses: "there are no actions: list tools under `dependencies`, and the code is checked out for you",
      "timeout-minutes": "use `timeout`, such as `timeout: 10m`",
      "working-directory": "begin the command with `cd`",
      when: ALWAYS_RUNS,
      if: ALWAYS_RUNS,
    },
  ),
  (given, line, report): Step | undefined => {
    const { command, environment: variables = {} } = given;
    if (!command?.trim()) {
      if ("command" in given && command === undefined) return undefined;
      return report.error(
        line,
        "this step has no `command`; put its script under that key, and check its spelling",
      );
    }
    const firstLine = command.trim().split("\n")[0] ?? "";
    return {
      name: given.name || firstLine.slice(0, 80),
      command,
      environment: variables,
      timeoutMs: given.timeout,
      reports: given.reports ?? [],
      processes: given.processes ?? [],
      resume: given.resume ?? false,
    };
  },
);

export const steps: Field<Step[]> = refined(
  listOf(described("One command, in a container of its own.", step, { required: ["command"] })),
  (read, line, report) =>
    read.length <= MAX_STEPS
      ? read
      : report.error(line, `a workflow has at most ${MAX_STEPS} steps`),
);
