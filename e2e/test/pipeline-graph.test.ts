// One pipeline with needs, a matrix, a service, a failure and skips, as the site and the CLI show it.
import { expect, test } from "vitest";
import { pageFaults } from "../support/accessibility.ts";
import { openPage } from "../support/browser.ts";
import { HOLD, release } from "../support/containers.ts";
import { Forge, workflow } from "../support/forge.ts";
import { signedInPage, submit } from "../support/sign-in.ts";
import { newCiRepo } from "../support/spindle.ts";
import { resultOf, untilLogged } from "../support/streams.ts";

const forge = await Forge.shared();
const repo = await newCiRepo(forge);
const ci = (...args: string[]) => forge.skein(["ci", ...args], repo.folder);

const REPORT =
  '<testsuite name="sums"><testcase name="adds"/><testcase name="carries"/></testsuite>';
const TEST = `
services:
  db:
    command: echo accepting connections; touch /tmp/up; sleep 600
    ready: test -e /tmp/up
steps:
  - name: Audit
    command: exit 3
    allow_failure: true
  - name: Unit tests
    command: echo '${REPORT}' > junit.xml
    reports: junit.xml
  - name: Smoke test
    command: echo "token $RANDOM$RANDOM"; exit 1
  - name: Upload
    command: echo uploaded
`;
const { link, pipeline } = await repo.pushWorkflows({
  "test.yml": TEST,
  "lint.yml": workflow(["true"], "matrix: { variables: { STRICT: [0, 1] } }"),
  "slow.yml": workflow([`echo held; ${HOLD}`]),
  "docs.yml": workflow(["true"], "needs: [slow.yml]"),
  "build.yml": workflow(["true"], "needs: [test.yml, lint.yml]"),
  "deploy.yml": "needs: [build]\nwhen: [{ event: push, tag: 'v*' }]\nsteps: [{ command: 'true' }]",
});
await untilLogged(forge, pipeline, "slow.yml", "held");
await resultOf(forge, pipeline, "build.yml");

test("a failed workflow runs again while another runs, and each attempt keeps its log", async () => {
  await using page = await signedInPage(forge);
  await page.goto(`${link}/workflow/docs.yml`);
  await page.getByText("Waiting for slow.yml.").waitFor();
  expect((await ci("view")).stdout).toContain("docs.yml: pending: waiting for slow.yml");

  await page.goto(`${link}/workflow/test.yml`);
  const token = () => page.locator(".output", { hasText: "token" }).textContent();
  const first = /token \d+/.exec((await token())!)![0];
  await page.getByRole("button", { name: "Re-run failed" }).click();
  await page.getByRole("link", { name: "Attempt 2 (latest)" }).waitFor();
  await page.locator('#summary .badge[data-status="failed"]').waitFor();
  expect(await token()).not.toContain(first);
  await page.getByRole("link", { name: "Attempt 1" }).click();
  await page.waitForURL(/attempt=1/);
  expect(await token()).toContain(first);
  expect(page.errors).toEqual([]);

  const text = (query: string) => fetch(`${link}/workflow/test.yml/logs?${query}`);
  expect(await (await text("attempt=1")).text()).toContain(first);
  expect((await text("attempt=3")).status).toBe(404);
  expect((await ci("logs", "-w", "test", "--attempt", "1")).stdout).toContain(first);
  expect((await ci("logs", "-w", "test")).stdout).not.toContain(first);
  expect((await ci("logs", "--attempt", "3")).output).toContain("has an attempt 3");

  await release(forge);
  expect((await ci("watch")).stdout).toMatch(/build\.yml: skipped: .*test\.yml/);
});

test("the graph, the steps and the list say what ran and what did not", async () => {
  await using page = await openPage({ javaScriptEnabled: false });
  const texts = async (selector: string) =>
    (await page.locator(selector).allInnerTexts()).map((text) =>
      text.replace(/\s+/g, " ").replace(/ [\d.]+(ms|m|s)\b/g, ""),
    );
  await page.goto(link);
  expect(page.url()).toBe(`${link}/workflow/test.yml`);
  expect(await texts(".graph-stage")).toEqual([
    "Passed lint.yml 2 passed Passed slow.yml Passed Failed test.yml Failed",
    "Skipped build.yml Skipped Needs lint.yml, test.yml Passed docs.yml Passed Needs slow.yml",
  ]);
  expect((await texts("#steps summary")).slice(-4)).toEqual([
    "Failed, which is allowed Audit exit code 3, allowed",
    "Passed Unit tests",
    "Failed Smoke test exit code 1",
    expect.stringMatching(/^Skipped Upload Skipped, because/),
  ]);
  expect(await page.locator("#steps details").last().textContent()).toContain("echo uploaded");
  expect(await page.locator("#services").textContent()).toMatch(/db.*accepting connections/);
  expect(await page.locator(".ev-checks").innerText()).toMatch(
    /Smoke test[^]*Audit\s+Allowed to fail[^]*Tests: 2 passed/,
  );

  await page.locator(".graph-node", { hasText: "Skipped" }).click();
  expect(await page.locator("#summary").innerText()).toMatch(/Skipped: .*test\.yml/);
  expect(await page.locator("#steps").count()).toBe(0);
  await page.locator(".graph-node.matrix").click();
  expect(await texts(".graph-variants code")).toEqual(["STRICT=0", "STRICT=1"]);
  expect(await texts(".variables")).toEqual(["STRICT=0"]);

  await page.goto(`${repo.page}/runs?workflow=test&status=failed`);
  expect(page.url()).toBe(`${repo.page}/pipelines?workflow=test&status=failed`);
  expect(await texts(".chips a")).toEqual(["Failed test.yml attempt 2"]);
  expect(await page.locator(".pipelines").innerText()).toContain("Tests: 2 passed");
  await page.goto(`${repo.page}/health`);
  expect(await page.locator("#health").innerText()).toContain("lint.yml (1)");
});

test("the CLI's log has skips, allowed failures and services", async () => {
  const { stdout } = await ci("logs", "-w", "test", "-w", "build");
  expect(stdout).toMatch(/^# build\.yml\nskipped: it needs test\.yml/m);
  expect(stdout).toMatch(
    /exit code 3, which is allowed[^]*==> Upload \(skipped\)[^]*\[db\] accepting connections/,
  );
  const failed = (await ci("logs", "--failed")).stdout;
  expect(failed.match(/^==> [A-Z].*/gm)).toEqual(["==> Smoke test"]);
  const service = (await ci("logs", "-w", "test", "--service", "db")).stdout;
  expect(service).toContain("accepting connections");
  expect(service).not.toContain("token");
  expect((await ci("logs", "--service", "cache")).output).toContain("no log has a service named");
  expect((await ci("view")).stdout).toMatch(/lint\.yml \(1\): success.* \[STRICT=1\]/);
  expect((await ci("evidence")).stdout).toMatch(
    /Smoke test in test\.yml[^]*Audit \(allowed to fail\)[^]*build\.yml: it needs test\.yml/,
  );
  expect((await ci("tests", "-w", "lint")).stdout).toMatch(/Step 1 \(0\)/);
});

test("Run workflow offers a list, and starts only what is ticked", async () => {
  await using page = await signedInPage(forge, forge.owner, {
    colorScheme: "dark",
    viewport: { width: 375, height: 800 },
  });
  await page.goto(`${link}/workflow/test.yml`);
  expect(await pageFaults(page)).toEqual([]);
  await page.goto(`${repo.page}/pipelines`);
  await page.getByText("Run workflow").click();
  expect(await pageFaults(page)).toEqual([]);
  expect(await page.locator(".workflow-choices").innerText()).toMatch(
    /deploy\.yml \(also starts build\.yml, lint\.yml, test\.yml; not meant for main/,
  );
  expect(await submit(page, "Start")).toContain("Choose at least one workflow to start.");
  await page.getByRole("checkbox", { name: /^docs\.yml/ }).check();
  await submit(page, "Start");
  expect(await page.locator(".graph-node .title").allInnerTexts()).toEqual([
    "slow.yml",
    "docs.yml",
  ]);
  await page.getByRole("button", { name: "Cancel" }).click();
  await page.getByRole("button", { name: "Re-run all" }).waitFor();
});
