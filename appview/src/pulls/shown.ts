import type { PullDetails, RoundInfo } from "@skein/forge/pulls/views";
import type { RepoView } from "../repos/lookup.ts";

/** One round of a pull request, as its page shows it. */
export interface Shown {
  repo: RepoView;
  details: PullDetails;
  round: RoundInfo;
  /** Of the pull. */
  href: string;
}

export function buildOf({
  details,
  round,
}: Pick<Shown, "details" | "round">): PullDetails["builds"][number] | undefined {
  return details.builds.find((each) => each.round === round.number);
}
