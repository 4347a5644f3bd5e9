// Reviewing a pull in a browser that runs no scripts.
import { Session } from "@skein/atproto/session";
import { XrpcClient } from "@skein/atproto/xrpc/client";
import { applySuggestion } from "@skein/forge/pulls/apply-suggestion";
import { commentOnPull, editComment, PULL_COMMENT } from "@skein/forge/pulls/comment";
import { resubmitPull } from "@skein/forge/pulls/open";
import { newKey, sendReview } from "@skein/forge/pulls/review";
import type { Page } from "playwright-core";
import { afterAll, expect, test } from "vitest";
import { pageFaults } from "../support/accessibility.ts";
import { SOON } from "../support/knot.ts";
import {
  appview,
  author,
  diffLines,
  forge,
  lines,
  look,
  newTarget,
  openFromFork,
  openPatch,
  ownerPage,
  page,
  pushChanges,
  resubmitPatch,
  type Target,
} from "../support/pulls.ts";
import { openPage } from "../support/browser.ts";
import { submit, textAt } from "../support/sign-in.ts";

const sameSignIn = async (from: Page, javaScriptEnabled: boolean) =>
  openPage({
    baseURL: forge.network.appview,
    storageState: await from.context().storageState(),
    javaScriptEnabled,
  });
const reviewer = await sameSignIn(ownerPage, false);
const scriptedAuthor = await sameSignIn(page, true);
afterAll(() => Promise.all([reviewer, scriptedAuthor].map((each) => each[Symbol.asyncDispose]())));

/** Checks a page wide and on a phone. The check itself needs scripts. */
async function inspect(shown: Page, url: string, name: string) {
  await shown.goto(url.replace(/#.*/, ""));
  for (const width of [375, 1280]) {
    await shown.setViewportSize({ width, height: 800 });
    await look(shown, `${name}-${width}`);
    expect(await pageFaults(shown)).toEqual([]);
  }
}

async function follow(shown: Page, link: string, nth = 0) {
  await shown.getByRole("link", { name: link, exact: true }).nth(nth).click();
  await shown.waitForLoadState();
}

async function addToReview(number: number, body: string) {
  await reviewer.locator(`#file-1-R${number}`).click();
  return submit(reviewer, "Add to review", { [`Comment on line ${number}`]: body });
}

/** Reads a button's form, to post it later as a tab that stayed open would. Posting gives the next page. */
async function keepForm(shown: Page, button: string, typed: Record<string, string> = {}) {
  const has = shown.getByRole("button", { name: button, exact: true });
  const element = shown.locator("form", { has }).first();
  const [action, referer] = [(await element.getAttribute("action"))!, shown.url()];
  const form = { ...typed };
  for (const input of await element.locator("input[type=hidden]").all())
    form[(await input.getAttribute("name"))!] = await input.inputValue();
  return async (by = shown) => {
    const csrf = await by.locator("input[name=csrf]").first().inputValue();
    return (
      await by.request.post(action, {
        form: { ...form, csrf },
        headers: { referer, accept: "text/html" },
      })
    ).text();
  };
}

const posted = async (repo: Target) => {
  const { uri } = (await repo.details(1)).pull;
  const records = (await repo.session.list(PULL_COMMENT)).filter(({ value }) => value.pull === uri);
  return records.map(({ value }) => value.body).reverse();
};

const newsOf = async (repo: Target) => {
  const { notifications } = await author.session
    .service("appview", forge.network.appview)
    .query("dev.skein.appview.listNotifications", {});
  return notifications.filter(({ title }) => title.startsWith(repo.name)).map(({ kind }) => kind);
};

async function suggest(repo: Target, path: string, number: number, text: string, round?: number) {
  const uri = await commentOnPull(repo.session, (await repo.details(1)).pull, {
    body: `Perhaps:\n\`\`\`suggestion\n${text}\n\`\`\``,
    line: { path, side: "new", number },
    round,
  });
  const find = async () => (await repo.details(1)).comments.find((each) => each.uri === uri);
  await expect.poll(find, SOON).toBeDefined();
  return (await find())!;
}

const awaitRounds = (repo: Target, count: number) =>
  expect.poll(async () => (await repo.details(1)).pull.rounds, SOON).toHaveLength(count);

test("pending comments are private, outlast a new round, and go out once, as one notification", async () => {
  const repo = await newTarget({ "a.txt": lines() });
  const { fork, seen } = await openFromFork(repo);
  const url = `${repo.page}/pulls/1`;
  await reviewer.goto(`${url}?diff=split`);
  await addToReview(4, "Second thoughts.");
  await submit(reviewer, "Discard");
  await addToReview(5, "Make it beter.");
  expect(reviewer.url()).toContain("diff=split");
  await reviewer.locator(".pending summary").click();
  await submit(reviewer, "Save", { "Your pending comment": "Make it better." });
  await reviewer.locator("#file-1-R6").click();
  const add = await keepForm(reviewer, "Add to review", { body: `And this, @${author.handle}.` });
  await Promise.all([add(), add()]);
  expect(await textAt(reviewer, url)).toContain("also sends your 2 pending comments");
  await inspect(ownerPage, url, "pending");

  const discard = await keepForm(reviewer, "Discard");
  expect(await textAt(page, url)).not.toContain("Make it better");
  await discard(page);
  expect(await posted(repo)).toEqual([]);
  await fork.commit({ "a.txt": lines({ 5: "better" }) });
  await fork.git("push", "origin", "HEAD");
  await resubmitPull(author.session, seen);
  await awaitRounds(repo, 2);
  expect(await textAt(reviewer, url)).toMatch(/On a.txt:5 in round 0[^]*Make it better/);

  const send = await keepForm(reviewer, "Send review", {
    body: "Nearly.",
    verdict: "requestChanges",
  });
  await Promise.all([send(), send()]);
  await addToReview(7, "For later.");
  expect(await send()).toContain("Nothing was left to send");
  expect(await posted(repo)).toEqual([
    "**On `a.txt`, new line 5 of round 0:**\n\nMake it better.",
    `**On \`a.txt\`, new line 6 of round 0:**\n\nAnd this, @${author.handle}.`,
    "**Requests changes to round 1.**\n\nNearly.",
  ]);
  expect(await newsOf(repo)).toEqual(["review"]);
  expect(await textAt(reviewer, url)).toContain("also sends your 1 pending comment.");
});

test("a review that fails half way keeps the rest, and what was typed", async () => {
  const repo = await newTarget({ "a.txt": lines() });
  await openFromFork(repo);
  await reviewer.goto(`${repo.page}/pulls/1`);
  for (const number of [4, 5, 6]) await addToReview(number, `About ${number}.`);
  // A damaged record under the second comment's key makes that write fail.
  const rkey = (await reviewer.locator(".pending").nth(1).getAttribute("id"))!.split("-")[1]!;
  const address = { repo: repo.session.did, collection: PULL_COMMENT, rkey };
  await repo.session.pds.procedure("com.atproto.repo.putRecord", { ...address, record: {} });
  expect(await submit(reviewer, "Approve", { "Comment on round 0": "Good." })).toMatch(
    /1 of 3 line comments went out[^]*your 2 pending comments/,
  );
  expect((await repo.details(1)).reviews).toEqual([]);

  await repo.session.delete(PULL_COMMENT, rkey);
  expect(await submit(reviewer, "Approve")).toContain("approved round 0");
  const bodies = (await repo.details(1)).comments.map(({ body }) => body);
  expect(bodies).toEqual(["About 4.", "About 5.", "About 6.", "Good."]);
  expect(await newsOf(repo)).toEqual(["review"]);
});

test("a review is posted once when the PDS's answer is lost, and not at all if a part is refused", async () => {
  const repo = await newTarget({ "a.txt": lines() });
  const { pull } = await openPatch(repo);
  const { pds } = forge.network;
  const { accessJwt } = await new XrpcClient(pds, { name: "PDS" }).procedure(
    "com.atproto.server.createSession",
    { identifier: forge.owner.did, password: forge.owner.password },
  );
  let writes = 0;
  const lossy = new XrpcClient(pds, {
    name: "PDS",
    token: () => accessJwt,
    async fetch(url, init) {
      const response = await fetch(url, init);
      if (init?.method === "POST" && ++writes === 2) throw new Error("connection lost");
      return response;
    },
  });
  const session = new Session(forge.owner, lossy);
  const comments = [1, 2].map((number) => ({
    key: newKey(),
    body: `About ${number}.`,
    line: { path: "a.txt", side: "new" as const, number },
  }));
  const review = { key: newKey(), comments, summary: { key: newKey(), body: "Done." } };
  const empty = { ...review, summary: { ...review.summary, body: "" } };
  await expect(sendReview(session, pull, empty)).rejects.toThrow("empty");
  expect(writes).toBe(0);
  await expect(sendReview(session, pull, review)).rejects.toThrow("connection lost");
  await sendReview(session, pull, review);
  await expect.poll(async () => (await repo.details(1)).comments, SOON).toHaveLength(3);
  expect(await posted(repo)).toHaveLength(3);
  expect(await newsOf(repo)).toEqual(["review"]);
});

test("the author applies suggestions to a fork's branch, each once, unless the line has changed", async () => {
  const repo = await newTarget({ "a.txt": lines() });
  const { fork } = await openFromFork(repo);
  const url = `${repo.page}/pulls/1`;
  await reviewer.goto(url);
  await reviewer.locator("#file-1-R5").click();
  await follow(reviewer, "Start from a suggested change");
  expect(await reviewer.getByLabel("Comment on line 5").inputValue()).toBe(
    "```suggestion\ngood\n```",
  );
  await inspect(ownerPage, reviewer.url(), "suggest");
  const typed = "Say more:\n```suggestion\ngood\nand <true>\n```";
  expect(await submit(reviewer, "Add comment", { "Comment on line 5": typed })).not.toContain(
    "Apply",
  );
  expect(await reviewer.locator(".suggestion td").allInnerTexts()).toEqual([
    "good",
    "good",
    "and <true>",
  ]);
  const [moved, stale] = [
    await suggest(repo, "a.txt", 7, "line seven"),
    await suggest(repo, "a.txt", 8, "8"),
  ];
  await inspect(scriptedAuthor, url, "suggestions");

  await page.goto(url);
  const apply = await keepForm(page, "Apply suggestion");
  expect(await apply(reviewer)).toContain("Only its author can apply");
  await Promise.all([apply(), apply()]);
  expect(await apply()).toContain("has this change already");
  await awaitRounds(repo, 2);
  await fork.git("pull", "origin", "fix/#1");
  expect(await fork.git("log", "-1", "--format=%an%n%B")).toBe(
    `${author.handle}\nApply a suggestion by ${forge.owner.handle}\n\nCo-authored-by: ${forge.owner.handle} <${forge.owner.did}>`,
  );
  expect((await repo.details(1)).pull.rounds[1]!.sha).toBe(await fork.git("rev-parse", "HEAD"));

  await page.goto(url);
  expect(await page.locator(".suggestion td:visible").allInnerTexts()).toEqual([
    "line 7",
    "line seven",
    "line 8",
    "8",
  ]);
  await editComment(repo.session, moved.uri.split("/").at(-1)!, {
    body: "```suggestion\nVII\n```",
  });
  await expect.poll(async () => JSON.stringify(await repo.details(1)), SOON).toContain("VII");
  expect(await submit(page, "Apply suggestion")).toContain("edited since you loaded it");
  expect(await submit(page, "Apply suggestion")).toContain("applied, in round 2");
  await fork.git("pull", "origin", "fix/#1");
  const both = { 5: "good\nand <true>", 7: "VII" };
  expect(await fork.git("show", "HEAD:a.txt")).toBe(lines(both).trim());

  await fork.commit({ "a.txt": lines({ ...both, 8: "eight" }) });
  await fork.git("push", "origin", "HEAD");
  expect(await submit(page, "Apply suggestion")).toContain("Line 8 of a.txt has changed since");
  // With the commit made and no round for it, as after a failure of the PDS, only the round is added.
  const tip = await fork.commit({ "a.txt": lines({ ...both, 8: "8" }) });
  await fork.git("push", "origin", "HEAD");
  await applySuggestion(author.session, await repo.details(1), stale);
  await awaitRounds(repo, 4);
  expect((await repo.details(1)).pull.rounds[3]!.sha).toBe(tip);
});

test.for(["branch", "patch"])(
  "a suggestion for a %s keeps CRLF and a missing last newline",
  async (kind) => {
    const path = "naïve file.txt";
    const repo = await newTarget({ [path]: "one\r\ntwo\r\nthree" });
    await repo.git("switch", "--create", "work");
    await repo.commit({ [path]: "one\r\n2\r\nthree" });
    await repo.git("push", "origin", "work");
    const source = kind === "patch" ? repo.bytes("diff", "main") : repo.branch("work");
    await repo.open(repo.session, { title: "Count", source });
    for (const [index, text] of ["1\n1.5", "3\n4"].entries()) {
      const comment = await suggest(repo, path, 1 + 2 * index, text, 0);
      await applySuggestion(repo.session, await repo.details(1), comment);
      await awaitRounds(repo, index + 2);
    }
    await repo.merge(await repo.details(1));
    await repo.git("fetch", "origin");
    expect(String(repo.bytes("show", `origin/main:${path}`))).toBe("1\r\n1.5\r\n2\r\n3\r\n4");
    expect(await repo.git("log", "-1", "--format=%an <%ae>", "origin/main")).toBe(
      `${forge.owner.handle} <${forge.owner.did}>`,
    );
  },
);

test("a suggestion for a pasted patch credits its reviewer, and another's branch or a stack is refused", async () => {
  const repo = await newTarget({ "a.txt": lines() });
  await openPatch(repo);
  await suggest(repo, "a.txt", 1, "first");
  await page.goto(`${repo.page}/pulls/1`);
  expect(await submit(page, "Apply suggestion")).toMatch(/in round 1[^]*Resolved/);
  await repo.merge(await repo.details(1));
  await repo.git("pull", "origin", "main");
  expect(await repo.git("log", "-2", "--format=%s %(trailers:valueonly,separator=)")).toBe(
    `Apply a suggestion by ${forge.owner.handle} ${forge.owner.handle} <${forge.owner.did}>\nAnother first line`,
  );

  const foreign = await newTarget({ "a.txt": lines() });
  await pushChanges(foreign, "k");
  await foreign.open(author.session, { source: foreign.branch("stack") });
  const wish = await suggest(foreign, "k", 1, "K");
  await expect(applySuggestion(author.session, await foreign.details(1), wish)).rejects.toThrow(
    /access denied/,
  );

  const stacked = await newTarget({ "a.txt": lines() });
  await pushChanges(stacked, "k");
  await stacked.open(stacked.session, { source: stacked.branch("stack"), asStack: true });
  const comment = await suggest(stacked, "k", 1, "K");
  await expect(applySuggestion(stacked.session, await stacked.details(1), comment)).rejects.toThrow(
    "In a stack",
  );
});

test("a viewed file is folded for one person until its diff changes, and a reviewer sees what is new", async () => {
  const repo = await newTarget({ "a.txt": lines(), "b.txt": lines() });
  await repo.git("switch", "--create", "work");
  await repo.commit({ "a.txt": lines({ 20: "a" }), "b.txt": lines({ 20: "b" }) });
  await repo.git("push", "origin", "work");
  const seen = await repo.open(author.session, { source: repo.branch("work") });
  const url = `${repo.page}/pulls/1`;
  const openFiles = (shown: Page) =>
    shown.locator("details[open] > .file-summary > code").allInnerTexts();
  await reviewer.goto(url);
  await follow(reviewer, "Show 16 lines");
  await submit(reviewer, "Mark as viewed");
  const markInOldTab = await keepForm(reviewer, "Mark as viewed");
  expect(await submit(reviewer, "Mark as viewed")).toContain("2 viewed");
  expect(await submit(reviewer, "Approve")).not.toContain("Changes since my review");
  expect(await openFiles(reviewer)).toEqual([]);
  await page.goto(url);
  expect(await openFiles(page)).toEqual(["a.txt", "b.txt"]);

  // The target moves the lines of a.txt, which changes nothing in that file's diff.
  await repo.git("switch", "main");
  await repo.commit({ "a.txt": `top\n${lines()}` });
  await repo.git("rebase", "main", "work");
  for (const [index, text] of ["bb", "bbb"].entries()) {
    await repo.commit({ "b.txt": lines({ 20: text }) });
    await repo.git("push", "--force", "origin", "main", "work");
    await resubmitPull(author.session, index ? await repo.details(1) : seen);
    await awaitRounds(repo, index + 2);
  }
  await markInOldTab();
  expect(await textAt(reviewer, url)).toContain("Changed since you viewed it");
  expect(await openFiles(reviewer)).toEqual(["b.txt"]);
  await inspect(ownerPage, url, "viewed");
  await reviewer.locator("#file-1 > summary").click();
  await submit(reviewer, "Mark as not viewed");
  expect(await openFiles(reviewer)).toEqual(["a.txt", "b.txt"]);
  await follow(reviewer, "Changes since my review");
  expect(await diffLines(reviewer)).toEqual(["b", "bbb"]);
});

test("commits, comparisons and pulls show more context, changed words and line endings", async () => {
  const code = (changed: string) =>
    Array.from({ length: 150 }, (_, index) => {
      const name = index === 49 || index === 109 ? changed : "value";
      return `const n${index + 1} = read("${name}", ${index + 1});\n`;
    }).join("");
  const repo = await newTarget({ "a.js": code("value"), "dos.txt": "one\ntwo\n" });
  await repo.git("switch", "--create", "work");
  const id = await repo.commit({ "a.js": code("other"), "dos.txt": "one\r\ntwo\r\n" });
  await repo.git("push", "origin", "work");
  await repo.open(author.session, { source: repo.branch("work") });
  const shownLines = () => reviewer.locator("#file-1 a[id^=file-1-R]").count();
  for (const path of [`commit/${id}`, "compare/main...work", "pulls/1"])
    for (const layout of ["unified", "split"]) {
      expect(await textAt(reviewer, `${repo.page}/${path}?diff=${layout}`)).toContain(
        "line endings: LF → CRLF",
      );
      expect(await reviewer.locator("td.deleted.lf, td.added.crlf").count()).toBe(4);
      expect(await reviewer.locator("mark").allInnerTexts()).toEqual([
        "value",
        "other",
        "value",
        "other",
      ]);
      expect(await shownLines()).toBe(14);
      await follow(reviewer, "Show more");
      expect(await shownLines()).toBe(34);
      if (path === "pulls/1") await inspect(ownerPage, reviewer.url(), `diff-${layout}`);
      await follow(reviewer, "Show 53 lines");
      await follow(reviewer, "Show 37 lines");
      expect(await shownLines()).toBe(124);
      expect(await reviewer.locator("tr:has(#file-1-R150)").innerText()).toContain("n150 ");
      expect(reviewer.url()).toContain(`diff=${layout}`);
    }
  expect(await addToReview(80, "Far from the change.")).toMatch(
    /n80 [^]*Far from the change[^]*n81 /,
  );
});

test("an interdiff compares the patches when a round did not apply", async () => {
  const repo = await newTarget({ "a.txt": lines() });
  const seen = await openPatch(repo, "no such line");
  expect(seen.builds[0]!.kept.fault).toBeDefined();
  await resubmitPatch(repo, seen, "line 1", "1st");
  const url = `${repo.page}/pulls/1/round/1/interdiff`;
  expect(await textAt(page, url)).toContain("compares the text of their patches");
  expect(await diffLines(page)).toEqual(["-no such line", "-line 1"]);
  await inspect(ownerPage, url, "interdiff-of-patches");
  const back = { repo: repo.path, number: 1, from: 1, to: 0 };
  const text = await (await appview.download("dev.skein.appview.getPullInterdiff", back)).text();
  expect(text).toMatch(/^A round did not apply[^]*\n--line 1\n\+-no such line\n \+1st\n/);
});

test("typed text outlasts a link, and is shown with the error when its form is gone", async () => {
  const repo = await newTarget({ "a.txt": lines() });
  const { seen } = await openFromFork(repo);
  const comment = await commentOnPull(author.session, seen.pull, { body: "A question" });
  await expect.poll(() => textAt(ownerPage, `${repo.page}/pulls/1`), SOON).toContain("A question");
  await ownerPage.getByLabel("Comment on round 0").fill("A summary");
  await ownerPage.locator("#file-1-R5").click();
  await ownerPage.getByLabel("Comment on line 5").fill("Try this.");
  await follow(ownerPage, "Start from a suggested change");
  await ownerPage.waitForURL(/suggest=yes/);

  expect(await ownerPage.getByLabel("Comment on line 5").inputValue()).toMatch(
    /^Try this.\n\n```suggestion/,
  );
  expect(await submit(ownerPage, "Comment")).toContain("A summary");
  expect(await ownerPage.getByLabel("Comment on round 0").inputValue()).toBe("");

  await ownerPage.locator("summary", { hasText: "Answer" }).first().click();
  await author.session.delete(PULL_COMMENT, comment.split("/").at(-1)!);
  await expect.poll(async () => (await repo.details(1)).comments, SOON).toHaveLength(1);
  await submit(ownerPage, "Answer", { "Your answer": "My long answer" });
  expect(await ownerPage.getByLabel("What you typed").inputValue()).toBe("My long answer");
});

test("a comment on a line outside the hunks is shown under that line", async () => {
  const repo = await newTarget({ "a.txt": lines() });
  const { pull } = await openPatch(repo);
  const line = { path: "a.txt", side: "new" as const, number: 20 };
  await commentOnPull(repo.session, pull, { body: "Far away", line });

  await expect
    .poll(() => textAt(reviewer, `${repo.page}/pulls/1`), SOON)
    .toMatch(/line 20[^]*Far away/);
});
