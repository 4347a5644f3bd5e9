import { expect, test } from "vitest";
import { openPage } from "../support/browser.ts";
import { Forge, workflow } from "../support/forge.ts";
import { endedPage } from "../support/streams.ts";
import { whileDown } from "../support/up.ts";

const forge = await Forge.shared();
const { appview, demo } = forge.network;
const demoPage = `${appview}/${demo.owner}/${demo.name}`;

test("a phone with no JavaScript can go from a search to a log", async () => {
  await using page = await openPage({
    javaScriptEnabled: false,
    viewport: { width: 375, height: 700 },
  });
  const fits = async () =>
    expect(await page.evaluate("document.documentElement.scrollWidth")).toBe(375);
  await page.goto(appview);
  await fits();
  await page.goto(`${appview}/search?q=${demo.name}`);
  await page.locator(`a[href="/${demo.owner}/${demo.name}"]`).click();
  expect(await page.locator("main").innerText()).toMatch(
    /greet\.sh[^]*Things to try[^]*Add a greeting/,
  );
  expect(await page.locator('.rows [data-status="success"]').count()).toBe(1);
  await fits();
  await page.getByRole("link", { name: "Pipelines" }).click();
  await fits();
  await page.getByRole("link", { name: "Add a greeting" }).click();
  expect(await page.locator(".output").last().innerText()).toContain("The greeting is right.");
  await fits();
});

test("a new pipeline appears in an open list, and what users wrote stays text", async () => {
  const repo = await forge.newRepo();
  await using page = await openPage();
  await page.goto(`${repo.page}/pipelines`);
  await page.getByText("No pipelines yet").waitFor();

  const markup = "<img src=x onerror=alert(1)>";
  await repo.commit({
    "README.md": `\`${markup}\` <b onclick=alert(1)>x</b> [link](javascript:alert(1)) ![logo](http://example.com/a.png)`,
    [markup]: "",
  });
  const { link } = await repo.pushWorkflows({
    "a#?%.yml": workflow([`printf '\\e[31m${markup}\\e[0m\\n10%%\\r100%%\\n'`]),
  });
  await page.locator('.chips [data-status="success"]').waitFor();

  await page.goto(link);
  expect(await page.locator(".output").last().textContent()).toBe(`${markup}\n100%\n`);
  await page.goto(repo.page);
  expect(await page.locator('main img, [onclick], a[href^="javascript"]').count()).toBe(0);
  expect(await page.getByText(markup).count()).toBe(2);
  expect(page.errors).toEqual([]);
});

test("a page says which service is down, and still shows the rest", async () => {
  const repo = await forge.newRepo();
  const { link } = await repo.pushWorkflows({ "a.yml": workflow(["true"]) });
  await endedPage(link);
  const textOf = async (url: string) => (await fetch(url)).text();
  expect(await whileDown(forge.dir, "knot", () => textOf(demoPage))).toMatch(
    /Pipelines[^]*The knot localhost:\d+ failed/,
  );
  expect(await whileDown(forge.dir, "spindle", () => textOf(link))).toMatch(
    /a\.yml[^]*The spindle localhost:\d+ did not give the log/,
  );
});

test.each([
  [`/${forge.owner.did}/${demo.name}`, 200, "greet.sh"],
  [`/@${demo.owner}/${demo.name}.git`, 200, "greet.sh"],
  [`/${demo.owner}/absent`, 404, "no repository named absent"],
  ["/nobody.test/hello", 404, "No account has the handle"],
  [`/${demo.owner}/${demo.name}/pipelines/absent`, 404, "no such pipeline"],
  ["/%ff/x", 400, "malformed"],
])("%s answers %i", async (path, status, text) => {
  const response = await fetch(appview + path);
  expect(response.status).toBe(status);
  expect(await response.text()).toContain(text);
});
