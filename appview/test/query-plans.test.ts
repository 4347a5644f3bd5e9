import { mkdtempDisposable } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { openDatabase } from "@skein/runtime/database/open";
import { CompiledQuery } from "kysely";
import { expect, test } from "vitest";
import { appviewMigrations, type AppviewTables } from "../src/database.ts";
import { listIssues } from "../src/issues/queries.ts";
import { listPulls } from "../src/pulls/queries.ts";

test.for([
  ["issues", listIssues],
  ["pulls", listPulls],
] as const)("a page of %s goes by number, and finds each by its URI", async ([table, list]) => {
  await using dir = await mkdtempDisposable(join(tmpdir(), "skein-plans-"));
  await using db = await openDatabase<AppviewTables>(join(dir.path, "db"), appviewMigrations);
  const queries: CompiledQuery[] = [];
  const watched = db.withPlugin({
    transformQuery: ({ node, queryId }) => (
      queries.push(db.getExecutor().compileQuery(node, queryId)),
      node
    ),
    transformResult: async ({ result }) => result,
  });
  const repo = { uri: "at://repo", ownerDid: "did:web:owner.test", rkey: "a", labels: "[]" };
  await list({ db: watched }, repo, { state: "open", limit: 30, offset: 0 });

  const { sql, parameters } = queries.find((query) => query.sql.includes("cross join"))!;
  const explain = CompiledQuery.raw(`explain query plan ${sql}`, [...parameters]);
  const [outer, inner] = (await db.executeQuery<{ detail: string }>(explain)).rows;
  expect(outer!.detail).toMatch(/^SEARCH \w+_numbers .*\(repo=\?\)$/);
  expect(inner!.detail).toMatch(new RegExp(`^SEARCH ${table} .*uri=\\?`));
});
