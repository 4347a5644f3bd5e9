import type { Kysely } from "kysely";

/** The tables of a database whose names are known only as the program runs. */
export type AnyTables = Record<string, Record<string, unknown>>;

/**
 * Lets code that is generic in a service's tables query its own, as it must for a transaction. The
 * compiler checks that the database has them. Other code asks for `Kysely<ItsTables>`.
 */
export function pickTables<Part>(db: { readonly $tables?: Part }): Kysely<Part> {
  return db as Kysely<Part>;
}

/** Drops the types, for code that is handed the names of tables and columns, such as a dump. */
export function anyTables<Tables>(db: Kysely<Tables>): Kysely<AnyTables> {
  return db as unknown as Kysely<AnyTables>;
}
