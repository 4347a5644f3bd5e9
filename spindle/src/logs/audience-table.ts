import type { RepoId } from "@skein/atproto/names";
import { notNull } from "@skein/runtime/database/columns";
import type { Migrations } from "@skein/runtime/database/migrate";
import type { Kysely } from "kysely";

/** This table lists the repositories whose logs only their maintainers may read. */
export interface AudienceTables {
  /**
   * The choice is not in the repository's record, since a client that rewrote it without the field
   * would open the logs.
   */
  limitedLogs: RepoId;
}

export const audienceMigrations: Migrations = {
  "log-audience/001": (db) =>
    db.schema
      .createTable("limitedLogs")
      .addColumn("ownerDid", "text", notNull)
      .addColumn("rkey", "text", notNull)
      .addPrimaryKeyConstraint("limitedLogsKey", ["ownerDid", "rkey"])
      .execute(),
};

export async function isLimited(
  db: Kysely<AudienceTables>,
  { ownerDid, rkey }: RepoId,
): Promise<boolean> {
  return (
    (await db
      .selectFrom("limitedLogs")
      .select("rkey")
      .where((where) => where.and({ ownerDid, rkey }))
      .executeTakeFirst()) !== undefined
  );
}
