import "kysely";

// A database with more tables can stand in for one with fewer, and never the reverse. Left to work
// that out from Kysely's own types, the compiler takes minutes, and allows both directions.
declare module "kysely" {
  interface QueryCreator<out DB> {
    /** This is never set. It carries the type of the tables. */
    readonly $tables?: DB;
  }
  interface Kysely<out DB> {}
  interface Transaction<out DB> {}
}
