import { randomBytes } from "node:crypto";
import { readRef } from "@skein/git/refs";
import { afterAll, expect, test } from "vitest";
import { listIntents } from "../src/push/intents.ts";
import { pushLocally } from "../src/push/local.ts";
import { findFaults } from "../src/push/rules.ts";
import { updateRepo } from "../src/repos/store.ts";
import { openKnot, OWNER, ZERO } from "./support.ts";

const { context, addRepo, newRepo, close } = await openKnot({ KNOT_REPO_MAX_SIZE_MB: "1" });
afterAll(close);

/** A repository whose `main`, `release/1` and `topic` are at one commit. */
async function withBranches(fields = {}) {
  const made = await newRepo({ protectedBranches: "main\nrelease/*", ...fields });
  const tip = made.commit();
  const refspecs = ["main", "release/1", "topic"].map((name) => `${tip}:refs/heads/${name}`);
  expect((await made.push(...refspecs)).code).toBe(0);
  return { ...made, tip };
}

test.each([
  ["main", "forward", undefined],
  ["main", "elsewhere", "main is protected, and cannot be force-pushed"],
  ["release/1", "elsewhere", "release/1 is protected, and cannot be force-pushed"],
  ["release/1", "away", "release/1 is protected, and cannot be deleted"],
  ["topic", "elsewhere", undefined],
  ["topic", "away", undefined],
])("moving %s %s", async (branch, where, fault) => {
  const { repo, commit, push, tip } = await withBranches();
  const ref = `refs/heads/${branch}`;
  const target = where === "away" ? undefined : commit(where === "forward" ? tip : undefined);
  expect(await push(`+${target ?? ""}:${ref}`)).toEqual(
    fault ? { code: 1, said: [`error: ${fault}`] } : { code: 0, said: [] },
  );
  expect(await readRef(repo.folder, ref)).toBe(fault ? tip : target);
});

test("one fault refuses the whole push, which leaves no event and no intent", async () => {
  const { repo, commit, push, events, tip } = await withBranches();
  const before = await events();
  expect((await push(`${commit(tip)}:refs/heads/topic`, ":refs/heads/release/1")).code).toBe(1);
  expect(await readRef(repo.folder, "refs/heads/topic")).toBe(tip);
  expect(await events()).toEqual(before);
  expect(await listIntents(context.db, repo)).toEqual([]);
});

test.each(["requiresCi", "requiresApproval"])(
  "with %s, only a pull's merge moves a protected branch",
  async (rule) => {
    const { repo, commit, push, tip } = await withBranches({ [rule]: 1 });
    const change = { ref: "refs/heads/main", oldSha: tip, newSha: commit(tip) };
    await push(`${change.newSha}:refs/heads/topic`);
    await expect(pushLocally(context, repo, OWNER, change)).rejects.toThrow(
      "main is protected, and moves only by merging a pull request",
    );
    await pushLocally(context, repo, OWNER, change, { isPullMerge: true });
    expect(await readRef(repo.folder, change.ref)).toBe(change.newSha);
  },
);

test("the rules are those of the moment when the pack has arrived", async () => {
  const { repo, push } = await withBranches();
  await updateRepo(context.db, repo, { protectedBranches: "topic" });
  expect((await push(":refs/heads/topic")).said).toEqual([
    "error: topic is protected, and cannot be deleted",
  ]);
  await updateRepo(context.db, repo, { name: "renamed" });
  expect((await push(":refs/heads/release/1")).said).toEqual([
    `error: ${repo.name} was renamed or deleted during the push`,
  ]);
});

test("a pack that would pass the quota is refused", async () => {
  const { commit, push } = await newRepo();
  const large = commit(undefined, { noise: randomBytes(1.5 * 2 ** 20).toString("base64") });
  expect(await push(`${large}:refs/heads/main`)).toEqual({
    code: 1,
    said: [
      expect.stringContaining("would take 2 MiB, and this knot's quota for a repository is 1 MiB"),
    ],
  });
});

test("LFS objects count toward the quota, and a full repository still takes a deletion", async () => {
  const { repo, commit, push, tip } = await withBranches();
  const { ownerDid, rkey } = repo;
  await context.db
    .insertInto("lfsObjects")
    .values({ ownerDid, rkey, oid: "a".repeat(64), size: 2 ** 20 })
    .execute();
  expect((await push(`${commit(tip)}:refs/heads/main`)).said).toEqual([
    expect.stringContaining("quota"),
  ]);
  expect((await push(":refs/heads/topic")).code).toBe(0);
});

test("a repository takes no push while it is being imported", async () => {
  const { repo, commit, push } = await newRepo();
  const refspec = `${commit()}:refs/heads/main`;
  context.imports.set(repo.folder, { stop: new AbortController() });
  expect((await push(refspec)).said).toEqual([
    `error: ${repo.name} is being imported; push when that is done`,
  ]);
  context.imports.delete(repo.folder);
  expect((await push(refspec)).code).toBe(0);
});

test("a push of 50,001 refs is refused by name", async () => {
  const changes = Array.from({ length: 50_001 }, (_, n) => ({
    ref: `refs/tags/${n}`,
    oldSha: ZERO,
    newSha: "1".repeat(40),
  }));
  const call = { hook: "pre-receive" as const, quarantine: "", options: [], changes };
  expect(await findFaults(context, await addRepo(), call)).toEqual([
    "a push moves at most 50000 refs, and this one has 50001",
  ]);
});
