import { commentOnPull } from "@skein/forge/pulls/comment";
import { editPull } from "@skein/forge/pulls/edit";
import { openPull, resubmitPull } from "@skein/forge/pulls/open";
import { changeReviewers } from "@skein/forge/pulls/review-requests";
import { expect, test } from "vitest";
import { newUser, SOON, type User } from "../support/knot.ts";
import {
  appview,
  author,
  far,
  firstLinePatch,
  forge,
  lines,
  look,
  newTarget,
  openPatch,
  ownerPage,
  page,
  type Target,
} from "../support/pulls.ts";

const [ann, bob] = [await newUser(forge), await newUser(forge)];
const ask = (...people: { did: string }[]) => ({ add: people.map(({ did }) => did), delete: [] });
const addFile = (path: string) =>
  Buffer.from(`--- /dev/null\n+++ b/${path}\n@@ -0,0 +1 @@\n+* @${author.handle}\n`);

const expectAwaited = (path: string, ...people: { did: string }[]) =>
  expect
    .poll(async () => {
      const { pulls } = await appview.query("dev.skein.appview.listPulls", { repo: path });
      return pulls[0]?.requestedReviewers?.map(({ did }) => did).toSorted();
    }, SOON)
    .toEqual(people.map(({ did }) => did).toSorted());

async function timesAsked({ session }: User, repo: Target) {
  const { notifications } = await session
    .service("appview", forge.network.appview)
    .query("dev.skein.appview.listNotifications", {});
  return notifications.filter(
    ({ kind, title }) => kind === "reviewRequest" && title.startsWith(`${repo.name}!1`),
  ).length;
}

async function awaiting(repo: Target, { handle: reviewer }: User) {
  const { pulls } = await appview.query("dev.skein.appview.listPulls", {
    repo: repo.path,
    reviewer,
  });
  return pulls.map(({ number }) => number);
}

async function approve({ session }: User, repo: Target) {
  await commentOnPull(session, (await repo.details(1)).pull, { body: "", verdict: "approve" });
}

async function lookAtBothWidths(name: string) {
  await look(ownerPage, name);
  const size = ownerPage.viewportSize()!;
  await ownerPage.setViewportSize({ width: 375, height: 800 });
  await look(ownerPage, `${name}-narrow`);
  expect(await ownerPage.evaluate("document.documentElement.scrollWidth")).toBe(375);
  await ownerPage.setViewportSize(size);
}

test("someone is asked on the site, hears of it once, and is awaited until they review", async () => {
  const repo = await newTarget({ "a.txt": lines() });
  const { pull } = await openPatch(repo);
  const askFor = async (name: string) => {
    await page.getByLabel("Reviewer").fill(name);
    await page.getByRole("button", { name: "Ask", exact: true }).click();
    return page.locator("main").innerText();
  };
  await page.goto(pull.url);
  expect(await askFor("nobody.test")).toContain('No account is named "nobody.test"');
  expect(await askFor(author.handle)).toContain("author cannot review");
  expect(await askFor(`@${ann.handle}`)).toContain("is asked for a review");
  await page.getByRole("button", { name: "Withdraw" }).click();
  await expectAwaited(repo.path);
  await askFor(ann.handle);
  await askFor(ann.handle);
  expect(await awaiting(repo, ann)).toEqual([1]);
  expect(await timesAsked(ann, repo)).toBe(1);

  await approve(ann, repo);
  await expectAwaited(repo.path);
  expect(await awaiting(repo, ann)).toEqual([]);
  await ownerPage.goto(pull.url);
  await ownerPage.getByRole("button", { name: "Ask again" }).click();
  await expectAwaited(repo.path, ann);
  expect(await timesAsked(ann, repo)).toBe(2);

  await askFor(forge.owner.handle);
  await repo.open(author.session, { title: "Unasked", source: addFile("b") });
  await ownerPage.goto(`${forge.network.appview}/${repo.path}/pulls`);
  await ownerPage.getByRole("link", { name: "Awaiting your review" }).click();
  await ownerPage.waitForURL(/reviewer=/);
  expect(await ownerPage.locator(".issues a.title").allInnerTexts()).toEqual([pull.title]);
  await lookAtBothWidths("awaiting");

  await page.goto(pull.url);
  await repo.merge(await repo.details(1));
  await expect.poll(async () => (await repo.details(1)).pull.state, SOON).toBe("merged");
  expect(await askFor(bob.handle)).toContain("The pull is merged.");
  expect(await awaiting(repo, ann)).toEqual([]);
});

test("a stranger's request counts for nothing, and a collaborator's only while they are one", async () => {
  const repo = await newTarget({ "a.txt": lines() });
  const { pull } = await openPatch(repo);
  await changeReviewers(bob.session, pull.uri, ask(ann));
  await changeReviewers(author.session, pull.uri, ask(forge.owner));
  await expectAwaited(repo.path, forge.owner);
  expect(await timesAsked(ann, repo)).toBe(0);
  const grant = { repo: repo.uri, subject: bob.did, createdAt: new Date().toISOString() };
  const rkey = await repo.session.create("sh.tangled.repo.collaborator", grant);
  await expectAwaited(repo.path, forge.owner, ann);
  await repo.session.delete("sh.tangled.repo.collaborator", rkey);
  await expectAwaited(repo.path, forge.owner);
});

test("the command line asks, withdraws and lists", async () => {
  const repo = await newTarget({ "a.txt": lines() });
  const skein = async (words: string) => (await forge.skein(words.split(" "), repo.folder)).output;
  await openPatch(repo);
  expect(await skein("pr comment 1 --path a.txt --line 1 -b Hm")).toContain("/pulls/1");
  await skein(`pr edit 1 --add-reviewer @me,${ann.handle}`);
  await skein(`pr edit 1 --remove-reviewer ${ann.handle}`);
  expect(await skein("pr view 1")).toContain(`Awaiting: ${forge.owner.handle}\n`);
  await repo.git("switch", "--create", "topic");
  await repo.commit({ b: "b" }, "Add b");
  await repo.git("push", "origin", "topic");
  expect(await skein("pr create --fill --reviewer @me")).toContain("author cannot review");
  await skein(`pr create --fill --reviewer ${bob.handle}`);
  expect(await skein(`pr list --reviewer ${bob.handle}`)).toMatch(/^2\topen\tAdd b[^\n]*\n$/);
  expect(await skein("pr status")).toMatch(/Awaiting your review\n {2}!1 Another[^\n]*\n$/);
});

test("a draft asks nobody until it is ready", async () => {
  const repo = await newTarget({ "a.txt": lines(), "docs/CODEOWNERS": `*.txt ${bob.did}\n` });
  await repo.git("switch", "--create", "topic");
  await repo.git("mv", "a.txt", "a.md");
  await repo.commit({}, "Rename it");
  await repo.git("push", "origin", "topic");
  const source = repo.branch("topic");
  const { pull } = await repo.open(author.session, { title: "Early", source, draft: true });
  await changeReviewers(author.session, pull.uri, ask(ann));
  await expectAwaited(repo.path, ann);
  expect([await timesAsked(ann, repo), await awaiting(repo, ann)]).toEqual([0, []]);
  await editPull(author.session, pull, { draft: false });
  await expectAwaited(repo.path, ann, bob);
  expect([await timesAsked(ann, repo), await timesAsked(bob, repo)]).toEqual([1, 1]);
});

test("each round asks the owners that the target branch names, and bad lines are shown", async () => {
  const repo = await newTarget({
    "a.txt": lines(),
    ".github/CODEOWNERS": `* @${forge.owner.handle}\n`,
    CODEOWNERS: `* @${bob.handle}\n*.txt @${ann.handle} @${author.handle} @nobody.test\n*.[ch] @${bob.handle}\n`,
  });
  const { pull } = await openPatch(repo);
  await expect.poll(() => timesAsked(ann, repo), SOON).toBe(1);
  await expectAwaited(repo.path, ann);
  await approve(ann, repo);
  await expectAwaited(repo.path);

  const ownFile = addFile(".tangled/CODEOWNERS");
  const both = Buffer.concat([Buffer.from(firstLinePatch("line 1", "First")), ownFile]);
  await resubmitPull(author.session, await repo.details(1), both);
  await expectAwaited(repo.path, ann, bob);
  expect([await timesAsked(ann, repo), await timesAsked(bob, repo)]).toEqual([2, 1]);

  await ownerPage.goto(pull.url);
  await ownerPage.getByText("CODEOWNERS has 2 problems").click();
  expect(await ownerPage.locator(".owner-faults").innerText()).toMatch(
    /Line 2: No account is named nobody.test.\s+Line 3: Ranges/,
  );
  await lookAtBothWidths("owners");
  await ownerPage.getByRole("button", { name: `Withdraw the request to ${bob.handle}` }).click();
  await expectAwaited(repo.path, ann);
});

test("owners are asked once a knot that was down is back", async () => {
  const repo = await far.newRepo();
  await repo.commit({ ".tangled/CODEOWNERS": `* @${ann.handle}\n` });
  await repo.git("push", "origin", "main");
  const path = `${author.did}/${repo.name}`;
  await far.stop();
  const target = { uri: repo.uri, name: repo.name, knotUrl: far.url, branch: "main" };
  await openPull(bob.session, { target, title: "Meanwhile", source: addFile("b") });
  const details = () => appview.query("dev.skein.appview.getPull", { repo: path, number: 1 });
  await expect
    .poll(async () => (await details()).codeOwners?.faults[0]?.message, SOON)
    .toContain("The owners could not be found.");
  await far.restart();
  await expectAwaited(path, ann);
  expect((await details()).codeOwners).toMatchObject({ faultCount: 0 });
});
