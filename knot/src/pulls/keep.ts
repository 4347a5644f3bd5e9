// Keeps each round as it arrives, or when someone first asks for it.
import { XrpcError } from "@skein/atproto/xrpc/error";
import { loadTeam } from "@skein/forge/access/collaborators";
import { downloadPatch } from "@skein/forge/pulls/patch";
import { MAX_STACK, parsePullUri, PULL, type Round } from "@skein/forge/pulls/record";
import { AlreadyApplied, BadPatch, PatchConflict } from "@skein/git/apply";
import { tidyPatch } from "@skein/git/patch-text";
import { readRef, writeRef } from "@skein/git/refs";
import { GitError } from "@skein/git/run";
import { transact } from "@skein/runtime/database/transact";
import { describeError, UserError } from "@skein/runtime/errors";
import { makeScratch } from "../repos/scratch.ts";
import { findRepo, idOf, type Repo } from "../repos/store.ts";
import { queueUpkeep } from "../upkeep/queue.ts";
import { buildRound } from "./build.ts";
import type { PullContext } from "./context.ts";
import { planRun } from "./runs.ts";
import { fetchFromFork } from "./source.ts";
import { isBuilt, keyOf, listRounds, pullOf, refOf, sourceHeadOf, updateRound } from "./store.ts";
import type { KeptRound } from "./tables.ts";

const MAX_ATTEMPTS = 5;
const RETRY_MS = 60_000;

export function startKeepingRounds(context: PullContext): void {
  const { background, db, log, pullsChanged } = context;
  let retriedAt = 0;
  background.loop("keeping pull requests", pullsChanged, async () => {
    const all = db.selectFrom("pullRounds").selectAll().orderBy("number");
    const due = await all.where("state", "in", ["new", "withdrawn"]).execute();
    if (Date.now() - retriedAt >= RETRY_MS) {
      retriedAt = Date.now();
      due.push(
        ...(await all
          .where("state", "=", "failed")
          .where("failedOn", "is", null)
          .where("attempts", "<", MAX_ATTEMPTS)
          .execute()),
      );
    }
    for (const round of due) {
      const repo = await findRepo(context, round);
      if (!repo || background.signal.aborted) continue;
      await (round.state === "withdrawn" ? withdraw : keepRound)(context, repo, round).catch(
        (err: unknown) => log.error({ err, pull: round.pull }, "cannot keep a round"),
      );
    }
    return RETRY_MS;
  });
}

/** Returns the latest round with this patch, made into commits if it can be. */
export async function findRound(
  context: PullContext,
  repo: Repo,
  pull: string,
  patch: string,
): Promise<KeptRound> {
  const find = async (): Promise<KeptRound | undefined> =>
    (await listRounds(context.db, repo, { pull, patch })).at(-1);
  const author = parsePullUri(pull)?.did;
  // The record may have been written a moment ago, or while the knot was away.
  if (author && !(await find())) await context.records.tryRefresh(author, PULL);
  const round = await find();
  if (!round) throw new XrpcError(404, "PullNotFound", `${repo.name} has no such round of ${pull}`);
  return keepRound(context, repo, round);
}

export function lockRounds(
  { repoLocks }: Pick<PullContext, "repoLocks">,
  repo: Repo,
): Promise<Disposable> {
  return repoLocks.acquire(`rounds ${repo.folder}`);
}

export async function keepRound(
  context: PullContext,
  repo: Repo,
  asked: KeptRound,
  depth = 0,
  /** These pulls stand on this round, so it cannot stand on them. */
  above: string[] = [],
): Promise<KeptRound> {
  const { db } = context;
  if (isBuilt(asked)) return asked;
  const { branch } = pullOf(asked).target;
  const tip = await readRef(repo.folder, `refs/heads/${branch}`);
  if (tip && asked.failedOn === tip) return asked;
  const { after } = JSON.parse(asked.roundJson) as Round;
  const stack = [...above, asked.pull];
  const named = after
    ? await listRounds(db, repo, { authorDid: asked.authorDid, patch: after })
    : [];
  const lower = named.find(({ pull }) => !stack.includes(pull));
  if (named.length > 0 && (!lower || depth >= MAX_STACK))
    return updateRound(db, asked, {
      state: "failed",
      fault: lower ? `a stack has at most ${MAX_STACK} pulls` : "it is stacked on itself",
      failedOn: tip ?? null,
      attempts: MAX_ATTEMPTS,
    });
  const below = lower && (await keepRound(context, repo, lower, depth + 1, stack));
  // Without this, each round of a broken stack would try all those under it again.
  if (below?.state === "failed")
    return updateRound(db, asked, {
      state: "failed",
      fault: `the pull under it, "${pullOf(below).title}", does not apply`,
      conflicts: below.conflicts,
      failedOn: below.failedOn,
      attempts: asked.attempts + 1,
    });
  const under = below?.head;
  // Whoever asks for the same round meanwhile waits here, and then finds it built.
  using _building = await context.repoLocks.acquire(`round ${repo.folder} ${refOf(asked)}`);
  const [waiting] = await listRounds(db, repo, keyOf(asked));
  if (!waiting || isBuilt(waiting)) return waiting ?? asked;
  // A slow PDS or fork must not hold the repository's lock.
  const download = downloadPatch(context, asked.authorDid, asked.patch);
  await using fetched = await makeScratch(context.config);
  await download.then(
    (patch) => fetchCommits(context, repo, asked, patch, fetched.path),
    () => undefined,
  );

  using _lock = await lockRounds(context, repo);
  const [round] = await listRounds(db, repo, keyOf(asked));
  if (!round || isBuilt(round)) return round ?? asked;
  try {
    if (!tip && round.state === "new") await queueMissingTarget(context, round, branch);
    if (!tip) throw new UserError(`${repo.name} has no branch "${branch}"`);
    const materials = {
      patch: tidyPatch(await download),
      tip,
      under: under ?? undefined,
      fetched: fetched.path,
    };
    const team = await loadTeam(db, repo);
    const range = await buildRound(context, repo, round, materials, team);
    const built = { ...range, state: "kept" as const, fault: null };
    const recordRun = await planRun(context, repo, { ...round, ...built }, undefined, team);
    return await transact(db, async (tx) => {
      await queueUpkeep(context, tx, repo);
      return updateRound(tx, round, { ...built, ...(await recordRun(tx)) });
    });
  } catch (error) {
    const isPatchFault = error instanceof PatchConflict || error instanceof BadPatch;
    if (!isPatchFault && !(error instanceof UserError || error instanceof GitError)) throw error;
    const isConflict = error instanceof PatchConflict && !(error instanceof AlreadyApplied);
    const conflicts = isConflict ? error.conflicts : [];
    const files = conflicts.map(({ filename }) => filename).filter(Boolean);
    return await updateRound(db, round, {
      state: "failed",
      fault: [
        describeError(error),
        ...conflicts.filter(({ filename }) => !filename).map(({ reason }) => reason),
      ].join(": "),
      conflicts: JSON.stringify(files),
      // The round under it may still be on its way.
      failedOn: isPatchFault && (!after || under) ? tip : null,
      attempts: round.attempts + 1,
    });
  }
}

/** A pull's record can arrive after its target was merged and deleted, and must still follow it. */
async function queueMissingTarget(
  { db, pullsChanged }: Pick<PullContext, "db" | "pullsChanged">,
  round: KeptRound,
  branch: string,
): Promise<void> {
  const none = "0".repeat(40);
  const deletion = { ref: `refs/heads/${branch}`, oldSha: none, newSha: none, pusherDid: "" };
  await db
    .insertInto("targetMoves")
    .values({ ...idOf(round), ...deletion, eventKey: crypto.randomUUID() })
    .execute();
  pullsChanged.notify();
}

/** A fork that cannot be read leaves the patch, from which the round is then built. */
async function fetchCommits(
  context: PullContext,
  repo: Repo,
  round: KeptRound,
  patch: Buffer,
  scratch: string,
): Promise<void> {
  const { source } = pullOf(round);
  const sha = sourceHeadOf(round, patch.toString("latin1"));
  if (!source?.repo || !sha) return;
  await fetchFromFork(context, repo, scratch, { ...source, repo: source.repo, sha }).catch(
    (error: unknown) =>
      context.log.warn({ pull: round.pull, reason: describeError(error) }, "cannot read a fork"),
  );
}

async function withdraw(
  context: Pick<PullContext, "db" | "repoLocks">,
  repo: Repo,
  round: KeptRound,
): Promise<void> {
  using _lock = await lockRounds(context, repo);
  if ((await listRounds(context.db, repo, keyOf(round))).length > 0) return;
  await writeRef(repo.folder, refOf(round), undefined);
  await context.db
    .deleteFrom("pullRounds")
    .where((where) => where.and({ ...keyOf(round), state: "withdrawn" }))
    .execute();
}
