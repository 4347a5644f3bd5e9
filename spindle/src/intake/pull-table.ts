import type { RepoId } from "@skein/atproto/names";
import { notNull, primaryKey } from "@skein/runtime/database/columns";
import type { Migrations } from "@skein/runtime/database/migrate";

export interface LatestRound extends RepoId {
  pull: string;
  authorDid: string;
  sourceBranch: string;
  targetBranch: string;
  /** The CID of the round's patch. */
  patch: string;
  /** Its last commit, where the record says. */
  sha: string | null;
  /** 0 once the round is dealt with. */
  triesLeft: number;
}

export interface PullTables {
  latestRounds: LatestRound;
}

export const pullMigrations: Migrations = {
  "latest-rounds/001": async ({ schema }) => {
    await schema
      .createTable("latestRounds")
      .addColumn("pull", "text", primaryKey)
      .addColumn("authorDid", "text", notNull)
      .addColumn("ownerDid", "text", notNull)
      .addColumn("rkey", "text", notNull)
      .addColumn("sourceBranch", "text", notNull)
      .addColumn("targetBranch", "text", notNull)
      .addColumn("patch", "text", notNull)
      .addColumn("sha", "text")
      .addColumn("triesLeft", "integer", notNull)
      .execute();
    await schema.createIndex("latestRoundsDue").on("latestRounds").column("triesLeft").execute();
  },
};
