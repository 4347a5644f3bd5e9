import { cronFault, inTimezone, isTimezone } from "../cron.ts";
import { quoted, type Report } from "../diagnostics.ts";
import { described, type Field, filled, listOf, refined, section, text } from "../fields.ts";
import { firstSelected } from "../glob.ts";
import { advise, CONDITION_KEYS } from "../unknown-keys.ts";
import {
  events,
  pathGlobs,
  type PullAction,
  pullActions,
  refGlobs,
  REFUSED_IN_RULES,
  type TriggerKind,
} from "./rules.ts";

export { TRIGGER_KINDS, type TriggerKind } from "./rules.ts";

/** A condition is one rule of `when`, and a workflow runs if any of them matches. */
export interface Condition {
  events: TriggerKind[];
  branches: string[];
  tags: string[];
  paths: string[];
  /** One that has a time zone begins with `CRON_TZ=`. */
  crons: string[];
  /** This is absent for the default ones. */
  types?: PullAction[];
}

const cron = refined(text, (expression, line, report) => {
  const fault = cronFault(expression);
  return fault ? report.error(line, `the schedule ${quoted(expression)} ${fault}`) : expression;
});

const timezone = described(
  "The zone of `cron`, such as Europe/Berlin. The default is UTC.",
  refined(text, (name, line, report) =>
    isTimezone(name)
      ? name
      : report.error(line, `${quoted(name)} is not a time zone; use one such as Europe/Berlin`),
  ),
);

const longSchedule = section(
  { cron: described("Five cron fields. H is a value spread by hash.", cron), timezone },
  {},
  { refused: advise("tz zone", "use `timezone`"), isHarmless: () => false },
);

const schedule: Field<string> = {
  schema: { anyOf: [{ ...longSchedule.schema, required: ["cron"] }, cron.schema] },
  read(value, name, report) {
    if (value.kind !== "map") return cron.read(value, name, report);
    const given = longSchedule.read(value, name, report);
    if (given && !("cron" in given)) return report.error(value.line, "a schedule needs `cron`");
    return given?.cron && inTimezone(given.cron, given.timezone);
  },
};

/** A rule without one of these matches less, so a misspelt one lets nothing through. */
const NARROWING = ["event", "branch", "tag", "cron", "schedule"];

const rule = section(
  {
    event: described("What starts the workflow.", events("warn")),
    branch: described("Globs for the pushed branch, or a pull request's target.", refGlobs),
    tag: described("Globs for the pushed tag.", refGlobs),
    paths: described(
      "Globs, of which some changed file must match one. A leading ! takes files away.",
      filled(pathGlobs, "warn", "so any change matches"),
    ),
    types: described(
      "What must have happened to a pull request. The default is opened, reopened and synchronize.",
      filled(pullActions("warn"), "error", "list some, such as `types: [merged]`, or remove it"),
    ),
    cron: described("When a schedule is due: five cron fields.", listOf(cron)),
    timezone,
    schedule: described("Schedules, each with its own time zone.", listOf(schedule)),
  },
  {
    branches: "use `branch`",
    tags: "use `tag`",
    push: "use `event: push`",
    pull_request: "use `event: pull_request`",
    ...advise("manual workflow_dispatch", "any workflow can be started by hand"),
    inputs: "a manual run takes any input",
    ...advise("name description comment", "write a comment after `#`"),
  },
  {
    refused: {
      ...REFUSED_IN_RULES,
      ...advise(CONDITION_KEYS, "a rule has `event`, `branch`, `tag`, `paths` and `types`"),
      status: "only a step's rule has `status`; `needs` waits for other workflows to pass",
      needs: "put `needs` at the top of the workflow",
    },
    isHarmless: (_, nearest) => NARROWING.includes(nearest ?? ""),
  },
);

const condition = refined(rule, (given, _, report): Condition => {
  const crons = (given.cron ?? []).map((each) => inTimezone(each, given.timezone));
  const listed = (given.schedule ?? []).map((each) =>
    each.includes("TZ=") ? each : inTimezone(each, given.timezone),
  );
  const read = {
    events: given.event ?? [],
    branches: given.branch ?? [],
    tags: given.tag ?? [],
    paths: given.paths ?? [],
    crons: [...crons, ...listed],
    ...(given.types && { types: given.types }),
  };
  warnOfDeadParts(read, given, report);
  return read;
});

function warnOfDeadParts(
  { events: kinds, branches, tags, paths, crons, types }: Condition,
  given: { line: number },
  report: Report,
): void {
  const never = (what: string, fix: string): void =>
    report.warn(given.line, `${what} never matches; add ${fix}`);
  if (!("event" in given)) never("a rule with no `event`", "`event: push`");
  if (kinds.includes("push") && branches.length + tags.length === 0)
    never("a `push` rule with no `branch` or `tag`", '`branch: "**"` for every branch');
  if (kinds.includes("pull_request") && branches.length === 0)
    never("a `pull_request` rule with no `branch`", '`branch: "**"` for every target');
  if (kinds.includes("schedule") && !("cron" in given || "schedule" in given))
    never("a `schedule` rule with no `cron`", '`cron: "0 3 * * *"` for 03:00 UTC each day');
  if (crons.length > 0 && !kinds.includes("schedule")) never("`cron` alone", "`event: schedule`");
  if (types && kinds.length > 0 && !kinds.includes("pull_request"))
    report.error(given.line, "`types` restricts only pull requests; use `event: pull_request`");
  // A file does not know its default branch, but a rule that names a usual one most likely means it.
  const namesOther = branches.length > 0 && !firstSelected(branches, ["main", "master", "trunk"]);
  if (kinds.join() === "schedule" && (namesOther || tags.length + paths.length > 0))
    report.warn(
      given.line,
      "a schedule runs on the default branch, whatever `branch`, `tag` or `paths` say",
    );
}

export const when: Field<Condition[]> = filled(
  listOf(condition),
  "warn",
  "so every push and pull request starts this workflow; for none, write `when: {event: manual}`",
);
