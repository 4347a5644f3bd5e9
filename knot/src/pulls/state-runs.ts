// Starts the workflows that run when a pull request is closed, opened again or merged.
import { loadTeam } from "@skein/forge/access/collaborators";
import type { Team } from "@skein/forge/access/team";
import type { PullState } from "@skein/forge/pulls/record";
import { maySetState, foldState } from "@skein/forge/threads/state";
import { transact } from "@skein/runtime/database/transact";
import { describeError } from "@skein/runtime/errors";
import type { PullAction } from "@skein/workflow/sections/rules";
import type { Kysely, SelectQueryBuilder } from "kysely";
import { findRepo, idOf } from "../repos/store.ts";
import type { PullContext } from "./context.ts";
import { keepRound } from "./keep.ts";
import { prepareRun, pullPipeline } from "./runs.ts";
import { isBuilt, listRounds } from "./store.ts";
import { KNOT_KEY, type PullTables, type StateChange } from "./tables.ts";

const RETRY_MS = 60_000;
const RECORDS_WAIT_MS = 10_000;
const GIVE_UP_MS = 86_400_000;

const ACTIONS: Record<PullState, PullAction> = {
  open: "reopened",
  closed: "closed",
  merged: "merged",
};

/** These pipelines are not the round's own, so no merge rule reads them. */
export function startStateRuns(context: PullContext): void {
  const { background, db, log, pullsChanged } = context;
  const failedAt = new Map<string, number>();
  background.loop("running workflows for pull states", pullsChanged, async () => {
    for (const [pull, time] of failedAt) if (Date.now() - time >= RETRY_MS) failedAt.delete(pull);
    const due = await changes(db).where("isDue", "=", 1).execute();
    const early = due.filter((change) => awaitsRecords(change, due));
    for (const change of due.filter((each) => !early.includes(each))) {
      // A pull's later changes wait behind one that failed, so that they keep their order.
      if (background.signal.aborted || failedAt.has(change.pull)) continue;
      try {
        await runFor(context, change);
      } catch (error) {
        const { pull, changedAt } = change;
        log.warn({ pull, reason: describeError(error) }, "cannot start a pull's workflows");
        if (Date.now() - Date.parse(changedAt) > GIVE_UP_MS) await settle(db, change);
        else failedAt.set(pull, Date.now());
      }
    }
    if (early.length > 0) return RECORDS_WAIT_MS / 2;
    return failedAt.size > 0 ? RETRY_MS : undefined;
  });
}

/**
 * The knot knows of its own merge at once, while a closing or reopening just before it may still be
 * on its way. So it waits a moment, or until the merger's record has come by the same stream.
 */
function awaitsRecords({ pull, statusRkey, changedAt }: StateChange, due: StateChange[]): boolean {
  if (!statusRkey.startsWith(KNOT_KEY) || Date.now() - Date.parse(changedAt) >= RECORDS_WAIT_MS)
    return false;
  return !due.some(
    (each) => each.pull === pull && each.state === "merged" && each.statusRkey !== statusRkey,
  );
}

function changes(
  db: Kysely<PullTables>,
): SelectQueryBuilder<PullTables, "pullStateChanges", StateChange> {
  return db.selectFrom("pullStateChanges").selectAll().orderBy("changedAt").orderBy("statusRkey");
}

async function runFor(context: PullContext, change: StateChange): Promise<void> {
  const { db, events } = context;
  const { pull, did } = change;
  const repo = await findRepo(context, idOf(change));
  const rounds = repo ? await listRounds(db, repo, { pull }) : [];
  const last = rounds.findLast(({ mergedAs }) => mergedAs) ?? rounds.at(-1);
  if (!repo || !last) return void (await settle(db, change));

  const team = await loadTeam(db, repo);
  const { authorDid } = last;
  const history = await changes(db)
    .where("pull", "=", pull)
    .where("did", "in", team.whoCan("thread.setState", { authorDid }))
    .execute();
  const action = actionOf(team, authorDid, change, history);
  const round = action && (await keepRound(context, repo, last));
  if (!action || !round || !isBuilt(round)) return void (await settle(db, change));

  // Closing a stranger's pull does not approve its code. Merging this very round does.
  const isApproved =
    team.allows(authorDid, "ci.approve") || round.run === "started" || round.mergedAs !== null;
  const mayApprove = team.allows(did, "ci.approve");
  // Nor does one approval let its author start runs without end.
  const isRepeat =
    !mayApprove && history.some((each) => each.action === action && each.round === round.number);
  const pipeline =
    isApproved && !isRepeat
      ? await pullPipeline(context, repo, team, round, action, did)
      : undefined;
  if (!pipeline?.workflows.length) return void (await settle(db, change));

  await prepareRun(context, repo, round, pipeline, mayApprove ? did : repo.ownerDid);
  await transact(db, async (tx) => {
    if (await settle(tx, change, { action, round: round.number }))
      await events.append(tx, "sh.tangled.pipeline", pipeline);
  });
}

/** Returns nothing for a change that was not its author's to make, changes nothing, or is overtaken. */
function actionOf(
  team: Team,
  authorDid: string,
  { did, statusRkey }: StateChange,
  history: StateChange[],
): PullAction | undefined {
  const allowed = history
    .flatMap(({ state, ...change }) => (state ? { ...change, state } : []))
    .filter((change) => maySetState(team, authorDid, change));
  const index = allowed.findIndex((each) => each.did === did && each.statusRkey === statusRkey);
  const state = allowed[index]?.state;
  const before = foldState(team, authorDid, allowed.slice(0, index)).state;
  const isOver = before === "merged" || history.some(({ action }) => action === "merged");
  if (!state || isOver || state === before) return undefined;
  const isOvertaken = state !== "merged" && allowed.slice(index + 1).some(({ isDue }) => !isDue);
  return isOvertaken ? undefined : ACTIONS[state];
}

/** Returns whether it was still due. */
async function settle(
  db: Kysely<PullTables>,
  { did, statusRkey }: StateChange,
  started: Partial<StateChange> = {},
): Promise<boolean> {
  const { numUpdatedRows } = await db
    .updateTable("pullStateChanges")
    .set({ ...started, isDue: 0 })
    .where((where) => where.and({ did, statusRkey, isDue: 1 }))
    .executeTakeFirst();
  return numUpdatedRows > 0n;
}
