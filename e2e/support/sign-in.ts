import { randomBytes } from "node:crypto";
import { XrpcClient } from "@skein/atproto/xrpc/client";
import type { Account } from "@skein/devnet/network-file";
import type { BrowserContextOptions, Page } from "playwright-core";
import { openPage } from "./browser.ts";
import type { Forge } from "./forge.ts";

/** A Chromium page that has signed in through the PDS's own OAuth pages. */
export async function signedInPage(
  forge: Pick<Forge, "network" | "owner">,
  account: Pick<Account, "handle" | "password"> = forge.owner,
  options: BrowserContextOptions = {},
) {
  const { appview } = forge.network;
  // The PDS's pages need JavaScript, whatever the test asks for.
  const page = await openPage({ ...options, baseURL: appview, javaScriptEnabled: true });
  await page.goto("/login");
  await page.getByLabel("Handle").fill(account.handle);
  await page.getByRole("button", { name: "Continue" }).click();
  await page.locator("input[type=password]").fill(account.password);
  await page.keyboard.press("Enter");
  await page.getByRole("button", { name: "Authorize" }).click();
  await page.waitForURL(`${appview}/`);
  page.errors.length = 0;
  if (options.javaScriptEnabled !== false) return page;

  const storageState = await page.context().storageState();
  await page[Symbol.asyncDispose]();
  return openPage({ ...options, baseURL: appview, storageState });
}

/** An account with no records at all. */
export async function newAccount({ network }: Forge) {
  const handle = `user-${randomBytes(4).toString("hex")}.test`;
  const password = randomBytes(9).toString("hex");
  const pds = new XrpcClient(network.pds, { name: "PDS" });
  const { did } = await pds.procedure("com.atproto.server.createAccount", {
    handle,
    password,
    email: `${handle}@example.com`,
  });
  return { handle, password, did, sshKey: "" };
}

/** Fills a form by its labels, presses a button, and returns the text of the page that follows. */
export async function submit(page: Page, button: string, fields: Record<string, string> = {}) {
  for (const [label, value] of Object.entries(fields)) {
    const field = page.getByLabel(label, { exact: true }).filter({ visible: true });
    if (await field.locator("option").count()) await field.selectOption(value);
    else await field.fill(value);
  }
  // Or else the form's own page, still loading, would pass for the one that follows.
  await page.waitForLoadState();
  await Promise.all([
    page.waitForEvent("load"),
    page.getByRole("button", { name: button, exact: true }).first().click(),
  ]);
  return page.locator("body").innerText();
}

export async function textAt(page: Page, path: string) {
  await page.goto(path);
  return page.locator("body").innerText();
}
