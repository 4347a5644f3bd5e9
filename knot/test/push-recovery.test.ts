import { spawn } from "node:child_process";
import { once } from "node:events";
import { afterAll, expect, onTestFinished, test } from "vitest";
import { identifyProcess } from "../src/push/git-process.ts";
import { listIntents, storeIntent } from "../src/push/intents.ts";
import { settleInterruptedPushes } from "../src/push/settle.ts";
import { idOf } from "../src/repos/store.ts";
import { didOf, openKnot, ZERO } from "./support.ts";

const { context, newRepo, close } = await openKnot({ KNOT_SERVER_LOG_LEVEL: "silent" });
afterAll(close);

const PUSHER = didOf("pusher");

/** Leaves what a knot leaves that dies in a push of `main` and `topic`, once `moved` have moved. */
async function crashed(moved: string[], gitProcess?: string) {
  const made = await newRepo();
  const tip = made.commit();
  const changes = ["main", "topic"].map((name) => ({
    ref: `refs/heads/${name}`,
    oldSha: ZERO,
    newSha: tip,
  }));
  await storeIntent(context.db, {
    ...idOf(made.repo),
    pusherDid: PUSHER,
    options: [],
    changes,
    gitProcess,
  });
  for (const name of moved) made.git(["push", made.repo.folder, `${tip}:refs/heads/${name}`]);
  return { ...made, tip };
}

test.each([[[]], [["topic"]], [["main", "topic"]]])(
  "after a crash with %j moved, just those get an event, once",
  async (moved) => {
    const { repo, events } = await crashed(moved);
    await settleInterruptedPushes(context);
    await settleInterruptedPushes(context);
    expect(await events()).toMatchObject(
      moved.map((name) => ({ ref: `refs/heads/${name}`, committerDid: PUSHER })),
    );
    expect(await listIntents(context.db, repo)).toEqual([]);
    const repacks = await context.db
      .selectFrom("upkeep")
      .select("rkey")
      .where("rkey", "=", repo.rkey)
      .execute();
    expect(repacks).toHaveLength(moved.length > 0 ? 1 : 0);
  },
);

test("the next push settles an unfinished one first, so events keep the order of the changes", async () => {
  const { commit, push, events, tip } = await crashed(["main"]);
  const next = commit(tip);
  await push(`${next}:refs/heads/main`);
  expect((await events()).map(({ newSha }) => newSha)).toEqual([tip, next]);
});

test("when a feature cannot store its part, nothing of the push is stored until it can", async () => {
  const { repo, commit, push, events } = await newRepo();
  const tip = commit();
  context.pushExtensions.push(async () => ({ store: () => Promise.reject(new Error("no room")) }));
  const failed = await push(`${tip}:refs/heads/main`).catch((error: unknown) => error);
  context.pushExtensions.pop();
  expect(failed).toMatchObject({ message: "no room" });
  expect(await events()).toEqual([]);
  expect(await listIntents(context.db, repo)).toMatchObject([
    { changes: [{ ref: "refs/heads/main", newSha: tip }] },
  ]);

  await settleInterruptedPushes(context);
  expect(await events()).toMatchObject([{ newSha: tip }]);
});

function idleGit() {
  const child = spawn("git", ["hash-object", "--stdin"]);
  onTestFinished(() => void child.kill());
  return child;
}

test("a git that outlived the knot is ended before its push is settled", async () => {
  const git = idleGit();
  const exited = once(git, "exit");
  await crashed([], await identifyProcess(git.pid));
  await settleInterruptedPushes(context);
  expect(await exited).toEqual([null, "SIGTERM"]);
});

test("a later process with the same pid is left alone", async () => {
  const git = idleGit();
  const identity = await identifyProcess(git.pid);
  await crashed([], identity!.replace(/ \d+ /, " 1 "));
  await settleInterruptedPushes(context);
  expect(await identifyProcess(git.pid)).toBe(identity);
});
