import { createHash } from "node:crypto";
import { readFile, writeFile } from "node:fs/promises";
import { once } from "node:events";
import { createServer, request } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { commentOnPull } from "@skein/forge/pulls/comment";
import { approveRun, mergePull } from "@skein/forge/pulls/merge";
import { resubmitPull } from "@skein/forge/pulls/open";
import { XrpcClient } from "@skein/atproto/xrpc/client";
import { expect, onTestFinished, test } from "vitest";
import { pageFaults } from "../support/accessibility.ts";
import { startExtra } from "../support/extra-service.ts";
import { SOON } from "../support/knot.ts";
import {
  appview,
  author,
  awaitImport,
  diffLines,
  far,
  firstLinePatch,
  forge,
  lines,
  look,
  newTarget,
  now,
  onPulls,
  openFromFork,
  openPatch,
  ownerPage,
  page,
  pushChanges,
  resubmitPatch,
} from "../support/pulls.ts";
import { startReceiver } from "../support/receiver.ts";
import { submit, textAt } from "../support/sign-in.ts";
import { PNG } from "../support/story.ts";

test("a branch of a fork on a second knot is opened on the site, merged as it was written, and deleted", async () => {
  const repo = await newTarget({ "a.txt": lines() });
  await expect.poll(() => textAt(page, repo.page), SOON).toContain("a.txt");
  await page.goto(`${repo.page}/fork`);
  await submit(page, "Create fork", { Knot: new URL(far.url).host });
  const fork = `${author.handle}/${repo.name}`;
  await awaitImport(fork);
  const clone = await far.newRepo();
  await clone.git("remote", "set-url", "origin", `${far.sshUrl}/${fork}`);
  await clone.git("pull", "origin", "main");
  await clone.git("switch", "--create", "fix/#1");
  await clone.commit({ "a.txt": lines({ 5: "good" }), "logo.png": PNG });
  const by = ["--author=Zoë Müller <zoe@example.com>", "--date=2024-05-06T07:08:09+02:00"];
  await clone.git("commit", "--amend", ...by, "-m", "Brighten line 5 🎉\n\nIt was dull.");
  await page.goto(/http\S+pulls\/new\S+/.exec(await clone.git("push", "origin", "HEAD"))![0]);
  await look(page, "new");
  expect(await submit(page, "Open pull request")).toMatch(/Brighten line 5 🎉 !1[^]*Zoë Müller/);
  expect(await textAt(ownerPage, "/notifications")).toContain(`opened ${repo.name}!1`);

  await ownerPage.goto(`${repo.page}/pulls/1`);
  expect(await submit(ownerPage, "Merge")).toContain("Merged into main");
  await repo.git("pull", "origin", "main");
  expect(await repo.git("log", "-1", "--format=%an|%aI|%B")).toBe(
    "Zoë Müller|2024-05-06T07:08:09+02:00|Brighten line 5 🎉\n\nIt was dull.",
  );
  expect(await repo.git("rev-parse", "HEAD^{tree}")).toBe(
    await clone.git("rev-parse", "HEAD^{tree}"),
  );

  await page.goto(`${repo.page}/pulls?state=merged&q=dull`);
  await page.getByRole("link", { name: "Brighten" }).click();
  expect(await submit(page, "Delete branch")).toContain("Deleted fix/#1");
});

test("a reviewer asks for a change to a line, and the author resolves it", async () => {
  const repo = await newTarget({ "a.txt": lines() });
  await openFromFork(repo);
  await ownerPage.goto(`${repo.page}/pulls/1`);
  await ownerPage.locator("#file-1-R5").click();
  await submit(ownerPage, "Add comment", { "Comment on line 5": "Make it better." });
  expect(await submit(ownerPage, "Request changes")).toContain("requested changes to round 0");
  expect(await ownerPage.locator(".line-notes").innerText()).toContain("Make it better.");
  await look(ownerPage, "pull");
  expect(await pageFaults(ownerPage)).toEqual([]);
  const [comment] = (await repo.session.list("sh.tangled.repo.pull.comment")).filter(({ value }) =>
    value.body?.includes("Make it better"),
  );
  expect(comment!.value.body).toBe("**On `a.txt`, new line 5 of round 0:**\n\nMake it better.");

  await page.goto(`${repo.page}/pulls/1`);
  await page.getByText("Answer or resolve").last().click();
  expect(await submit(page, "Resolve", { "Your answer": "Done." })).toContain("Resolved");
  expect(await textAt(page, `${repo.page}/pulls?q=better`)).toContain("Brighten");
});

test("a rebased branch is resubmitted, and only its own change is new to the reviewer", async () => {
  const repo = await newTarget({ "a.txt": lines() });
  const { fork } = await openFromFork(repo);
  // This tab has lost its stream, so it goes on showing the first round's buttons.
  await ownerPage.route(`${repo.page}/pulls/1/live?*`, (route) => route.abort());
  await ownerPage.goto(`${repo.page}/pulls/1`);

  // The target moves, in the same file and in another.
  await repo.commit({ "a.txt": lines({ 7: "moved" }), "other.txt": "other\n" });
  await repo.git("push", "origin", "main");
  await page.goto(`/${fork.path}`);
  await submit(page, "Sync fork");
  await fork.git("pull", "--rebase", "origin", "main");
  await writeFile(join(fork.folder, "a.txt"), lines({ 5: "better", 7: "moved" }));
  await fork.git("commit", "--all", "--amend", "--no-edit");
  await fork.git("push", "--force", "origin", "HEAD");
  await expect.poll(() => textAt(page, `${repo.page}/pulls/1`), SOON).toContain("has moved");
  await submit(page, "Resubmit");
  await page.getByRole("link", { name: "Interdiff" }).click();
  expect(await diffLines(page)).toEqual(["good", "better"]);
  await look(page, "interdiff");

  expect(await submit(ownerPage, "Merge")).toContain("has changed since you loaded it");
  await repo.merge(await repo.details(1));
  await repo.git("pull", "origin", "main");
  expect(await repo.git("rev-parse", "HEAD^{tree}")).toBe(
    await fork.git("rev-parse", "HEAD^{tree}"),
  );
});

test("a fork's round runs only when a maintainer says so, and without the secrets", async () => {
  const repo = await newTarget({
    "a.txt": lines(),
    ".tangled/workflows/test.yml": onPulls('[[ $(<a.txt) == *better* ]] && test -z "$TOKEN"'),
  });
  const secret = { repo: repo.uri, key: "TOKEN", value: "not for forks" };
  await repo.spindle.procedure("sh.tangled.repo.addSecret", secret);
  const { fork, seen } = await openFromFork(repo);
  expect(await textAt(page, `${repo.page}/pulls/1`)).toContain("wait for a maintainer");
  await fork.commit({ "a.txt": lines({ 5: "better" }) });
  await fork.git("push", "origin", "HEAD");
  await resubmitPull(author.session, seen);
  await expect.poll(async () => (await repo.details(1)).pull.rounds, SOON).toHaveLength(2);

  await ownerPage.goto(`${repo.page}/pulls/1`);
  await submit(ownerPage, "Run workflows");
  await expect
    .poll(async () => (await repo.details(1)).builds.map(({ status }) => status), {
      timeout: 60_000,
    })
    .toEqual([undefined, "success"]);
  expect(await submit(ownerPage, "Approve")).toMatch(/merges cleanly[^]*Passed/);
});

test("the pages of pulls are accessible on a narrow, dark screen", async () => {
  const repo = await newTarget({
    "a.txt": lines(),
    ".tangled/workflows/test.yml": onPulls("true"),
  });
  const { pull } = await resubmitPatch(repo, await openPatch(repo), "line 1", "first");
  await approveRun(repo.session, pull);
  await commentOnPull(repo.session, pull, { body: "", verdict: "approve" });
  const wide = ownerPage.viewportSize()!;
  onTestFinished(async () => {
    await ownerPage.setViewportSize(wide);
    await ownerPage.emulateMedia({ colorScheme: "light" });
  });
  await ownerPage.setViewportSize({ width: 375, height: 800 });
  await ownerPage.emulateMedia({ colorScheme: "dark" });
  await expect
    .poll(() => textAt(ownerPage, `${repo.page}/pulls/1`), { timeout: 60_000 })
    .toContain("Passed");
  for (const path of ["pulls/1", "pulls?q=first", "pulls/new", "pulls/1/round/1/interdiff"]) {
    await ownerPage.goto(`${repo.page}/${path}`);
    await look(ownerPage, path.replace(/\W/g, "-"));
    expect(await pageFaults(ownerPage), path).toEqual([]);
  }
});

test("a merge closes the issue that a commit says it fixes", async () => {
  const repo = await newTarget({ "a.txt": lines() });
  const issue = { repo: repo.uri, title: "Line 5 is dull", createdAt: now() };
  await repo.session.create("sh.tangled.repo.issue", issue);
  await expect.poll(() => textAt(ownerPage, `${repo.page}/issues/1`), SOON).toContain("dull");
  await repo.commit({ "a.txt": lines({ 5: "good" }) }, "Brighten line 5\n\nFixes #1");
  await repo.open(author.session, { source: repo.bytes("format-patch", "--stdout", "-1") });
  await ownerPage.goto(`${repo.page}/pulls/1`);
  await submit(ownerPage, "Merge");
  expect(await textAt(ownerPage, `${repo.page}/issues/1`)).toContain("closed this");
});

test("a webhook hears that a pull is opened, resubmitted and merged", async () => {
  const repo = await newTarget({ "a.txt": lines() });
  using receiver = await startReceiver();
  await repo.addHook(receiver.url, ["pull_request"]);
  await repo.merge(await resubmitPatch(repo, await openPatch(repo), "line 1", "first"));
  const hooks = (await receiver.first(3)).map(
    ({ headers, body }) =>
      `${headers["x-tangled-event"]} ${JSON.parse(body).pull_request.round_number}`,
  );
  expect(hooks.sort()).toEqual([
    "pull_request:created 0",
    "pull_request:merged 1",
    "pull_request:resubmitted 1",
  ]);
});

test("anyone can fetch an earlier round, and nobody can move it", async () => {
  const repo = await newTarget({ "a.txt": lines() });
  const { builds } = await resubmitPatch(repo, await openPatch(repo), "line 1", "first");
  const { ref, head } = builds[0]!.kept;
  await repo.git("fetch", repo.url, ref!);
  expect(await repo.git("rev-parse", "FETCH_HEAD")).toBe(head);
  expect(
    (await repo.gitAs(forge.owner, ["push", "--force", "origin", `main:${ref}`])).output,
  ).toContain("hidden ref");
  expect(await (await fetch(`${repo.page}/pulls/1/round/0.patch`)).text()).toContain("+1st");
});

test("a second appview finds a merged pull's rounds and review, also after a reindex", async () => {
  const repo = await newTarget({ "a.txt": lines() });
  const { fork, seen } = await openFromFork(repo);
  await ownerPage.goto(`${repo.page}/pulls/1`);
  await ownerPage.locator("#file-1-R5").click();
  await submit(ownerPage, "Add comment", { "Comment on line 5": "Make it brighter." });
  await submit(ownerPage, "Request changes");
  await fork.commit({ "a.txt": lines({ 5: "brighter" }) });
  await fork.git("push", "origin", "HEAD");
  await page.goto(`${repo.page}/pulls/1`);
  await page.getByText("Answer or resolve").last().click();
  await submit(page, "Resolve", { "Your answer": "Done." });
  await resubmitPull(author.session, seen);
  await expect.poll(async () => (await repo.details(1)).pull.rounds, SOON).toHaveLength(2);
  const { pull, comments } = await repo.details(1);
  await repo.merge(await repo.details(1));

  await using second = await startExtra(forge, "appview", { RELAY_URL: forge.network.pds });
  const client = new XrpcClient(second.url, { name: "appview" });
  const there = async () => {
    const found = await client.query("dev.skein.appview.getPull", { repo: repo.path, number: 1 });
    return { state: found.pull.state, rounds: found.pull.rounds, comments: found.comments };
  };
  const here = { state: "merged", rounds: pull.rounds, comments };
  await expect.poll(there, SOON).toEqual(here);
  await second.command("reindex", author.handle);
  expect(await there()).toEqual(here);
});

test("a pasted patch and an uploaded one merge at once, and keep their bytes", async () => {
  const repo = await newTarget({ "dos.txt": "one\r\ntwo\r\n", "a.txt": lines() });
  await repo.commit({ "dos.txt": "one\r\n2\r\n" }, "Use a digit 🎉");
  await writeFile(join(repo.folder, "latin.txt"), Buffer.from("café\n", "latin1"));
  await repo.commit({ "a.txt": lines({ 1: "first" }) }, "Name the first line");
  const pasted = String(
    repo.bytes("format-patch", "--stdout", "--cover-letter", "-1", "HEAD~"),
  ).trimEnd();
  const uploaded = repo.bytes("format-patch", "--stdout", "-1");

  await page.goto(`${repo.page}/pulls/new`);
  expect(
    await submit(page, "Open pull request", { Patch: pasted.replace("\n-two", "\ntwo") }),
  ).toMatch(/damaged: line \d+ does not fit/);
  expect(await page.getByLabel("Patch", { exact: true }).inputValue()).toContain("dos.txt");
  expect(await submit(page, "Open pull request", { Patch: pasted })).toMatch(
    /Use a digit 🎉 !1[^]*merges cleanly/,
  );
  await page.goto(`${repo.page}/pulls/new`);
  await page
    .getByLabel("Or a patch file")
    .setInputFiles({ name: "a.patch", mimeType: "text/plain", buffer: uploaded });
  await submit(page, "Open pull request");

  const seen = [await repo.details(1), await repo.details(2)];
  const [{ commit }] = await Promise.all([repo.merge(seen[0]!), repo.merge(seen[1]!)]);
  expect((await repo.merge(seen[0]!)).commit).toBe(commit);
  await repo.git("fetch");
  expect(await repo.git("rev-parse", "origin/main^{tree}")).toBe(
    await repo.git("rev-parse", "HEAD^{tree}"),
  );
});

test("an author may close and reopen a pull, but not merge it", async () => {
  const repo = await newTarget({ "a.txt": lines() });
  await openPatch(repo);
  await page.goto(`${repo.page}/pulls/1`);
  expect(await submit(page, "Close pull")).toContain("Closed, and not merged");
  expect(await submit(page, "Reopen pull")).toContain("merges cleanly");
  const readPatch = async () => Buffer.from(firstLinePatch("line 1", "1st"));
  await expect(mergePull(author.session, await repo.details(1), { readPatch })).rejects.toThrow(
    /access denied/,
  );
});

test("a conflict is named when the target moves, and the next round shows how it was settled", async () => {
  const repo = await newTarget({ "a.txt": lines() });
  // A pasted patch often loses its last line break.
  const source = Buffer.from(firstLinePatch("line 1", "1st").trimEnd());
  const seen = await repo.open(author.session, { title: "Another first line", source });
  expect(seen.check).toMatchObject({ conflicts: [], blockers: [] });
  await repo.commit({ "a.txt": lines({ 1: "first" }) });
  await repo.git("push", "origin", "main");
  expect(await textAt(page, `${repo.page}/pulls/1`)).toMatch(
    /conflicts with main in 1 file[^]*a\.txt/,
  );
  await expect(repo.merge(seen)).rejects.toThrow("it conflicts in a.txt");

  await resubmitPatch(repo, seen, "first", "1st");
  expect(await textAt(page, `${repo.page}/pulls/1/round/1/interdiff?diff=split`)).toMatch(
    /settled that[^]*<{7}[^]*first/,
  );
});

test("a pull is assigned, and listed by its assignee", async () => {
  const repo = await newTarget({ "a.txt": lines() });
  await openPatch(repo);
  await openPatch(repo);
  await ownerPage.goto(`${repo.page}/pulls/2`);
  await ownerPage.getByText("Change", { exact: true }).click();
  await ownerPage.getByLabel(`Assign ${author.handle}`).check();
  await submit(ownerPage, "Apply");
  const assigned = await appview.query("dev.skein.appview.listPulls", {
    repo: repo.path,
    assignee: author.handle,
  });
  expect(assigned.pulls.map(({ number }) => number)).toEqual([2]);
});

test("a deleted pull takes its refs along", async () => {
  const repo = await newTarget({ "a.txt": lines() });
  const { pull, builds } = await resubmitPatch(repo, await openPatch(repo), "line 1", "first");
  const refs = () => repo.git("ls-remote", "origin", builds[0]!.kept.ref!.replace(/0$/, "*"));
  expect((await refs()).split("\n")).toHaveLength(2);
  await author.session.delete("sh.tangled.repo.pull", pull.uri.split("/").at(-1)!);
  await expect.poll(refs, SOON).toBe("");
});

test("a patch that never applied still shows its diff, and its author can send another", async () => {
  const repo = await newTarget({ "a.txt": lines() });
  expect((await openPatch(repo, "gone")).check!.conflicts).toEqual(["a.txt"]);
  await page.goto(`${repo.page}/pulls/1`);
  expect(await diffLines(page)).toEqual(["gone", "1st"]);
  await page.getByText("Send a new patch").click();
  expect(await submit(page, "Resubmit", { Patch: firstLinePatch("line 1", "1st") })).toContain(
    "merges cleanly",
  );
});

test("on the site, a stack is opened, commented on, closed, reopened and held by rules", async () => {
  const repo = await newTarget({ "a.txt": lines() });
  await pushChanges(repo, "k", "l");
  await expect.poll(() => textAt(ownerPage, repo.page), SOON).toContain("a.txt");
  await ownerPage.goto(`${repo.page}/pulls/new?source=branch&sourceBranch=stack&targetBranch=main`);
  await ownerPage.getByLabel("Open as a stack").check();
  expect(await submit(ownerPage, "Open pull request")).toMatch(/Top first[^]*Add l[^]*Add k/);

  await ownerPage.goto(`${repo.page}/pulls/2`);
  await submit(ownerPage, "Comment", { "Comment on round 0": "First thought" });
  await ownerPage.locator(".pull-thread").getByText("Edit", { exact: true }).click();
  const edited = await submit(ownerPage, "Save", { "Your comment": "Second thought" });
  expect(edited).toContain("Second thought");
  expect(edited).not.toContain("First thought");
  await look(ownerPage, "stack");
  expect(await pageFaults(ownerPage)).toEqual([]);

  using receiver = await startReceiver();
  await repo.addHook(receiver.url, ["pull_request"]);
  expect(await submit(ownerPage, "Close pull")).toContain("Closed, and not merged");
  await submit(ownerPage, "Reopen pull");
  expect((await receiver.first(2)).map(({ headers }) => headers["x-tangled-event"]).sort()).toEqual(
    ["pull_request:closed", "pull_request:reopened"],
  );

  await ownerPage.goto(`${repo.page}/settings/access`);
  for (const rule of ["Passed CI", "An approval"]) await ownerPage.getByLabel(rule).check();
  expect(await submit(ownerPage, "Save rules", { "Protected branches": "main" })).toContain(
    "Saved.",
  );
  await look(ownerPage, "rules");
  expect(await repo.knot.query("dev.skein.repo.getSettings", { repo: repo.uri })).toMatchObject({
    protectedBranches: ["main"],
    requiresCi: true,
    requiresApproval: true,
  });
  expect((await repo.details(1)).check?.blockers).toHaveLength(2);
}, 120_000);

test("a stack follows added, dropped and reordered changes, and merges from its bottom", async () => {
  const repo = await newTarget({ "a.txt": lines() });
  const stackAt = async (number: number) =>
    (await repo.details(number)).stack.map(
      ({ title, state, rounds }) => `${title} ${state} ${rounds.length}`,
    );
  await pushChanges(repo, "k", "l", "m");
  const opened = await repo.open(repo.session, { source: repo.branch("stack"), asStack: true });
  await pushChanges(repo, "m", "n", "k");
  await resubmitPull(repo.session, opened);
  await expect
    .poll(() => stackAt(1), SOON)
    .toEqual(["Add m open 2", "Add n open 1", "Add k open 2", "Add l closed 1"]);

  await repo.git("switch", "main");
  await repo.commit({ "later.txt": "later" }, "Move on");
  await repo.git("push", "origin", "main");
  await repo.merge(await repo.details(4));
  await expect
    .poll(() => stackAt(1), SOON)
    .toEqual(["Add m merged 2", "Add n merged 1", "Add k open 2", "Add l closed 1"]);
  await repo.git("pull", "origin", "main");
  expect(await repo.git("log", "--format=%s")).toBe("Add n\nAdd m\nMove on\nStart");
  expect(await repo.git("cat-file", "commit", "HEAD")).toContain(`change-id ${"n".repeat(32)}`);
  expect((await repo.details(1)).check).toMatchObject({ conflicts: [], blockers: [] });
}, 120_000);

test("a protected branch waits for CI and an approval, and a squash brings a fork's LFS file", async () => {
  const repo = await newTarget({
    ".gitattributes": "*.png filter=lfs -text\n",
    ".tangled/workflows/test.yml": onPulls("[[ $(<new.png) == *picture ]]"),
  });
  const rules = { protectedBranches: ["main"], requiresCi: true, requiresApproval: true };
  await repo.knot.procedure("dev.skein.repo.updateSettings", { repo: repo.uri, ...rules });
  await repo.commit();
  expect((await repo.gitAs(forge.owner, ["push", "origin", "main"])).output).toContain(
    "only by merging a pull request",
  );

  const fork = await far.newRepo({ source: repo.url });
  await awaitImport(fork.uri);
  await fork.git("lfs", "install", "--local");
  await fork.git("pull", "origin", "main");
  await fork.commit({ "new.png": "a picture" }, "Draw");
  await fork.commit({ "notes.txt": "drawn" }, "Say so\n\n---\nThis line stays.");
  await fork.git("push", "origin", "main");
  const source = { uri: fork.uri, name: fork.name, knotUrl: far.url, branch: "main" };
  const seen = await repo.open(author.session, { source, title: "A picture" });
  await expect(repo.merge(seen)).rejects.toThrow(/waits for a maintainer's approval.*must approve/);
  await repo.git("fetch", "origin", seen.builds[0]!.kept.ref!);
  expect(await repo.git("log", "-1", "--format=%b", "FETCH_HEAD")).toContain("This line stays.");

  await expect(approveRun(author.session, seen.pull)).rejects.toThrow(/access denied/);
  await approveRun(repo.session, seen.pull);
  await commentOnPull(await forge.signIn(forge.guest), seen.pull, { body: "", verdict: "approve" });
  await expect
    .poll(async () => (await repo.details(1)).check!.blockers, { timeout: 60_000 })
    .toEqual(["A maintainer other than the author must approve this round"]);
  await commentOnPull(repo.session, seen.pull, { body: "", verdict: "approve" });
  await repo.merge(seen, true);

  await fork.git("clone", "--no-checkout", repo.url, "fresh");
  await fork.git("-C", "fresh", "lfs", "fetch", "origin", "main");
  expect(await fork.git("-C", "fresh", "log", "--format=%s")).toBe("A picture\nStart");
  const oid = createHash("sha256").update("a picture").digest("hex");
  const stored = join(fork.folder, "fresh/.git/lfs/objects", oid.slice(0, 2), oid.slice(2, 4), oid);
  expect(await readFile(stored, "utf8")).toBe("a picture");
}, 120_000);

test("a branch whose merge settled a conflict loses nothing, and neither does a push that races it", async () => {
  const repo = await newTarget({ "a.txt": lines() });
  await repo.git("switch", "--create", "side");
  await repo.commit({ "a.txt": lines({ 1: "side" }) }, "Change it one way");
  await repo.git("switch", "main");
  await repo.commit({ "a.txt": lines({ 1: "main" }) });
  await repo.git("switch", "side");
  await repo.gitAs(forge.owner, ["merge", "main"]);
  await repo.commit({ "a.txt": lines({ 1: "both" }) });
  await repo.git("push", "origin", "main", "side");
  const seen = await repo.open(repo.session, { source: repo.branch("side") });
  await repo.git("switch", "main");
  await repo.commit({ "raced.txt": "raced" });
  const [push] = await Promise.all([
    repo.gitAs(forge.owner, ["push", "origin", "main"]),
    repo.merge(seen, { method: "merge" }),
  ]);
  await repo.git("fetch");
  // Whichever came first, a push that was accepted is still there.
  expect(await repo.git("diff", "--name-only", "side", "origin/main")).toBe(
    push.code === 0 ? "raced.txt" : "",
  );
});

test("a knot with only Tangled's methods still shows, checks and merges a pull", async () => {
  const front = createServer((asked, answer) => {
    if (asked.url!.includes("/dev.skein.")) return void answer.writeHead(404).end();
    const { method, headers } = asked;
    const onward = request(
      far.url.replace("localhost", "127.0.0.1") + asked.url,
      { method, headers },
      (got) => got.pipe(answer.writeHead(got.statusCode!, got.headers)),
    );
    asked.pipe(onward.on("error", () => answer.destroy()));
  });
  await once(front.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => front.close().closeAllConnections());
  const host = `localhost:${(front.address() as AddressInfo).port}`;
  await far.restart({ KNOT_SERVER_HOSTNAME: host });
  const repo = await far.newRepo({ knotUrl: `http://${host}` });
  await repo.commit({ "a.txt": "old\n" });
  await repo.git("push", "origin", "main");
  const tip = await repo.commit({ "a.txt": "new\n" }, "Renew");
  await repo.git("push", "origin", "main:idea");

  await page.goto(`/${repo.path}/compare/main...idea`);
  await page.getByRole("link", { name: "Open a pull request" }).click();
  expect(await submit(page, "Open pull request")).toMatch(/Renew !1[^]*merges cleanly/);
  expect(await diffLines(page)).toEqual(["old", "new"]);
  expect(await submit(page, "Squash and merge")).toContain("This knot cannot squash");
  expect(await submit(page, "Merge")).toContain("Merged into main");
  await repo.git("fetch");
  expect(await repo.git("diff", tip, "origin/main")).toBe("");
});
