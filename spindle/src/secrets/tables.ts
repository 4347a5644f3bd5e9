import { notNull, primaryKey } from "@skein/runtime/database/columns";
import type { Migrations } from "@skein/runtime/database/migrate";

/** These tables hold the encrypted secrets, or else the names of their folders in OpenBao. */
export interface SecretTables {
  /** `repo` is the repository's AT-URI. */
  secrets: { repo: string; key: string; sealed: string; createdAt: string; createdBy: string };
  /** This says where in OpenBao each repository's secrets are. */
  secretFolders: { repo: string; folder: string };
}

export const secretMigrations: Migrations = {
  "secrets/001": async (db) => {
    await db.schema
      .createTable("secrets")
      .addColumn("repo", "text", notNull)
      .addColumn("key", "text", notNull)
      .addColumn("sealed", "text", notNull)
      .addColumn("createdAt", "text", notNull)
      .addColumn("createdBy", "text", notNull)
      .addPrimaryKeyConstraint("secretsKey", ["repo", "key"])
      .execute();
    await db.schema
      .createTable("secretFolders")
      .addColumn("repo", "text", primaryKey)
      .addColumn("folder", "text", (column) => column.notNull().unique())
      .execute();
  },
};
