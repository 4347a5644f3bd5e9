import { pipelineUri } from "@skein/atproto/names";
import { isFinished } from "@skein/forge/ci/status";
import type { Finding } from "@skein/lexicons/types";
import type { VNode } from "preact";
import type { CiContext } from "../../ci/context.ts";
import { pipelineHref } from "../../ci/queries.ts";
import { ChecksPanel, type ChecksPanelData, loadChecksPanel } from "../../evidence/checks.tsx";
import { EvidenceReader } from "../../evidence/spindle.ts";
import { readTranscript } from "../../logs/snapshot.ts";
import type { LogSource } from "../../logs/spindle.ts";
import { StepList } from "../../logs/steps.tsx";
import type { Focus, Transcript } from "../../logs/transcript.ts";
import { RepoFrame } from "../../repos/frame.tsx";
import { Field, Submit } from "../../web/forms.tsx";
import { Notice } from "../../web/panels.tsx";
import type { Viewer } from "../../web/request-state.tsx";
import { PipelineGraph } from "../graph.tsx";
import { attemptOnPage, type FoundWorkflow } from "../lookup.ts";
import { Findings, pipelineFindings } from "../not-run.tsx";
import { PipelineSummary, WorkflowSummary } from "../summaries.tsx";

/** A workflow's page shows one attempt's log and results, under its pipeline's graph. */
export interface WorkflowPageData extends FoundWorkflow {
  transcript: Transcript;
  findings: Finding[];
  checks: ChecksPanelData | undefined;
}

/** `log.gone` ends the reading of the log when the reader leaves. */
export async function loadWorkflowPage(
  context: CiContext,
  found: FoundWorkflow,
  viewer: Viewer | undefined,
  log: { source: LogSource | undefined; focus: Focus | undefined; gone: AbortSignal },
): Promise<WorkflowPageData> {
  const { repo, pipeline, workflow, earlier } = found;
  const [transcript, findings, checks] = await Promise.all([
    readTranscript(context, log.source, log.gone, log.focus),
    pipelineFindings(context, repo, pipeline, viewer),
    loadChecksPanel(new EvidenceReader(context, repo, viewer), pipeline.sha, {
      pipeline: pipelineUri(pipeline),
      workflow: workflow.name,
      ...(earlier && { attempt: String(earlier.row.attempt) }),
    }),
  ]);
  return { ...found, transcript, findings, checks };
}

export function WorkflowPage({ findings, checks, ...page }: WorkflowPageData): VNode {
  const notes = <Findings findings={findings} />;
  const hasFaults = findings.some(({ kind }) => kind !== "skipped");
  return (
    <WorkflowLayout
      {...page}
      results={checks ? <ChecksPanel {...checks} /> : null}
      faults={hasFaults ? notes : null}
      notRun={hasFaults ? null : notes}
    />
  );
}

interface LayoutProps extends FoundWorkflow {
  transcript: Transcript;
  results: VNode | null;
  /** Errors and warnings stand above the log. */
  faults?: VNode | null;
  /** What was only skipped stands below the log. */
  notRun: VNode | null;
}

export function WorkflowLayout({
  transcript,
  faults,
  notRun,
  results,
  ...found
}: LayoutProps): VNode {
  const { repo, pipeline, workflow, earlier } = found;
  const href = pipelineHref(repo, pipeline, workflow);
  const { focus } = transcript;
  const isLogWhole = transcript.complete || !workflow.latest;
  const isOver = pipeline.workflows.every(isFinished) && isLogWhole;
  const live = `${href}/live?from=${transcript.frames}&of=${workflow.latest?.attempt ?? 1}`;
  return (
    <RepoFrame
      repo={repo}
      tab="Pipelines"
      title={workflow.name}
      live={isOver || focus || earlier ? undefined : live}
    >
      <div class="stack">
        <PipelineSummary {...found} />
        <PipelineGraph {...found} />
        {faults}
        <WorkflowSummary {...found} />
        {attemptOnPage(found).status !== "skipped" && (
          <>
            {results}
            <Log
              href={href}
              attempt={earlier?.row.attempt}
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
  /** The number is set only for an earlier attempt. */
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

export function LogTrouble({ trouble }: { trouble: string | undefined }): VNode {
  return (
    <div id="trouble" hidden={!trouble}>
      {trouble && <Notice>{trouble}</Notice>}
    </div>
  );
}
