import { expect, test } from "vitest";
import { openPage } from "../support/browser.ts";
import { HOLD } from "../support/containers.ts";
import { Forge, workflow } from "../support/forge.ts";
import { signedInPage } from "../support/sign-in.ts";
import { endedPage } from "../support/streams.ts";

const forge = await Forge.shared();

test("a long log has colour, search and line links, and its page says what else did not run", async () => {
  const repo = await forge.newRepo();
  const { link, sha } = await repo.pushWorkflows({
    "a.yml": workflow([
      "seq -f 'line %.0f of many' 100000; printf '\\e[1;31mred\\nstill\\e[0m plain\\n'",
    ]),
    "broken.yml": "steps:\n\t- command: x",
    "other.yml": "when: [{ event: push, branch: dev }]\nsteps: [{ command: x }]",
  });
  expect(await endedPage(link)).not.toContain("only the log so far");
  await using page = await openPage({ javaScriptEnabled: false });
  await page.goto(link);
  expect(await page.locator(".ansi-1.ansi-bold").allTextContents()).toEqual(["red", "still"]);
  expect(await page.locator("#step-2-output .chunk > span").count()).toBeLessThanOrEqual(3000);
  expect(await page.locator(".checks").innerText()).toMatch(
    /broken\.yml has an error on line 2: a tab[^]*other\.yml was skipped: no branch pattern matches main/,
  );

  expect(await (await fetch(`${repo.page}/commit/${sha}`)).text()).toContain(
    "broken.yml has an error",
  );

  await page.getByLabel("Search the log").fill("LINE 4321 OF");
  await page.getByRole("button", { name: "Search", exact: true }).last().click();
  expect(await page.locator(".output").allTextContents()).toEqual(["line 4321 of many\n"]);
  await page.locator("#L2-4321 a").click();
  expect(await page.locator(":target").textContent()).toBe("line 4321 of many\n");
  expect(await page.locator("#L2-4320, #L2-4322").count()).toBe(2);
});

test("a maintainer cancels, re-runs and starts pipelines, and anyone filters them", async () => {
  const repo = await forge.newRepo();
  const { link } = await repo.pushWorkflows({
    "held.yml": workflow([`echo started; ${HOLD}`]),
    "quick.yml": workflow(['echo "hello $TANGLED_INPUT_WHO"']),
  });
  await using page = await signedInPage(forge);
  const badge = (status: string) => page.locator(`.badge[data-status="${status}"]`).waitFor();
  const press = (name: string) => page.getByRole("button", { name, exact: true }).click();
  await page.goto(`${link}/workflow/held.yml`);
  await page.locator('#workflows [data-status="success"]').waitFor();
  await press("Cancel");
  await badge("cancelled");
  await press("Re-run failed");
  await badge("running");
  await page.locator(".output", { hasText: "started" }).waitFor();
  await using plain = await openPage({ javaScriptEnabled: false });
  await plain.goto(page.url());
  expect(await plain.locator("main").innerText()).toContain("only the log so far");
  await press("Cancel");
  await badge("cancelled");

  await page.goto(`${repo.page}/pipelines`);
  await page.getByText("Run workflow").click();
  await page.getByLabel("quick.yml").check();
  await page.getByLabel("Inputs").fill("who = world");
  await press("Start");
  await page.locator(".output", { hasText: "hello world" }).waitFor();
  await badge("success");
  expect(page.errors).toEqual([]);

  const listed = async (query: string) =>
    (await (await fetch(`${repo.page}/pipelines?${query}`)).text()).split('class="chips"').length -
    1;
  expect(await Promise.all(["branch=main", "status=cancelled", "branch=dev"].map(listed))).toEqual([
    2, 1, 0,
  ]);
  expect(await (await fetch(link)).text()).not.toContain("Re-run");
});
