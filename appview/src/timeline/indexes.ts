import type { Migrations } from "@skein/runtime/database/migrate";

/** The timeline reads only the newest rows of each of these. */
export const timelineMigrations: Migrations = {
  "timeline/001": async (db) => {
    for (const table of ["stars", "follows", "issues", "pulls", "strings"])
      await db.schema.createIndex(`${table}ByAge`).on(table).column("createdAt").execute();
  },
};
