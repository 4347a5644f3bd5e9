import type { RepoId } from "@skein/atproto/names";
import { notNull, primaryKey } from "@skein/runtime/database/columns";
import type { Migrations } from "@skein/runtime/database/migrate";

/**
 * This row notes a pull request's newest round, whose workflows the spindle must compile itself.
 */
export interface LatestRound extends RepoId {
  pull: string;
  authorDid: string;
  sourceBranch: string;
  targetBranch: string;
  /** This is the CID of the round's patch. */
  patch: string;
  /** This is the round's last commit, where the record names it. */
  sha: string | null;
  /** It is 0 once the round is dealt with. */
  triesLeft: number;
}

/** This table holds one row for each pull request from a branch of an attached repository. */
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
