import {
  assureValidNextOp,
  type CompatibleOpOrTombstone,
  type ExportedOp,
  getLastOpWithCid,
  type IndexedOperation,
  type OpOrTombstone,
} from "@did-plc/lib";
import type { PlcDatabase } from "@did-plc/server";
import { KeyedLock } from "@skein/runtime/async/keyed-lock";
import { notNull, primaryKey } from "@skein/runtime/database/columns";
import type { Migrations } from "@skein/runtime/database/migrate";
import { openDatabase } from "@skein/runtime/database/open";
import type { Kysely } from "kysely";

interface Tables {
  operations: { createdAt: string; did: string; cid: string; json: string; nullified: number };
}

const migrations: Migrations = {
  "operations/001": async (db) => {
    await db.schema
      .createTable("operations")
      .addColumn("createdAt", "text", primaryKey)
      .addColumn("did", "text", notNull)
      .addColumn("cid", "text", notNull)
      .addColumn("json", "text", notNull)
      .addColumn("nullified", "integer", notNull)
      .execute();
    await db.schema.createIndex("operationsByDid").on("operations").column("did").execute();
  },
};

/** Keeps the reference PLC server's operations in SQLite. It comes with PostgreSQL or memory only. */
export class OperationStore implements PlcDatabase {
  readonly #db: Kysely<Tables>;
  readonly #writers = new KeyedLock();

  private constructor(db: Kysely<Tables>) {
    this.#db = db;
  }

  static async open(path: string): Promise<OperationStore> {
    return new OperationStore(await openDatabase<Tables>(path, migrations));
  }

  close(): Promise<void> {
    return this.#db.destroy();
  }

  async healthCheck(): Promise<void> {
    await this.exportOps(1);
  }

  async validateAndAddOp(did: string, proposed: OpOrTombstone): Promise<void> {
    using _turn = await this.#writers.acquire(did);
    const { nullified } = await assureValidNextOp(did, await this.indexedOpsForDid(did), proposed);
    const { cid } = await getLastOpWithCid([proposed]);
    await this.#db.transaction().execute(async (tx) => {
      for (const each of nullified) {
        await tx
          .updateTable("operations")
          .set({ nullified: 1 })
          .where((where) => where.and({ did, cid: String(each) }))
          .execute();
      }
      const last = await tx
        .selectFrom("operations")
        .select("createdAt")
        .orderBy("createdAt", "desc")
        .limit(1)
        .executeTakeFirst();
      const createdAt = new Date(
        Math.max(Date.now(), last ? Date.parse(last.createdAt) + 1 : 0),
      ).toISOString();
      await tx
        .insertInto("operations")
        .values({ createdAt, did, cid: String(cid), json: JSON.stringify(proposed), nullified: 0 })
        .execute();
    });
  }

  async indexedOpsForDid(did: string, includeNullified = false): Promise<IndexedOperation[]> {
    const rows = await this.#db
      .selectFrom("operations")
      .selectAll()
      .where("did", "=", did)
      .orderBy("createdAt")
      .execute();
    const wanted = rows.filter((row) => includeNullified || !row.nullified).map(exported);
    return Promise.all(
      wanted.map(async (op) => ({
        ...op,
        cid: (await getLastOpWithCid([op.operation])).cid,
        createdAt: new Date(op.createdAt),
      })),
    );
  }

  async opsForDid(did: string): Promise<CompatibleOpOrTombstone[]> {
    return (await this.indexedOpsForDid(did)).map(({ operation }) => operation);
  }

  async lastOpForDid(did: string): Promise<CompatibleOpOrTombstone | null> {
    return (await this.opsForDid(did)).at(-1) ?? null;
  }

  async exportOps(count: number, after: Date = new Date(0)): Promise<ExportedOp[]> {
    const rows = await this.#db
      .selectFrom("operations")
      .selectAll()
      .where("createdAt", ">", after.toISOString())
      .orderBy("createdAt")
      .limit(count)
      .execute();
    return rows.map(exported);
  }
}

function exported({ did, json, cid, nullified, createdAt }: Tables["operations"]): ExportedOp {
  return { did, operation: JSON.parse(json), cid, nullified: nullified === 1, createdAt };
}
