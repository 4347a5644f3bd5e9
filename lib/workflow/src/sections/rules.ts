// What the rules of a workflow and of a step have in common.
import { quoted } from "../diagnostics.ts";
import { type Field, listOf, refined, text } from "../fields.ts";
import { globFault } from "../glob.ts";
import { type Advice, advise, suggestion } from "../unknown-keys.ts";

export const TRIGGER_KINDS = ["push", "pull_request", "manual", "schedule"] as const;
export type TriggerKind = (typeof TRIGGER_KINDS)[number];

export const PULL_ACTIONS = ["opened", "reopened", "synchronize", "closed", "merged"] as const;
export type PullAction = (typeof PULL_ACTIONS)[number];
export const DEFAULT_PULL_ACTIONS: readonly PullAction[] = ["opened", "reopened", "synchronize"];

export const REFUSED_IN_RULES: Advice = {
  ...advise(
    "paths-ignore ignore-paths exclude-paths",
    'put `!` before a pattern in `paths`, such as `paths: ["!docs/**"]`',
  ),
  "branches-ignore": 'put `!` before a pattern in `branch`, such as `branch: ["**", "!wip/**"]`',
  "tags-ignore": 'put `!` before a pattern in `tag`, such as `tag: ["v*", "!*-rc*"]`',
  ...advise("changes changed files", "use `paths`"),
  ...advise("action actions", "use `types`"),
};

const EVENT_HINTS = new Map([
  ["tag", "for tags use `event: push` with `tag:` patterns"],
  ["cron", "use `schedule`"],
  ["workflow_dispatch", "use `manual`"],
]);

/** A word that never happens narrows a workflow's rule, but would leave a step's with no limit. */
type Severity = "warn" | "error";

export function events(severity: Severity): Field<TriggerKind[]> {
  const event = refined(text, (name, line, report) => {
    const kind = TRIGGER_KINDS.find((each) => each === name);
    const hint = EVENT_HINTS.get(name) ?? suggestion(name, TRIGGER_KINDS);
    return kind ?? report[severity](line, `unknown event ${quoted(name)} never happens; ${hint}`);
  });
  return listOf({ ...event, schema: { type: "string", enum: TRIGGER_KINDS } });
}

export function pullActions(severity: Severity): Field<PullAction[]> {
  const action = refined(text, (name, line, report) => {
    const message = `unknown type ${quoted(name)} never happens; ${suggestion(name, PULL_ACTIONS)}`;
    return PULL_ACTIONS.find((each) => each === name) ?? report[severity](line, message);
  });
  return listOf({ ...action, schema: { type: "string", enum: PULL_ACTIONS } });
}

const pattern = refined(text, (given, line, report) => {
  const fault = globFault(given.replace(/^!/, ""));
  return fault ? report.error(line, `the pattern ${quoted(given)} ${fault}`) : given;
});

const refGlob = refined(pattern, (given, line, report) => {
  if (/^!?refs\//.test(given)) {
    const rule = "patterns match short names such as `main`";
    report.warn(line, `${quoted(given)} is unlikely to match; ${rule}`);
  }
  return given;
});

export const refGlobs: Field<string[]> = refined(listOf(refGlob), (patterns, line, report) => {
  const [first] = patterns;
  if (first?.startsWith("!"))
    report.warn(line, `${quoted(first)} has nothing to take away from; put \`"**"\` before it`);
  return patterns;
});

const pathGlob = refined(pattern, (given) => {
  // People write a folder as `docs/`, and the top as `/` or `./`.
  const path = given.replace(/^!?(\.?\/)?/, "").replace(/\/$/, "/**") || "**";
  return given.startsWith("!") ? `!${path}` : path;
});

export const pathGlobs: Field<string[]> = refined(listOf(pathGlob), (patterns, line, report) => {
  const [first] = patterns;
  if (!first?.startsWith("!")) return patterns;
  if (patterns.every((each) => each.startsWith("!"))) return ["**", ...patterns];
  report.warn(
    line,
    `${quoted(first)} has nothing to take away from; the last pattern that matches wins, so put it later`,
  );
  return patterns;
});
