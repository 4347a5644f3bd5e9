import { notNull, primaryKey } from "@skein/runtime/database/columns";
import type { Migrations } from "@skein/runtime/database/migrate";

/** The tables that hold browsers' sign-ins and the OAuth client's own state. */
export interface AuthTables {
  /** A browser's sign-in. Only the cookie's hash is kept. */
  signIns: { cookieHash: string; did: string; csrf: string; expiresAt: string };
  /** What the OAuth client stores: attempts in progress, each account's tokens, and its own key. */
  oauthValues: { key: string; json: string; expiresAt: string | null };
}

export const authMigrations: Migrations = {
  "auth/001": async (db) => {
    await db.schema
      .createTable("signIns")
      .addColumn("cookieHash", "text", primaryKey)
      .addColumn("did", "text", notNull)
      .addColumn("csrf", "text", notNull)
      .addColumn("expiresAt", "text", notNull)
      .execute();
    await db.schema
      .createTable("oauthValues")
      .addColumn("key", "text", primaryKey)
      .addColumn("json", "text", notNull)
      .addColumn("expiresAt", "text")
      .execute();
  },
};
