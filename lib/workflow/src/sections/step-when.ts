import { quoted } from "../diagnostics.ts";
import { described, type Field, filled, listOf, oneOf, refined, section } from "../fields.ts";
import {
  events,
  pathGlobs,
  type PullAction,
  pullActions,
  refGlobs,
  REFUSED_IN_RULES,
  type TriggerKind,
} from "./rules.ts";

export const STEP_STATUSES = ["success", "failure", "always"] as const;
export type StepStatus = (typeof STEP_STATUSES)[number];

/** A rule is one way in which a step's `when` can match. An empty list does not restrict. */
export interface StepRule {
  events: TriggerKind[];
  branches: string[];
  tags: string[];
  paths: string[];
  types: PullAction[];
  statuses: StepStatus[];
}

function given<Result>(description: string, field: Field<Result>): Field<Result> {
  return described(description, filled(field, "error", "give it a value, or remove it"));
}

const keys = section(
  {
    event: given("What started the workflow.", events("error")),
    branch: given("Globs for the branch, or with that event a pull request's target.", refGlobs),
    tag: given("Globs for the tag.", refGlobs),
    paths: given("Globs, of which some changed file must match one.", pathGlobs),
    types: given("What must have happened to a pull request.", pullActions("error")),
    status: given(
      "How the earlier steps must have gone. The default is success.",
      listOf(oneOf(STEP_STATUSES)),
    ),
  },
  {},
  {
    refused: {
      ...REFUSED_IN_RULES,
      cron: "a step's rule can say only `event: schedule`",
      schedule: "a step's rule can say only `event: schedule`",
    },
    isHarmless: () => false,
  },
);

const longRule = refined(keys, (read, line, report): StepRule | undefined => {
  const { event = [], branch = [], tag = [], paths = [], types = [] } = read;
  if (types.length > 0 && event.length > 0 && !event.includes("pull_request"))
    return report.error(line, "`types` restricts only pull requests; use `event: pull_request`");
  const statuses = read.status ?? ["success"];
  // Only a pull request has a type.
  const kinds: TriggerKind[] = event.length === 0 && types.length > 0 ? ["pull_request"] : event;
  return { events: kinds, branches: branch, tags: tag, paths, types, statuses };
});

const rule: Field<StepRule> = {
  schema: longRule.schema,
  read(value, name, report) {
    if (value.kind === "map" && value.entries.size === 0)
      return report.error(value.line, "this rule of `when` is empty; give it a key, or remove it");
    if (value.kind !== "text") return longRule.read(value, name, report);
    const status = STEP_STATUSES.find((each) => value.text.includes(each));
    const example = status ? `status: ${status}` : "branch: main";
    const form = `write a rule, such as \`when: {${example}}\``;
    return report.error(value.line, `\`when\` cannot be ${quoted(value.text)}; ${form}`);
  },
};

export const stepWhen: Field<StepRule[]> = filled(
  listOf(rule),
  "error",
  "indent a rule under it, such as `branch: main`, or remove it",
);
