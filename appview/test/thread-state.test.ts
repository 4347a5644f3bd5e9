import { mkdtempDisposable } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Team } from "@skein/forge/access/team";
import { foldState } from "@skein/forge/threads/state";
import { openDatabase } from "@skein/runtime/database/open";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { appviewMigrations } from "../src/database.ts";
import { listStateChanges, stateColumn } from "../src/threads/state.ts";

const [OWNER, COLLABORATOR, OTHER, STRANGER] = ["owner", "collaborator", "other", "stranger"].map(
  (name) => `did:web:${name}.test`,
);
const repo = { ownerDid: OWNER, rkey: "a" };
const team = new Team(OWNER, [COLLABORATOR]);
const identity = { displayName: async (did) => did };

test.for([
  ["issue", ["open", "closed"]],
  ["pull", ["open", "closed", "merged"]],
])("a list and a page give each %s the state that the fold does", async ([kind, states]) => {
  await using dir = await mkdtempDisposable(join(tmpdir(), "skein-states-"));
  await using db = await openDatabase(join(dir.path, "db"), appviewMigrations);
  await db
    .insertInto("collaborators")
    .values({ did: OWNER, rkey: "c", repoRkey: "a", subject: COLLABORATOR, createdAt: "" })
    .execute();
  const change = fc.record({
    did: fc.constantFrom(OWNER, COLLABORATOR, OTHER, STRANGER),
    state: fc.constantFrom(...states),
    // Few times, so that changes tie and their record keys decide.
    createdAt: fc.constantFrom("2026-01-01T00:00:00.000Z", "2026-01-02T00:00:00.000Z"),
  });
  let count = 0;

  const property = fc.asyncProperty(
    fc.constantFrom(OWNER, COLLABORATOR, OTHER),
    fc.array(change, { maxLength: 8 }),
    async (authorDid, changes) => {
      const uri = `at://${authorDid}/${kind}/${++count}`;
      const rows = changes.map((row, index) => ({ ...row, rkey: `${count}-${index}` }));
      const oldestFirst = rows.toSorted((a, b) => a.createdAt.localeCompare(b.createdAt));
      const expected = foldState(team, authorDid, oldestFirst);
      await db.transaction().execute(async (tx) => {
        await tx
          .insertInto(`${kind}s`)
          .values(threadRow(kind, { uri, did: authorDid, rkey: String(count) }))
          .execute();
        for (const row of rows)
          await tx
            .insertInto(`${kind}States`)
            .values({ ...row, [kind]: uri })
            .execute();
      });

      const listed = await db
        .selectFrom(`${kind}s`)
        .select((await stateColumn(db, repo, kind)).as("state"))
        .where("uri", "=", uri)
        .executeTakeFirstOrThrow();
      const shown = await listStateChanges({ db, identity }, repo, kind, { uri, authorDid });

      expect(listed.state).toBe(expected.state);
      expect(shown.map(({ rkey }) => rkey)).toEqual(expected.counted.map(({ rkey }) => rkey));
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 150 });
});

function threadRow(kind, key) {
  const post = { ...key, repo: "at://repo", title: "", body: "", searchText: "", createdAt: "" };
  return kind === "issue"
    ? post
    : {
        ...post,
        targetBranch: "main",
        sourceRepo: "",
        sourceBranch: "",
        dependentOn: "",
        changeId: "",
      };
}
