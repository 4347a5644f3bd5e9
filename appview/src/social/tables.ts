import type { Indexer, RecordKey } from "@skein/atproto/records/indexer";
import type { Migrations } from "@skein/runtime/database/migrate";
import { createRecordTable, pastTime, tableIndexer } from "../records/table.ts";
import { searchable } from "../records/words.ts";
import type { SocialSchema } from "./context.ts";

interface SubjectRow extends RecordKey {
  subject: string;
  createdAt: string;
}

/** The tables of profiles, stars, follows, reactions and snippets. */
export interface SocialTables {
  profiles: RecordKey & { json: string; searchText: string };
  stars: SubjectRow;
  follows: SubjectRow;
  reactions: SubjectRow & { reaction: string };
  strings: RecordKey & {
    filename: string;
    description: string;
    contents: string;
    createdAt: string;
  };
}

export const socialMigrations: Migrations = {
  "social/001": async (db) => {
    await createRecordTable(db, "profiles", ["json", "searchText"]);
    for (const table of ["stars", "follows"]) {
      await createRecordTable(db, table, ["subject", "createdAt"], ["createdAt"]);
      await db.schema
        .createIndex(`${table}BySubject`)
        .on(table)
        .columns(["subject", "did", "createdAt"])
        .execute();
    }
    await createRecordTable(db, "reactions", ["subject", "createdAt", "reaction"], ["subject"]);
    await createRecordTable(
      db,
      "strings",
      ["filename", "description", "contents", "createdAt"],
      ["createdAt"],
    );
  },
};

export function socialIndexers(): Indexer<SocialSchema>[] {
  const rowOf = ({
    subject,
    createdAt,
  }: Omit<SubjectRow, keyof RecordKey>): Omit<SubjectRow, keyof RecordKey> => ({
    subject,
    createdAt: pastTime(createdAt),
  });
  return [
    tableIndexer("sh.tangled.actor.profile", "profiles", (value) => ({
      json: JSON.stringify(value),
      searchText: searchable(value.description, value.location),
    })),
    tableIndexer("sh.tangled.feed.star", "stars", rowOf),
    tableIndexer("sh.tangled.graph.follow", "follows", rowOf),
    tableIndexer("sh.tangled.feed.reaction", "reactions", (value) => ({
      ...rowOf(value),
      reaction: value.reaction,
    })),
  ];
}
