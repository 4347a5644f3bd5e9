// The status beside each commit of a list, which a stream keeps live.
import type { Summary } from "@skein/forge/ci/model";
import { isFinished } from "@skein/forge/ci/status";
import type { VNode } from "preact";
import { type CommitStatus, commitStatuses } from "../ci/commit-status.ts";
import { pipelineHref } from "../ci/queries.ts";
import { StatusIcon } from "../ci/status.tsx";
import type { RepoView } from "../repos/lookup.ts";
import { Follow, type Parts } from "./live.tsx";
import { type EvidenceReader, PANEL_TIMEOUT_MS } from "./spindle.ts";

export const MAX_FOLLOWED_COMMITS = 100;

/** This is a commit's status in the index, with its totals if the spindle answered. */
export interface ListedStatus extends CommitStatus {
  summary: Summary | undefined;
}

/** Gives the status of each commit that has one, in the order of the commits. */
export async function loadListedStatuses(
  reader: EvidenceReader,
  shas: string[],
): Promise<Map<string, ListedStatus>> {
  const statuses = await commitStatuses(reader.context.db, reader.repo, shas);
  if (statuses.size === 0) return new Map();
  // With no word from the spindle, the index still has each status.
  const { summaries } = await reader
    .read("dev.skein.ci.listCommits", { commits: [...statuses.keys()] }, PANEL_TIMEOUT_MS)
    .catch(() => ({ summaries: [] }));
  return new Map(
    shas.flatMap((sha): [string, ListedStatus][] => {
      const status = statuses.get(sha);
      const summary = summaries.find(({ commit }) => commit === sha);
      return status ? [[sha, { ...status, summary }]] : [];
    }),
  );
}

export async function statusLinkParts(reader: EvidenceReader, shas: string[]): Promise<Parts> {
  const statuses = await loadListedStatuses(reader, shas);
  const links = [...statuses].map(([sha, listed]) => [
    idOf(sha),
    <StatusLink repo={reader.repo} listed={listed} />,
  ]);
  return { parts: Object.fromEntries(links), isBusy: !statuses.values().every(isFinished) };
}

function idOf(commit: string): string {
  return `mark-${commit}`;
}

export function StatusLink({
  repo,
  listed,
}: {
  repo: RepoView;
  listed: ListedStatus | undefined;
}): VNode | null {
  if (!listed) return null;
  const { status, pipeline, summary } = listed;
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

export function FollowStatuses({
  repo,
  commits,
}: {
  repo: RepoView;
  commits: string[];
}): VNode | null {
  const query = new URLSearchParams(commits.map((commit) => ["commit", commit]));
  return commits.length > 0 ? <Follow href={`${repo.href}/checks/marks?${query}`} /> : null;
}
