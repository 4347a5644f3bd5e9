import { ShieldCheck, ShieldQuestionMark, ShieldX } from "lucide-static";
import type { VNode } from "preact";
import { listPipelines, pipelineHref, type PipelineView } from "../../pipelines/queries.ts";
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
  pipeline?: PipelineView;
}

export async function marksOf(
  { context, repo }: Scene,
  commits: Commit[],
): Promise<Map<string, Marks>> {
  const [pipelines, verdicts] = await Promise.all([
    listPipelines(context.db, repo, { shas: commits.map(({ id }) => id), limit: 200 }),
    checkSignatures(context, repo, commits),
  ]);
  return new Map(
    commits.map(({ id }) => [
      id,
      { signature: verdicts.get(id), pipeline: pipelines.find(({ sha }) => sha === id) },
    ]),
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
      {marks.pipeline && (
        <a href={pipelineHref(scene.repo, marks.pipeline)}>
          <StatusIcon status={marks.pipeline.status} />
        </a>
      )}
    </>
  );
}
