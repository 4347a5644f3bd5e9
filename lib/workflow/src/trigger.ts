import { quoted } from "./diagnostics.ts";
import { matchesAny } from "./glob.ts";
import type { Condition, TriggerKind } from "./sections/when.ts";

export interface Trigger {
  kind: TriggerKind;
  /** A full ref name. For a pull request it is the target branch. */
  ref: string;
  /** Absent where there is nothing to compare with, and then any `paths` match. */
  changedFiles?: string[];
}

export interface ShortRef {
  type: "branch" | "tag";
  name: string;
}

export function shortRef(ref: string): ShortRef | undefined {
  const [, folder, name] = /^refs\/(heads|tags)\/(.+)$/s.exec(ref) ?? [];
  return name ? { type: folder === "heads" ? "branch" : "tag", name } : undefined;
}

/** Why a workflow with these rules does not run. Nothing, if it does. */
export function skipReason(conditions: Condition[], trigger: Trigger): string | undefined {
  const { kind, ref, changedFiles } = trigger;
  if (kind === "manual") return undefined;
  if (kind === "schedule")
    return schedulesOf(conditions).length > 0
      ? undefined
      : "no rule has a `schedule` with a `cron`";
  if (conditions.length === 0) return undefined;

  const forEvent = conditions.filter(({ events }) => events.includes(kind));
  if (forEvent.length === 0) return `no rule has \`event: ${kind}\``;
  const short = shortRef(ref);
  if (!short) return `${quoted(ref)} is neither a branch nor a tag`;
  if (kind === "pull_request" && short.type === "tag") return "a pull request targets a branch";
  const forRef = forEvent.filter(({ branches, tags }) =>
    matchesAny(short.type === "branch" ? branches : tags, [short.name]),
  );
  if (forRef.length === 0) return `no \`${short.type}\` pattern matches ${quoted(short.name)}`;
  const touched = forRef.some(
    ({ paths }) => paths.length === 0 || !changedFiles || matchesAny(paths, changedFiles),
  );
  return touched ? undefined : "no changed file matches `paths`";
}

/** The cron expressions that start a workflow. */
export function schedulesOf(conditions: Condition[]): string[] {
  return conditions.flatMap(({ events, crons }) => (events.includes("schedule") ? crons : []));
}
