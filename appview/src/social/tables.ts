import type { Indexer, RecordKey } from "@skein/atproto/records/indexer";
import type { Migrations } from "@skein/runtime/database/migrate";
import type { AppviewTables } from "../database.ts";
import { createRecordTable, pastTime, tableIndexer } from "../ingest/record-table.ts";
import { searchable } from "../search/words.ts";

interface Mark extends RecordKey {
  subject: string;
  createdAt: string;
}

export interface SocialTables {
  profiles: RecordKey & { json: string; searchText: string };
  stars: Mark;
  follows: Mark;
  reactions: Mark & { reaction: string };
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

export function socialIndexers(): Indexer<AppviewTables>[] {
  const mark = ({
    subject,
    createdAt,
  }: Omit<Mark, keyof RecordKey>): Omit<Mark, keyof RecordKey> => ({
    subject,
    createdAt: pastTime(createdAt),
  });
  return [
    tableIndexer("sh.tangled.actor.profile", "profiles", (value) => ({
      json: JSON.stringify(value),
      searchText: searchable(value.description, value.location),
    })),
    tableIndexer("sh.tangled.feed.star", "stars", mark),
    tableIndexer("sh.tangled.graph.follow", "follows", mark),
    tableIndexer("sh.tangled.feed.reaction", "reactions", (value) => ({
      ...mark(value),
      reaction: value.reaction,
    })),
    tableIndexer(
      "sh.tangled.string",
      "strings",
      ({ filename, description, contents, createdAt }) => ({
        filename,
        description,
        contents,
        createdAt: pastTime(createdAt),
      }),
    ),
  ];
}
