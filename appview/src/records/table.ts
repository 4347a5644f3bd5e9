import { recordUri } from "@skein/atproto/names";
import type { IndexedRecord, Indexer, RecordKey, SourceKey } from "@skein/atproto/records/indexer";
import type { Collection, Records } from "@skein/lexicons/types";
import { notNull } from "@skein/runtime/database/columns";
import { deleteRows, putRow } from "@skein/runtime/database/rows";
import { anyTables } from "@skein/runtime/database/tables";
import type { Kysely, Transaction } from "kysely";

type RecordTable<Tables> = {
  [Name in keyof Tables]: Tables[Name] extends RecordKey ? Name : never;
}[keyof Tables] &
  string;

/** Migrations call this, so what it makes must never change. */
export async function createRecordTable<Tables>(
  db: Kysely<Tables>,
  name: string,
  columns: string[],
  indexed: string[] = [],
): Promise<void> {
  let table = db.schema
    .createTable(name)
    .addColumn("did", "text", notNull)
    .addColumn("rkey", "text", notNull);
  for (const column of columns) table = table.addColumn(column, "text", notNull);
  await table.addPrimaryKeyConstraint(`${name}Key`, ["did", "rkey"]).execute();
  for (const column of indexed)
    await db.schema.createIndex(`${name}_${column}`).on(name).column(column).execute();
}

/** Keeps a table with a row for each record that `rowOf` gives one. */
export function tableIndexer<Tables, Nsid extends Collection, Table extends RecordTable<Tables>>(
  collection: Nsid,
  table: Table,
  rowOf: (value: Records[Nsid], key: SourceKey) => Omit<Tables[Table], keyof RecordKey> | undefined,
  afterPut?: (tx: Transaction<Tables>, record: IndexedRecord<Records[Nsid]>) => Promise<void>,
): Indexer<Tables, Nsid> {
  const remove = (tx: Transaction<Tables>, match: Record<string, string>): Promise<void> =>
    deleteRows(anyTables(tx), table, match);
  return {
    collection,
    // A comment that moved to the later dialect's collection may have kept its key.
    remove: (tx, key) =>
      remove(tx, {
        did: key.did,
        rkey: key.rkey,
        ...(collection.endsWith(".comment") && { uri: sourceUri(collection, key) }),
      }),
    async put(tx, record) {
      const key = { did: record.did, rkey: record.rkey };
      const row = rowOf(record.value, record);
      if (!row) return remove(tx, key);
      await putRow(anyTables(tx), table, ["did", "rkey"], {
        ...row,
        ...key,
      });
      await afterPut?.(tx, record);
    },
  };
}

/** A comment can come from another collection than its indexer's usual one. */
export function sourceUri(usual: Collection, { did, rkey, collection = usual }: SourceKey): string {
  return recordUri(collection, { did, rkey });
}

/** A time that sorts as text. One in the future would stay at the top of every list. */
export function pastTime(time: string | Date): string {
  return new Date(Math.min(Math.max(0, new Date(time).getTime() || 0), Date.now())).toISOString();
}
