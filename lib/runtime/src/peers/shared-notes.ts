import { createHash } from "node:crypto";
import { type Kysely, sql } from "kysely";
import type { AnyTables } from "../database/tables.ts";
import { NOTE_LIFETIME_MS, type Notes } from "./peers.ts";

const EXPIRY = sql`now() + ${NOTE_LIFETIME_MS} * interval '1 millisecond'`;

/** A key may be longer than an index allows. */
function digest(key: string): string {
  return createHash("sha256").update(key).digest("base64");
}

/**
 * Keeps notes in a table that has no write-ahead log, and in a schema that a backup does not read.
 */
export class SharedNotes implements Notes {
  readonly #db: Kysely<AnyTables>;

  constructor(db: Kysely<AnyTables>) {
    this.#db = db;
  }

  async create(): Promise<void> {
    await this.#db.transaction().execute((tx) =>
      sql`create schema if not exists skein_peers;
        create unlogged table if not exists skein_peers.notes
          (key text primary key, value text not null, expires_at timestamptz not null)`.execute(tx),
    );
  }

  async get(key: string): Promise<string | undefined> {
    const { rows } = await sql<{ value: string }>`
      select value from skein_peers.notes
      where key = ${digest(key)} and expires_at > now()`.execute(this.#db);
    return rows[0]?.value;
  }

  async set(key: string, value: string): Promise<void> {
    await sql`
      insert into skein_peers.notes values (${digest(key)}, ${value}, ${EXPIRY})
      on conflict (key) do update
      set value = excluded.value, expires_at = excluded.expires_at`.execute(this.#db);
  }

  async delete(key: string, value: string): Promise<void> {
    await sql`
      delete from skein_peers.notes
      where key = ${digest(key)} and value = ${value}`.execute(this.#db);
  }

  async count(key: string): Promise<number> {
    const { rows } = await sql<{ value: string }>`
      insert into skein_peers.notes as note values (${digest(key)}, '1', ${EXPIRY})
      on conflict (key) do update set
        value = case when note.expires_at > now() then (note.value::int + 1)::text else '1' end,
        expires_at = case when note.expires_at > now() then note.expires_at else excluded.expires_at end
      returning value`.execute(this.#db);
    return Number(rows[0]?.value);
  }

  async removeExpired(): Promise<void> {
    await sql`delete from skein_peers.notes where expires_at <= now()`.execute(this.#db);
  }
}
