import { primaryKey } from "@skein/runtime/database/columns";
import type { Migrations } from "@skein/runtime/database/migrate";

/** The table of the items that an import has finished, so that it can be run again. */
export interface ImportTables {
  importedItems: { item: string };
}

export const tangledImportMigrations: Migrations = {
  "tangled-import/001": (db) =>
    db.schema.createTable("importedItems").addColumn("item", "text", primaryKey).execute(),
};
