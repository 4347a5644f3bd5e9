import { listCommits } from "@skein/git/commits";
import { isZeroId } from "@skein/git/ids";
import { type RefChange, resolveCommit } from "@skein/git/refs";
import type { RefUpdate } from "@skein/lexicons/types";
import type { Repo } from "../repos/store.ts";

const MAX_COUNTED_COMMITS = 100;
const MAX_COUNTED_REFS = 20;

interface AuthorCount {
  email: string;
  count: number;
}

/** One moved ref, with what its events need to know. */
export interface MovedRef extends RefChange {
  repo: Repo;
  pusherDid: string;
  defaultRef: string;
  /** Absent for a deletion, and for a tag of something that is not a commit. */
  commit: string | undefined;
}

/** The refs that lead to a commit: the default branch, then the other branches, then the rest. */
export function byImportance(moved: MovedRef[]): MovedRef[] {
  const rank = ({ ref, defaultRef }: MovedRef): number =>
    ref === defaultRef ? 0 : ref.startsWith("refs/heads/") ? 1 : 2;
  return moved.filter(({ commit }) => commit).sort((a, b) => rank(a) - rank(b));
}

/** Counting commits takes a git for each ref, so only a large push's first refs get counts. */
export async function buildRefUpdates(moved: MovedRef[]): Promise<RefUpdate[]> {
  const counts = new Map<MovedRef, AuthorCount[]>();
  for (const each of byImportance(moved).slice(0, MAX_COUNTED_REFS))
    counts.set(each, await countNewCommits(each));
  return moved.map((each) => buildRefUpdate(each, counts.get(each) ?? []));
}

function buildRefUpdate(moved: MovedRef, byEmail: AuthorCount[]): RefUpdate {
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
      commitCount: { byEmail },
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
}: MovedRef): Promise<AuthorCount[]> {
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
