// The `pr` commands, at a maintainer's terminal.
import { expect, test } from "vitest";
import { SOON } from "../support/knot.ts";
import {
  author,
  forge,
  lines,
  newTarget,
  onPulls,
  openFromFork,
  openPatch,
  pushChanges,
  type Target,
} from "../support/pulls.ts";

const tryIn = (repo: Target, words: string) => forge.skein(words.split(" "), repo.folder);

async function skein(repo: Target, words: string) {
  const { code, output } = await tryIn(repo, words);
  expect(code, `${words}: ${output}`).toBe(0);
  return output;
}

const json = async (repo: Target, words: string) =>
  JSON.parse((await tryIn(repo, `${words} --output json`)).stdout);

const refusal = (code: number, words: string) => ({ code, output: expect.stringContaining(words) });

async function pushTopic(repo: Target, files: Record<string, string> = { "b.txt": "b\n" }) {
  await repo.git("switch", "--create", "topic", "origin/main");
  await repo.commit(files, "Add b");
  await repo.git("push", "origin", "topic");
}

test("a draft is edited, retargeted, made ready, and merged by the round that is named", async () => {
  const repo = await newTarget({ "a.txt": lines() });
  await repo.git("push", "origin", "main:dev");
  await skein(repo, "issue create --title Missing --body b");
  await pushTopic(repo);
  await skein(repo, "pr create --fill --draft --base dev");
  expect(await skein(repo, "pr list --draft")).toMatch(/^1\tdraft\tAdd b/);
  expect(await tryIn(repo, "pr merge --yes")).toMatchObject(refusal(6, "is a draft"));
  expect(await tryIn(repo, "pr edit --base none")).toMatchObject(refusal(3, "no branch none"));
  await forge.skein(["pr", "edit", "-t", "Better", "-b", "Fixes #1", "-B", "main"], repo.folder);
  await skein(repo, "pr edit --base main");
  expect(await skein(repo, "pr view !1")).toMatch(
    /^Better !1\ndraft,.*into main, round 1\n.*Closes: #1 Missing/s,
  );
  expect(await skein(repo, "pr ready")).toContain("!1 is ready for review");
  await skein(repo, "pr ready --undo");
  expect((await repo.details(1)).pull.isDraft).toBe(true);
  await skein(repo, "pr ready");

  await repo.commit({ "c.txt": "c\n" }, "Add c");
  await repo.git("push", "origin", "topic");
  expect(await skein(repo, "pr view")).toContain("Its branch has moved");
  expect(await json(repo, "pr status")).toMatchObject({
    currentBranch: { number: 1, hasMoved: true, checks: "none" },
    createdBy: [{ number: 1 }],
  });
  expect(await tryIn(repo, "pr merge --yes")).toMatchObject(refusal(6, "--round 1"));
  expect(await tryIn(repo, "pr merge --yes --round 0")).toMatchObject(refusal(6, "at round 1"));
  expect(await skein(repo, "pr merge --yes --round 1 --merge")).toContain("Merged !1 as");
  await repo.git("fetch", "origin");
  expect(await repo.git("log", "-1", "--format=%s", "origin/main")).toBe(
    "Merge pull !1 from topic",
  );
  expect(await tryIn(repo, "pr ready --undo")).toMatchObject(refusal(6, "is merged"));
});

test("a merge takes the allowed method, is judged by it, and says if it changes nothing", async () => {
  const repo = await newTarget({ "a.txt": lines() });
  await pushTopic(repo, { "a.txt": lines({ 5: "tried" }) });
  await repo.commit({ "a.txt": lines({ 5: "same" }) }, "Settle");
  await repo.git("push", "origin", "topic");
  await skein(repo, "pr create --fill");
  await repo.git("switch", "main");
  await repo.commit({ "a.txt": lines({ 5: "same" }) }, "Settle it here too");
  await repo.git("push", "origin", "main");
  expect(await tryIn(repo, "pr merge 1 --yes")).toMatchObject(
    refusal(6, "a.txt conflicts; --squash would work"),
  );
  await skein(repo, "repo edit --no-enable-rebase-merge --no-enable-merge-commit");
  expect(await tryIn(repo, "repo edit --no-enable-squash-merge")).toMatchObject({ code: 2 });
  expect(await tryIn(repo, "pr merge 1 --yes -m")).toMatchObject(refusal(6, "It allows --squash."));
  expect(await skein(repo, "pr merge 1 --yes")).toContain("had these changes already");
});

test("checks give their verdict as the exit code, and --auto waits for them", async () => {
  const repo = await newTarget({ ".tangled/workflows/test.yml": onPulls("test -f c.txt") });
  await skein(repo, "repo edit --protect main --require-ci");
  await pushTopic(repo);
  await skein(repo, "pr create --fill");
  expect(await tryIn(repo, "pr checks --watch")).toMatchObject(refusal(1, "test.yml: failed"));
  await repo.commit({ "c.txt": "c\n" }, "Add c");
  await repo.git("push", "origin", "topic");
  await skein(repo, "pr resubmit");
  await skein(repo, "pr ready --undo");
  expect(await skein(repo, "pr checks --watch")).toContain("Round 1 of !1: success");
  expect(await tryIn(repo, "pr checks --round 0")).toMatchObject({ code: 1 });

  expect(await skein(repo, "pr merge --auto --squash --yes")).toContain("!1 will be merged");
  expect(await skein(repo, "pr view")).toContain(`by squash, for ${forge.owner.handle}`);
  await skein(repo, "pr merge --disable-auto");
  expect(await json(repo, "pr view")).not.toHaveProperty("autoMerge");
  await skein(repo, "pr merge --auto --yes");
  await skein(repo, "pr ready");
  await expect.poll(async () => (await repo.details(1)).pull.state, SOON).toBe("merged");
});

test("another's pull is not mine to edit, and its checks wait for approval", async () => {
  const repo = await newTarget({ "a.txt": lines(), ".tangled/workflows/t.yml": onPulls("true") });
  await openPatch(repo);
  for (const words of ["pr edit 1 --title Mine", "pr ready 1 --undo"])
    expect(await tryIn(repo, words)).toMatchObject(refusal(5, "only its author"));
  expect(await tryIn(repo, "pr checks 1 --watch")).toMatchObject(refusal(3, "approve-run 1"));
});

test("another's pull from my branch neither blocks mine nor is chosen over it", async () => {
  const repo = await newTarget({ "a.txt": lines() });
  await pushTopic(repo);
  await repo.open(author.session, { source: repo.branch("topic") });
  await skein(repo, "pr create --fill");
  await repo.open(author.session, { source: repo.branch("topic") });
  expect(await json(repo, "pr view")).toMatchObject({ number: 2 });
  expect(await tryIn(repo, "pr create --fill")).toMatchObject(refusal(6, "/pulls/2"));
});

test("git says which branch and which remote are meant", async () => {
  const repo = await newTarget({ "a.txt": lines() });
  const source = async () => (await json(repo, "pr view")).source;
  const start = async (name: string, from: string) => {
    await repo.git("switch", "--create", name, from);
    await repo.commit({ [name]: name }, `Add ${name}`);
  };
  await start("fix", "origin/main");
  expect(await tryIn(repo, "pr create --fill")).toMatchObject(refusal(3, "push -u origin fix"));
  // The remote's own `fix` is someone else's work.
  const stranger = await repo.git("commit-tree", "-p", "main", "-m", "Other", "main^{tree}");
  await repo.git("push", "origin", `${stranger}:refs/heads/fix`);
  await repo.git("push", "-u", "origin", "fix:me/fix");
  await repo.git("tag", "fix");
  await skein(repo, "pr create --fill");
  expect(await source()).toMatchObject({ branch: "me/fix" });
  await repo.commit({ more: "more" }, "Add more");
  expect(await skein(repo, "pr resubmit --dry-run")).toContain("not pushed");

  await start("next", "origin/me/fix");
  await repo.git("push", "origin", "next");
  await skein(repo, "pr create --fill --base me/fix");
  expect(await source()).toMatchObject({ branch: "next" });
  await repo.git("config", "push.default", "upstream");
  expect(await source()).toMatchObject({ branch: "me/fix" });
  await repo.git("config", "--unset", "push.default");

  const copy = `${repo.name}-copy`;
  await skein(repo, `repo fork --fork-name ${copy}`);
  const origin = await repo.git("remote", "get-url", "origin");
  await repo.git("remote", "add", "mine", origin.replace(repo.name, copy));
  await start("both", "origin/main");
  await repo.git("push", "origin", "both");
  await repo.git("config", "remote.pushDefault", "mine");
  await repo.git("push", "mine", "both");
  await skein(repo, "pr create --fill");
  expect(await source()).toMatchObject({ branch: "both", name: copy });
});

test("a branch that tracks a contributor's fork means their pull", async () => {
  const repo = await newTarget({ "a.txt": lines() });
  const { fork, seen } = await openFromFork(repo);
  await repo.git(
    "remote",
    "add",
    "theirs",
    `${seen.pull.source!.knotUrl}/${author.did}/${fork.name}`,
  );
  await repo.git("fetch", "theirs");
  await repo.git("switch", "--create", "look", "theirs/fix/#1");
  expect(await json(repo, "pr view")).toMatchObject({ number: 1 });
});

test("a stack keeps the title and text that were typed", async () => {
  const repo = await newTarget({ "a.txt": lines() });
  await pushChanges(repo, "k", "l");
  await skein(repo, "pr create --stack --title Letters --body Why");
  expect(await repo.pulls()).toMatchObject([{ title: "Add l" }, { title: "Letters", body: "Why" }]);
});

test("--auto waits for CI that has not passed, though no rule requires it", async () => {
  const repo = await newTarget({ "a.txt": lines(), ".tangled/workflows/t.yml": onPulls("false") });
  await openPatch(repo);

  expect(await skein(repo, "pr merge 1 --auto --yes")).toContain("!1 will be merged");

  await skein(repo, "pr merge 1 --disable-auto");
  expect((await repo.details(1)).pull.state).toBe("open");
});
