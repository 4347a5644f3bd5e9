import { followsRound } from "@skein/forge/ci/trigger";
import { fixedNumbers } from "@skein/forge/pulls/fixes";
import { type PullDetails, type PullInfo, pullsToMerge } from "@skein/forge/pulls/views";
import { describeError } from "@skein/runtime/errors";
import { listPipelines } from "../ci/queries.ts";
import { listIssues } from "../issues/queries.ts";
import { KnotReader } from "../repos/knot.ts";
import type { RepoView } from "../repos/lookup.ts";
import type { PullContext } from "./context.ts";
import { discussionOf } from "./discussion.ts";
import { checkMerge, keptRounds, sourceStateOf } from "./knot.ts";
import { infoOf, stackOf } from "./lookup.ts";
import type { PullView } from "./queries.ts";
import { ownerReportOf } from "./reviewers/owner-lookups.ts";

const MAX_PIPELINES_OF_COMMIT = 200;

/** The merge check is made anew each time, so it is always of the target as it is. */
export async function detailsOf(
  context: PullContext,
  repo: RepoView,
  view: PullView,
): Promise<PullDetails> {
  const pull = await infoOf(context, repo, view);
  const stack = await stackOf(context, repo, view);
  const merged = pull.state === "open" ? pullsToMerge({ pull, stack }) : [];
  let knotFault: string | undefined;
  const noteFault = (error: unknown): undefined => {
    knotFault = `The knot ${repo.knot} failed: ${describeError(error)}`;
  };
  const [discussion, kept = [], checked, sourceState] = await Promise.all([
    discussionOf(context, repo, pull),
    keptRounds(context, repo, pull).catch(noteFault),
    merged.length > 0 ? checkMerge(context, repo, merged).catch(noteFault) : undefined,
    sourceStateOf(context, { pull, stack }),
  ]);

  const builds: PullDetails["builds"] = [];
  for (const { number: round, patch } of pull.rounds) {
    const found =
      kept[round]?.patch === patch ? kept[round] : kept.findLast((each) => each.patch === patch);
    if (!found) continue;
    const [pipeline] = found.pipeline
      ? await listPipelines(context.db, repo, { rkey: found.pipeline, limit: 1 })
      : [];
    const status = pipeline?.status ?? (found.pipeline && "pending");
    builds.push({
      round,
      kept: found,
      status,
      later: await laterRuns(context, repo, pull.uri, found.head),
    });
  }
  const texts = merged.flatMap(({ title, body }) => [title, body]);
  const closesIssues = await closedIssues(context, repo, pull, [
    ...texts,
    ...(checked?.messages ?? []),
  ]);
  const closes = closesIssues.map(({ uri }) => uri);
  const check = checked?.check;
  return {
    pull,
    stack,
    ...discussion,
    builds,
    check,
    knotFault,
    sourceState,
    closes,
    closesIssues,
    codeOwners: await ownerReportOf(context, pull.uri),
  };
}

/** A fix is not done until it reaches the default branch. */
async function closedIssues(
  context: PullContext,
  repo: RepoView,
  { target }: PullInfo,
  texts: string[],
): Promise<NonNullable<PullDetails["closesIssues"]>> {
  const issues = [];
  for (const number of fixedNumbers(texts))
    issues.push(
      ...(await listIssues(context, repo, { number, state: "open", limit: 1, offset: 0 })),
    );
  if (issues.length === 0) return [];
  const branch = await new KnotReader(context, repo, undefined)
    .defaultBranch()
    .catch(() => undefined);
  return branch === target.branch
    ? issues.map(({ uri, number, title }) => ({ uri, number, title }))
    : [];
}

/** What closing, reopening or merging a pull started on a round's last commit, oldest first. */
async function laterRuns(
  { db }: Pick<PullContext, "db">,
  repo: RepoView,
  uri: string,
  head: string | undefined,
): Promise<PullDetails["builds"][number]["later"]> {
  if (!head) return undefined;
  const all = await listPipelines(db, repo, { shas: [head], limit: MAX_PIPELINES_OF_COMMIT });
  const later = all.flatMap(({ rkey, status, pull }) =>
    pull?.uri === uri && followsRound(pull.type) ? { pipeline: rkey, type: pull.type, status } : [],
  );
  return later.length > 0 ? later.toReversed() : undefined;
}
