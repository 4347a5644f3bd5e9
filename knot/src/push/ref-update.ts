import { listCommits } from "@skein/git/commits";
import { isZeroId } from "@skein/git/ids";
import { type RefChange, resolveCommit } from "@skein/git/refs";
import type { RefUpdate } from "@skein/lexicons/types";
import type { Repo } from "../repos/store.ts";

const MAX_COUNTED_COMMITS = 100;

/** One moved ref, with what its events need to know. */
export interface MovedRef extends RefChange {
  repo: Repo;
  pusherDid: string;
  defaultRef: string;
  /** Absent for a deletion, and for a tag of something that is not a commit. */
  commit: string | undefined;
}

export async function buildRefUpdate(moved: MovedRef): Promise<RefUpdate> {
  const { repo, ref, oldSha, newSha } = moved;
  return {
    ref,
    oldSha,
    newSha,
    committerDid: moved.pusherDid,
    repoDid: repo.ownerDid,
    repoName: repo.name,
    meta: {
      isDefaultRef: ref === moved.defaultRef,
      commitCount: { byEmail: await countNewCommits(moved) },
      langBreakdown: {},
    },
  };
}

async function countNewCommits({
  repo,
  ref,
  oldSha,
  commit,
  defaultRef,
}: MovedRef): Promise<{ email: string; count: number }[]> {
  if (!commit) return [];
  const isNewSideRef = isZeroId(oldSha) && ref !== defaultRef;
  const base = await resolveCommit(repo.folder, isNewSideRef ? defaultRef : oldSha);
  const commits = await listCommits(
    repo.folder,
    { from: commit, excluding: base ? [base] : [] },
    { limit: MAX_COUNTED_COMMITS },
  );
  return [...Map.groupBy(commits, ({ author }) => author.email)].map(([email, own]) => ({
    email,
    count: own.length,
  }));
}
