import { afterAll, expect, test } from "vitest";
import { pageFaults } from "../support/accessibility.ts";
import { Forge } from "../support/forge.ts";
import { newAccount, signedInPage, submit, textAt } from "../support/sign-in.ts";

const forge = await Forge.shared();
const visitor = await newAccount(forge);
const ownerPage = await signedInPage(forge, forge.owner);
const page = await signedInPage(forge, visitor, { javaScriptEnabled: false });
afterAll(() => Promise.all([page, ownerPage].map((each) => each[Symbol.asyncDispose]())));

test("two people open, discuss, label, assign, find and close an issue", async () => {
  const repo = await forge.newRepo();
  const issues = `${repo.page}/issues`;
  await page.goto(`${issues}/new`);
  await submit(page, "Open issue", { Title: "Something else" });
  await page.goto(`${issues}/new`);
  expect(
    await submit(page, "Open issue", {
      Title: "Crème goes sour",
      Description: `Unlike #1. Ask @${forge.owner.handle}.`,
    }),
  ).toContain("Crème goes sour #2");
  await page.getByText("Edit", { exact: true }).click();
  expect(await submit(page, "Save", { Title: "Crème brûlée goes sour" })).toContain("brûlée");
  expect(await textAt(ownerPage, "/notifications")).toContain(
    `${visitor.handle} mentioned you in ${repo.name}#2`,
  );

  await ownerPage.goto(`${repo.page}/settings/labels`);
  await submit(ownerPage, "Add label", { Name: "bug" });
  await ownerPage.keyboard.type("gi");
  await ownerPage.getByRole("link", { name: "goes sour" }).click();
  await submit(ownerPage, "Comment", { Reply: "It needs a 100% cold fridge." });
  await ownerPage.getByText("Change", { exact: true }).click();
  await ownerPage.getByLabel("bug").check();
  await ownerPage.getByLabel(`Assign ${forge.owner.handle}`).check();
  await submit(ownerPage, "Apply");
  await ownerPage.getByLabel("React").first().click();
  expect(await submit(ownerPage, "🎉")).toContain("🎉 1");
  expect(await pageFaults(ownerPage)).toEqual([]);
  expect(await textAt(page, "/notifications")).toContain("replied in");

  const found = async (query: string) => (
    await page.goto(`${issues}?${query}`),
    page.locator(".issues .title").allInnerTexts()
  );
  for (const query of ["q=CREME+fridge", "q=%25", "label=bug", `assignee=${forge.owner.handle}`])
    expect(await found(query), query).toEqual(["Crème brûlée goes sour"]);
  expect(await found("q=%22fridge+cold%22")).toEqual([]);

  await page.goto(`${issues}/2`);
  expect(await submit(page, "Close issue", { Reply: "That was it." })).toMatch(
    /Closed[^]*That was it[^]*closed this/,
  );
  expect([await found(""), await found("state=closed")]).toEqual([
    ["Something else"],
    ["Crème brûlée goes sour"],
  ]);
  await ownerPage.reload();
  expect(await submit(ownerPage, "Reopen issue")).toContain("reopened this");
  await ownerPage.goto(issues);
  expect(await pageFaults(ownerPage)).toEqual([]);
  expect(await (await fetch(`${issues}.atom`)).text()).toContain("#2: Crème brûlée goes sour");
});

test("stars, follows and strings show on the next page, once", async () => {
  const repo = await forge.newRepo();
  await page.goto(repo.page);
  expect(await submit(page, "Star 0")).toMatch(/Unstar\s+1/);
  await page.goto(`/${forge.guest.handle}`);
  expect(await submit(page, "Follow")).toContain("Unfollow");
  await page.goto("/strings/new");
  await submit(page, "Save", { "File name": "note.html", Contents: "\n<b>one</b>\ntwo" });
  const raw = await fetch(`${page.url()}/raw`);
  expect([raw.headers.get("content-type"), await raw.text()]).toEqual([
    "text/plain; charset=utf-8",
    "\n<b>one</b>\ntwo",
  ]);

  const timeline = await textAt(page, "/timeline");
  expect(timeline.match(/pasted note\.html|followed|starred/g)).toEqual([
    "pasted note.html",
    "followed",
    "starred",
  ]);
  expect(await textAt(page, `/${visitor.handle}?tab=starred`)).toContain(repo.name);
  expect(await textAt(page, `/${forge.guest.handle}?tab=followers`)).toContain(visitor.handle);
  await page.goto(repo.page);
  expect(await submit(page, "Unstar 1")).toMatch(/Star\s+0/);
});
