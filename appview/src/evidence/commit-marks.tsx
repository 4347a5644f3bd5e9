import type { Defs } from "@skein/lexicons/types";
import type { VNode } from "preact";
import { type CommitStatus, commitStatuses } from "../ci/commit-status.ts";
import type { CiContext } from "../ci/context.ts";
import { isFinished, pipelineHref } from "../ci/queries.ts";
import { StatusIcon } from "../ci/status.tsx";
import type { RepoView } from "../repos/lookup.ts";
import type { Viewer } from "../web/request-state.tsx";
import { Follow, type Parts } from "./live.tsx";
import { EvidenceReader, PANEL_TIMEOUT_MS } from "./spindle.ts";

export const MAX_MARKED_COMMITS = 100;

/** For a list of commits: the status, coverage and runs of each, and what keeps them live. */
export async function commitChecks(
  context: CiContext,
  repo: RepoView,
  commits: string[],
  viewer: Viewer | undefined,
): Promise<{ markOf(commit: string): VNode | undefined; follow: VNode | null }> {
  const { parts } = await markParts(new EvidenceReader(context, repo, viewer), commits);
  const marked = commits.filter((commit) => parts[idOf(commit)]);
  const query = new URLSearchParams(marked.map((commit) => ["commit", commit]));
  return {
    markOf: (commit) => parts[idOf(commit)],
    follow: marked.length > 0 ? <Follow href={`${repo.href}/checks/marks?${query}`} /> : null,
  };
}

function idOf(commit: string): string {
  return `mark-${commit}`;
}

export async function markParts(reader: EvidenceReader, shas: string[]): Promise<Parts> {
  const { context, repo } = reader;
  const statuses = await commitStatuses(context.db, repo, shas);
  if (statuses.size === 0) return { parts: {}, isBusy: false };
  // With no word from the spindle, the index still has each status.
  const { summaries } = await reader
    .read("dev.skein.ci.listCommits", { commits: [...statuses.keys()] }, PANEL_TIMEOUT_MS)
    .catch(() => ({ summaries: [] }));
  const marks = [...statuses].map(([sha, found]) => [
    idOf(sha),
    <Mark {...found} repo={repo} summary={summaries.find(({ commit }) => commit === sha)} />,
  ]);
  return { parts: Object.fromEntries(marks), isBusy: ![...statuses.values()].every(isFinished) };
}

function Mark({
  repo,
  status,
  pipeline,
  summary,
}: CommitStatus & { repo: RepoView; summary?: Defs["dev.skein.ci.defs#summary"] }): VNode {
  const { areas = [], attempts = 0, reused = 0 } = summary ?? {};
  const fresh = areas.filter(({ state }) => state === "fresh").length;
  const facts = [
    areas.length > 0 && `${fresh}/${areas.length} areas`,
    attempts > 1 && `${attempts} runs`,
    reused > 0 && `${reused} reused`,
  ];
  return (
    <a id={idOf(pipeline.sha)} class="ev-mark" href={pipelineHref(repo, pipeline)}>
      <span class="ev-facts">{facts.map((fact) => fact && <span>{fact}</span>)}</span>
      <StatusIcon status={status} />
    </a>
  );
}
