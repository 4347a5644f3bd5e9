import type { Kysely } from "kysely";

declare module "kysely" {
  interface QueryCreator<DB> {
    /** Never set. Without it, the compiler takes a database for one that has more tables. */
    readonly $tables?: DB;
  }
}

/** The tables of a database whose names are known only as the program runs. */
export type AnyTables = Record<string, Record<string, unknown>>;

/**
 * Lets code that is generic in a service's tables query its own. The compiler checks that the
 * database has them. Code that is not generic asks for `Kysely<ItsTables>` and needs no call.
 */
export function pickTables<Part>(db: { readonly $tables?: Part }): Kysely<Part> {
  return db as Kysely<Part>;
}

/** For code that is handed the names of tables and columns, such as a dump. */
export function anyTables<Tables>(db: Kysely<Tables>): Kysely<AnyTables> {
  return db as unknown as Kysely<AnyTables>;
}
