import { notNull } from "@skein/runtime/database/columns";
import type { Migrations } from "@skein/runtime/database/migrate";

/** Whose row it is, and for which pull. */
export interface Reviewer {
  did: string;
  pull: string;
}

/** What a reviewer keeps on this appview alone. None of it is a record, so nobody else sees it. */
export interface ReviewTables {
  /** `rkey` is the key that its record will have, and `line` is a note's line as JSON. */
  pendingComments: Reviewer &
    Record<"rkey" | "review" | "line" | "body", string> & { round: number };
  /** The last review form that was sent, by which a second sending is known. */
  reviewSends: Reviewer & Record<"form" | "digest" | "rkey", string> & { isDone: number };
  /** `file` is a digest of the path, and `digest` one of the diff that was viewed. */
  viewedFiles: Reviewer & Record<"file" | "digest", string>;
}

export const reviewMigrations: Migrations = {
  "reviews/001": async (db) => {
    const tables: [name: string, key: string[], texts: string[], integers: string[]][] = [
      ["pendingComments", ["did", "pull", "rkey"], ["review", "line", "body"], ["round"]],
      ["reviewSends", ["did", "pull"], ["form", "digest", "rkey"], ["isDone"]],
      ["viewedFiles", ["did", "pull", "file"], ["digest"], []],
    ];
    for (const [name, key, texts, integers] of tables) {
      let table = db.schema.createTable(name);
      for (const column of [...key, ...texts]) table = table.addColumn(column, "text", notNull);
      for (const column of integers) table = table.addColumn(column, "integer", notNull);
      await table.addPrimaryKeyConstraint(`${name}Key`, key as never).execute();
    }
  },
};
