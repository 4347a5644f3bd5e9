import type Sqlite from "better-sqlite3";
import type { SqliteDatabase } from "kysely";
import { LRUCache } from "lru-cache";

/**
 * Kysely prepares each query anew. A statement's memory is hidden from V8, which is slow to
 * collect it, so a loop of 100,000 queries would hold 400 MB.
 */
export function reusingStatements(sqlite: Sqlite.Database): SqliteDatabase {
  const prepared = new LRUCache<string, Sqlite.Statement>({ max: 200 });
  return {
    get inTransaction() {
      return sqlite.inTransaction;
    },
    close: () => void sqlite.close(),
    prepare(sql) {
      const known = prepared.get(sql);
      const statement = known && !known.busy ? known : sqlite.prepare(sql);
      prepared.set(sql, statement);
      return statement;
    },
  };
}
