// A pull request notices what happens to its source and to its target.
import { rm, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { addCollaborator, removeCollaborator } from "@skein/forge/access/grant";
import { commentOnPull } from "@skein/forge/pulls/comment";
import { deleteSourceBranch, setPullState, stackArguments } from "@skein/forge/pulls/merge";
import { openPull, resubmitPull } from "@skein/forge/pulls/open";
import { uploadPatch } from "@skein/forge/pulls/patch";
import { addRound } from "@skein/forge/pulls/write";
import { expect, onTestFinished, test } from "vitest";
import { SOON } from "../support/knot.ts";
import {
  appview,
  author,
  awaitState,
  far,
  forge,
  lines,
  lookBothWays,
  moveMain,
  newTarget,
  now,
  onPulls,
  openFromFork,
  openPatch,
  ownerPage,
  page,
  pushBranch,
  pushChanges,
  type Target,
} from "../support/pulls.ts";
import { startReceiver } from "../support/receiver.ts";
import { submit, textAt } from "../support/sign-in.ts";
import { whileDown } from "../support/up.ts";

const subjectsOf = async (repo: Target) => {
  await repo.git("fetch", "origin");
  return repo.git("log", "--format=%s", "origin/main");
};

async function openTopic(files: Record<string, string> = {}, body = "") {
  const repo = await newTarget({ "a.txt": lines(), ...files });
  const { source } = await pushBranch(repo, "topic", { b: "b\n" });
  return { repo, seen: await repo.open(repo.session, { source, body }) };
}

test("a branch with newer commits says so to everyone, and merges only if its round is named", async () => {
  const { repo, seen } = await openTopic();
  const { output } = await pushBranch(repo, "topic", { c: "the real fix" }, { from: "topic" });
  const link = /Run "skein pr resubmit", or choose Resubmit at (\S+)/.exec(output)![1]!;
  const anonymous = await fetch(link);
  expect(anonymous.url).toBe(`${repo.page}/pulls/1`);
  expect(await anonymous.text()).toContain("has moved since the last round");

  // The knot refuses by itself, whatever the client has seen.
  await expect(repo.merge(seen)).rejects.toThrow("topic has moved since round 0");
  await expect(repo.merge(await repo.details(1), { round: 1 })).rejects.toThrow("now at round 0");
  await ownerPage.goto(link);
  expect(await ownerPage.getByRole("button", { name: "Merge", exact: true }).count()).toBe(0);
  await ownerPage.getByText("Merge round 0 as it is").click();
  await lookBothWays(ownerPage, "branch-moved");
  expect(await submit(ownerPage, "Merge")).toContain("has moved since the round that was merged");
  expect(await subjectsOf(repo)).toBe("Change topic\nStart");
  expect((await pushBranch(repo, "topic", { d: "d" }, { from: "topic" })).output).not.toContain(
    "resubmit",
  );
});

test("a fork on another knot tells its pusher, and the target's knot asks it before a merge", async () => {
  const repo = await newTarget({ "a.txt": lines() });
  const { fork, seen } = await openFromFork(repo);
  await fork.commit({ c: "the real fix" });
  expect(await fork.git("push", "origin", "HEAD")).toContain("skein pr resubmit");
  await expect(repo.merge(seen)).rejects.toThrow("has moved since round 0");

  await far.stop();
  onTestFinished(() => far.restart());
  expect((await repo.details(1)).sourceState).toEqual({ state: "unknown" });
  await expect(repo.merge(seen)).rejects.toThrow(/cannot tell if fix\/#1 has moved/);
  await repo.merge(seen, { round: 0 });
  expect(await subjectsOf(repo)).toBe("Brighten line 5\nStart");
});

test("a branch that only merged its target can be resubmitted, and a deleted one still merges", async () => {
  const { repo, seen } = await openTopic();
  await moveMain(repo);
  await repo.git("switch", "topic");
  await repo.git("merge", "main");
  await repo.git("push", "origin", "topic");
  await resubmitPull(repo.session, seen);
  await expect.poll(async () => (await repo.details(1)).pull.rounds, SOON).toHaveLength(2);
  await expect(resubmitPull(repo.session, await repo.details(1))).rejects.toThrow(
    "Nothing has changed",
  );
  await repo.git("push", "origin", ":topic");

  const { commit } = await repo.merge(await repo.details(1));

  expect(commit).toBe(await repo.git("rev-parse", "topic"));
});

test.for([
  ["a merge commit", ["merge", "--no-ff", "-m", "Merge topic", "topic"]],
  ["a cherry-pick", ["cherry-pick", "topic"]],
])(
  "a pull that %s brings into its target becomes merged, and closes its issue",
  async ([, args]) => {
    const { repo } = await openTopic({}, "Fixes #1");
    await repo.session.create("sh.tangled.repo.issue", {
      repo: repo.uri,
      title: "No b",
      createdAt: now(),
    });
    await expect
      .poll(() => textAt(page, `${repo.page}/issues/1`), SOON)
      .toContain("!1 Change topic");
    using receiver = await startReceiver();
    await repo.addHook(receiver.url, ["pull_request", "issue"]);
    await moveMain(repo);
    await repo.git(...args);
    await repo.git("push", "origin", "main");

    await awaitState(repo, 1, "merged");
    expect(await textAt(page, `${repo.page}/issues/1`)).toContain("closed this by merging !1");
    const events = (await receiver.first(2)).map(({ headers }) => headers["x-tangled-event"]);
    expect(events.sort()).toEqual(["issue:closed", "pull_request:merged"]);
  },
);

test("a push that takes only some of a pull, or takes it elsewhere, leaves it open", async () => {
  const repo = await newTarget({ "a.txt": lines() });
  await pushBranch(repo, "half", { b: "b" });
  const { source } = await pushBranch(repo, "whole", { c: "c" }, { from: "half" });
  await repo.open(repo.session, { source });
  await repo.open(repo.session, { source: repo.branch("half") });

  await repo.git("push", "origin", "whole:elsewhere", "half:main");

  await awaitState(repo, 2, "merged");
  expect((await repo.details(1)).pull.state).toBe("open");
});

test("a merge by push counts though the appview was away, and outlasts its pusher's rights", async () => {
  const { repo } = await openTopic();
  await addCollaborator(repo.session, repo.knot, { ...repo.id, uri: repo.uri }, forge.guest.did);
  await whileDown(forge.dir, "appview", async () => {
    const push = async () => (await repo.gitAs(forge.guest, ["push", "origin", "topic:main"])).code;
    await expect.poll(push, SOON).toBe(0);
    await removeCollaborator(
      repo.session,
      repo.knot,
      { ...repo.id, uri: repo.uri },
      forge.guest.did,
    );
  });

  await awaitState(repo, 1, "merged");
  expect(await textAt(page, `${repo.page}/pulls/1`)).toContain(`${forge.guest.handle} merged this`);
});

test("a pull whose target is squashed and deleted follows it, and needs new CI and approval", async () => {
  const { repo, seen: first } = await openTopic({ ".tangled/workflows/test.yml": onPulls("true") });
  const { source } = await pushBranch(repo, "two", { c: "c" }, { from: "topic" });
  await openPull(author.session, { source, target: repo.branch("topic") });
  await expect.poll(repo.pulls, SOON).toHaveLength(2);
  const second = await repo.details(2);
  expect(second.builds[0]!.kept.run).toBe("none");
  await commentOnPull(repo.session, second.pull, { body: "", verdict: "approve" });
  await repo.merge(first, true);
  const rules = { protectedBranches: ["main"], requiresApproval: true };
  await repo.knot.procedure("dev.skein.repo.updateSettings", { repo: repo.uri, ...rules });

  await deleteSourceBranch(repo.session, first.pull);

  await expect.poll(async () => (await repo.details(2)).pull.target.branch, SOON).toBe("main");
  await page.goto(`${repo.page}/pulls/2`);
  await page.getByText("Edit", { exact: true }).first().click();
  await submit(page, "Save", { Title: "An edit keeps the new target" });
  const followed = await repo.details(2);
  expect(followed.builds[0]!.kept.run).toBe("waiting");
  expect(followed.check!.blockers).toEqual([
    expect.stringContaining("approve this round for main"),
  ]);
  await commentOnPull(repo.session, followed.pull, { body: "", verdict: "approve" });
  await repo.merge(followed, { method: "merge" });
  await repo.git("pull", "origin", "main");
  expect(await repo.git("log", "--no-merges", "--format=%s")).toBe(
    "Change two\nChange topic\nStart",
  );
});

test("a pull whose target is deleted says so, and its author chooses another", async () => {
  const repo = await newTarget({ "a.txt": lines() });
  await repo.git("push", "origin", "main:old");
  const { source } = await pushBranch(repo, "topic", { b: "b" });
  await openPull(repo.session, { source, target: repo.branch("old") });
  await expect.poll(repo.pulls, SOON).toHaveLength(1);
  await repo.git("push", "origin", ":old");

  expect(await textAt(ownerPage, `${repo.page}/pulls/1`)).toContain("The branch old is gone");
  await ownerPage.getByText("Change the target").click();
  await lookBothWays(ownerPage, "target-gone");
  expect(await submit(ownerPage, "Change target")).toContain("merges cleanly into main");
});

test.for(["rebase", "squash", "merge"])(
  "a %s does not bring back what was forced off the target",
  async (method) => {
    const repo = await newTarget({ "a.txt": lines() });
    await moveMain(repo, { secret: "leaked" });
    const seen = await repo.open(repo.session, await pushBranch(repo, "topic", { b: "b" }));
    await repo.git("push", "--force", "origin", "main~:main");

    await repo.merge(seen, { method });

    await repo.git("fetch", "origin");
    expect(await repo.git("log", "--format=", "--name-only", "origin/main")).toBe("b\na.txt");
  },
);

test("someone else's pull from my branch does not block mine", async () => {
  const repo = await newTarget({ "a.txt": lines() });
  await repo.open(author.session, await pushBranch(repo, "topic", { b: "b" }));
  const open = async () => {
    await ownerPage.goto(`${repo.page}/pulls/new?source=branch&sourceBranch=topic`);
    return submit(ownerPage, "Open pull request");
  };

  await open();
  expect(ownerPage.url()).toBe(`${repo.page}/pulls/2`);
  expect(await open()).toContain("already offered");
});

test("a stack keeps its typed title and text, and a pull that a maintainer closed stays out", async () => {
  const repo = await newTarget({ "a.txt": lines() });
  await pushChanges(repo, "k", "l", "m");
  const typed = { title: "Typed", body: "With care." };
  await repo.open(author.session, { source: repo.branch("stack"), asStack: true, ...typed });
  await setPullState(repo.session, (await repo.details(2)).pull, "closed");
  await awaitState(repo, 2, "closed");
  await repo.git("switch", "main");
  await moveMain(repo);
  await pushChanges(repo, "k", "l", "m");

  await resubmitPull(author.session, await repo.details(3));

  await expect.poll(async () => (await repo.details(3)).pull.rounds, SOON).toHaveLength(2);
  const top = await repo.details(3);
  expect(top.stack).toMatchObject([
    { ...typed, state: "open" },
    { state: "closed" },
    { state: "open" },
  ]);
  await repo.merge(top, { method: "merge" });
  await repo.git("fetch", "origin");
  expect(await repo.git("ls-tree", "--name-only", "origin/main")).toBe("a.txt\nk\nm\nmoved");
});

test("a change that left a stack reopens when it returns, and an amended stack is not merged unseen", async () => {
  const repo = await newTarget({ "a.txt": lines() });
  await pushChanges(repo, "k", "l");
  const seen = await repo.open(repo.session, { source: repo.branch("stack"), asStack: true });
  await pushChanges(repo, "k");
  await resubmitPull(repo.session, seen);
  await awaitState(repo, 2, "closed");
  await pushChanges(repo, "l", "k");
  const bottom = stackArguments([(await repo.details(1)).pull]);
  await expect(repo.knot.procedure("dev.skein.pull.merge", bottom)).rejects.toThrow(
    "stack has moved",
  );

  await resubmitPull(repo.session, await repo.details(1));

  await awaitState(repo, 2, "open");
});

test("a pull whose rounds are each stacked on itself fails at once, and holds up no other", async () => {
  const repo = await newTarget({ "a.txt": lines() });
  const { pull } = await openPatch(repo);
  const { value } = await author.session.get("sh.tangled.repo.pull", pull.uri.split("/").at(-1));
  const looped = { ...value.rounds[0], after: value.patchBlob.ref.$link };
  const other = await newTarget({ "a.txt": lines() });
  const record = {
    ...value,
    target: { ...value.target, repo: other.uri },
    rounds: Array(100).fill(looped),
  };
  await author.session.create("sh.tangled.repo.pull", record);
  await expect.poll(other.pulls, SOON).toHaveLength(1);

  const { builds } = await other.details(1);

  expect(new Set(builds.map(({ kept }) => kept.fault))).toEqual(
    new Set(["it is stacked on itself"]),
  );
  expect(builds).toHaveLength(100);
  expect((await openPatch(other)).check).toMatchObject({ conflicts: [], blockers: [] });
});

test("a round from an older client keeps the target that its pull has followed", async () => {
  const { repo, seen: first } = await openTopic();
  const { source } = await pushBranch(repo, "two", { c: "c" }, { from: "topic" });
  await openPull(repo.session, { source, target: repo.branch("topic") });
  await repo.merge(first);
  await deleteSourceBranch(repo.session, first.pull);
  await expect.poll(async () => (await repo.details(2)).pull.target.branch, SOON).toBe("main");
  await repo.git("push", "origin", "topic");
  const { sha } = await pushBranch(repo, "two", { d: "d" }, { from: "two" });
  const patchBlob = await uploadPatch(
    repo.session,
    repo.bytes("format-patch", "--stdout", "topic..two"),
  );

  await addRound(repo.session, (await repo.details(2)).pull.uri, { patchBlob, sha });

  await expect
    .poll(async () => (await repo.details(2)).pull, SOON)
    .toMatchObject({ target: { branch: "main" }, rounds: [{}, { target: "main" }] });
  expect((await repo.details(2)).check).toMatchObject({ blockers: [] });
});

test("a squash whose knot dies as the branch moves is found when the knot starts", async () => {
  const repo = await far.newRepo();
  await repo.commit({ a: "a" }, "Start");
  await repo.git("push", "origin", "main");
  await repo.commit({ b: "b" }, "Add b");
  const target = { uri: repo.uri, name: repo.name, knotUrl: far.url, branch: "main" };
  const source = Buffer.from(`${await repo.git("diff", "HEAD~")}\n`);
  await openPull(author.session, { title: "Add b", source, target });
  const details = () => appview.query("dev.skein.appview.getPull", { repo: repo.path, number: 1 });
  await expect.poll(() => details().catch(() => undefined), SOON).toBeDefined();
  const input = { ...stackArguments([(await details()).pull]), squash: "Squashed" };
  // Git calls this hook once the ref has moved, and before the knot hears of it.
  const hook = join(far.dir, "knot-state/hooks/plain/reference-transaction");
  await writeFile(hook, `#!/bin/sh\n[ "$1" != committed ] || kill -KILL ${far.pid}\n`, {
    mode: 0o755,
  });

  await expect(far.api().procedure("dev.skein.pull.merge", input)).rejects.toThrow(
    "did not answer",
  );
  await rm(hook);
  await far.restart();

  await expect.poll(async () => (await details()).pull.state, SOON).toBe("merged");
});

test("closing and reopening a pull does not cancel its round's own run", async () => {
  const { repo, seen } = await openTopic({ ".tangled/workflows/test.yml": onPulls("sleep 600") });
  const spindle = repo.spindle;
  await setPullState(repo.session, seen.pull, "closed");
  await setPullState(repo.session, { ...seen.pull, state: "closed" }, "open");
  const statusOf = async (rkey) =>
    (await spindle.query("dev.skein.spindle.getStatuses", { pipeline: repo.pipelineUri(rkey) }))
      .workflows[0]?.status;
  const reopening = async () => (await repo.details(1)).builds[0]!.later?.[0]?.pipeline;
  await expect.poll(reopening, SOON).toBeDefined();
  const runs = [seen.builds[0]!.kept.pipeline, await reopening()];
  onTestFinished(async () => {
    for (const rkey of runs)
      await spindle.procedure("sh.tangled.pipeline.cancelPipeline", {
        repo: repo.uri,
        pipeline: repo.pipelineUri(rkey),
        workflow: "test.yml",
      });
  });
  await expect.poll(() => statusOf(runs[1]), SOON).toBeDefined();

  expect(await statusOf(runs[0])).toMatch(/pending|running/);
});
