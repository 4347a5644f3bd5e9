import { addCollaborator, removeCollaborator } from "@skein/forge/access/grant";
import { commentOnPull } from "@skein/forge/pulls/comment";
import { editPull } from "@skein/forge/pulls/edit";
import { setAutoMerge, setPullState, stackArguments } from "@skein/forge/pulls/merge";
import { openPull, resubmitPull, retargetPull } from "@skein/forge/pulls/open";
import { expect, test } from "vitest";
import { SOON } from "../support/knot.ts";
import {
  author,
  awaitImport,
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
  resubmitPatch,
  type Target,
} from "../support/pulls.ts";
import { submit, textAt } from "../support/sign-in.ts";

const setRules = (repo: Target, rules: object) =>
  repo.knot.procedure("dev.skein.repo.updateSettings", { repo: repo.uri, ...rules });
const needApproval = (repo: Target) =>
  setRules(repo, { protectedBranches: ["main"], requiresApproval: true });
const approve = (repo: Target, { pull }) =>
  commentOnPull(repo.session, pull, { body: "", verdict: "approve" });
const logOf = async (repo: Target, format: string, ...args: string[]) => {
  await repo.git("fetch", "origin");
  return repo.git("log", `--format=${format}`, ...args, "origin/main");
};
const unused = () => Promise.reject(new Error("unused"));

/** A patch for `dev`, approved there, in a repository whose `main` needs an approval. */
async function approvedForDev() {
  const repo = await newTarget({ "a.txt": lines() });
  await repo.git("push", "origin", "main:dev");
  await needApproval(repo);
  await repo.commit({ "a.txt": lines({ 1: "1st" }) });
  const source = repo.bytes("format-patch", "--stdout", "-1");
  await openPull(author.session, { source, target: repo.branch("dev") });
  await expect.poll(repo.pulls, SOON).toHaveLength(1);
  const seen = await repo.details(1);
  await approve(repo, seen);
  const intoMain = () =>
    repo.knot.procedure("dev.skein.pull.merge", { ...stackArguments([seen.pull]), branch: "main" });
  return { repo, seen, source, intoMain };
}

test("an approval that was earned for one branch does not open a protected other", async () => {
  const { repo, intoMain } = await approvedForDev();

  await expect(intoMain()).rejects.toThrow("Round 0 was made for dev");
  expect(await logOf(repo, "%s")).toBe("Start");
});

test("nor does it after its author writes the same round again, for the protected branch", async () => {
  const { repo, seen, intoMain } = await approvedForDev();
  await author.session.update(
    "sh.tangled.repo.pull",
    seen.pull.uri.split("/").at(-1),
    (record) => ({
      target: { ...record.target, branch: "main" },
      rounds: [...record.rounds, record.rounds[0]],
    }),
  );

  await expect
    .poll(() => intoMain().catch(String), SOON)
    .toContain("must approve this round for main");
  expect(await logOf(repo, "%s")).toBe("Start");
});

test("a new target makes a round, which needs its own approval", async () => {
  const { repo, seen, source } = await approvedForDev();
  await expect(retargetPull(author.session, seen, "nope", unused)).rejects.toThrow(
    'no branch "nope"',
  );
  await expect(retargetPull(repo.session, seen, "main", unused)).rejects.toThrow("Only its author");
  await page.goto(`${repo.page}/pulls/1`);
  await page.getByText("Change the target").click();
  expect(await submit(page, "Change target", { "New target": "main" })).toContain(
    "round 0 for dev",
  );

  const moved = await repo.details(1);
  expect(moved.pull).toMatchObject({
    target: { branch: "main" },
    rounds: [{}, { target: "main" }],
  });
  await expect(resubmitPull(author.session, moved, source)).rejects.toThrow("Nothing has changed");
  await expect(repo.merge(moved)).rejects.toThrow("must approve this round");
  await approve(repo, moved);
  await repo.merge(moved);
  expect(await logOf(repo, "%s")).toBe("Change something\nStart");
});

test("a fork's commits are merged with their own ids, and its messages as they were written", async () => {
  const repo = await newTarget({ "a.txt": lines() });
  const fork = await far.newRepo({ source: repo.url, parent: repo.uri });
  await awaitImport(fork.uri);
  await fork.git("pull", "origin", "main");
  await fork.commit({ b: "b" }, "Re: take\nthis\n\nFrom: Else <else@example.com>\n\n---\nyaml: 1");
  await fork.commit({}, "An empty marker");
  await fork.git("push", "origin", "main");
  const source = { uri: fork.uri, name: fork.name, knotUrl: far.url, branch: "main" };

  const { commit } = await repo.merge(await repo.open(author.session, { source }));

  expect(commit).toBe(await fork.git("rev-parse", "HEAD"));
  expect(await logOf(repo, "%H")).toBe(await fork.git("log", "--format=%H"));
});

test("a round whose fork cannot be read is made from its patch, and says so", async () => {
  const repo = await newTarget({ "a.txt": lines() });
  const { fork, seen } = await openFromFork(repo);
  await fork.commit({ b: "b" }, "Bump\n\n---\nyaml: 1");
  await fork.git("push", "origin", "HEAD");
  await far
    .api()
    .procedure("dev.skein.repo.updateSettings", { repo: fork.uri, visibility: "private" });
  await resubmitPull(author.session, seen);

  await expect.poll(() => textAt(ownerPage, `${repo.page}/pulls/1`), SOON).toContain("made again");
  await submit(ownerPage, "Merge");
  const format = "%T %an %aI %B";
  expect(await logOf(repo, format)).toBe(await fork.git("log", `--format=${format}`));
});

test("the owner chooses the methods, and a merge commit joins the branch as it is", async () => {
  const repo = await newTarget({ "a.txt": lines() });
  const { sha, source } = await pushBranch(repo, "topic", { b: "b" });
  const seen = await repo.open(repo.session, { source, title: "Add b", body: "Why." });
  const tip = await moveMain(repo);
  await ownerPage.goto(`${repo.page}/pulls/1`);
  await lookBothWays(ownerPage, "three-methods");
  await ownerPage.goto(`${repo.page}/settings/access`);
  for (const label of [/^A rebase/, /^A squash/, /^A merge commit/])
    await ownerPage.getByLabel(label).uncheck();
  expect(await submit(ownerPage, "Save rules")).toContain("at least one way");
  for (const label of [/^A rebase/, /^A squash/]) await ownerPage.getByLabel(label).uncheck();
  await ownerPage.getByLabel(/^A merge commit/).check();
  await submit(ownerPage, "Save rules");
  await lookBothWays(ownerPage, "method-settings");

  await expect(repo.merge(seen, true)).rejects.toThrow(
    'does not allow the "squash" method. Use "merge"',
  );
  expect(await textAt(ownerPage, `${repo.page}/pulls/1`)).not.toContain("Squash and merge");
  await submit(ownerPage, "Create a merge commit");
  expect(await logOf(repo, "%P%n%an%n%B", "-1")).toBe(
    `${tip} ${sha}\n${forge.owner.handle}\nMerge pull !1 from topic\n\nAdd b\n\nWhy.`,
  );
});

test("a squash keeps the co-authors and sign-offs of its commits", async () => {
  const repo = await newTarget({ "a.txt": lines() });
  const trailers =
    "Co-authored-by: Pair <pair@example.com>\nSigned-off-by: Test <test@example.com>";
  await pushBranch(repo, "one", { b: "b" }, { message: `Add b\n\n${trailers}` });
  const { source } = await pushBranch(
    repo,
    "two",
    { c: "c" },
    { message: `Add c\n\n${trailers}`, from: "one" },
  );

  await repo.merge(
    await repo.open(repo.session, { source, title: "Both", body: "Two files." }),
    true,
  );

  expect(await logOf(repo, "%B", "-1")).toBe(`Both\n\nTwo files.\n\n${trailers}`);
});

test("a rebase that would lose a merge commit's own change is refused, and names the other ways", async () => {
  const repo = await newTarget({ "a.txt": lines() });
  await pushBranch(repo, "topic", { b: "b" });
  await moveMain(repo);
  await repo.git("switch", "topic");
  await repo.git("merge", "--no-commit", "main");
  await repo.commit({ fixed: "in the merge" }, "Merge main");
  await repo.git("push", "origin", "topic");
  await repo.git("switch", "main");
  const seen = await repo.open(repo.session, { source: repo.branch("topic") });
  await moveMain(repo, { further: "on" });

  await expect(repo.merge(seen)).rejects.toThrow(
    /would lose changes.*"squash" or "merge" method would succeed/,
  );
  await repo.merge(seen, true);
  expect(await logOf(repo, "", "-1", "--name-only")).toBe("b\nfixed");
});

test("a merge that changes nothing says so, before and after", async () => {
  const repo = await newTarget({ "a.txt": lines() });
  await openPatch(repo);
  const tip = await moveMain(repo, { "a.txt": lines({ 1: "1st" }) });

  expect(await textAt(ownerPage, `${repo.page}/pulls/1`)).toContain("merging changes nothing");
  const after = await submit(ownerPage, "Merge");
  expect(after).toContain("Nothing changed: main had these changes already");
  expect(after).not.toContain("Merged as");
  expect(await logOf(repo, "%H", "-1")).toBe(tip);
});

test("only a merge into the default branch closes an issue, and the two link to each other", async () => {
  const repo = await newTarget({ "a.txt": lines() });
  for (const title of ["Line 5 is dull", "Unrelated"])
    await repo.session.create("sh.tangled.repo.issue", { repo: repo.uri, title, createdAt: now() });
  await expect.poll(() => textAt(page, `${repo.page}/issues/2`), SOON).toContain("Unrelated");
  await repo.git("push", "origin", "main:dev");
  const { source } = await pushBranch(repo, "fix", { b: "b" }, { message: "Brighten\n\nFixes #1" });
  await openPull(repo.session, { source, target: repo.branch("dev") });
  await expect.poll(repo.pulls, SOON).toHaveLength(1);
  await repo.merge(await repo.details(1));
  await awaitState(repo, 1, "merged");
  expect(await textAt(page, `${repo.page}/issues/1`)).not.toContain("closed this");

  const body = "<!-- Such as: Fixes #2 -->\n\n> Fixes #2, it said.";
  await repo.open(repo.session, { source: repo.branch("dev"), title: "Release", body });
  await ownerPage.goto(`${repo.page}/pulls/2`);
  expect(await ownerPage.locator("#merge-status a").allInnerTexts()).toEqual(["#1 Line 5 is dull"]);
  await submit(ownerPage, "Merge");
  await expect.poll(() => textAt(ownerPage, `${repo.page}/issues/1`), SOON).toContain("!2 Release");
  expect((await ownerPage.locator("body").innerText()).match(/closed this/g)).toHaveLength(1);
  await lookBothWays(ownerPage, "fixed-issue");
  expect(await textAt(page, `${repo.page}/issues/2`)).not.toContain("closed this");
});

test("a draft is merged by nobody until its author says that it is ready", async () => {
  const repo = await newTarget({ "a.txt": lines() });
  await repo.commit({ b: "b" });
  const source = repo.bytes("format-patch", "--stdout", "-1");
  const seen = await repo.open(author.session, { source, draft: true });

  expect(await textAt(ownerPage, `${repo.page}/pulls/1`)).toContain("It is a draft.");
  await lookBothWays(ownerPage, "draft");
  await expect(repo.merge(seen)).rejects.toThrow("is a draft");
  await expect(
    repo.knot.procedure("dev.skein.pull.merge", stackArguments([seen.pull])),
  ).rejects.toThrow("is a draft");
  await expect(editPull(repo.session, seen.pull, { draft: false })).rejects.toThrow(
    "Only its author",
  );
  await page.goto(`${repo.page}/pulls/1`);
  await submit(page, "Ready for review");
  // The owner's tab has not been loaded again.
  expect(await submit(ownerPage, "Merge")).toContain("Merged as");
});

test("merge when ready waits for the approval and for CI, and the open page follows", async () => {
  const repo = await newTarget({
    "a.txt": lines(),
    ".tangled/workflows/test.yml": onPulls("true"),
  });
  await needApproval(repo);
  const seen = await openPatch(repo);
  await ownerPage.goto(`${repo.page}/pulls/1`);
  await ownerPage.getByText("Merge it once it is ready").click();
  await lookBothWays(ownerPage, "blocked");
  expect(await submit(ownerPage, "Squash and merge when ready")).toContain("asked for a squash");
  await lookBothWays(ownerPage, "merge-when-ready");

  await approve(repo, seen);
  await ownerPage.getByText("It merges cleanly").waitFor();
  expect(await logOf(repo, "%s")).toBe("Start");
  await submit(ownerPage, "Run workflows");
  await ownerPage.locator("#pull-state").getByText("Merged").waitFor();
  expect(await logOf(repo, "%s")).toBe("Another first line\nStart");
  expect((await repo.details(1)).builds[0]!.status).toBe("success");
  expect(await textAt(page, `${repo.page}/pulls/1`)).toContain(`${forge.owner.handle} merged this`);
});

test.for([
  ["round 1 was submitted", (repo, seen) => resubmitPatch(repo, seen, "line 1", "other")],
  ["the pull was closed", (_, seen) => setPullState(author.session, seen.pull, "closed")],
  [
    "whoever asked for it may no longer merge",
    (repo) =>
      removeCollaborator(repo.session, repo.knot, { ...repo.id, uri: repo.uri }, forge.guest.did),
  ],
])("merge when ready is dropped once %s", async ([reason, happen]) => {
  const repo = await newTarget({ "a.txt": lines() });
  await needApproval(repo);
  const guest = await forge.signIn(forge.guest);
  const seen = await openPatch(repo);
  await expect(setAutoMerge(guest, seen, true)).rejects.toThrow("access denied");
  await addCollaborator(repo.session, repo.knot, { ...repo.id, uri: repo.uri }, guest.did);
  await setAutoMerge(guest, seen, true);

  await happen(repo, seen);

  const standing = async () =>
    (await repo.knot.query("dev.skein.pull.check", stackArguments([seen.pull]))).check.autoMerge;
  await expect.poll(standing, SOON).toMatchObject({ dropped: reason });
  await approve(repo, seen);
  expect(await logOf(repo, "%s")).toBe("Start");
});

test("merge when ready can be taken back", async () => {
  const repo = await newTarget({ "a.txt": lines() });
  await needApproval(repo);
  await setAutoMerge(repo.session, await openPatch(repo), true);
  await ownerPage.goto(`${repo.page}/pulls/1`);

  expect(await submit(ownerPage, "Cancel merge when ready")).not.toContain("has asked for");
  expect((await repo.details(1)).check!.autoMerge).toBeUndefined();
});
