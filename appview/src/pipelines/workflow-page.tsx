import type { VNode } from "preact";
import { StepList } from "../logs/steps.tsx";
import type { Transcript } from "../logs/transcript.ts";
import { RepoFrame } from "../repos/frame.tsx";
import type { RepoView } from "../repos/lookup.ts";
import { Field, Submit } from "../web/forms.tsx";
import { Notice } from "../web/panels.tsx";
import { RunButtons } from "./controls.tsx";
import { isSettled, pipelineHref, type PipelineView, type WorkflowView } from "./queries.ts";
import { pipelineTitle, StatusBadge, StatusIcon, Took, Trigger } from "./status.tsx";

export interface WorkflowScene {
  repo: RepoView;
  pipeline: PipelineView;
  workflow: WorkflowView;
  isMaintainer: boolean;
}

export function WorkflowPage({
  transcript,
  notRun,
  results,
  ...scene
}: WorkflowScene & { transcript: Transcript; notRun: VNode | null; results: VNode | null }): VNode {
  const { repo, pipeline, workflow } = scene;
  const href = pipelineHref(repo, pipeline, workflow);
  const { focus } = transcript;
  const isLogWhole = transcript.complete || !workflow.run;
  const isOver = pipeline.workflows.every(isSettled) && isLogWhole;
  return (
    <RepoFrame
      repo={repo}
      tab="Pipelines"
      title={workflow.name}
      live={isOver || focus ? undefined : `${href}/live?from=${transcript.frames}`}
    >
      <WorkflowSummary {...scene} />
      <div class="workflow">
        <WorkflowTabs {...scene} />
        <div class="stack">
          {results}
          <form class="pipeline-tools" role="search" aria-label="Log" action={href}>
            <Field
              name="q"
              label="Search the log"
              value={focus && "search" in focus ? focus.search : ""}
            />
            <Submit tone="">Search</Submit>
            {focus && (
              <a class="button" href={href}>
                Show all
              </a>
            )}
          </form>
          <LogTrouble trouble={transcript.trouble} />
          <StepList transcript={transcript} />
          {!isLogWhole && !focus && (
            <noscript>
              <Notice>This is only the log so far. Reload for more, or read it as text.</Notice>
            </noscript>
          )}
          <a class="meta" href={`${href}/logs`}>
            Whole log as text
          </a>
          {notRun}
        </div>
      </div>
    </RepoFrame>
  );
}

export function WorkflowSummary({
  repo,
  isMaintainer,
  pipeline,
  workflow: { status, run },
}: WorkflowScene): VNode {
  return (
    <div id="summary" class="stack summary">
      <div class="line">
        <div class="grow">
          <h2 class="clip">{pipelineTitle(pipeline)}</h2>
          <Trigger pipeline={pipeline} />
        </div>
        {isMaintainer && <RunButtons repo={repo} pipeline={pipeline} />}
        <StatusBadge status={status} />
      </div>
      {run?.error && <Notice tone={status === "cancelled" ? undefined : "bad"}>{run.error}</Notice>}
      {pipeline.broken.length > 0 && (
        <Notice tone="bad">
          Errors kept {pipeline.broken.join(", ")} from running, so this pipeline cannot pass.
        </Notice>
      )}
      {run?.isolated === 0 && (
        <Notice>
          Steps are not isolated: this spindle runs them as plain processes on its own machine.
        </Notice>
      )}
      {status === "pending" && (
        <p class="quiet">
          Waiting for {run ? "a free slot on" : "an answer from"} the spindle{" "}
          {run?.spindle ?? pipeline.spindle}.
        </p>
      )}
      {status === "unattached" && (
        <Notice>The repository named no spindle at the time, so nothing ran.</Notice>
      )}
    </div>
  );
}

export function WorkflowTabs({ repo, pipeline, workflow }: WorkflowScene): VNode {
  return (
    <nav id="workflows" class="side-tabs" aria-label="Workflows">
      {pipeline.workflows.map((each) => (
        <a
          href={pipelineHref(repo, pipeline, each)}
          aria-current={each.name === workflow.name ? "page" : undefined}
        >
          <StatusIcon status={each.status} />
          <span class="grow clip">{each.name}</span>
          <Took from={each.run?.startedAt} to={each.run?.finishedAt} />
        </a>
      ))}
    </nav>
  );
}

export function LogTrouble({ trouble }: { trouble: string | undefined }): VNode {
  return (
    <div id="trouble" hidden={!trouble}>
      {trouble && <Notice>{trouble}</Notice>}
    </div>
  );
}
