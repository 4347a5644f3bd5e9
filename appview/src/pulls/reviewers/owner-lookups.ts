// Works through the queue of rounds whose code owners are yet to be found.
import { backoffMs } from "@skein/runtime/async/backoff";
import { deleteRows, putRow, selectRows } from "@skein/runtime/database/rows";
import { afterCommit, transact } from "@skein/runtime/database/transact";
import { describeError } from "@skein/runtime/errors";
import { findPublicRepo, viewOf } from "../../repos/lookup.ts";
import type { PullContext } from "../context.ts";
import { askReviewers } from "./ask.ts";
import { findOwners, type FoundOwners, type OwnerReport } from "./find-owners.ts";
import type { OwnerLookup } from "./tables.ts";

const MAX_IN_FLIGHT = 8;
/** With pauses of up to an hour, this is about a day. */
const MAX_ATTEMPTS = 36;

export function startOwnerLookups(context: PullContext): void {
  const { db, background, ownerLookupsChanged } = context;
  // Each runs by itself, so that a slow knot holds up only its own pulls.
  const inFlight = new Set<string>();
  background.loop("finding code owners", ownerLookupsChanged, async () => {
    if (inFlight.size >= MAX_IN_FLIGHT) return undefined;
    const lookup = await db
      .selectFrom("ownerLookups")
      .selectAll()
      .where("dueAt", "is not", null)
      .where("pull", "not in", ["", ...inFlight])
      .orderBy("dueAt")
      .limit(1)
      .executeTakeFirst();
    const waitMs = lookup && Date.parse(lookup.dueAt ?? "") - Date.now();
    if (!lookup || (waitMs ?? 0) > 0) return waitMs;
    // The next attempt is booked first, so that one which breaks off is neither lost nor repeated at once.
    const attempts = lookup.attempts + 1;
    const retryAt = new Date(Date.now() + backoffMs(attempts, 1000, 3_600_000)).toISOString();
    const { pull, round, target } = lookup;
    await db
      .updateTable("ownerLookups")
      .set({ attempts, dueAt: attempts < MAX_ATTEMPTS ? retryAt : null })
      .where((where) => where.and({ pull, round, target }))
      .execute();
    inFlight.add(pull);
    background.run("finding a pull's code owners", () =>
      lookUp(context, lookup).finally(() => {
        inFlight.delete(pull);
        ownerLookupsChanged.notify();
      }),
    );
    return 0;
  });
}

async function lookUp(
  context: PullContext,
  { pull: uri, round: number, target }: OwnerLookup,
): Promise<void> {
  const { db } = context;
  const [pull] = await selectRows(db, "pulls", { uri });
  const [round] = await selectRows(db, "pullRounds", { pull: uri, number });
  if (!pull || !round) return deleteRows(db, "ownerLookups", { pull: uri });
  const repo = await findPublicRepo(context, pull.repo);
  if (!repo) return;
  const view = await viewOf(context, repo);
  const found = await findOwners(context, view, {
    authorDid: pull.did,
    patch: round.patch,
    target,
  }).catch((error: unknown): FoundOwners => {
    const message = `The owners could not be found. ${describeError(error).slice(0, 300)}`;
    return { dids: [], report: { faults: [{ message }], faultCount: 1 }, isPartial: true };
  });
  await transact(db, async (tx) => {
    // The pull may have moved on meanwhile.
    const [current] = await selectRows(tx, "ownerLookups", { pull: uri, round: number, target });
    if (!current) return;
    await putRow(tx, "ownerLookups", ["pull"], {
      ...current,
      dueAt: found.isPartial ? current.dueAt : null,
      report: found.report ? JSON.stringify(found.report) : "",
    });
    for (const reviewer of found.dids) {
      const row = { pull: uri, reviewer, round: number, createdAt: round.createdAt };
      await putRow(tx, "pullOwners", ["pull", "reviewer"], row);
    }
    await askReviewers(context, tx, uri);
    afterCommit(tx, context.pullsChanged.notify);
  });
}

/** What the latest search made of the target's CODEOWNERS file. */
export async function ownerReportOf(
  { db }: Pick<PullContext, "db">,
  pull: string,
): Promise<OwnerReport | undefined> {
  const [lookup] = await selectRows(db, "ownerLookups", { pull });
  return lookup?.report ? (JSON.parse(lookup.report) as OwnerReport) : undefined;
}
