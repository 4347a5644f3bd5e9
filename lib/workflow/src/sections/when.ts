import { cronFault } from "../cron.ts";
import { quoted } from "../diagnostics.ts";
import { described, type Field, listOf, refined, section, suggestion, text } from "../fields.ts";
import { globFault } from "../glob.ts";

export const TRIGGER_KINDS = ["push", "pull_request", "manual", "schedule"] as const;
export type TriggerKind = (typeof TRIGGER_KINDS)[number];

export interface Condition {
  events: TriggerKind[];
  branches: string[];
  tags: string[];
  paths: string[];
  crons: string[];
}

const EVENT_HINTS = new Map([
  ["tag", "for tags use `event: push` with `tag:` patterns"],
  ["cron", "use `schedule`"],
  ["workflow_dispatch", "use `manual`"],
]);

const event = refined(text, (name, line, report) => {
  const kind = TRIGGER_KINDS.find((each) => each === name);
  const hint = EVENT_HINTS.get(name) ?? suggestion(name, TRIGGER_KINDS);
  return kind ?? report.warn(line, `unknown event ${quoted(name)} never happens; ${hint}`);
});

const glob = refined(text, (pattern, line, report) => {
  const fault = globFault(pattern);
  if (fault) return report.error(line, `the pattern ${quoted(pattern)} ${fault}`);
  if (/^(refs\/|!)/.test(pattern)) {
    const rule = "patterns match short names such as `main`, and cannot be negated";
    report.warn(line, `${quoted(pattern)} is unlikely to match; ${rule}`);
  }
  return pattern;
});

const pathGlob = refined(text, (pattern, line, report) => {
  const fault = globFault(pattern);
  if (fault) return report.error(line, `the pattern ${quoted(pattern)} ${fault}`);
  if (pattern.startsWith("!"))
    report.warn(line, `${quoted(pattern)} is unlikely to match; list the paths that do count`);
  // People write a folder as `docs/`, and the top as `/` or `./`.
  return pattern.replace(/^\.?\//, "").replace(/\/$/, "/**") || "**";
});

const cron = refined(text, (expression, line, report) => {
  const fault = cronFault(expression);
  return fault ? report.error(line, `the schedule ${quoted(expression)} ${fault}`) : expression;
});

const condition = refined(
  section(
    {
      event: listOf(described("What starts the workflow.", event, { enum: TRIGGER_KINDS })),
      branch: described("Globs for the pushed branch, or a pull request's target.", listOf(glob)),
      tag: described("Globs for the pushed tag.", listOf(glob)),
      paths: described("Globs, of which some changed file must match one.", listOf(pathGlob)),
      cron: described("When a schedule is due: five cron fields, in UTC.", listOf(cron)),
    },
    {
      branches: "use `branch`",
      tags: "use `tag`",
      push: "use `event: push`",
      schedule: "use `event: schedule` with `cron`",
      "paths-ignore": "list the `paths` that do count",
    },
  ),
  (given, line, report): Condition => {
    const {
      event: events = [],
      branch: branches = [],
      tag: tags = [],
      paths = [],
      cron: crons = [],
    } = given;
    const never = (what: string, fix: string): void =>
      report.warn(line, `${what} never matches; add ${fix}`);
    if (!("event" in given)) never("a rule with no `event`", "`event: push`");
    if (events.includes("push") && branches.length + tags.length === 0) {
      never("a `push` rule with no `branch` or `tag`", '`branch: "**"` for every branch');
    }
    if (events.includes("pull_request") && branches.length === 0) {
      never("a `pull_request` rule with no `branch`", '`branch: "**"` for every target');
    }
    if (events.includes("schedule") && !("cron" in given))
      never("a `schedule` rule with no `cron`", '`cron: "0 3 * * *"` for 03:00 UTC each day');
    if (crons.length > 0 && !events.includes("schedule"))
      never("`cron` alone", "`event: schedule`");
    return { events, branches, tags, paths, crons };
  },
);

export const when: Field<Condition[]> = listOf(condition);
