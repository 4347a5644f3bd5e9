// The workflows that run when a pull request is closed, opened again or merged.
import type { PullState } from "@skein/forge/pulls/record";
import { listMaintainers } from "@skein/forge/access/collaborators";
import { transact } from "@skein/runtime/database/transact";
import { describeError } from "@skein/runtime/errors";
import type { PullAction } from "@skein/workflow/sections/rules";
import type { Kysely, SelectQueryBuilder } from "kysely";
import type { KnotContext } from "../context.ts";
import type { KnotTables } from "../database.ts";
import { findRepo, idOf } from "../repos/store.ts";
import { keepRound } from "./keep.ts";
import { prepareRun, pullPipeline } from "./runs.ts";
import { isBuilt, listRounds } from "./store.ts";
import type { StateChange } from "./tables.ts";

const RETRY_MS = 60_000;
const GIVE_UP_MS = 86_400_000;

const ACTIONS: Record<PullState, PullAction> = {
  open: "reopened",
  closed: "closed",
  merged: "merged",
};

/** These pipelines are not the round's own, so no merge rule reads them. */
export function startStateRuns(context: KnotContext): void {
  const { background, db, log, pullsChanged } = context;
  const failedAt = new Map<string, number>();
  background.loop("running workflows for pull states", pullsChanged, async () => {
    for (const [pull, time] of failedAt) if (Date.now() - time >= RETRY_MS) failedAt.delete(pull);
    for (const change of await changes(db).where("isDue", "=", 1).execute()) {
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
    return failedAt.size > 0 ? RETRY_MS : undefined;
  });
}

function changes(
  db: Kysely<KnotTables>,
): SelectQueryBuilder<KnotTables, "pullStateChanges", StateChange> {
  return db.selectFrom("pullStateChanges").selectAll().orderBy("changedAt").orderBy("statusRkey");
}

async function runFor(context: KnotContext, change: StateChange): Promise<void> {
  const { db, events } = context;
  const { pull, did } = change;
  const repo = await findRepo(context, idOf(change));
  const rounds = repo ? await listRounds(db, repo, { pull }) : [];
  const last = rounds.findLast(({ mergedAs }) => mergedAs) ?? rounds.at(-1);
  if (!repo || !last) return void (await settle(db, change));

  const maintainers = await listMaintainers(db, repo);
  const history = await changes(db)
    .where("pull", "=", pull)
    .where("did", "in", [last.authorDid, ...maintainers])
    .execute();
  const action = actionOf(change, history, maintainers);
  const round = action && (await keepRound(context, repo, last));
  if (!action || !round || !isBuilt(round)) return void (await settle(db, change));

  // Closing a stranger's pull does not approve its code. Merging this very round does.
  const isApproved =
    maintainers.includes(round.authorDid) || round.run === "started" || round.mergedAs !== null;
  // Nor does one approval let its author start runs without end.
  const isRepeat =
    !maintainers.includes(did) &&
    history.some((each) => each.action === action && each.round === round.number);
  const pipeline =
    isApproved && !isRepeat ? await pullPipeline(context, repo, round, action, did) : undefined;
  if (!pipeline?.workflows.length) return void (await settle(db, change));

  await prepareRun(context, repo, round, pipeline, maintainers.includes(did) ? did : repo.ownerDid);
  await transact(db, async (tx) => {
    if (await settle(tx, change, { action, round: round.number }))
      await events.append(tx, "sh.tangled.pipeline", pipeline);
  });
}

/** Nothing for a change that was not its author's to make, changes nothing, or is overtaken. */
function actionOf(
  { did, statusRkey }: StateChange,
  history: StateChange[],
  maintainers: string[],
): PullAction | undefined {
  const counted = history.filter(
    (each) => each.state && (each.state !== "merged" || maintainers.includes(each.did)),
  );
  const index = counted.findIndex((each) => each.did === did && each.statusRkey === statusRkey);
  const state = counted[index]?.state;
  const earlier = counted.slice(0, index);
  const isOver =
    earlier.some((each) => each.state === "merged") ||
    history.some(({ action }) => action === "merged");
  if (!state || isOver || state === (earlier.at(-1)?.state ?? "open")) return undefined;
  const isOvertaken = state !== "merged" && counted.slice(index + 1).some(({ isDue }) => !isDue);
  return isOvertaken ? undefined : ACTIONS[state];
}

/** Returns whether it was still due. */
async function settle(
  db: Kysely<KnotTables>,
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
