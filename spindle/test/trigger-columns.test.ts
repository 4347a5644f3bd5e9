import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { migrate } from "@skein/runtime/database/migrate";
import { openDatabase } from "@skein/runtime/database/open";
import { expect, onTestFinished, test } from "vitest";
import { testDatabase } from "../../e2e/support/postgres.ts";
import { spindleMigrations, type SpindleTables } from "../src/database.ts";
import { listCommits } from "../src/results/commits.ts";

const REPO = { ownerDid: "did:web:owner.test", repoRkey: "repo" };

function jobOf(id: string, status: string, request: object) {
  const key = { knot: "knot.test", pipelineRkey: id, workflow: "test.yml", attempt: 1 };
  const commit = { commitId: "c0ffee0", ref: "refs/heads/main", isPrivate: 0, isTrusted: 1 };
  return { ...REPO, ...key, ...commit, id, status, request: JSON.stringify(request) };
}

/** Stores jobs as a spindle from before these columns did, and then upgrades it. */
async function upgradedWith(jobs) {
  const dir = await mkdtemp(join(tmpdir(), "skein-columns-"));
  const { "jobs/003": _added, ...earlier } = spindleMigrations;
  const db = await openDatabase<SpindleTables>(
    await testDatabase(join(dir, "spindle.db")),
    earlier,
  );
  onTestFinished(() => db.destroy().then(() => rm(dir, { recursive: true })));
  await db.insertInto("jobs").values(jobs).execute();
  await migrate(db, spindleMigrations);
  return db;
}

test("an upgrade gives every stored job its trigger's kind", async () => {
  const merged = { trigger: { kind: "pull_request", pullRequest: { action: "merged" } } };
  const pushes = Array.from({ length: 600 }, (_, index) =>
    jobOf(`a${index}`, "success", { trigger: { kind: "push" } }),
  );
  const db = await upgradedWith([...pushes, jobOf("b", "success", merged)]);
  const kinds = db.selectFrom("jobs").select(["triggerKind", "pullType"]).distinct();
  expect(await kinds.orderBy("triggerKind").execute()).toEqual([
    { triggerKind: "pull_request", pullType: "merged" },
    { triggerKind: "push", pullType: "" },
  ]);
});

test("a variable that looks like a trigger does not make a manual run a pull request's", async () => {
  const plan = { environment: { kind: "pull_request" } };
  const db = await upgradedWith([
    jobOf("a", "failed", { trigger: { kind: "push" } }),
    jobOf("b", "success", { trigger: { kind: "manual" }, plan }),
  ]);
  expect(await listCommits(db, REPO, ["c0ffee0"])).toMatchObject([{ status: "success" }]);
});
