import { fileOfWorkflow } from "@skein/forge/ci/workflow-names";
import type { Finding } from "@skein/lexicons/types";
import type { VNode } from "preact";
import { EndingNotice } from "../evidence/parts.tsx";
import { StepList } from "../logs/steps.tsx";
import type { Transcript } from "../logs/transcript.ts";
import { PersonLink } from "../people/names.tsx";
import { RepoFrame } from "../repos/frame.tsx";
import { Field, Submit } from "../web/forms.tsx";
import { Notice } from "../web/panels.tsx";
import { RunButtons, WorkflowButton } from "./controls.tsx";
import { detailsOf } from "../ci/details.ts";
import { variantParts } from "../ci/files.ts";
import { PipelineGraph } from "./graph.tsx";
import { Findings } from "./not-run.tsx";
import { isFinished, pipelineHref, type WorkflowView } from "../ci/queries.ts";
import type { PipelineScene } from "./scene.ts";
import { pipelineTitle, StatusBadge, StatusIcon, Trigger } from "../ci/status.tsx";

export { PipelineGraph as WorkflowTabs };

const MAX_LISTED_ATTEMPTS = 20;

export interface WorkflowScene extends PipelineScene {
  workflow: WorkflowView;
  /** Set when the page is that of an earlier attempt. */
  earlier?: WorkflowView;
}

interface PageProps extends WorkflowScene {
  transcript: Transcript;
  results: VNode | null;
  /** Errors and warnings, which stand above the log. */
  faults?: VNode | null;
  /** What was only skipped, which stands below it. */
  notRun: VNode | null;
}

export function WorkflowPage({ transcript, faults, notRun, results, ...scene }: PageProps): VNode {
  const { repo, pipeline, workflow, earlier } = scene;
  const href = pipelineHref(repo, pipeline, workflow);
  const { focus } = transcript;
  const isLogWhole = transcript.complete || !workflow.run;
  const isOver = pipeline.workflows.every(isFinished) && isLogWhole;
  const live = `${href}/live?from=${transcript.frames}&of=${workflow.run?.attempt ?? 1}`;
  return (
    <RepoFrame
      repo={repo}
      tab="Pipelines"
      title={workflow.name}
      live={isOver || focus || earlier ? undefined : live}
    >
      <div class="stack">
        <PipelineSummary {...scene} />
        <PipelineGraph {...scene} />
        {faults}
        <WorkflowSummary {...scene} />
        {(earlier ?? workflow).status !== "skipped" && (
          <>
            {results}
            <Log
              href={href}
              attempt={earlier?.run?.attempt}
              transcript={transcript}
              isWhole={isLogWhole}
            />
          </>
        )}
        {notRun}
      </div>
    </RepoFrame>
  );
}

interface LogProps {
  href: string;
  /** Set for an earlier attempt. */
  attempt: number | undefined;
  transcript: Transcript;
  isWhole: boolean;
}

function Log({ href, attempt, transcript, isWhole }: LogProps): VNode {
  const { focus } = transcript;
  const query = attempt ? `?attempt=${attempt}` : "";
  return (
    <>
      <form class="pipeline-tools" role="search" aria-label="Log" action={href}>
        {attempt && <input type="hidden" name="attempt" value={attempt} />}
        <Field
          name="q"
          label="Search the log"
          value={focus && "search" in focus ? focus.search : ""}
        />
        <Submit tone="">Search</Submit>
        {focus && (
          <a class="button" href={href + query}>
            Show all
          </a>
        )}
      </form>
      <LogTrouble trouble={transcript.trouble} />
      <StepList transcript={transcript} />
      {!isWhole && !focus && (
        <noscript>
          <Notice>This is only the log so far. Reload for more, or read it as text.</Notice>
        </noscript>
      )}
      <a class="meta" href={`${href}/logs${query}`}>
        Whole log as text
      </a>
    </>
  );
}

/** For a push that started no workflow. */
export function EmptyPipelinePage({
  findings,
  ...scene
}: PipelineScene & { findings: Finding[] }): VNode {
  return (
    <RepoFrame repo={scene.repo} tab="Pipelines" title={pipelineTitle(scene.pipeline)}>
      <div class="stack">
        <PipelineSummary {...scene} />
        <Findings findings={findings} />
        <p class="quiet">
          {scene.pipeline.broken.length > 0 ? (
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

export function PipelineSummary({ repo, isMaintainer, pipeline, starter }: PipelineScene): VNode {
  const { inputs } = detailsOf(pipeline);
  return (
    <div id="pipeline" class="stack summary">
      <div class="line">
        <StatusIcon status={pipeline.status} />
        <div class="grow">
          <h2 class="clip">{pipelineTitle(pipeline)}</h2>
          <Trigger pipeline={pipeline} />
        </div>
        {isMaintainer && <RunButtons repo={repo} pipeline={pipeline} />}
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

export function WorkflowSummary(scene: WorkflowScene): VNode {
  const { repo, isMaintainer, pipeline, workflow, earlier } = scene;
  const { name, status, run } = earlier ?? workflow;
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
        {isMaintainer && !earlier && (
          <WorkflowButton repo={repo} pipeline={pipeline} workflow={workflow} />
        )}
        <StatusBadge status={status} />
      </div>
      <Attempts {...scene} />
      {run?.error && <EndingNotice status={status} error={run.error} />}
      {run?.isolated === 0 && (
        <Notice>
          Steps are not isolated: this spindle runs them as plain processes on its own machine.
        </Notice>
      )}
      {status === "pending" && (
        <p class="quiet">
          Waiting for{" "}
          {run?.waitsFor ??
            `${run ? "a free slot on" : "an answer from"} the spindle ${run?.spindle ?? pipeline.spindle}`}
          .
        </p>
      )}
      {status === "unattached" && (
        <Notice>The repository named no spindle at the time, so nothing ran.</Notice>
      )}
    </div>
  );
}

function Attempts({ repo, pipeline, workflow, earlier }: WorkflowScene): VNode | null {
  const shown = earlier?.run?.attempt;
  const latest = workflow.run?.attempt ?? 0;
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

export function LogTrouble({ trouble }: { trouble: string | undefined }): VNode {
  return (
    <div id="trouble" hidden={!trouble}>
      {trouble && <Notice>{trouble}</Notice>}
    </div>
  );
}
