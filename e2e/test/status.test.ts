// A commit's status, in every place that shows it.
import { expect, test } from "vitest";
import { Forge, workflow } from "../support/forge.ts";
import { startReceiver } from "../support/receiver.ts";
import { newCiRepo } from "../support/spindle.ts";
import { endedPage } from "../support/streams.ts";

const forge = await Forge.shared();
const { appview } = forge.network;
const [PASSES, FAILS] = [workflow(["true"]), workflow(["false"])];
const BROKEN = "steps:\n\t- command: x";
const ON_TAGS = "when: [{ event: push, tag: 'v*' }]\nsteps: [{ command: 'true' }]";
const SOON = { timeout: 30_000 };

type Repo = Awaited<ReturnType<typeof newCiRepo>>;

const textOf = async (url: string) => (await fetch(url)).text();
const ci = (repo: Repo, ...args: string[]) => forge.skein(["ci", ...args], repo.folder);
const iconIn = (html = "") => /data-status="(\w+)"/.exec(html)?.[1];

async function badgeOf(repo: Repo, query = "") {
  return /CI: ([\w ]+)/.exec(await textOf(`${repo.page}/badge.svg${query}`))?.[1];
}

async function cardOf(repo: Repo) {
  const cards = (await textOf(appview)).split('<li class="panel">');
  return iconIn(cards.find((card) => card.includes(`/${repo.name}"`))?.split("</li>")[0]);
}

/** The icon in the first link to one of the repository's pipelines. */
async function markOn(url: string) {
  return iconIn(/<a [^>]*href="[^"]*\/pipelines\/\w+"[^]*?<\/a>/.exec(await textOf(url))?.[0]);
}

async function newsOf(repo: Repo) {
  const { notifications } = await repo.session
    .service("appview", appview)
    .query("dev.skein.appview.listNotifications", {});
  return notifications
    .filter(({ title }) => title.includes(repo.name))
    .map(({ kind, title }) => `${kind} ${title.replace(` in ${repo.name}`, "")}`);
}

async function startByHand(repo: Repo, ...args: string[]) {
  const started = await ci(repo, "start", ...args, "--output", "json");
  expect(started.code, started.output).toBe(0);
  const { id, url, workflows } = JSON.parse(started.stdout);
  await ci(repo, "watch", id);
  return { id, workflows, page: await textOf(url) };
}

test("a manual run of one passing workflow leaves a failed commit failed, and says who started it", async () => {
  const repo = await newCiRepo(forge);
  const { sha } = await repo.pushWorkflows({ "lint.yml": PASSES, "test.yml": FAILS });
  expect((await ci(repo, "watch")).code).toBe(1);
  const { id, page } = await startByHand(repo, "lint", "--field", "level=<strict>");

  expect({
    badge: await badgeOf(repo),
    card: await cardOf(repo),
    overview: await markOn(repo.page),
    log: await markOn(`${repo.page}/commits/main`),
    commit: await markOn(`${repo.page}/commit/${sha}`),
    spindle: (await repo.spindle.query("dev.skein.ci.getCommit", { repo: repo.uri, commit: sha }))
      .summary?.status,
  }).toEqual({
    badge: "failed",
    card: "failed",
    overview: "failed",
    log: "failed",
    commit: "failed",
    spindle: "failed",
  });
  expect(await textOf(`${repo.page}/pipelines.atom`)).not.toContain("Passed:");
  expect(await textOf(`${repo.page}/pipelines`)).toContain(
    `Started by ${forge.owner.handle} · The commit has failed in another pipeline`,
  );
  const rowMarks = (await textOf(`${repo.page}/pipelines?workflow=lint`)).matchAll(
    /<li><span class="status" data-status="(\w+)"/g,
  );
  expect([...rowMarks].map(([, status]) => status)).toEqual(["success", "success"]);
  expect(await newsOf(repo)).toEqual(["ciFailed test.yml on main"]);
  expect(page).toMatch(/Started by<.*demo-owner\.test.*Inputs<.*level=&lt;strict/);

  const viewed = await ci(repo, "view", "--exit-status");
  expect(viewed.code).toBe(1);
  expect(viewed.stdout).toMatch(/Started by: demo-owner\.test\nInputs: level=<strict>\nThe commit/);
  expect((await ci(repo, "watch")).code).toBe(1);
  expect((await ci(repo, "view", id, "--exit-status")).code).toBe(0);
});

test("breaking the only workflow fails the commit, and mending it ends that", async () => {
  const repo = await newCiRepo(forge);
  await endedPage((await repo.pushWorkflows({ "test.yml": PASSES })).link);
  expect(await badgeOf(repo)).toBe("passed");
  using receiver = await startReceiver();
  await repo.addHook(receiver.url, ["pipeline"]);

  const { sha, pipeline: id } = await repo.pushWorkflows({ "test.yml": BROKEN });
  await expect.poll(() => badgeOf(repo), SOON).toBe("failed");
  expect(await cardOf(repo)).toBe("failed");
  expect(await textOf(`${repo.page}/pipelines?status=failed`)).toMatch(/test\.yml.*has errors/);
  expect(await newsOf(repo)).toEqual(["ciFailed test.yml on main has errors"]);
  const { pipeline } = JSON.parse((await receiver.first(1))[0]!.body);
  expect(pipeline).toMatchObject({ id, workflow: "test.yml", status: "failed", sha });
  expect(await textOf(pipeline.html_url)).toContain("test.yml has an error on line 2: a tab");
  for (const command of ["watch", "logs"])
    expect((await ci(repo, command)).stdout).toMatch(/test\.yml: .*line 2: a tab/);
  expect((await ci(repo, "view", "--exit-status")).code).toBe(1);
  expect((await ci(repo, "rerun")).output).toContain("no workflow of pipeline");

  await endedPage((await repo.pushWorkflows({ "test.yml": PASSES })).link);
  expect(await badgeOf(repo)).toBe("passed");
  expect((await newsOf(repo))[0]).toBe("ciFixed test.yml on main");
});

test("cards and the badge follow the default branch, also when it changes", async () => {
  const repo = await newCiRepo(forge);
  await endedPage((await repo.pushWorkflows({ "test.yml": PASSES })).link);
  await repo.git("switch", "--create", "topic");
  await repo.pushWorkflows({ "test.yml": BROKEN });
  await expect.poll(() => badgeOf(repo, "?branch=topic"), SOON).toBe("failed");
  expect([await badgeOf(repo), await cardOf(repo)]).toEqual(["passed", "success"]);

  await repo.knot.procedure("sh.tangled.repo.setDefaultBranch", {
    repo: repo.uri,
    defaultBranch: "topic",
  });
  await expect.poll(() => badgeOf(repo), SOON).toBe("failed");
  expect(await cardOf(repo)).toBe("failed");
});

test("a branch's status leaves a commit that leaves the branch", async () => {
  const repo = await newCiRepo(forge);
  await endedPage((await repo.pushWorkflows({ "test.yml": PASSES })).link);
  const { sha: broken } = await repo.pushWorkflows({ "test.yml": BROKEN });
  await repo.git("push", "origin", "main:dev");
  const both = async () => [await badgeOf(repo), await badgeOf(repo, "?branch=dev")];
  await expect.poll(both, SOON).toEqual(["failed", "failed"]);

  // The new tip has no pipeline of its own.
  await repo.git("reset", "--hard", "HEAD~");
  await repo.commit({ other: "text" });
  await repo.git("push", "--force", "-o", "skip-ci", "origin", "main", ":dev");
  await expect.poll(both, SOON).toEqual(["passed", "no runs"]);
  expect(await cardOf(repo)).toBe("success");

  await repo.git("push", "--force", "-o", "skip-ci", "origin", `${broken}:main`);
  await expect.poll(both, SOON).toEqual(["failed", "no runs"]);
});

test("a commit goes by its latest attempt that reached a result, in whichever pipeline", async () => {
  const repo = await newCiRepo(forge);
  const { sha, pipeline } = await repo.pushWorkflows({
    "test.yml": workflow(['[ "$MODE" != hold-on ] || sleep 600; [ "$MODE" = pass-now ]']),
  });
  const setMode = async (value: string) => {
    const secret = { repo: repo.uri, key: "MODE" };
    await repo.spindle.procedure("sh.tangled.repo.removeSecret", secret).catch(() => undefined);
    await repo.spindle.procedure("sh.tangled.repo.addSecret", { ...secret, value });
  };
  const statuses = async () => [
    await markOn(`${repo.page}/commits/main`),
    (await repo.spindle.query("dev.skein.ci.getCommit", { repo: repo.uri, commit: sha })).summary
      ?.status,
  ];
  await ci(repo, "watch");
  await setMode("pass-now");
  await startByHand(repo, "test");
  expect(await statuses()).toEqual(["success", "success"]);

  // With no id, this follows the manual run, which has passed, and then waits for the commit.
  await setMode("fail-now");
  await ci(repo, "rerun", pipeline);
  expect((await ci(repo, "watch")).code).toBe(1);
  expect(await statuses()).toEqual(["failed", "failed"]);

  await setMode("hold-on");
  await ci(repo, "rerun", pipeline);
  expect(await ci(repo, "rerun", pipeline)).toMatchObject({
    code: 6,
    output: expect.stringContaining("test.yml is already running again"),
  });
  await ci(repo, "cancel", pipeline);
  expect((await ci(repo, "watch", pipeline)).stdout).toContain(
    "cancelled: a maintainer stopped it",
  );
  expect(await statuses()).toEqual(["failed", "failed"]);

  await setMode("pass-now");
  await ci(repo, "rerun", pipeline);
  expect((await ci(repo, "watch")).code).toBe(0);
  expect((await newsOf(repo)).map((news) => news.split(" ")[0])).toEqual([
    "ciFixed",
    "ciFailed",
    "ciFixed",
    "ciFailed",
  ]);
});

test("cancelling a pipeline cancels what waits too, and a watch tells of needs first", async () => {
  const repo = await newCiRepo(forge);
  const { pipeline } = await repo.pushWorkflows({
    "a.yml": workflow(["true"], "needs: [b.yml]"),
    "b.yml": workflow(["sleep 600"]),
    "c.yml": workflow(["true"], "needs: [b.yml]"),
  });
  await expect.poll(() => badgeOf(repo), SOON).toBe("running");
  await ci(repo, "cancel", pipeline);
  await ci(repo, "watch", pipeline);
  expect((await ci(repo, "watch", pipeline)).stdout.match(/^\w\.yml: \w+/gm)).toEqual([
    "b.yml: cancelled",
    "a.yml: cancelled",
    "c.yml: cancelled",
  ]);
});

test("a pull's pipelines are told apart, and their passes hide no failure of the commit", async () => {
  const repo = await newCiRepo(forge);
  const on = (types: string, command: string) =>
    `when: { event: pull_request, branch: main, types: ${types} }\nsteps: [{ command: "${command}" }]`;
  await repo.pushWorkflows({ "test.yml": on("opened", "false"), "end.yml": on("closed", "true") });
  await repo.git("switch", "--create", "idea");
  await repo.commit({ new: "text" });
  await repo.git("push", "origin", "idea");
  const pr = async (...args: string[]) => {
    const { code, output } = await forge.skein(["pr", ...args], repo.folder);
    expect(code, output).toBe(0);
    return output;
  };
  await pr("create", "--title", "An idea", "--body", "Text");
  expect((await ci(repo, "watch")).code).toBe(1);
  expect(await newsOf(repo)).toEqual([expect.stringMatching(/^ciFailed test.yml on .*pull/)]);

  await pr("close", "1");
  await expect
    .poll(() => textOf(`${repo.page}/pipelines`), SOON)
    .toMatch(/pull !1 closed[^]*The commit has failed in another pipeline[^]*pull !1 opened/);
  const viewed = await ci(repo, "view", "--exit-status");
  expect(viewed.code).toBe(1);
  expect(viewed.stdout).toMatch(
    /: success\npull !1 closed, from idea at .*\nThe commit has failed/,
  );
  expect(await pr("view", "1")).toMatch(/Checks: failed .*\nWhen it was closed: success/);
  expect(await textOf(`${repo.page}/pulls/1`)).toMatch(/Later pipelines.*Passed.*it was closed/);
});

test("a tag's failure fails the commit, and not the branch's badge", async () => {
  const repo = await newCiRepo(forge);
  const files = { "test.yml": PASSES, "release.yml": ON_TAGS.replace("true", "false") };
  const { pipeline } = await repo.pushWorkflows(files);
  await repo.git("tag", "v1");
  await endedPage(/http\S+/.exec(await repo.git("push", "origin", "v1"))![0]);
  expect(await ci(repo, "watch", pipeline)).toMatchObject({
    code: 0,
    output: expect.stringContaining("The commit has failed in another pipeline"),
  });
  expect(await badgeOf(repo)).toBe("passed");
});

test("a tag's push leaves the branch's run as it was, and a start with no name leaves out its deploy", async () => {
  const repo = await newCiRepo(forge);
  const { link, sha } = await repo.pushWorkflows({ "test.yml": PASSES, "deploy.yml": ON_TAGS });
  await repo.git("tag", "v1");
  const tagged = /http\S+/.exec(await repo.git("push", "origin", "v1"))![0];
  expect(await endedPage(tagged)).not.toContain("deploy.yml was skipped");
  const page = await endedPage(link);
  expect(page).toContain("deploy.yml was skipped");
  expect(page).not.toContain("test.yml was skipped");
  expect(await textOf(`${repo.page}/commit/${sha}`)).not.toContain("was skipped");

  expect((await startByHand(repo)).workflows).toEqual(["test.yml"]);
});

test("a likely mistake and an unmet need show in a plain push, and on the site", async () => {
  const repo = await newCiRepo(forge);
  const { output, link, sha } = await repo.pushWorkflows({
    "test.yml": "when: [{ event: push, branch: dev }]\ncolour: red\nsteps: [{ command: x }]",
    "deploy.yml": workflow(["true"], "needs: [test.yml]"),
  });
  expect(link).toBe("");
  expect(output).toMatch(/at test\.yml: line 2: .*`colour`/);
  expect(output).toMatch(/at deploy\.yml: workflow skipped: it needs `test\.yml`/);
  expect(output).not.toContain("did not match trigger");
  for (const path of ["pipelines", `commit/${sha}`])
    await expect
      .poll(() => textOf(`${repo.page}/${path}`), SOON)
      .toMatch(/test\.yml has a warning on line 2/);

  expect((await ci(repo, "view")).output).toMatch(
    /has no pipeline for commit.*\ntest\.yml:2: warning: .*`colour`[^]*deploy\.yml: skipped: it needs/,
  );

  const misspelt = await repo.pushWorkflows({
    "test.yml": "when:\n  - event: push\n    branches: main\nsteps: [{ command: x }]",
  });
  expect(misspelt.output).toMatch(/test\.yml: .*line 3: .*`branch`/);
  await expect
    .poll(() => textOf(`${repo.page}/commit/${misspelt.sha}`), SOON)
    .toMatch(/test\.yml has an? \w+ on line 3: .*<code>branch<\/code>/);
});
