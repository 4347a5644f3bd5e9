import { ShieldCheck, ShieldQuestionMark, ShieldX } from "lucide-static";
import type { VNode } from "preact";
import { commitStatuses } from "../../ci/commit-status.ts";
import { pipelineHref, type PipelineView, type Status } from "../../ci/queries.ts";
import { StatusIcon } from "../../ci/status.tsx";
import type { Commit } from "../../repos/knot-answers.ts";
import { Icon } from "../../web/icon.tsx";
import type { CodeRequest, CodePlace } from "../request.tsx";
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
  /** The pipeline that gives the commit its status. */
  pipeline?: PipelineView;
}

export async function factsOf(
  { context, repo }: CodeRequest,
  commits: Commit[],
): Promise<Map<string, CommitFacts>> {
  const [statuses, signatures] = await Promise.all([
    commitStatuses(
      context.db,
      repo,
      commits.map(({ id }) => id),
    ),
    checkSignatures(context, repo, commits),
  ]);
  return new Map(
    commits.map(({ id }) => [id, { signature: signatures.get(id), ...statuses.get(id) }]),
  );
}

export function SignatureBadge({ check: { state, reason } }: { check: SignatureCheck }): VNode {
  return (
    <span class={`seal ${BADGES[state].tone}`} title={reason}>
      <Icon svg={BADGES[state].icon} /> <span>{state}</span>
    </span>
  );
}

export function CommitBadges({
  place,
  facts = {},
}: {
  place: CodePlace;
  facts?: CommitFacts;
}): VNode {
  return (
    <>
      {facts.signature && <SignatureBadge check={facts.signature} />}
      {facts.pipeline && facts.status && (
        <a href={pipelineHref(place.repo, facts.pipeline)}>
          <StatusIcon status={facts.status} />
        </a>
      )}
    </>
  );
}
