import { chromium } from "playwright-core";
import { submit } from "./sign-in.ts";
const b = await chromium.launch({
  executablePath: "/usr/bin/chromium",
  args: ["--ignore-certificate-errors", "--no-proxy-server"],
});
const page = await b.newPage({ baseURL: "https://forge.skein-trial.dev" });
page.setDefaultTimeout(60000);
try {
  await page.goto("/login");
  await page.getByLabel("Handle").fill("ops.test");
  await page.getByRole("button", { name: "Continue" }).click();
  await page.locator("input[type=password]").fill("a-long-password");
  console.log(page.url().slice(0, 140));
  await page.keyboard.press("Enter");
  await page.getByRole("button", { name: "Authorize" }).click();
  await page.waitForURL("https://forge.skein-trial.dev/");
  console.log(
    (await page.context().cookies("https://forge.skein-trial.dev")).map((c) =>
      [c.name, c.secure, c.httpOnly].join(),
    ),
  );
  for (const k of ["knot", "spindle"]) {
    await page.goto(`/settings/${k}s`);
    console.log(
      (await submit(page, "Register", { Host: `${k}.skein-trial.dev` })).includes(
        "Verified, and up",
      ),
    );
  }
  await page.goto("/repo/new");
  console.log((await submit(page, "Create repository", { Name: "real" })).slice(0, 500));
} catch (e) {
  console.log(
    String(e).slice(0, 300),
    page.url().slice(0, 100),
    (await page.locator("body").innerText()).slice(0, 600),
  );
}
await b.close();
