import { expect, test } from "vitest";
import { SOON } from "../support/knot.ts";
import {
  author,
  firstLinePatch,
  forge,
  lines,
  look,
  newTarget,
  ownerPage,
} from "../support/pulls.ts";

test("a pull is !1 where an issue is #1, and a list marks a draft", async () => {
  const repo = await newTarget({ "a.txt": lines() });
  const source = Buffer.from(firstLinePatch("line 1", "1st"));
  await repo.open(author.session, { title: "Early", body: "Not #1 but !1", source, draft: true });
  const textAt = async (path: string) => {
    await ownerPage.goto(forge.network.appview + path);
    return ownerPage.locator("main").innerText();
  };
  expect(await textAt(`/${repo.path}/pulls`)).toMatch(/Early Draft\s+!1 ·/);
  await look(ownerPage, "draft-list");
  expect(await textAt(`/${repo.path}/pulls/1`)).toContain("Early !1");
  expect(await ownerPage.title()).toContain("Early !1");
  const hrefOf = (name: string) =>
    ownerPage.getByRole("link", { name, exact: true }).getAttribute("href");
  expect(await hrefOf("!1")).toBe(`/${repo.path}/pulls/1`);
  expect(await hrefOf("#1")).toBe(`/${repo.path}/issues/1`);
  expect(await textAt("/notifications")).toContain(`${repo.name}!1: Early`);
  const feed = async () =>
    (await fetch(`${forge.network.appview}/${author.handle}/feed.atom`)).text();
  await expect.poll(feed, SOON).toContain(`${repo.name}!1`);
});
