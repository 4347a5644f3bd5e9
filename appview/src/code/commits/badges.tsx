import { ShieldCheck, ShieldQuestionMark, ShieldX } from "lucide-static";
import type { VNode } from "preact";
import { commitStatuses } from "../../ci/commit-status.ts";
import { pipelineHref, type PipelineView, type Status } from "../../ci/queries.ts";
import { StatusIcon } from "../../ci/status.tsx";
import { Icon } from "../../web/icon.tsx";
import type { Commit } from "../../repos/knot-answers.ts";
import type { CodeRequest } from "../request.tsx";
import { checkSignatures, type SignatureCheck } from "./signatures.ts";

const BADGES = {
  Verified: { icon: ShieldCheck, tone: "good" },
  Unverified: { icon: ShieldQuestionMark, tone: "" },
  "Bad signature": { icon: ShieldX, tone: "bad" },
};

/** What the appview knows of a commit, beyond what git does. */
export interface CommitFacts {
  signature?: SignatureCheck;
  status?: Status;
  /** The one that gives the commit its status. */
  pipeline?: PipelineView;
}

export async function factsOf(
  { context, repo }: CodeRequest,
  commits: Commit[],
): Promise<Map<string, CommitFacts>> {
  const [statuses, verdicts] = await Promise.all([
    commitStatuses(
      context.db,
      repo,
      commits.map(({ id }) => id),
    ),
    checkSignatures(context, repo, commits),
  ]);
  return new Map(
    commits.map(({ id }) => [id, { signature: verdicts.get(id), ...statuses.get(id) }]),
  );
}

export function SignatureBadge({ verdict: { state, reason } }: { verdict: SignatureCheck }): VNode {
  return (
    <span class={`seal ${BADGES[state].tone}`} title={reason}>
      <Icon svg={BADGES[state].icon} /> <span>{state}</span>
    </span>
  );
}

export function CommitBadges({
  scene,
  marks = {},
}: {
  scene: CodeRequest;
  marks?: CommitFacts;
}): VNode {
  return (
    <>
      {marks.signature && <SignatureBadge verdict={marks.signature} />}
      {marks.pipeline && marks.status && (
        <a href={pipelineHref(scene.repo, marks.pipeline)}>
          <StatusIcon status={marks.status} />
        </a>
      )}
    </>
  );
}
