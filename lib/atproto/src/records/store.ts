import { checkRecord } from "@skein/lexicons/validate";
import { notNull, primaryKey } from "@skein/runtime/database/columns";
import { unlessOversized } from "@skein/runtime/database/dialects";
import type { Migrations } from "@skein/runtime/database/migrate";
import { putRow, selectRows } from "@skein/runtime/database/rows";
import { pickTables } from "@skein/runtime/database/tables";
import type { Logger } from "@skein/runtime/logger";
import type { Transaction } from "kysely";
import { toBaseline } from "../dialect/records.ts";
import type { Indexer, RecordKey } from "./indexer.ts";

/** These tables hold what a service has seen of the network's records. */
export interface RecordTables {
  /**
   * This holds the newest version seen of each record. A deleted one keeps its row, with no `cid`.
   */
  recordVersions: {
    did: string;
    collection: string;
    rkey: string;
    rev: string;
    cid: string | null;
  };
  /** Accounts whose records are still to be listed from their PDS. */
  backfills: { did: string; dueAt: string; failures: number; since: string };
}

export const recordMigrations: Migrations = {
  "records/001": async (db) => {
    await db.schema
      .createTable("recordVersions")
      .addColumn("did", "text", notNull)
      .addColumn("collection", "text", notNull)
      .addColumn("rkey", "text", notNull)
      .addColumn("rev", "text", notNull)
      .addColumn("cid", "text")
      .addPrimaryKeyConstraint("recordVersionsKey", ["did", "collection", "rkey"])
      .execute();
    await db.schema
      .createTable("backfills")
      .addColumn("did", "text", primaryKey)
      .addColumn("dueAt", "text", notNull)
      .addColumn("failures", "integer", notNull)
      .addColumn("since", "text", notNull)
      .execute();
  },
};

/** A change creates, replaces or deletes one record. */
export interface RecordChange extends RecordKey {
  /**
   * This is the revision of the author's repository at which this was true. Revisions sort as text.
   */
  rev: string;
  /** A deletion has no version. */
  version?: { cid: string; value: unknown };
  seenSince: Date;
}

/** The one way into an index, for live events and backfills alike. Old news and repeats do nothing. */
export async function applyChange<Tables extends RecordTables>(
  tx: Transaction<Tables>,
  indexer: Indexer<Tables>,
  change: RecordChange,
  log: Logger,
): Promise<void> {
  if (!(await unlessOversized(tx, () => indexChange(tx, indexer, change, log))))
    log.warn({ did: change.did, rkey: change.rkey }, "skipped a record with an oversized key");
}

async function indexChange<Tables extends RecordTables>(
  tx: Transaction<Tables>,
  indexer: Indexer<Tables>,
  { did, rkey, rev, version, seenSince }: RecordChange,
  log: Logger,
): Promise<void> {
  const db = pickTables<RecordTables>(tx);
  const key = { did, collection: indexer.collection, rkey };
  const [known] = await selectRows(db, "recordVersions", key);
  if (known && known.rev > rev) return;
  // A record that is already kept stays up to date, even if its author has lost their standing.
  if (!known && indexer.accepts && !(await indexer.accepts(tx, did))) return;

  const cid = version?.cid ?? null;
  await putRow(db, "recordVersions", ["did", "collection", "rkey"], { ...key, rev, cid });
  if (known?.cid === cid) return;

  const checked =
    version && checkRecord(indexer.collection, toBaseline(indexer.collection, rkey, version.value));
  if (checked?.fault) log.warn({ ...key, fault: checked.fault }, "skipped an invalid record");
  if (checked?.value) await indexer.put(tx, { did, rkey, value: checked.value, seenSince });
  else await indexer.remove(tx, { did, rkey });
}
