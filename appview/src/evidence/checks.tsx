// A commit's combined result, for its own page, a pull's page and a workflow's.
import type { TestResult } from "@skein/forge/ci/model";
import { isFinished, type Status, statusOf } from "@skein/forge/ci/status";
import type { Output } from "@skein/lexicons/types";
import type { VNode } from "preact";
import { commitStatuses } from "../ci/commit-status.ts";
import type { CiContext } from "../ci/context.ts";
import { listPipelines } from "../ci/queries.ts";
import { STATUS_LOOKS, StatusIcon } from "../ci/status.tsx";
import type { RepoView } from "../repos/lookup.ts";
import { WithCode } from "../web/format.tsx";
import { Notice } from "../web/panels.tsx";
import type { Viewer } from "../web/request-state.tsx";
import { AttemptRow } from "./attempt-parts.tsx";
import { describeTests } from "./counts.ts";
import { logHref } from "./hrefs.ts";
import { Follow, type Parts } from "./live.tsx";
import { EvidenceReader, NoEvidence, PANEL_TIMEOUT_MS } from "./spindle.ts";
import { TestRow, StateIcon } from "./test-parts.tsx";

/** These are a commit's results, as far as its spindle and the index know them. */
export interface Checks extends Output<"dev.skein.ci.getCommit"> {
  commit: string;
  /**
   * This is the status in the index, which also knows of pipelines that this spindle never took.
   */
  indexedStatus?: Status;
}

/** A panel has the checks, or says why they could not be read, and follows a stream. */
export interface ChecksPanelData {
  repo: RepoView;
  commit: string;
  checks?: Checks;
  trouble?: string;
  liveHref: string;
}

/**
 * This narrows a commit's checks. With no field set, they cover all of its pipelines and workflows.
 */
export interface Only {
  pipeline?: string;
  workflow?: string;
  /** This attempt is shown in place of the workflow's latest. */
  attempt?: string;
}

/** Gives nothing if the commit has no pipeline, or its spindle keeps no evidence. */
export async function loadChecksPanel(
  reader: EvidenceReader,
  commit: string,
  only: Only = {},
): Promise<ChecksPanelData | undefined> {
  const { context, repo } = reader;
  const pipelines = await listPipelines(context.db, repo, { shas: [commit], limit: 1 });
  if (!commit || pipelines.length === 0) return undefined;
  const liveHref = `${repo.href}/checks/live?${new URLSearchParams({ commit, ...only })}`;
  const panel = { repo, commit, liveHref };
  return loadChecks(reader, commit, only).then(
    (checks) => ({ ...panel, checks }),
    (error: Error) =>
      error instanceof NoEvidence ? undefined : { ...panel, trouble: error.message },
  );
}

async function loadChecks(
  reader: EvidenceReader,
  commit: string,
  { pipeline, workflow, attempt }: Only,
): Promise<Checks> {
  const { context, repo } = reader;
  const all = await reader.read(
    "dev.skein.ci.getCommit",
    { commit, pipeline, workflow },
    PANEL_TIMEOUT_MS,
  );
  const indexedStatus = pipeline
    ? undefined
    : (await commitStatuses(context.db, repo, [commit])).get(commit)?.status;
  if (!workflow) return { ...all, commit, indexedStatus };
  // A workflow's page lists its attempts itself.
  const attempts = all.runs
    .filter((each) => each.workflow === workflow && (!attempt || String(each.attempt) === attempt))
    .slice(0, 1);
  const latest = attempts.map(({ id }) => id);
  const failures = all.failures.filter((test) => latest.includes(test.run));
  return { commit, indexedStatus, runs: attempts, latest, failures, skipped: [] };
}

/** Loads the panel, for a page that only needs a place to put it. */
export async function checksPanel(
  context: CiContext,
  repo: RepoView,
  commit: string,
  viewer: Viewer | undefined,
  only: Only = {},
): Promise<VNode | null> {
  const panel = await loadChecksPanel(new EvidenceReader(context, repo, viewer), commit, only);
  return panel ? <ChecksPanel {...panel} /> : null;
}

export async function checksParts(
  reader: EvidenceReader,
  commit: string,
  only: Only,
): Promise<Parts> {
  const checks = await loadChecks(reader, commit, only);
  return {
    isBusy: !checks.runs.every(isFinished),
    parts: { [idOf(commit)]: <ChecksSection repo={reader.repo} checks={checks} /> },
  };
}

function idOf(commit: string): string {
  return `checks-${commit}`;
}

export function ChecksPanel({ repo, commit, checks, trouble, liveHref }: ChecksPanelData): VNode {
  return (
    <>
      {checks ? (
        <ChecksSection repo={repo} checks={checks} />
      ) : (
        <div id={idOf(commit)}>
          <Notice>{trouble}</Notice>
        </div>
      )}
      <Follow href={liveHref} />
    </>
  );
}

function ChecksSection({ repo, checks }: { repo: RepoView; checks: Checks }): VNode {
  const {
    commit,
    summary,
    runs: attempts,
    latest,
    skipped,
    failures,
    indexedStatus: indexed,
  } = checks;
  const [counted, earlier] = [true, false].map((is) =>
    attempts.filter(({ id }) => latest.includes(id) === is),
  );
  const more = (summary?.counts.failed ?? 0) - failures.length;
  const workflowOf = (test: TestResult): string | undefined =>
    attempts.length > 1 ? attempts.find(({ id }) => id === test.run)?.workflow : undefined;
  return (
    <section
      id={idOf(commit)}
      class="panel ev-checks"
      aria-label="Results"
      hidden={attempts.length === 0}
    >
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
        {failures.map((test) => (
          <TestRow repo={repo} test={test} workflow={workflowOf(test)} />
        ))}
        {more > 0 && <li class="quiet">{more} more failed. Each run below lists its own.</li>}
        {counted?.map((attempt) => (
          <AttemptRow repo={repo} attempt={attempt} />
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
            {earlier.map((attempt) => (
              <a href={logHref(repo, attempt)}>
                <StatusIcon status={statusOf(attempt)} /> {attempt.workflow} #{attempt.attempt}
              </a>
            ))}
          </li>
        )}
      </ul>
    </section>
  );
}
