import { afterAll, expect, test } from "vitest";
import { pageFaults } from "../support/accessibility.ts";
import { Forge, workflow } from "../support/forge.ts";
import { startReceiver } from "../support/receiver.ts";
import { signedInPage, submit, textAt } from "../support/sign-in.ts";

const forge = await Forge.shared();
const { network, owner, guest } = forge;
const page = await signedInPage(forge, owner);
const guestPage = await signedInPage(forge, guest);
afterAll(() => Promise.all([page, guestPage].map((each) => each[Symbol.asyncDispose]())));

test("a repository is described, given a default branch, protected, renamed and deleted", async () => {
  const repo = await forge.newRepo();
  await repo.commit();
  await repo.git("push", "origin", "main", "main:next");
  await page.goto(`${repo.page}/settings`);
  expect(await submit(page, "Save", { Description: "x".repeat(141) })).toContain("140");
  expect(
    await submit(page, "Save", {
      Description: "Sorts wool",
      Website: "example.com",
      Topics: "Wool, yarn",
    }),
  ).toMatch(/Sorts wool[^]*example\.com[^]*wool/);
  await submit(page, "Set branch", { "Default branch": "next" });
  expect(await repo.git("ls-remote", "--symref", "origin", "HEAD")).toContain("refs/heads/next");
  expect(await textAt(guestPage, "/search?q=YARN+sorts")).toContain(repo.name);
  expect(await textAt(guestPage, `${repo.page}/settings/general`)).toContain("Not yours to change");

  await page.goto(`${repo.page}/settings/access`);
  await submit(page, "Save rules", { "Protected branches": "main" });
  expect((await repo.gitAs(owner, ["push", "origin", ":main"])).output).toContain("protected");

  await page.goto(`${repo.page}/settings/general`);
  await submit(page, "Rename", { "New name": `${repo.name}-2` });
  expect(await repo.git("ls-remote", `${repo.remote}-2`)).toContain("refs/heads/main");
  expect((await guestPage.goto(repo.page))!.url()).toMatch(new RegExp(`/${repo.name}-2$`));
  const confirm = `Type ${repo.name}-2 to confirm`;
  expect(await submit(page, "Delete repository", { [confirm]: "yes" })).toContain(
    "Nothing was deleted",
  );
  expect(await submit(page, "Delete repository", { [confirm]: `${repo.name}-2` })).toContain(
    "is deleted",
  );
  expect((await repo.gitAs(owner, ["ls-remote", `${repo.remote}-2`])).code).not.toBe(0);
});

test("a private repository, its pipelines and its logs show only to its readers", async () => {
  const repo = await forge.newRepo();
  await page.goto(`${repo.page}/settings/access`);
  await submit(page, "Save rules", { Visibility: "private" });
  await repo.commit({ "plans.txt": "" });
  const { link } = await repo.pushWorkflows({ "a.yml": workflow(["echo $((6 * 7))th"]) });
  expect(await textAt(page, repo.page)).toContain("plans.txt");
  await expect.poll(() => textAt(page, link)).toContain("42th");
  expect(await textAt(page, `${repo.page}/issues`)).toContain("has no issues");

  for (const url of [repo.page, link, `${repo.page}/badge.svg`]) {
    expect((await fetch(url)).status).toBe(404);
    expect(await textAt(guestPage, url)).toContain("Repository not found");
  }
  for (const path of ["/", "/timeline", `/${owner.handle}`, `/search?q=${repo.name.slice(2)}`])
    expect(await textAt(guestPage, path)).not.toContain(repo.name);

  await page.goto(`${repo.page}/settings/access`);
  await submit(page, "Add collaborator", { "New collaborator": guest.handle });
  await expect.poll(() => textAt(guestPage, repo.page)).toContain("plans.txt");
});

test("a public repository's logs can be limited to its collaborators, on the spindle too", async () => {
  const repo = await forge.newRepo();
  const { link, pipeline } = await repo.pushWorkflows({ "a.yml": workflow(["echo $((6 * 7))th"]) });
  await expect.poll(() => textAt(guestPage, link)).toContain("42th");
  await page.goto(`${repo.page}/settings/pipelines`);
  await submit(page, "Set audience", { "Who can read logs": "collaborators" });

  expect(await textAt(page, link)).toContain("42th");
  const refused = await textAt(guestPage, link);
  expect(refused).toContain("logs are for its collaborators");
  expect(refused).not.toContain("42th");
  expect(
    (await fetch(`${network.spindle}/logs/${new URL(network.knot).host}/${pipeline}/a.yml`)).status,
  ).toBe(403);
});

test("a hook is added, tested, sent again and paused, and gets the events that it chose", async () => {
  using receiver = await startReceiver([418]);
  const repo = await forge.newRepo();
  await page.goto(`${repo.page}/settings/hooks`);
  for (const topic of ["issue", "rename", "pipeline"])
    await page.getByLabel(topic, { exact: true }).check();
  await page.getByLabel("push", { exact: true }).uncheck();
  expect(await submit(page, "Add hook", { "Payload URL": receiver.url })).toMatch(/[\da-f]{64}/);
  const hookPage = page.url();
  await submit(page, "Send a test");
  await expect.poll(() => textAt(page, hookPage)).toContain("HTTP 418");
  await page.locator(".delivery summary").click();
  await submit(page, "Send again");
  await expect.poll(() => textAt(page, hookPage)).toContain("HTTP 200");
  await page.locator(".delivery summary").click();
  expect(await page.locator(".delivery").innerText()).toMatch(
    /X-Tangled-Signature-256[^]*Attempt 1: HTTP 418[^]*Attempt 2: HTTP 200/,
  );

  await repo.pushWorkflows({ "a.yml": workflow(["false"]) });
  await receiver.first(3);
  await page.goto(`${repo.page}/issues/new`);
  await submit(page, "Open issue", { Title: "Hooked" });
  await page.goto(hookPage);
  await page.getByLabel("Active").uncheck();
  await submit(page, "Save hook");
  await page.goto(`${repo.page}/issues/1`);
  await submit(page, "Close issue");
  await page.goto(hookPage);
  await page.getByLabel("Active").check();
  await submit(page, "Save hook");
  await page.goto(`${repo.page}/settings/general`);
  await submit(page, "Rename", { "New name": `${repo.name}-2` });

  const received = await receiver.first(5);
  expect(received.map(({ headers }) => headers["x-tangled-event"])).toEqual([
    "ping",
    "ping",
    "pipeline:failed",
    "issue:opened",
    "repository:renamed",
  ]);
  expect(JSON.parse(received[3]!.body)).toMatchObject({
    issue: { number: 1, title: "Hooked" },
    repository: { open_issues_count: 1 },
  });
  expect(await textAt(page, "/notifications")).toContain(
    `CI failed: a.yml on main in ${repo.name}`,
  );
});

test("a token is shown once, pushes over HTTP, and is revoked", async () => {
  const repo = await forge.newRepo();
  await page.goto("/settings/tokens");
  await submit(page, "Create token", { Name: repo.name, Scope: "write" });
  const remote = `http://git:${await page.locator(".secret").innerText()}@${new URL(network.knot).host}/${owner.did}/${repo.name}`;
  const push = async () =>
    (await repo.commit(),
    await repo.gitAs(owner, ["push", remote, "main"], { env: { GIT_TERMINAL_PROMPT: "0" } })).code;
  expect(await push()).toBe(0);
  await submit(page, `Revoke ${repo.name}`);
  expect(await push()).not.toBe(0);
});

test("a repository is imported as private, and its failing mirror is shown and notified", async () => {
  const target = await forge.newRepo();
  const name = `${target.name}-copy`;
  await page.goto("/repo/new");
  const source = `${network.knot}/${owner.did}/${network.demo.name}`;
  await submit(page, "Create repository", {
    Name: name,
    Visibility: "private",
    "Import from": source,
  });
  const copy = page.url();
  await expect.poll(() => textAt(page, copy)).toContain("greet.sh");
  expect((await fetch(copy)).status).toBe(404);

  // Nobody has given its deploy key any rights there.
  await page.goto(`${copy}/settings/mirrors`);
  expect(await submit(page, "Add mirror", { "SSH address": target.remote })).toContain(
    "ssh-ed25519",
  );
  await submit(page, "Push now");
  await expect.poll(() => textAt(page, "/notifications")).toContain(`A mirror failed: ${name}`);
  expect(await textAt(page, `${copy}/settings/mirrors`)).toContain("denied");
  expect(await submit(page, "Remove")).not.toContain("ssh-ed25519");
});

test("a profile picture is checked, stored in the PDS, and served from the site", async () => {
  await guestPage.goto("/settings/profile");
  const upload = async (buffer: Buffer) => {
    await guestPage
      .getByLabel("Picture")
      .setInputFiles({ name: "me.png", mimeType: "image/png", buffer });
    return submit(guestPage, "Save");
  };
  expect(await upload(Buffer.from("<svg/>"))).toContain("must be a PNG or JPEG");
  const picture = await guestPage.locator(".brand").screenshot();
  expect(await upload(picture)).toContain("saved");
  expect(
    Buffer.from(await (await fetch(`${network.appview}/avatars/${guest.did}`)).arrayBuffer()),
  ).toEqual(picture);
});

test("a post without the form's token, or from another origin, changes nothing", async () => {
  await page.goto("/settings/profile");
  const csrf = await page.locator("[name=csrf]").first().inputValue();
  const post = (form: Record<string, string>, headers = {}) =>
    page.request.post("/follows", { form: { subject: guest.did, on: "yes", ...form }, headers });
  expect((await post({ csrf: "guess" })).status()).toBe(403);
  expect((await post({ csrf }, { origin: network.knot })).status()).toBe(403);
  expect(await (await forge.signIn()).list("sh.tangled.graph.follow")).toEqual([]);
});

test("the account's and the repository's pages have no serious accessibility fault", async () => {
  const demo = `/${network.demo.owner}/${network.demo.name}`;
  const paths = [
    ...[
      "",
      "timeline",
      "search?q=hello",
      "notifications",
      "repo/new",
      "strings/new",
      "login",
      owner.handle,
    ].map((path) => `/${path}`),
    ...["profile", "keys", "tokens", "emails", "notifications", "knots"].map(
      (name) => `/settings/${name}`,
    ),
    ...["general", "access", "labels", "pipelines", "mirrors", "hooks"].map(
      (name) => `${demo}/settings/${name}`,
    ),
  ];
  const faults = [];
  await page.setViewportSize({ width: 375, height: 700 });
  for (const [index, path] of paths.entries()) {
    await page.emulateMedia({ colorScheme: index % 2 ? "dark" : "light" });
    expect((await page.goto(path))?.status(), path).toBe(200);
    faults.push(...(await pageFaults(page)));
  }
  expect(faults).toEqual([]);
});
