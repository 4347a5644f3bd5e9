import { notNull, primaryKey } from "@skein/runtime/database/columns";
import type { Migrations } from "@skein/runtime/database/migrate";
import type { RepoColumns } from "../evidence/tables.ts";

/** Read sizes through `Number`: PostgreSQL's driver gives a 64-bit column as text. */
interface Stored extends RepoColumns {
  storageKey: string;
  size: number;
}

/** These tables say where in storage each artifact and cache is. */
export interface FileTables {
  /** A link's stored bytes are its target, for clients that know only of files. */
  artifacts: Stored & { jobId: string; path: string; mode?: number | null; linkTo?: string | null };
  /** `family` is the `digest` without the files that key the cache. */
  caches: Stored & { ref: string; digest: string; usedAt: string; family?: string | null };
}

export const fileMigrations: Migrations = {
  "files/001": async ({ schema }) => {
    const stored = (name: string): ReturnType<typeof schema.createTable> =>
      schema
        .createTable(name)
        .addColumn("storageKey", "text", primaryKey)
        .addColumn("size", "bigint", notNull)
        .addColumn("ownerDid", "text", notNull)
        .addColumn("repoRkey", "text", notNull);
    await stored("artifacts")
      .addColumn("jobId", "text", notNull)
      .addColumn("path", "text", notNull)
      .execute();
    await schema.createIndex("artifactsByJob").on("artifacts").column("jobId").execute();
    await stored("caches")
      .addColumn("ref", "text", notNull)
      .addColumn("digest", "text", notNull)
      .addColumn("usedAt", "text", notNull)
      .execute();
    await schema.createIndex("cachesByDigest").on("caches").column("digest").execute();
  },
  "files/002": async ({ schema }) => {
    await schema.alterTable("artifacts").addColumn("mode", "integer").execute();
    await schema.alterTable("artifacts").addColumn("linkTo", "text").execute();
    await schema.alterTable("caches").addColumn("family", "text").execute();
  },
};
