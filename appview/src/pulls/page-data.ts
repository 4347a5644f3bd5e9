import type { PullDetails, RoundInfo } from "@skein/forge/pulls/views";
import type { RepoView } from "../repos/lookup.ts";

/** One round of a pull request, as its page shows it. */
export interface RoundOfPull {
  repo: RepoView;
  details: PullDetails;
  round: RoundInfo;
  /** The address of the pull's page. */
  href: string;
}

export function buildOf({
  details,
  round,
}: Pick<RoundOfPull, "details" | "round">): PullDetails["builds"][number] | undefined {
  return details.builds.find((each) => each.round === round.number);
}
