import type { PullDetails, RoundInfo } from "@skein/forge/pulls/views";
import type { Budget } from "../highlight/highlighter.ts";
import type { RepoView } from "../repos/lookup.ts";
import type { PendingComment } from "./pending.ts";

/** One round of a pull request, as its page shows it. */
export interface RoundOfPull {
  repo: RepoView;
  details: PullDetails;
  round: RoundInfo;
  /** The address of the pull's page. */
  href: string;
  review?: ReviewState;
}

/** What a pull's page needs, beside its details, to show a review. */
export interface ReviewState {
  /** The viewer's own. */
  pending: PendingComment[];
  /** Returns the line that a suggestion would replace, if the knot gave it. */
  quote(line: { round: number; path: string; number: number }): string | undefined;
  /** All suggestions share it, for marking their words. */
  wordBudget: Budget;
}

export function buildOf({
  details,
  round,
}: Pick<RoundOfPull, "details" | "round">): PullDetails["builds"][number] | undefined {
  return details.builds.find((each) => each.round === round.number);
}
