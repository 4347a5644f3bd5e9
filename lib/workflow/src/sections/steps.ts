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
import { advise, CONDITION_KEYS, LABEL_KEYS, ORDER_KEYS, SWITCH_KEYS } from "../unknown-keys.ts";
import { user, workdir } from "./container.ts";
import { environment, literalText, type Variables } from "./environment.ts";
import { workspaceGlobs } from "./paths.ts";
import { type NamedProcess, processes } from "./processes.ts";
import { type Shell, shell } from "./shell.ts";
import { type StepRule, stepWhen } from "./step-when.ts";

/** A step is one command of a workflow, as its author wrote it. */
export interface Step {
  name: string;
  command: string;
  environment: Variables;
  timeoutMs?: number;
  /** These globs select the JUnit XML and TAP files that it writes. */
  reports: string[];
  processes: NamedProcess[];
  /** Says whether a retry is told which processes remain. */
  resume: boolean;
  /** One of these rules must match. They are absent for a step that runs unless an earlier one failed. */
  when?: StepRule[];
  whenLine?: number;
  allowFailure?: boolean;
  workdir?: string;
  user?: string;
  shell?: Shell;
}

const step = refined(
  section(
    {
      name: described("What the log calls this step.", text),
      command: described("A script, for bash unless `shell` says otherwise.", literalText),
      environment,
      timeout: described("The longest that this step may take, such as 90s.", duration),
      reports: described("Globs for the JUnit XML or TAP files that it writes.", workspaceGlobs),
      processes: described("The parts that have results of their own.", processes),
      resume: described("True tells a retry which processes remain.", flag),
      when: described("Rules, of which one must match.", stepWhen),
      allow_failure: described("True lets the workflow go on, and pass, if it fails.", flag),
      workdir: described("Where it starts: from the top of the workspace, or absolute.", workdir),
      user: described("Who runs it: a name or a number, with an optional :GROUP.", user),
      shell: described("What runs the command, such as `bash -e` or `python3`.", shell),
    },
    {
      label: "use `name`",
      run: "use `command`",
      script: "use `command`",
      env: "use `environment`",
      uses: "there are no actions: list tools under `dependencies`, and the code is checked out for you",
      "timeout-minutes": "use `timeout`, such as `timeout: 10m`",
      ...advise("working-directory working_directory dir cwd", "use `workdir`"),
      ...advise("continue-on-error failure soft_fail", "use `allow_failure: true`"),
      ...advise("image services dependencies", "put it at the top of the workflow"),
      with: "give values under `environment`",
    },
    {
      refused: {
        ...advise(
          `on ${CONDITION_KEYS}`,
          "use `when`, such as `when: {branch: main}` or `when: {status: failure}`",
        ),
        ...advise(
          "event events branch branches tag tags paths types status changes paths-ignore branches-ignore tags-ignore",
          "put `event`, `branch`, `tag`, `paths`, `types` and `status` under the step's `when`",
        ),
        ...advise(
          `needs ${ORDER_KEYS}`,
          "steps run in order; to wait for another workflow, put `needs` at the top",
        ),
        ...advise(`runs_on ${LABEL_KEYS}`, "put `runs_on` at the top of the workflow"),
        ...advise("network network_mode", "put `network` at the top of the workflow"),
        ...advise("run_as uid", "use `user`"),
        ...advise("manual trigger", "use `when: {event: manual}`"),
        ...advise(SWITCH_KEYS, "give the step a `when`, or comment it out"),
      },
      guarded: ["when", "user"],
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
      when: given.when,
      whenLine: given.keyLines.when,
      allowFailure: given.allow_failure,
      workdir: given.workdir,
      user: given.user,
      shell: given.shell,
    };
  },
);

/** Some systems take a list of bare commands. */
const stepOrAdvice: Field<Step> = {
  schema: step.schema,
  read: (value, name, report) =>
    value.kind === "text"
      ? report.error(
          value.line,
          "each of `steps` must be a map; write `- command:` before its script",
        )
      : step.read(value, name, report),
};

export const steps: Field<Step[]> = refined(
  listOf(
    described("One command, in a container of its own.", stepOrAdvice, { required: ["command"] }),
  ),
  (read, line, report) =>
    read.length <= MAX_STEPS
      ? read
      : report.error(line, `a workflow has at most ${MAX_STEPS} steps`),
);
