import { quoted } from "../diagnostics.ts";
import { type Field, listOf, refined, section, suggestion, text } from "../fields.ts";
import { globFault } from "../glob.ts";

export const TRIGGER_KINDS = ["push", "pull_request", "manual"] as const;
export type TriggerKind = (typeof TRIGGER_KINDS)[number];

export interface Condition {
  events: TriggerKind[];
  branches: string[];
  tags: string[];
}

const EVENT_HINTS = new Map([
  ["tag", "for tags use `event: push` with `tag:` patterns"],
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

const condition = refined(
  section(
    { event: listOf(event), branch: listOf(glob), tag: listOf(glob) },
    { branches: "use `branch`", tags: "use `tag`", push: "use `event: push`" },
  ),
  (given, line, report): Condition => {
    const { event: events = [], branch: branches = [], tag: tags = [] } = given;
    const never = (what: string, fix: string): void =>
      report.warn(line, `${what} never matches; add ${fix}`);
    if (!("event" in given)) never("a rule with no `event`", "`event: push`");
    if (events.includes("push") && branches.length + tags.length === 0) {
      never("a `push` rule with no `branch` or `tag`", '`branch: "**"` for every branch');
    }
    if (events.includes("pull_request") && branches.length === 0) {
      never("a `pull_request` rule with no `branch`", '`branch: "**"` for every target');
    }
    return { events, branches, tags };
  },
);

export const when: Field<Condition[]> = listOf(condition);
