import type { Finding } from "@skein/lexicons/types";
import type { VNode } from "preact";
import { pipelineTitle } from "../../ci/status.tsx";
import { RepoFrame } from "../../repos/frame.tsx";
import type { FoundPipeline } from "../lookup.ts";
import { Findings } from "../not-run.tsx";
import { PipelineSummary } from "../summaries.tsx";

/** This page is for a push that started no workflow. */
export function EmptyPipelinePage({
  findings,
  ...found
}: FoundPipeline & { findings: Finding[] }): VNode {
  return (
    <RepoFrame repo={found.repo} tab="Pipelines" title={pipelineTitle(found.pipeline)}>
      <div class="stack">
        <PipelineSummary {...found} />
        <Findings findings={findings} />
        <p class="quiet">
          {found.pipeline.broken.length > 0 ? (
            <>
              Nothing ran. <code>skein ci check</code> finds such errors before a push.
            </>
          ) : (
            "No file has errors now, and no workflow matched this push."
          )}
        </p>
      </div>
    </RepoFrame>
  );
}
