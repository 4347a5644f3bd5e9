import { primaryKey } from "@skein/runtime/database/columns";
import type { Migrations } from "@skein/runtime/database/migrate";

export interface ImportTables {
  importedItems: { item: string };
}

export const tangledImportMigrations: Migrations = {
  "tangled-import/001": (db) =>
    db.schema.createTable("importedItems").addColumn("item", "text", primaryKey).execute(),
};
