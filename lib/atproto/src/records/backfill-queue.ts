import type { Background } from "@skein/runtime/async/background";
import { backoffMs } from "@skein/runtime/async/backoff";
import type { Wakeup } from "@skein/runtime/async/wakeup";
import { pickTables } from "@skein/runtime/database/tables";
import { afterCommit } from "@skein/runtime/database/transact";
import { describeError } from "@skein/runtime/errors";
import type { Transaction, Kysely } from "kysely";
import type { ServiceContext } from "../service-context.ts";
import { isInactive } from "./backfill.ts";
import type { RecordTables } from "./store.ts";

const CONCURRENCY = 8;
/** A PDS may not yet serve an account that it is just creating. */
const INACTIVE_TRIES = 3;
/** Jetstream tells when an account is active again. This is for when that is missed. */
const INACTIVE_RETRY_MS = 7 * 86_400_000;

type QueueContext<Tables> = Pick<ServiceContext<Tables>, "db" | "log" | "peers">;
type Backfill = (did: string, since: Date) => Promise<void>;

/** Accounts waiting for a backfill. It is stored, so one that fails is tried until it works. */
export class BackfillQueue<Tables extends RecordTables> {
  readonly #context: QueueContext<Tables>;
  readonly #added: Wakeup;

  constructor(context: QueueContext<Tables>) {
    this.#context = context;
    this.#added = context.peers.wakeup("backfills");
  }

  async add(tx: Transaction<Tables>, did: string, since: Date): Promise<void> {
    const due = { dueAt: new Date().toISOString(), failures: 0 };
    await pickTables<RecordTables>(tx)
      .insertInto("backfills")
      .values({ did, since: since.toISOString(), ...due })
      .onConflict((conflict) => conflict.column("did").doUpdateSet(due))
      .execute();
    afterCommit(tx, this.#added.notify);
  }

  /** Makes an account due now, if it is waiting. */
  async hurry(did: string): Promise<void> {
    const db: Kysely<RecordTables> = this.#context.db;
    const waiting = db.selectFrom("backfills").select("did").where("did", "=", did);
    if (!(await waiting.executeTakeFirst())) return;
    const due = { dueAt: new Date().toISOString(), failures: 0 };
    await db.updateTable("backfills").set(due).where("did", "=", did).execute();
    this.#added.notify();
  }

  /** Starts working. Resolves once every account that is due now has been tried. */
  start(background: Background, backfill: Backfill): Promise<void> {
    const { promise, resolve } = Promise.withResolvers<void>();
    background.loop("backfill", this.#added, async () => {
      const next = await pickTables<RecordTables>(this.#context.db)
        .selectFrom("backfills")
        .selectAll()
        .orderBy("dueAt")
        .limit(CONCURRENCY)
        .execute();
      const due = next.filter((row) => Date.parse(row.dueAt) <= Date.now());
      await Promise.all(due.map((row) => this.#attempt(row, backfill)));
      if (due.length > 0) return 0;
      resolve();
      return next[0] && Date.parse(next[0].dueAt) - Date.now();
    });
    return promise;
  }

  async #attempt(row: RecordTables["backfills"], backfill: Backfill): Promise<void> {
    const db: Kysely<RecordTables> = this.#context.db;
    // A request made while this attempt runs moves `dueAt`, and so keeps its row.
    const same = { did: row.did, dueAt: row.dueAt };
    try {
      await backfill(row.did, new Date(row.since));
      await db
        .deleteFrom("backfills")
        .where((where) => where.and(same))
        .execute();
    } catch (error) {
      if (!isInactive(error))
        this.#context.log.warn({ did: row.did, reason: describeError(error) }, "backfill failed");
      const failures = row.failures + 1;
      const isSettled = isInactive(error) && failures >= INACTIVE_TRIES;
      const waitMs = isSettled ? INACTIVE_RETRY_MS : backoffMs(failures, 1000, 3_600_000);
      const dueAt = new Date(Date.now() + waitMs).toISOString();
      await db
        .updateTable("backfills")
        .set({ failures, dueAt })
        .where((where) => where.and(same))
        .execute();
    }
  }
}
