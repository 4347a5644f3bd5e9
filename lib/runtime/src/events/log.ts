import type { Kysely, Transaction } from "kysely";
import { shareThread } from "../async/share-thread.ts";
import { SharedWork } from "../async/shared-work.ts";
import { Wakeup } from "../async/wakeup.ts";
import { exactly, notNull, primaryKey } from "../database/columns.ts";
import type { Migrations } from "../database/migrate.ts";
import { pickTables } from "../database/tables.ts";
import { afterCommit } from "../database/transact.ts";
import { cursorAt, type StoredEvent, tidOfCursor } from "./frame.ts";

const PAGE_SIZE = 100;

/** These are the events that the service has published. */
export interface EventTables {
  events: { cursor: bigint; rkey: string; nsid: string; json: string };
}

export const eventLogMigrations: Migrations = {
  "events/001": (db) =>
    db.schema
      .createTable("events")
      .addColumn("cursor", "bigint", primaryKey)
      .addColumn("rkey", "text", notNull)
      .addColumn("nsid", "text", notNull)
      .addColumn("json", "text", notNull)
      .execute(),
};

/**
 * This log is append-only. Replay and live delivery are the same read, so no event falls between.
 */
export class EventLog<ServiceTables extends EventTables = EventTables> {
  readonly #db: Kysely<EventTables>;
  readonly #appended: Wakeup;
  readonly #pages = new SharedWork<string, StoredEvent[]>();

  constructor(db: Kysely<ServiceTables>, appended: Wakeup = new Wakeup()) {
    this.#db = db;
    this.#appended = appended;
  }

  async append(tx: Transaction<ServiceTables>, nsid: string, event: object): Promise<StoredEvent> {
    const db = pickTables<EventTables>(tx);
    // Whole microseconds, so that each cursor has a TID of its own. It rises even if the clock falls.
    const next = (await latestCursor(db)) + 1000n;
    const now = cursorAt(Date.now());
    const cursor = next > now ? next : now;
    const stored = { cursor, rkey: tidOfCursor(cursor), nsid, json: JSON.stringify(event) };
    await db.insertInto("events").values(stored).execute();
    afterCommit(tx, this.#appended.notify);
    return stored;
  }

  latestCursor(): Promise<bigint> {
    return latestCursor(this.#db);
  }

  /** Yields every event after `after`, then new ones as they come, at the reader's pace. */
  async *follow(after: bigint, signal: AbortSignal): AsyncGenerator<StoredEvent> {
    let cursor = after;
    while (!signal.aborted) {
      const seen = this.#appended.generation;
      // Readers share a page, but never one that was asked for before the latest event.
      const page = await this.#pages.run(`${seen} ${cursor}`, () => this.#pageAfter(cursor));
      for (const event of page) {
        cursor = event.cursor;
        yield event;
        await shareThread();
      }
      if (page.length < PAGE_SIZE) await this.#appended.wait(seen, signal);
    }
  }

  async #pageAfter(cursor: bigint): Promise<StoredEvent[]> {
    const rows = await this.#db
      .selectFrom("events")
      .select([exactly("cursor").as("exact"), "rkey", "nsid", "json"])
      .where("cursor", ">", cursor)
      .orderBy("cursor")
      .limit(PAGE_SIZE)
      .execute();
    return rows.map(({ exact, ...event }) => ({ cursor: BigInt(exact), ...event }));
  }
}

async function latestCursor(db: Kysely<EventTables>): Promise<bigint> {
  const row = await db
    .selectFrom("events")
    .select(exactly("cursor").as("exact"))
    .orderBy("cursor", "desc")
    .limit(1)
    .executeTakeFirst();
  return BigInt(row?.exact ?? 0);
}
