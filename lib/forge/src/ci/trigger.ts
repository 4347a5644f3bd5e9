// What started a pipeline.
import type { Pipeline } from "./model.ts";

type Trigger = Pick<Pipeline, "kind" | "pull">;

export function isForPull({ kind }: Trigger): boolean {
  return kind === "pull_request";
}

/** Gives words such as `push`, `pull !3 opened` or `pull !3 merged`. */
export function describeTrigger({ kind, pull }: Trigger): string {
  if (!isForPull({ kind })) return kind;
  const which = pull?.number === undefined ? "pull request" : `pull !${pull.number}`;
  const what = pull?.type === "synchronize" ? "updated" : pull?.type;
  return what ? `${which} ${what}` : which;
}

/** Says whether a pull request's event started a pipeline that is no round's own. */
export function followsRound(type: string | undefined): type is string {
  return type === "closed" || type === "reopened" || type === "merged";
}
