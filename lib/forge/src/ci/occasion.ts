// What started a pipeline, in words.

export interface Occasion {
  kind: string;
  pull?: { number?: number; type?: string };
}

/** Such as `push`, `pull #3 opened` or `pull #3 merged`. */
export function describeOccasion({ kind, pull }: Occasion): string {
  if (kind !== "pull_request") return kind;
  const which = pull?.number === undefined ? "pull request" : `pull #${pull.number}`;
  const what = pull?.type === "synchronize" ? "updated" : pull?.type;
  return what ? `${which} ${what}` : which;
}

/** What can happen to a pull request and start a pipeline that is no round's own. */
export const TYPES_AFTER_ROUND = ["closed", "reopened", "merged"];

export function followsRound(type: string | undefined): type is string {
  return type !== undefined && TYPES_AFTER_ROUND.includes(type);
}
