import { fileOfWorkflow } from "@skein/forge/ci/workflow-names";
import type { VNode } from "preact";
import { detailsOf } from "../ci/details.ts";
import { variantParts } from "../ci/files.ts";
import { pipelineHref } from "../ci/queries.ts";
import { pipelineTitle, StatusBadge, StatusIcon, Trigger } from "../ci/status.tsx";
import { EndingNotice } from "../evidence/attempt-parts.tsx";
import { PersonLink } from "../people/names.tsx";
import { Notice } from "../web/panels.tsx";
import { RunButtons, WorkflowButton } from "./controls.tsx";
import { attemptOnPage, type FoundPipeline, type FoundWorkflow } from "./lookup.ts";

const MAX_LISTED_ATTEMPTS = 20;

export function PipelineSummary({ repo, canControl, pipeline, starter }: FoundPipeline): VNode {
  const { inputs } = detailsOf(pipeline);
  return (
    <div id="pipeline" class="stack summary">
      <div class="line">
        <StatusIcon status={pipeline.status} />
        <div class="grow">
          <h2 class="clip">{pipelineTitle(pipeline)}</h2>
          <Trigger pipeline={pipeline} />
        </div>
        {canControl && <RunButtons repo={repo} pipeline={pipeline} />}
      </div>
      {(starter || inputs.length > 0) && (
        <dl class="panel run-facts">
          {starter && <dt>Started by</dt>}
          {starter && (
            <dd>
              <PersonLink person={starter} />
            </dd>
          )}
          <dt>Inputs</dt>
          <dd>
            {inputs.length === 0 && "None"}
            {inputs.map(({ key, value }) => (
              <pre>{`${key}=${value}`}</pre>
            ))}
          </dd>
        </dl>
      )}
      {pipeline.broken.length > 0 && (
        <Notice tone="bad">
          Errors kept {pipeline.broken.join(", ")} from running, so this pipeline cannot pass.
        </Notice>
      )}
    </div>
  );
}

export function WorkflowSummary(found: FoundWorkflow): VNode {
  const { repo, canControl, pipeline, workflow, earlier } = found;
  const { name } = workflow;
  const { status, row } = attemptOnPage(found);
  const file = fileOfWorkflow(name);
  const variant = new Map(detailsOf(pipeline).variants).get(name);
  return (
    <div id="summary" class="stack summary">
      <div class="line">
        <div class="grow">
          <h2>{file}</h2>
          {file !== name && (
            <p class="variables">
              {variantParts(name, variant).map((part) => (
                <code>{part}</code>
              ))}
            </p>
          )}
        </div>
        {canControl && !earlier && (
          <WorkflowButton repo={repo} pipeline={pipeline} workflow={workflow} />
        )}
        <StatusBadge status={status} />
      </div>
      <Attempts {...found} />
      {row?.error && <EndingNotice status={status} error={row.error} />}
      {row?.isolated === 0 && (
        <Notice>
          Steps are not isolated: this spindle runs them as plain processes on its own machine.
        </Notice>
      )}
      {status === "pending" && (
        <p class="quiet">
          Waiting for{" "}
          {row?.waitsFor ??
            `${row ? "a free slot on" : "an answer from"} the spindle ${row?.spindle ?? pipeline.spindle}`}
          .
        </p>
      )}
      {status === "unattached" && (
        <Notice>The repository named no spindle at the time, so nothing ran.</Notice>
      )}
    </div>
  );
}

function Attempts({ repo, pipeline, workflow, earlier }: FoundWorkflow): VNode | null {
  const shown = earlier?.row.attempt;
  const latest = workflow.latest?.attempt ?? 0;
  if (latest < 2 && !shown) return null;
  const href = pipelineHref(repo, pipeline, workflow);
  const before = Array.from(
    { length: Math.min(latest - 1, MAX_LISTED_ATTEMPTS) },
    (_, index) => latest - 1 - index,
  );
  return (
    <nav class="ev-tabs" aria-label="Attempts">
      {[...new Set(shown ? [shown, ...before] : before)]
        .sort((a, b) => a - b)
        .map((attempt) => (
          <a
            href={`${href}?attempt=${attempt}`}
            aria-current={attempt === shown ? "page" : undefined}
          >
            Attempt {attempt}
          </a>
        ))}
      <a href={href} aria-current={shown ? undefined : "page"}>
        {latest > 0 ? `Attempt ${latest} (latest)` : "Latest attempt"}
      </a>
    </nav>
  );
}
