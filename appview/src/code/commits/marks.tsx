import { ShieldCheck, ShieldQuestionMark, ShieldX } from "lucide-static";
import type { VNode } from "preact";
import { commitStatuses } from "../../pipelines/commit-status.ts";
import { pipelineHref, type PipelineView, type Status } from "../../pipelines/queries.ts";
import { StatusIcon } from "../../pipelines/status.tsx";
import { Icon } from "../../web/icon.tsx";
import type { Commit } from "../answers.ts";
import type { Scene } from "../scene.tsx";
import { checkSignatures, type Verdict } from "./signatures.ts";

const BADGES = {
  Verified: { icon: ShieldCheck, tone: "good" },
  Unverified: { icon: ShieldQuestionMark, tone: "" },
  "Bad signature": { icon: ShieldX, tone: "bad" },
};

/** What the appview knows of a commit, beyond what git does. */
export interface Marks {
  signature?: Verdict;
  status?: Status;
  /** The one that gives the commit its status. */
  pipeline?: PipelineView;
}

export async function marksOf(
  { context, repo }: Scene,
  commits: Commit[],
): Promise<Map<string, Marks>> {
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

export function SignatureBadge({ verdict: { state, reason } }: { verdict: Verdict }): VNode {
  return (
    <span class={`seal ${BADGES[state].tone}`} title={reason}>
      <Icon svg={BADGES[state].icon} /> <span>{state}</span>
    </span>
  );
}

export function CommitMarks({ scene, marks = {} }: { scene: Scene; marks?: Marks }): VNode {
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
