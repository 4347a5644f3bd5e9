// A commit's combined result, for its own page, a pull's page and a workflow's.
import { type Status, statusOf } from "@skein/forge/ci/status";
import type { Output } from "@skein/lexicons/types";
import type { VNode } from "preact";
import { commitStatuses } from "../ci/commit-status.ts";
import type { CiContext } from "../ci/context.ts";
import { isFinished, listPipelines } from "../ci/queries.ts";
import { STATUS_LOOKS, StatusIcon } from "../ci/status.tsx";
import type { RepoView } from "../repos/lookup.ts";
import { WithCode } from "../web/format.tsx";
import { Notice } from "../web/panels.tsx";
import type { Viewer } from "../web/request-state.tsx";
import { Follow, type Parts } from "./live.tsx";
import {
  describeTests,
  logHref,
  type Observation,
  ObservationRow,
  RunRow,
  StateIcon,
} from "./parts.tsx";
import { EvidenceReader, NoEvidence, PANEL_TIMEOUT_MS } from "./spindle.ts";

type Checked = Output<"dev.skein.ci.getCommit">;

/** Without these, all of the commit's pipelines and workflows. */
export interface Only {
  pipeline?: string;
  workflow?: string;
  /** In place of the workflow's latest. */
  attempt?: string;
}

/** Keeps itself live. Nothing, if the commit has no pipeline or its spindle keeps no evidence. */
export async function checksPanel(
  context: CiContext,
  repo: RepoView,
  commit: string,
  viewer: Viewer | undefined,
  only: Only = {},
): Promise<VNode | null> {
  const pipelines = await listPipelines(context.db, repo, { shas: [commit], limit: 1 });
  if (!commit || pipelines.length === 0) return null;
  const panel = await checksParts(new EvidenceReader(context, repo, viewer), commit, only).then(
    ({ parts }) => Object.values(parts),
    (error: Error) =>
      error instanceof NoEvidence ? null : (
        <div id={`checks-${commit}`}>
          <Notice>{error.message}</Notice>
        </div>
      ),
  );
  const href = `${repo.href}/checks/live?${new URLSearchParams({ commit, ...only })}`;
  return (
    panel && (
      <>
        {panel}
        <Follow href={href} />
      </>
    )
  );
}

export async function checksParts(
  reader: EvidenceReader,
  commit: string,
  { pipeline, workflow, attempt }: Only,
): Promise<Parts> {
  const { context, repo } = reader;
  const checked = await reader.read(
    "dev.skein.ci.getCommit",
    { commit, pipeline, workflow },
    PANEL_TIMEOUT_MS,
  );
  const own = checked.runs.filter((run) => !workflow || run.workflow === workflow);
  // A workflow's page lists its attempts itself.
  const runs = workflow
    ? own.filter((run) => !attempt || String(run.attempt) === attempt).slice(0, 1)
    : own;
  const failures = checked.failures.filter(({ run }) => runs.some(({ id }) => id === run));
  const shown = workflow
    ? { latest: runs.map(({ id }) => id), runs, failures, skipped: [] }
    : checked;
  // The index also knows of pipelines that this spindle never took.
  const status = pipeline
    ? undefined
    : (await commitStatuses(context.db, repo, [commit])).get(commit)?.status;
  const id = `checks-${commit}`;
  return {
    isBusy: !runs.every(isFinished),
    parts: {
      [id]: (
        <section id={id} class="panel ev-checks" aria-label="Results" hidden={runs.length === 0}>
          <Checks repo={repo} {...shown} status={status} />
        </section>
      ),
    },
  };
}

function Checks({
  repo,
  summary,
  runs,
  latest,
  skipped,
  failures,
  status: indexed,
}: Checked & { repo: RepoView; status?: Status }): VNode {
  const [counted, earlier] = [true, false].map((is) =>
    runs.filter(({ id }) => latest.includes(id) === is),
  );
  const more = (summary?.counts.failed ?? 0) - failures.length;
  const workflowOf = ({ run }: Observation): string | undefined =>
    runs.length > 1 ? runs.find(({ id }) => id === run)?.workflow : undefined;
  return (
    <>
      {summary && (
        <header class="line wrap">
          <StatusIcon status={indexed ?? statusOf(summary)} />
          <h2 class="grow">{STATUS_LOOKS[indexed ?? statusOf(summary)].label}</h2>
          <p class="meta">
            {[describeTests([summary]), `${summary.executed} executed, ${summary.reused} reused`]
              .filter(Boolean)
              .join(" · ")}
          </p>
        </header>
      )}
      <ul class="rows">
        {failures.map((observation) => (
          <ObservationRow
            repo={repo}
            observation={observation}
            workflow={workflowOf(observation)}
          />
        ))}
        {more > 0 && <li class="quiet">{more} more failed. Each run below lists its own.</li>}
        {counted?.map((run) => (
          <RunRow repo={repo} run={run} />
        ))}
        {skipped.map(({ workflow, reason, broken }) => (
          <li class="ev-row">
            <StatusIcon status={broken ? "failed" : "skipped"} />
            <div class="grow">
              {workflow}
              <p class="meta">
                {!broken && "Skipped: "}
                <WithCode text={reason} />
              </p>
            </div>
          </li>
        ))}
        {summary && summary.areas.length > 0 && (
          <li class="ev-list">
            <a class="meta" href={`${repo.href}/health`}>
              Areas
            </a>
            {summary.areas.map(({ name, state, reason }) => (
              <span title={reason}>
                <StateIcon state={state} /> {name}
              </span>
            ))}
          </li>
        )}
        {earlier && earlier.length > 0 && (
          <li class="ev-list">
            <span class="meta">Earlier attempts</span>
            {earlier.map((run) => (
              <a href={logHref(repo, run)}>
                <StatusIcon status={statusOf(run)} /> {run.workflow} #{run.attempt}
              </a>
            ))}
          </li>
        )}
      </ul>
    </>
  );
}
