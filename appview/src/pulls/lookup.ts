// Finds pull requests, and gives them the form that pages, queries and writes share.
import { loadTeam } from "@skein/forge/access/collaborators";
import { MAX_STACK } from "@skein/forge/pulls/record";
import type { Branch, PullInfo, RoundInfo } from "@skein/forge/pulls/views";
import { httpOrigin } from "@skein/runtime/hosts";
import { personOf } from "../people/names.tsx";
import { repoOfPage, type RepoView, findPublicRepo } from "../repos/lookup.ts";
import type { Repo } from "../repos/store.ts";
import { PageError } from "../web/page-error.ts";
import type { PullContext } from "./context.ts";
import { listPulls, listRounds, type PullView } from "./queries.ts";
import { listAwaited } from "./reviewers/awaited.ts";

export async function repoWithPulls(
  context: Pick<PullContext, "db" | "identity" | "missingRepos" | "records">,
  params: { owner: string; repo: string },
): Promise<RepoView> {
  return withPulls(await repoOfPage(context, params));
}

export function withPulls(repo: RepoView): RepoView {
  if (repo.isPrivate)
    throw new PageError(
      404,
      "No pull requests here",
      "A private repository has no pull requests, because their patches would be public records.",
    );
  return repo;
}

export async function pullOfPage(
  context: Pick<PullContext, "db" | "identity">,
  repo: RepoView,
  number: string,
): Promise<PullView> {
  const [pull] = /^\d{1,9}$/.test(number)
    ? await listPulls(context, repo, { number: Number(number), limit: 1, offset: 0 })
    : [];
  if (!pull)
    throw new PageError(404, "Pull request not found", `${repo.name} has no pull !${number}.`);
  return pull;
}

export function roundOfPage({ rounds, number }: PullInfo, round = rounds.length - 1): RoundInfo {
  const found = rounds[round];
  if (!found)
    throw new PageError(
      404,
      "Round not found",
      `Pull !${number} has rounds 0 to ${rounds.length - 1}.`,
    );
  return found;
}

export function branchOf(
  { config }: Pick<PullContext, "config">,
  { uri, name, knot }: Repo,
  branch: string,
): Branch {
  return { uri, name, branch, knotUrl: httpOrigin(knot, config.dev) };
}

export async function infoOf(
  context: Pick<PullContext, "config" | "db" | "identity">,
  repo: RepoView,
  pull: PullView,
): Promise<PullInfo> {
  const { uri, number, title, body, state, author, assignees, commentCount, createdAt } = pull;
  const source = await findPublicRepo(context, pull.sourceRepo);
  const rounds = await listRounds(context.db, [uri]);
  const awaited = state === "open" ? await listAwaited(context.db, repo, pull) : [];
  return {
    uri,
    number,
    title,
    body,
    state,
    author,
    assignees,
    commentCount,
    createdAt,
    requestedReviewers: await Promise.all(
      awaited.map(async ({ did, isCodeOwner }) => ({
        ...(await personOf(context, did)),
        isCodeOwner,
      })),
    ),
    labels: pull.labels.map(({ label }) => label.name),
    url: `${context.config.publicUrl}${repo.href}/pulls/${number}`,
    target: branchOf(context, repo, pull.targetBranch),
    source: source && branchOf(context, source, pull.sourceBranch),
    changeId: pull.changeId || undefined,
    isDraft: (pull.isDraft === 1 && state === "open") || undefined,
    isDropped: (await isDropped(context, repo, pull)) || undefined,
    rounds: rounds.map((round) => ({
      number: round.number,
      patch: round.patch,
      sha: round.sha ?? undefined,
      target: round.target ?? undefined,
      createdAt: round.createdAt,
    })),
  };
}

/** An older client marks no drop, so any closing by an author who is no maintainer counts as one. */
async function isDropped(
  { db }: Pick<PullContext, "db">,
  repo: RepoView,
  { uri, did: authorDid, state, changeId }: PullView,
): Promise<boolean> {
  if (state !== "closed" || !changeId) return false;
  const team = await loadTeam(db, repo);
  const last = await db
    .selectFrom("pullStates")
    .selectAll()
    .where("pull", "=", uri)
    .where("did", "in", team.whoCan("thread.setState", { authorDid }))
    .orderBy("createdAt", "desc")
    .executeTakeFirst();
  return last?.did === authorDid && (last.isDropped === 1 || !team.allows(authorDid, "pull.merge"));
}

/** Lists a stack from the bottom up. The changes that were dropped from it come last, since they may return. */
export async function stackOf(
  context: Pick<PullContext, "config" | "db" | "identity">,
  repo: RepoView,
  pull: PullView,
): Promise<PullInfo[]> {
  const filter = {
    authorDid: pull.did,
    sourceBranch: pull.sourceBranch,
    limit: MAX_STACK * 4,
    offset: 0,
  };
  const related = (
    pull.changeId || pull.dependentOn ? await listPulls(context, repo, filter) : []
  ).filter(
    (each) => each.sourceRepo === pull.sourceRepo && each.targetBranch === pull.targetBranch,
  );
  const stack = [pull];
  const others = (): PullView[] =>
    related.filter(({ uri }) => !stack.some((each) => each.uri === uri));
  for (let under; (under = others().find(({ uri }) => uri === stack[0]?.dependentOn));)
    stack.unshift(under);
  for (;;) {
    const over = others().filter(({ dependentOn }) => dependentOn === stack.at(-1)?.uri);
    const next = over.find(({ state }) => state !== "closed") ?? over[0];
    if (!next) break;
    stack.push(next);
  }
  const dropped = others().filter(({ state, changeId }) => state === "closed" && changeId);
  return Promise.all([...stack, ...dropped].map((each) => infoOf(context, repo, each)));
}

/** @deprecated It is in `repos/lookup.ts`. */
export { findPublicRepo } from "../repos/lookup.ts";
