import type { RepoId } from "@skein/atproto/names";
import type { Note } from "@skein/forge/pulls/comment";
import type { PullState } from "@skein/forge/pulls/record";
import type { RecordKey } from "@skein/atproto/records/indexer";
import type { RefChange } from "@skein/git/refs";
import type { Defs } from "@skein/lexicons/types";
import { notNull } from "@skein/runtime/database/columns";
import type { Migrations } from "@skein/runtime/database/migrate";
import type { PullAction } from "@skein/workflow/sections/rules";
import type { AlterTableBuilder, CreateTableBuilder } from "kysely";
import { createRepoTable } from "../repos/tables.ts";

/**
 * This is one round of a pull request into a repository here, and how far the knot has got with it.
 */
export interface KeptRound extends RepoId {
  pull: string;
  number: number;
  authorDid: string;
  patch: string;
  /** This holds a `Round`, and the `Pull` without its rounds, as JSON. */
  roundJson: string;
  pullJson: string;
  /** `new` is still to be made into commits, and `withdrawn` to be removed. */
  state: "new" | "kept" | "failed" | "withdrawn";
  base: string | null;
  head: string | null;
  fault: string | null;
  /** This holds the files that it failed in, as a JSON list. */
  conflicts: string;
  /**
   * This is the target's tip that the round did not apply to. It is null after a failure that may
   * pass.
   */
  failedOn: string | null;
  attempts: number;
  run: Defs["dev.skein.pull.defs#keptRound"]["run"];
  pipeline: string | null;
  /**
   * This holds the workflows that must pass, as a JSON list. A file with errors is among them, and
   * never does.
   */
  workflows: string;
  mergedAs: string | null;
  /** This is the branch that took the place of the record's target, once that was merged and deleted. */
  target?: string | null;
  /** This is the commit that the last attempt to merge it tried to push. */
  mergingAs?: string | null;
  /** This is 1 if the commits were made from the patch, because the source did not give its own. */
  isRebuilt?: number;
  /** This follows the record, unlike the rest of a round. */
  isDraft?: number;
}

/** This starts the key of a change that the knot made itself. No record's key has a slash. */
export const KNOT_KEY = "knot/";

/**
 * This is someone's record that a pull is closed, open again or merged. It may not have been theirs
 * to say.
 */
export interface StateChange extends RepoId {
  did: string;
  statusRkey: string;
  pull: string;
  /** This is null once the record is deleted. */
  state: PullState | null;
  changedAt: string;
  /** This is 1 until the change's workflows have been started or passed over. */
  isDue: number;
  /** This says what it started a pipeline for, and on which round. */
  action: PullAction | null;
  round: number | null;
}

/** This is a maintainer's verdict on a round. */
export interface Review extends RecordKey {
  pull: string;
  patch: string;
  verdict: NonNullable<Note["verdict"]>;
  /** These say which target and commit the reviewer saw. They are null where that is not known. */
  target?: string | null;
  sha?: string | null;
}

/** This is a push to a branch, which the pulls into that branch have yet to be compared with. */
export interface TargetMove extends RepoId, RefChange {
  /** This is the key of the push's event. */
  eventKey: string;
  pusherDid: string;
}

/** This is a branch here that a pull comes from. The pull's target may be on any knot. */
export interface OfferedBranch extends RepoId {
  pull: string;
  branch: string;
  sha: string;
  isEnded: number;
}

/** This is a maintainer's request to merge a pull once it is ready. */
export interface AutoMerge extends RepoId {
  pull: string;
  mergerDid: string;
  /** This holds a `StandingRequest` as JSON. */
  requestJson: string;
  createdAt: string;
  /** This says why the request no longer stands. */
  dropped: string | null;
}

/** Holds what the knot knows of pull requests into and from the repositories here. */
export interface PullTables {
  pullStateChanges: StateChange;
  pullRounds: KeptRound;
  reviews: Review;
  targetMoves: TargetMove;
  offeredBranches: OfferedBranch;
  autoMerges: AutoMerge;
}

export const pullMigrations: Migrations = {
  "pulls/001": async (db) => {
    let rounds = createRepoTable(db, "pullRounds")
      .addColumn("number", "integer", notNull)
      .addColumn("attempts", "integer", notNull);
    for (const column of [
      "pull",
      "authorDid",
      "patch",
      "roundJson",
      "pullJson",
      "state",
      "conflicts",
      "run",
      "workflows",
    ])
      rounds = rounds.addColumn(column, "text", notNull);
    for (const column of ["base", "head", "fault", "failedOn", "pipeline", "mergedAs"])
      rounds = rounds.addColumn(column, "text");
    await rounds
      .addPrimaryKeyConstraint("pullRoundsKey", ["pull", "ownerDid", "rkey", "number"] as never)
      .execute();
    await db.schema.createIndex("pullRoundsByState").on("pullRounds").column("state").execute();
    await db.schema.createIndex("pullRoundsByPatch").on("pullRounds").column("patch").execute();
    let reviews = db.schema.createTable("reviews");
    for (const column of ["did", "rkey", "pull", "patch", "verdict"])
      reviews = reviews.addColumn(column, "text", notNull);
    await reviews.addPrimaryKeyConstraint("reviewsKey", ["did", "rkey"] as never).execute();
    await db.schema.createIndex("reviewsByPull").on("reviews").column("pull").execute();
  },
  "pulls/002": async (db) => {
    await createRepoTable(db, "pullStateChanges")
      .addColumn("did", "text", notNull)
      .addColumn("statusRkey", "text", notNull)
      .addColumn("pull", "text", notNull)
      .addColumn("state", "text")
      .addColumn("changedAt", "text", notNull)
      .addColumn("isDue", "integer", notNull)
      .addColumn("action", "text")
      .addColumn("round", "integer")
      .addPrimaryKeyConstraint("pullStateChangesKey", ["did", "statusRkey"])
      .execute();
    for (const [name, column] of [
      ["pullStateChangesByPull", "pull"],
      ["pullStateChangesByDue", "isDue"],
    ] as const)
      await db.schema.createIndex(name).on("pullStateChanges").column(column).execute();
  },
  "pulls/003": async (db) => {
    const alter = (table: string): AlterTableBuilder => db.schema.alterTable(table);
    for (const column of ["target", "mergingAs"])
      await alter("pullRounds").addColumn(column, "text").execute();
    for (const flag of ["isRebuilt", "isDraft"])
      await alter("pullRounds")
        .addColumn(flag, "integer", (column) => column.notNull().defaultTo(0))
        .execute();
    for (const column of ["target", "sha"])
      await alter("reviews").addColumn(column, "text").execute();

    const create = (
      name: string,
      texts: string[],
      key: string[],
    ): CreateTableBuilder<string, string> =>
      texts
        .reduce(
          (table: CreateTableBuilder<string, string>, column) =>
            table.addColumn(column, "text", notNull),
          createRepoTable(db, name),
        )
        .addPrimaryKeyConstraint(`${name}Key`, key);
    await create(
      "targetMoves",
      ["eventKey", "ref", "oldSha", "newSha", "pusherDid"],
      ["eventKey"],
    ).execute();
    await create("offeredBranches", ["pull", "branch", "sha"], ["pull"])
      .addColumn("isEnded", "integer", notNull)
      .execute();
    await create(
      "autoMerges",
      ["pull", "mergerDid", "requestJson", "createdAt"],
      ["pull", "ownerDid", "rkey"],
    )
      .addColumn("dropped", "text")
      .execute();
    for (const table of ["pullRounds", "pullStateChanges", "offeredBranches"])
      await db.schema
        .createIndex(`${table}ByRepo`)
        .on(table)
        .columns(["ownerDid", "rkey"])
        .execute();
  },
};
