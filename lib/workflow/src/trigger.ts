import { shortRef } from "@skein/git/ref-names";
import { quoted } from "./diagnostics.ts";
import { firstSelected } from "./glob.ts";
import {
  DEFAULT_PULL_ACTIONS,
  PULL_ACTIONS,
  type PullAction,
  type TriggerKind,
} from "./sections/rules.ts";
import type { Condition } from "./sections/when.ts";

export { type ShortRef, shortRef } from "@skein/git/ref-names";

/** A trigger is the event that a workflow's rules are matched against. */
export interface Trigger {
  kind: TriggerKind;
  /** This is a full ref name. For a pull request it is the target branch. */
  ref: string;
  /** This is absent where there is nothing to compare with, and then any `paths` match. */
  changedFiles?: string[];
  /** This says what happened to a pull request. The default is `opened`. */
  action?: PullAction;
}

/** A round's `action` is `create`, as Tangled's was, so its `type` says which kind of round it is. */
export function pullActionOf(pull: { action?: string; type?: string }): PullAction {
  return PULL_ACTIONS.find((each) => each === (pull.type ?? pull.action)) ?? "opened";
}

/** Says why a workflow with these rules does not run. It returns nothing if it does. */
export function skipReason(conditions: Condition[], trigger: Trigger): string | undefined {
  const { kind, ref, changedFiles, action = "opened" } = trigger;
  if (kind === "manual") return undefined;
  if (kind === "schedule")
    return schedulesOf(conditions).length > 0
      ? undefined
      : "no rule has a `schedule` with a `cron`";
  const hasType = ({ types }: Pick<Condition, "types">): boolean =>
    kind !== "pull_request" || (types ?? DEFAULT_PULL_ACTIONS).includes(action);
  const noType = `no rule has \`${action}\` in its \`types\``;
  if (conditions.length === 0) return hasType({}) ? undefined : noType;

  const forEvent = conditions.filter(({ events }) => events.includes(kind));
  if (forEvent.length === 0) return `no rule has \`event: ${kind}\``;
  const forType = forEvent.filter(hasType);
  if (forType.length === 0) return noType;
  const short = shortRef(ref);
  if (!short) return `${quoted(ref)} is neither a branch nor a tag`;
  if (kind === "pull_request" && short.type === "tag") return "a pull request targets a branch";
  const forRef = forType.filter(({ branches, tags }) =>
    firstSelected(short.type === "branch" ? branches : tags, [short.name]),
  );
  if (forRef.length === 0) return whyNotRef(forType, short);
  const touched = forRef.some(
    ({ paths }) => paths.length === 0 || !changedFiles || firstSelected(paths, changedFiles),
  );
  return touched ? undefined : "no changed file matches `paths`";
}

/** Returns the cron expressions that start a workflow. */
export function schedulesOf(conditions: Condition[]): string[] {
  return conditions.flatMap(({ events, crons }) => (events.includes("schedule") ? crons : []));
}

export function isOnlyForTags(rules: Pick<Condition, "branches" | "tags">[]): boolean {
  return (
    rules.length > 0 &&
    rules.every(({ branches, tags }) => branches.length === 0 && tags.length > 0)
  );
}

/** Says why none of these rules matches a branch or tag. */
export function whyNotRef(
  rules: Pick<Condition, "branches" | "tags">[],
  { type, name }: { type: string; name: string },
): string {
  return type === "branch" && isOnlyForTags(rules)
    ? `it is only for tags, and ${quoted(name)} is a branch`
    : `no \`${type}\` pattern matches ${quoted(name)}`;
}
