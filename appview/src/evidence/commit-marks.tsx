// A released path. New code loads the statuses as data, and renders them itself.
import type { VNode } from "preact";
import type { CiContext } from "../ci/context.ts";
import type { RepoView } from "../repos/lookup.ts";
import type { Viewer } from "../web/request-state.tsx";
import { FollowStatuses, loadListedStatuses, StatusLink } from "./commit-statuses.tsx";
import { EvidenceReader } from "./spindle.ts";

export {
  MAX_FOLLOWED_COMMITS as MAX_MARKED_COMMITS,
  statusLinkParts as markParts,
} from "./commit-statuses.tsx";

export async function commitChecks(
  context: CiContext,
  repo: RepoView,
  commits: string[],
  viewer: Viewer | undefined,
): Promise<{ markOf(commit: string): VNode | undefined; follow: VNode | null }> {
  const statuses = await loadListedStatuses(new EvidenceReader(context, repo, viewer), commits);
  return {
    markOf(commit) {
      const status = statuses.get(commit);
      return status && <StatusLink repo={repo} listed={status} />;
    },
    follow: FollowStatuses({ repo, commits: [...statuses.keys()] }),
  };
}
