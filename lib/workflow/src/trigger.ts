import { matchesAny } from "./glob.ts";
import type { Condition, TriggerKind } from "./sections/when.ts";

export interface Trigger {
  kind: TriggerKind;
  /** A full ref name. For a pull request it is the target branch. */
  ref: string;
}

export interface ShortRef {
  type: "branch" | "tag";
  name: string;
}

export function shortRef(ref: string): ShortRef | undefined {
  const [, folder, name] = /^refs\/(heads|tags)\/(.+)$/s.exec(ref) ?? [];
  return name ? { type: folder === "heads" ? "branch" : "tag", name } : undefined;
}

export function matchesTrigger(conditions: Condition[], { kind, ref }: Trigger): boolean {
  if (kind === "manual" || conditions.length === 0) return true;
  const short = shortRef(ref);
  if (!short || (kind === "pull_request" && short.type === "tag")) return false;
  return conditions.some(
    ({ events, branches, tags }) =>
      events.includes(kind) && matchesAny(short.type === "branch" ? branches : tags, short.name),
  );
}
