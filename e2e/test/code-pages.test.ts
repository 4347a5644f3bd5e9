import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { readFile, writeFile } from "node:fs/promises";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { repoUri } from "@skein/atproto/names";
import axe from "axe-core";
import { expect, test } from "vitest";
import { openPage } from "../support/browser.ts";
import { Forge, run } from "../support/forge.ts";
import { signedInPage } from "../support/sign-in.ts";
import { ODD_BRANCH, ODD_FILES, PNG, pushStory } from "../support/story.ts";

const forge = await Forge.shared();
const repo = await forge.newRepo();
const ids = await pushStory(repo);
const odd = encodeURIComponent(ODD_BRANCH);
const release = `${repo.page}/tags/${encodeURIComponent("v1/#1")}`;
const textOf = async (url: string) => (await fetch(url)).text();

test("without JavaScript, every link of a branch named after an issue stays on it", async () => {
  await repo.git("switch", ODD_BRANCH);
  const filler = `commit refs/heads/${ODD_BRANCH}\ncommitter Test <test@example.com> now\ndata 4\nMore\n`;
  const input = `${filler}from ${ids.tip}\n\n${`${filler}\n`.repeat(49)}`;
  expect(
    await repo.gitAs(forge.owner, ["fast-import", "--date-format=now"], { input }),
  ).toMatchObject({ code: 0 });
  await repo.git("push", "origin", ODD_BRANCH);

  await using page = await openPage({ javaScriptEnabled: false });
  const follow = (name: string) => page.getByRole("link", { name, exact: true }).first().click();
  await page.goto(repo.page);
  await page.locator(".ref-picker summary").click();
  await follow("Branches and tags");
  await follow(ODD_BRANCH);
  await follow("login.ts");
  await using scripted = await openPage();
  await scripted.goto(page.url());
  await scripted.locator(".ref-picker summary").click();
  expect(await scripted.locator(".ref-picker [aria-current]").innerText()).toBe(ODD_BRANCH);
  expect(
    await scripted.getByRole("link", { name: "main", exact: true }).getAttribute("href"),
  ).toMatch(/blob\/main\/login.ts$/);
  expect(await page.locator("#L1 .text").innerText()).toBe("export const user = 2;");
  expect(await page.locator("#L1 .hl-keyword").first().innerText()).toContain("export");
  await page.getByRole("navigation", { name: "Path" }).getByRole("link").click();
  await follow("History");
  await follow("Next");
  expect(page.url()).toBe(`${repo.page}/commits/${odd}?page=2`);
  await follow("Fix login 🎉");
  await follow("Split");
  expect(await page.locator(".diff tr:last-child .text").allInnerTexts()).toEqual([
    "export const user = 1;",
    "export const user = 2;",
  ]);

  await page.goto(`${repo.page}/compare`);
  await page.getByLabel("Head").fill(ODD_BRANCH);
  await page.getByRole("button", { name: "Compare" }).click();
  expect(await page.locator("main").innerText()).toMatch(/52 commits[^]*1 file changed/);
});

test("the picker closes, and a ref that lacks the file leads on to its root", async () => {
  await using page = await openPage();
  await page.goto(`${repo.page}/blob/${odd}/login.ts`);
  const summary = page.locator(".ref-picker summary");
  const list = page.locator(".ref-picker .ref-list");
  const main = list.getByRole("link", { name: "main", exact: true });
  await summary.click();
  await main.focus();
  await page.keyboard.press("Escape");
  expect(await list.isVisible()).toBe(false);
  expect(await page.locator(".ref-picker summary:focus").count()).toBe(1);
  await summary.click();
  await list.getByText("Branches", { exact: true }).click();
  expect(await list.isVisible()).toBe(true);
  await page.mouse.click(1, 400);
  expect(await list.isVisible()).toBe(false);

  await summary.click();
  await main.click();
  expect(await page.locator(".empty").innerText()).toContain("There is no file login.ts at main.");
  await page.getByRole("link", { name: "Browse the files at main" }).click();
  await page.waitForURL(`${repo.page}/tree/main`);
});

test("odd names open from a listing and a search, and a README's links lead to files", async () => {
  await using page = await openPage();
  await page.goto(`${repo.page}/search?q=needle`);
  const hrefs = await page
    .locator(".number a")
    .evaluateAll((links) => links.map((link) => link.href));
  expect(hrefs).toHaveLength(ODD_FILES.length);
  for (const href of hrefs) expect(await textOf(href)).toContain("needle in");

  await page.goto(repo.page);
  await page.locator(".prose img").scrollIntoViewIfNeeded();
  await expect
    .poll(() => page.locator(".prose img").evaluate((image) => image.naturalWidth))
    .toBe(1);
  await page.getByRole("link", { name: "the docs" }).click();
  await page.waitForURL(`${repo.page}/tree/main/docs`);
  await page.getByRole("link", { name: "Go to file" }).click();
  await page.waitForURL(/find/);
  await page.getByLabel("File name").pressSequentially("sayhi");
  await page.keyboard.press("Enter");
  expect(await page.locator("#L1").innerText()).toContain("100%.txt");
  expect(page.errors).toEqual([]);
});

test("blame climbs past a change and a rename, and selected lines have a history", async () => {
  await using page = await openPage();
  await page.goto(`${repo.page}/blame/main/sum.ts`);
  await page.locator("#L3 .climb a").click();
  await page.waitForURL(`${repo.page}/blame/${ids.first}/add.ts#L3`);
  expect(await page.locator(".selected").innerText()).toContain("let total = 1;");

  await page.goto(`${repo.page}/blob/main/sum.ts`);
  await page.locator("#L3 a").click();
  await page.locator("#L4 a").click({ modifiers: ["Shift"] });
  expect(page.url()).toMatch(/#L3-L4$/);
  await page.getByRole("button", { name: "Show their history" }).click();
  await page.waitForURL(/start=3&end=4/);
  expect(await page.locator(".line-change .plain-link").allInnerTexts()).toEqual([
    "Count from zero",
    "Start",
  ]);
  await page.getByRole("link", { name: "History" }).click();
  expect(await page.locator(".trail").innerText()).toMatch(/sum\.ts\s+was\s+add\.ts/);
});

test("a raw file never runs", async () => {
  await using page = await openPage();
  await page.goto(`${repo.page}/raw/main/page.html`);
  expect(await page.locator("body").innerText()).toContain("<script>");
  await page.goto(`${repo.page}/raw/main/mark.svg`);
  expect(await page.locator("svg").getAttribute("id")).toBeNull();
});

test("git clones a page's address", async () => {
  for (const version of [0, 2]) {
    const folder = join(forge.dir, "clones", `${repo.name}-v${version}`);
    const cloned = await run("git", [
      "-c",
      `protocol.version=${version}`,
      "clone",
      repo.page,
      folder,
    ]);
    expect(cloned.code, cloned.output).toBe(0);
    expect(await readFile(join(folder, "docs/guide.md"), "utf8")).toBe("# Guide\n");
  }
});

test("a maintainer attaches a file to a release, and nobody else can", async () => {
  const buffer = randomBytes(200_000);
  await using page = await signedInPage(forge, forge.owner, { javaScriptEnabled: false });
  await page.goto(release);
  await page
    .getByLabel("Attach a file")
    .setInputFiles({ name: "app #1.html", mimeType: "text/html", buffer });
  await page.getByRole("button", { name: "Upload" }).click();
  const href = await page.getByRole("link", { name: "app #1.html" }).getAttribute("href");
  const download = await fetch(forge.network.appview + href);
  expect(download.headers.get("content-disposition")).toMatch(/^attachment/);
  expect(buffer.equals(await download.bytes())).toBe(true);

  const owner = await forge.signIn();
  const [{ value }] = await owner.list("sh.tangled.repo.artifact");
  const guest = await forge.signIn(forge.guest);
  const artifact = await guest.pds.uploadBlob(new Uint8Array([1]), "application/octet-stream");
  await guest.create("sh.tangled.repo.artifact", { ...value, name: "planted", artifact });
  await owner.create("sh.tangled.repo.artifact", { ...value, name: "from-another-client" });
  await expect.poll(() => textOf(release), { timeout: 20_000 }).toContain("from-another-client");
  await page.getByRole("button", { name: "Remove app #1.html" }).click();
  expect(await textOf(release)).not.toMatch(/planted|app #1/);
});

test("signatures, submodules, stale branches and huge things are each shown for what they are", async () => {
  const big = await forge.newRepo();
  const signedWith = async (key: string) => {
    await big.git(
      "-c",
      "gpg.format=ssh",
      "commit",
      `--gpg-sign=${key}`,
      "--allow-empty",
      "--message",
      "Sign",
    );
    return big.git("rev-parse", "HEAD");
  };
  const old = "2020-01-01T00:00:00Z";
  await big.gitAs(forge.owner, ["commit", "--allow-empty", "--message", "Old"], {
    env: { GIT_COMMITTER_DATE: old },
  });
  await big.git("branch", "forgotten");
  const long = "a line\n".repeat(200_000);
  const many = Array.from({ length: 1001 }, (_, index) => [`many/${index}`, ""]);
  const huge = await big.commit({ "a.txt": long, "b.txt": "small\n", ...Object.fromEntries(many) });
  await writeFile(
    join(big.folder, ".gitmodules"),
    '[submodule "lib"]\npath = lib\nurl = ../other\n',
  );
  await big.git("add", ".gitmodules");
  await big.git("update-index", "--add", "--cacheinfo", `160000,${ids.first},lib`);
  const own = await signedWith(forge.owner.sshKey);
  const other = await signedWith(forge.guest.sshKey);
  await big.git("push", "origin", "main", "forgotten");

  const shows = async (path: string, pattern: RegExp | string) =>
    expect(await textOf(big.page + path)).toMatch(pattern);
  await shows(`/commit/${own}`, `Signed by ${forge.owner.handle}`);
  await shows(`/commit/${other}`, "Unverified");
  await shows("/blob/main/lib", `/${forge.owner.handle}/other"`);
  await shows("/branches", /1 stale branch[^]*forgotten/);
  await shows("/blob/main/a.txt", "too large to show in full");
  await shows("/tree/main/many", "first 1,000 of 1,001");
  await shows(`/commit/${huge}`, /\+200,000[^]*too large to show[^]*small/);
  expect((await textOf(`${big.page}/raw/main/a.txt`)) === long).toBe(true);
  expect((await textOf(`${big.page}/commit/${huge}.diff`)).length).toBeGreaterThan(long.length);
});

test("a private repository's code shows only to its readers, in pages and in clones", async () => {
  const secret = await forge.newRepo();
  await secret.commit({ "plan.txt": "the plan\n" });
  await secret.git("push", "origin", "main");
  const knot = (await forge.signIn()).service("knot", forge.network.knot);
  await knot.procedure("dev.skein.repo.updateSettings", {
    repo: `${forge.owner.did}/${secret.name}`,
    visibility: "private",
  });

  const paths = [
    "/blob/main/plan.txt",
    "/raw/main/plan.txt",
    "/blame/main/plan.txt",
    "/commit/main.diff",
    "/search?q=plan&ref=main",
  ];
  for (const path of paths) expect((await fetch(secret.page + path)).status, path).toBe(404);
  await using page = await signedInPage(forge);
  for (const path of paths) {
    await page.goto(secret.page + path);
    expect(await page.locator("body").innerText(), path).toContain("the plan");
  }

  const env = { GIT_TERMINAL_PROMPT: "0" };
  expect((await secret.gitAs(forge.owner, ["ls-remote", secret.page], { env })).output).toContain(
    "could not read Username",
  );
  const { secret: token } = await knot.procedure("dev.skein.token.create", {
    name: "proxy",
    scope: "write",
  });
  await secret.commit({ "noise.txt": randomBytes(2_000_000).toString("base64") });
  expect(await secret.git("push", secret.page.replace("//", `//git:${token}@`), "main")).toContain(
    "main -> main",
  );
});

test("an LFS file shows as its contents, and a fork is listed", async () => {
  const art = await forge.newRepo();
  await art.git("lfs", "install", "--local");
  await art.git("lfs", "track", "*.png");
  await writeFile(join(art.folder, "a.png"), PNG);
  await art.commit();
  await art.git("push", "origin", "main");
  expect(PNG.equals(await (await fetch(`${art.page}/raw/main/a.png`)).bytes())).toBe(true);
  expect(await textOf(`${art.page}/blob/main/a.png`)).toMatch(/Git LFS[^]*<img/);

  const source = repoUri({ ownerDid: forge.owner.did, rkey: await art.rkey() });
  const fork = await forge.newRepo();
  await (await forge.signIn()).update("sh.tangled.repo", await fork.rkey(), () => ({ source }));
  await expect.poll(() => textOf(`${art.page}/forks`), { timeout: 20_000 }).toContain(fork.name);
});

test("a knot without Skein's methods still compares, and says what it lacks", async () => {
  const plain = await forge.newRepo();
  await plain.commit({ a: "one\n" });
  await plain.commit({ a: "two\n" }, "Make it two");
  await plain.git("push", "origin", "main", "main~:refs/heads/old");
  await using front = createServer(async (request, response) => {
    if (!request.url!.startsWith("/xrpc/sh.tangled.")) return response.writeHead(404).end();
    const answer = await fetch(forge.network.knot + request.url);
    response.writeHead(answer.status).end(await answer.bytes());
  }).listen(0, "localhost");
  await once(front, "listening");
  const knot = `localhost:${(front.address() as AddressInfo).port}`;
  const owner = await forge.signIn();
  const rkey = await plain.rkey();
  await owner.update("sh.tangled.repo", rkey, () => ({ knot }));

  await expect
    .poll(() => textOf(`${plain.page}/blame/main/a`), { timeout: 20_000 })
    .toContain("does not offer this");
  expect(await textOf(`${plain.page}/compare/old...main`)).toMatch(/Make it two[^]*>one<[^]*>two</);
  await owner.delete("sh.tangled.repo", rkey);
  front.closeAllConnections();
});

test.each([
  ["/blob/main/wide.txt", 200, "Wide ✓"],
  ["/blob/main/post.md", 200, '<pre tabindex="0"><code><span class="hl-type">title'],
  ["/blob/main/link", 200, "/tree/main/docs/guide.md"],
  ["/tree/main/sum.ts", 200, "Adds numbers."],
  ["/commits.atom", 200, "<title>Count from zero</title>"],
  ["/tags.atom", 200, "<title>v1/#1</title>"],
  ["/search?q=(&regex=on", 200, "not valid"],
  ["/forks", 200, "No forks yet"],
  ["/tree/absent", 404, "No such branch"],
  ["/raw/main/absent", 404, "No such file"],
  ["/tree/main/absent", 404, "Browse the files at main"],
  ["/blame/main/absent", 404, "Browse the files at main"],
  ["/history/main/absent", 404, "Browse the files at main"],
  ["/tags/absent", 404, "No such tag"],
  ["/history/main/sum.ts?start=1&end=99", 400, "has 6 lines"],
])("%s answers %i", async (path, status, text) => {
  const response = await fetch(repo.page + path);
  expect(await response.text()).toContain(text);
  expect(response.status).toBe(status);
});

test.each([
  ["light", 1280],
  ["dark", 375],
] as const)("pages fit and are accessible in %s at %i px", async (colorScheme, width) => {
  await using page = await openPage({ colorScheme, viewport: { width, height: 800 } });
  const paths = [
    "",
    "/blob/main/sum.ts",
    "/blame/main/sum.ts",
    "/commits/main",
    `/commit/${ids.fix}?diff=split`,
    "/history/main/sum.ts",
    "/branches",
    "/tags",
    "/compare/light...main",
    "/search?q=total",
    "/find/main",
  ];
  for (const path of paths) {
    await page.goto(repo.page + path);
    await page.evaluate(axe.source);
    const { violations } = await page.evaluate<axe.AxeResults>("axe.run()");
    const serious = violations.filter(
      ({ impact }) => impact === "serious" || impact === "critical",
    );
    expect
      .soft(
        serious.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
        path,
      )
      .toEqual([]);
    expect.soft(await page.evaluate("document.documentElement.scrollWidth"), path).toBe(width);
  }
  expect(page.errors).toEqual([]);
});
