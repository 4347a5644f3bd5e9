import { hasFailed, hasPassed, pipelineStatus } from "@skein/forge/ci/status";
import { Workflow } from "lucide-static";
import type { VNode } from "preact";
import type { CiContext } from "../../ci/context.ts";
import { filesOf, mostTelling } from "../../ci/files.ts";
import { pipelineHref, type PipelineView } from "../../ci/queries.ts";
import { pipelineTitle, StatusIcon, tally, Trigger } from "../../ci/status.tsx";
import { AttemptRow } from "../../evidence/attempt-parts.tsx";
import { describeTests } from "../../evidence/counts.ts";
import { EvidenceReader } from "../../evidence/spindle.ts";
import { CiTabs } from "../../evidence/tabs.tsx";
import { RepoFrame } from "../../repos/frame.tsx";
import type { RepoView } from "../../repos/lookup.ts";
import { allows } from "../../repos/rights.ts";
import { Empty, Notice } from "../../web/panels.tsx";
import type { Viewer } from "../../web/request-state.tsx";
import { FilterForm } from "../controls.tsx";
import { brokenIn, type ListFilter, workflowsIn } from "../filter.ts";
import { type Listing, readListing } from "../listing.ts";
import { type Choices, ManualStart, readChoices } from "../manual-start.tsx";
import { latestPushWarnings, type PushWarnings, WarningsPanel } from "../not-run.tsx";

export const PAGE_SIZE = 30;

const EXAMPLE = `when:
  - event: push
    branch: main
steps:
  - name: Say hello
    command: echo hello`;

/** The list is the part of the page that a stream keeps live. */
export interface ListData extends Partial<Listing> {
  repo: RepoView;
  filter: ListFilter;
  /** There is one more than a page, if there are older ones. */
  pipelines: PipelineView[];
}

/** The page of pipelines has the list, the form to start one, and the latest push's warnings. */
export interface PipelinesPageData extends ListData {
  live: string;
  canControl: boolean;
  choices?: Choices;
  warnings?: PushWarnings;
}

export async function loadList(reader: EvidenceReader, filter: ListFilter): Promise<ListData> {
  return { ...(await readListing(reader, filter, PAGE_SIZE + 1)), repo: reader.repo, filter };
}

/** `startRef` is the ref for which the form to start a pipeline is to be open. */
export async function loadPipelinesPage(
  context: CiContext,
  repo: RepoView,
  viewer: Viewer | undefined,
  { filter, startRef }: { filter: ListFilter; startRef: string | undefined },
): Promise<PipelinesPageData> {
  const canControl = await allows(context, repo, viewer?.did, "ci.control");
  const [list, warnings, choices] = await Promise.all([
    loadList(new EvidenceReader(context, repo, viewer), filter),
    filter.before ? undefined : latestPushWarnings(context, repo, filter.branch, viewer),
    canControl && repo.spindle ? readChoices(context, repo, startRef, viewer) : undefined,
  ]);
  const live = `${repo.href}/pipelines/live?${new URLSearchParams(filter)}`;
  return { ...list, live, canControl, warnings, choices };
}

export function PipelinesPage({
  live,
  canControl,
  choices,
  warnings,
  ...props
}: PipelinesPageData): VNode {
  return (
    <RepoFrame repo={props.repo} tab="Pipelines" title="Pipelines" live={live}>
      <div class="stack">
        <CiTabs repo={props.repo} current="pipelines" />
        <FilterForm filter={props.filter} />
        {canControl && <ManualStart repo={props.repo} choices={choices} />}
        {warnings && <WarningsPanel repo={props.repo} {...warnings} />}
        <PipelineList {...props} />
      </div>
    </RepoFrame>
  );
}

export function PipelineList(props: ListData): VNode {
  const { repo, filter, pipelines, trouble } = props;
  const shown = pipelines.slice(0, PAGE_SIZE);
  return (
    <div id="pipelines" class="stack">
      {!repo.spindle && (
        <Notice>This repository names no spindle, so its workflows do not run.</Notice>
      )}
      {trouble && <Notice>{trouble}</Notice>}
      {shown.length === 0 && Object.values(filter).some(Boolean) ? (
        <Empty icon={Workflow} title="No pipeline matches">
          <a href={`${repo.href}/pipelines`}>Show all pipelines</a>
        </Empty>
      ) : shown.length === 0 ? (
        <Empty icon={Workflow} title="No pipelines yet" code={EXAMPLE}>
          Push a workflow, such as this <code>.tangled/workflows/test.yml</code>.
        </Empty>
      ) : (
        <ul class="panel rows pipelines">
          {shown.map((pipeline) => (
            <PipelineRow {...props} pipeline={pipeline} />
          ))}
        </ul>
      )}
      {pipelines.length > PAGE_SIZE && (
        <a href={`?${new URLSearchParams({ ...filter, before: shown.at(-1)?.rkey ?? "" })}`}>
          Older pipelines
        </a>
      )}
    </div>
  );
}

function PipelineRow({ pipeline, ...props }: ListData & { pipeline: PipelineView }): VNode {
  const { repo, filter } = props;
  const { rkey, workflows, broken } = pipeline;
  const summary = props.summaries?.get(rkey);
  const attempts = props.attempts?.get(rkey);
  const starter = props.starters?.get(rkey);
  const facts = [
    starter && `Started by ${starter.name}`,
    workflows.length + broken.length === 0 && "No workflow matched",
    summary && describeTests([summary]),
    summary && summary.reused > 0 && `${summary.reused} reused`,
    hasPassed(pipeline) &&
      hasFailed({ status: props.commitStatuses?.get(rkey) ?? "" }) &&
      "The commit has failed in another pipeline",
  ].filter(Boolean);
  return (
    <li>
      <StatusIcon
        status={pipelineStatus(workflowsIn(pipeline, filter), brokenIn(pipeline, filter))}
      />
      <div class="grow">
        <a class="title clip" href={pipelineHref(repo, pipeline)}>
          {pipelineTitle(pipeline)}
        </a>
        <Trigger pipeline={pipeline} />
        {facts.length > 0 && <p class="meta">{facts.join(" · ")}</p>}
      </div>
      <div class="chips">
        {filesOf(workflowsIn(pipeline, filter)).map(
          ({ file, status, workflows: own, isMatrix }) => {
            const attempt = Math.max(...own.map(({ latest }) => latest?.attempt ?? 0));
            return (
              <a
                href={pipelineHref(repo, pipeline, mostTelling(own))}
                title={isMatrix ? tally(own) : undefined}
              >
                <StatusIcon status={status} /> <span class="clip">{file}</span>
                {isMatrix && (
                  <span class="meta">
                    {own.filter(hasPassed).length}/{own.length} passed
                  </span>
                )}
                {attempt > 1 && <span class="meta">attempt {attempt}</span>}
              </a>
            );
          },
        )}
        {brokenIn(pipeline, filter).map((name) => (
          <a href={pipelineHref(repo, pipeline)}>
            <StatusIcon status="failed" /> <span class="clip">{name}</span>
            <span class="meta">has errors</span>
          </a>
        ))}
      </div>
      {attempts && (
        <ul class="rows pipeline-runs">
          {attempts.map((attempt) => (
            <AttemptRow repo={repo} attempt={attempt} />
          ))}
        </ul>
      )}
    </li>
  );
}
