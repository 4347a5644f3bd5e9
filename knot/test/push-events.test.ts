import { headRef } from "@skein/git/refs";
import { afterAll, expect, test } from "vitest";
import { listIntents } from "../src/push/intents.ts";
import { idOf } from "../src/repos/store.ts";
import { didOf, openKnot, OWNER, ZERO } from "./support.ts";

const { context, newRepo, close } = await openKnot();
afterAll(close);

const UPDATE = "sh.tangled.git.refUpdate";
const WORKFLOW = {
  ".tangled/workflows/test.yml":
    'when: [{ event: push, branch: "**" }]\nsteps: [{ command: make }]',
};

test("a ref's event says who moved it, and counts its new commits by author", async () => {
  const { repo, commit, push, events } = await newRepo();
  const first = commit();
  await push(`${first}:refs/heads/main`);
  const last = commit(commit(commit(first), {}, "bob@example.com"));
  await push(`${last}:refs/heads/main`);
  const byEmail = [
    { email: "ann@example.com", count: 2 },
    { email: "bob@example.com", count: 1 },
  ];
  expect((await events())[1]).toEqual({
    nsid: UPDATE,
    ref: "refs/heads/main",
    oldSha: first,
    newSha: last,
    committerDid: OWNER,
    repoDid: OWNER,
    repoName: repo.name,
    repoRkey: repo.rkey,
    sshUrl: `ssh://git@knot.test/${OWNER}/${repo.name}`,
    meta: { isDefaultRef: true, commitCount: { byEmail }, langBreakdown: {} },
  });
  expect(await listIntents(context.db, repo)).toEqual([]);
});

test("a new side branch counts only what the default branch lacks, and a deletion nothing", async () => {
  const { commit, push, events } = await newRepo();
  const base = commit(commit());
  const tip = commit(base);
  await push(`${base}:refs/heads/main`);
  await push(`${tip}:refs/heads/topic`);
  await push(":refs/heads/topic");
  expect((await events()).slice(1)).toMatchObject([
    { oldSha: ZERO, meta: { isDefaultRef: false, commitCount: { byEmail: [{ count: 1 }] } } },
    { oldSha: tip, newSha: ZERO, meta: { commitCount: { byEmail: [] } } },
  ]);
});

test("a force push names the commits that it dropped", async () => {
  const { commit, push, events } = await newRepo();
  const base = commit();
  const dropped = commit(base);
  await push(`${dropped}:refs/heads/main`);
  await push(`+${commit(base)}:refs/heads/main`);
  expect((await events()).map(({ droppedCommits }) => droppedCommits)).toEqual([
    undefined,
    [dropped],
  ]);
});

test("the event of a repository with a DID has its changed files and CI options", async () => {
  const repoDid = didOf("repo");
  const { commit, push, events } = await newRepo({ repoDid });
  const base = commit();
  await push(`${base}:refs/heads/main`);
  await push("-o", "skip-ci", "-o", "other", `${commit(base, { "a/b": "" })}:refs/heads/main`);
  expect((await events())[1]).toMatchObject({
    repo: repoDid,
    ownerDid: OWNER,
    changedFiles: ["a/b"],
    pushOptions: ["skip-ci"],
  });
});

test("the first push chooses the default branch, and prefers a usual name", async () => {
  const { repo, commit, push, events } = await newRepo();
  const tip = commit();
  await push(`${tip}:refs/heads/dev`, `${tip}:refs/heads/master`);
  await push(`${tip}:refs/heads/main`);
  expect(await headRef(repo.folder)).toBe("refs/heads/master");
  expect((await events()).map(({ meta }) => meta.isDefaultRef)).toEqual([false, true, false]);
});

test("each pipeline follows the event of its own ref, unless CI is skipped", async () => {
  const { commit, push, events } = await newRepo();
  const tip = commit(undefined, WORKFLOW);
  await push(`${tip}:refs/heads/main`, `${tip}:refs/heads/topic`);
  await push("-o", "skip-ci", `${tip}:refs/heads/quiet`);
  expect(
    (await events()).map(
      ({ nsid, ref, triggerMetadata }) => `${nsid} ${ref ?? triggerMetadata.push.ref}`,
    ),
  ).toEqual([
    `${UPDATE} refs/heads/main`,
    "sh.tangled.pipeline refs/heads/main",
    `${UPDATE} refs/heads/topic`,
    "sh.tangled.pipeline refs/heads/topic",
    `${UPDATE} refs/heads/quiet`,
  ]);
});

test("a push queues mirrors and a repack, and tells of CI, pulls, options and mirrors in that order", async () => {
  const { repo, commit, push } = await newRepo();
  const base = commit();
  await push(`${base}:refs/heads/main`);
  const url = "git@mirror.test:a/b";
  const keys = { privateKey: "", publicKey: "", knownHosts: "" };
  await context.db
    .insertInto("mirrors")
    .values({ ...idOf(repo), ...keys, id: "a", url, requests: 0, failures: 1, lastError: "denied" })
    .execute();
  await context.db.deleteFrom("upkeep").execute();

  expect((await push("-o", "fast", `${commit(base, WORKFLOW)}:refs/heads/topic`)).said).toEqual([
    "note: this repository has no spindle, so its workflows will not run",
    expect.stringContaining("Open a pull request for topic: http://appview.test/"),
    'note: this knot does not know the push option "fast"; it has skip-ci and verbose-ci',
    `warning: the last push to the mirror ${url} failed: denied`,
  ]);
  expect(await context.db.selectFrom("mirrors").selectAll().execute()).toMatchObject([
    { requests: 1, failures: 0, dueAt: expect.any(String) },
  ]);
  expect(await context.db.selectFrom("upkeep").selectAll().execute()).toMatchObject([
    { rkey: repo.rkey, changedAt: expect.any(String) },
  ]);
});
