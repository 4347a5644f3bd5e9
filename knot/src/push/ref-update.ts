import { MAX_DROPPED_COMMITS } from "@skein/forge/events/frames";
import { listChangedFiles } from "@skein/git/changed-files";
import { type Commit, listCommits } from "@skein/git/commits";
import { isZeroId } from "@skein/git/ids";
import { type RefChange, resolveCommit } from "@skein/git/refs";
import type { RefUpdate } from "@skein/lexicons/types";
import { eventAddress } from "../repos/events.ts";
import type { Repo } from "../repos/store.ts";

const MAX_COUNTED_COMMITS = 100;
const MAX_COUNTED_REFS = 20;
const MAX_CHANGED_FILES = 1000;
const CI_OPTION = /^((skip|verbose)-ci|ci-(skip|verbose))$/;

interface AuthorCount {
  email: string;
  count: number;
}

/** This is one ref that a push moved, with what its events need to know. */
export interface MovedRef extends RefChange {
  repo: Repo;
  pusherDid: string;
  defaultRef: string;
  /** This is absent for a deletion, and for a tag of something that is not a commit. */
  commit: string | undefined;
}

/**
 * Returns the refs that lead to a commit: the default branch, then the other branches, then the
 * rest.
 */
export function byImportance(moved: MovedRef[]): MovedRef[] {
  const rank = ({ ref, defaultRef }: MovedRef): number =>
    ref === defaultRef ? 0 : ref.startsWith("refs/heads/") ? 1 : 2;
  return moved.filter(({ commit }) => commit).sort((a, b) => rank(a) - rank(b));
}

type Update = Omit<RefUpdate, "repoDid" | "repoName"> & LaterFields & { droppedCommits?: string[] };

/** With these, a spindle of the later dialect decides which workflows run. */
interface LaterFields {
  changedFiles?: string[];
  pushOptions?: string[];
}

/** Counting commits takes a git for each ref, so only a large push's first refs get counts. */
export async function buildRefUpdates(moved: MovedRef[], options: string[]): Promise<Update[]> {
  const counts = new Map<MovedRef, AuthorCount[]>();
  const changes = new Map<MovedRef, string[] | undefined>();
  const dropped = new Map<MovedRef, string[]>();
  for (const each of byImportance(moved).slice(0, MAX_COUNTED_REFS)) {
    const added = await listNewCommits(each);
    counts.set(each, countByAuthor(added));
    const gone = await listDroppedCommits(each, added);
    if (gone.length > 0) dropped.set(each, gone);
    if (each.repo.repoDid) changes.set(each, await changedFilesOf(each));
  }
  const pushOptions = [...new Set(options)].filter((option) => CI_OPTION.test(option));
  return moved.map((each) => ({
    ...buildRefUpdate(each, counts.get(each) ?? []),
    ...(each.repo.repoDid && { pushOptions, changedFiles: changes.get(each) }),
    ...(dropped.has(each) && { droppedCommits: dropped.get(each) }),
  }));
}

function buildRefUpdate(moved: MovedRef, byEmail: AuthorCount[]): Update {
  const { repo, ref, oldSha, newSha } = moved;
  return {
    ref,
    oldSha,
    newSha,
    committerDid: moved.pusherDid,
    ...eventAddress(repo),
    meta: {
      isDefaultRef: ref === moved.defaultRef,
      commitCount: { byEmail },
      langBreakdown: {},
    },
  };
}

async function changedFilesOf(moved: MovedRef): Promise<string[] | undefined> {
  const { repo, ref, oldSha, commit = "", defaultRef } = moved;
  if (isZeroId(oldSha) && ref === defaultRef) return undefined;
  const base = isZeroId(oldSha) ? { forkedFrom: defaultRef } : { before: oldSha };
  return (await listChangedFiles(repo.folder, commit, base))?.slice(0, MAX_CHANGED_FILES);
}

async function listNewCommits({
  repo,
  ref,
  oldSha,
  commit,
  defaultRef,
}: MovedRef): Promise<Commit[]> {
  if (!commit) return [];
  const isNewSideRef = isZeroId(oldSha) && ref !== defaultRef;
  const base = await resolveCommit(repo.folder, isNewSideRef ? defaultRef : oldSha);
  return listCommits(
    repo.folder,
    { from: commit, excluding: base ? [base] : [] },
    { limit: MAX_COUNTED_COMMITS },
  );
}

/** Returns what a force push took off a branch. */
async function listDroppedCommits(
  { repo, ref, oldSha, commit }: MovedRef,
  added: Commit[],
): Promise<string[]> {
  if (!commit || isZeroId(oldSha) || !ref.startsWith("refs/heads/")) return [];
  // Most pushes build on the old tip, and that shows without another git.
  if (added.some(({ parents }) => parents.includes(oldSha))) return [];
  const from = await resolveCommit(repo.folder, oldSha);
  if (!from) return [];
  const range = { from, excluding: [commit] };
  const commits = await listCommits(repo.folder, range, { limit: MAX_DROPPED_COMMITS });
  return commits.map(({ id }) => id);
}

function countByAuthor(commits: Commit[]): AuthorCount[] {
  return [...Map.groupBy(commits, ({ author }) => author.email)].map(([email, own]) => ({
    email,
    count: own.length,
  }));
}
