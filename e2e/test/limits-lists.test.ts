import { XrpcClient } from "@skein/atproto/xrpc/client";
import { beforeEach, expect, test } from "vitest";
import { startExtra } from "../support/extra-service.ts";
import { Forge } from "../support/forge.ts";
import { TestKnot } from "../support/knot.ts";
import { expectNoneToFall, LONG, newRepo, SLOWLY, times } from "../support/limits.ts";
import { startMailbox } from "../support/mailbox.ts";
import { startReceiver } from "../support/receiver.ts";
import { newAccount, signedInPage, submit } from "../support/sign-in.ts";
import { newCiRepo } from "../support/spindle.ts";

const forge = await Forge.shared();
const { network } = forge;
const appview = new XrpcClient(network.appview, { name: "appview" });
const now = () => new Date().toISOString();

beforeEach(expectNoneToFall);

test("of 101 issues, an answer has 100, a feed 50 and a page 30", LONG, async () => {
  const { session, uri, path, shown } = await newRepo(forge);
  for (let n = 0; n < 101; n++)
    await session.create("sh.tangled.repo.issue", { repo: uri, title: "Many", createdAt: now() });
  const list = async (limit: number) =>
    (await appview.query("dev.skein.appview.listIssues", { repo: path, limit })).issues;
  await expect.poll(async () => (await list(1))[0]?.number, SLOWLY).toBe(101);
  expect([(await list(100)).length, (await list(101)).length]).toEqual([100, 50]);
  expect((await shown("issues.atom")).match(/<entry>/g)).toHaveLength(50);
  expect(new Set((await shown("issues")).match(/\/issues\/\d+"/g)).size).toBe(30);
});

test("the picker has 50 branches and 50 tags", LONG, async () => {
  const repo = await newRepo(forge);
  const refs = ["heads/branch", "tags/tag"].flatMap((kind) =>
    times(51, (n) => `main:refs/${kind}-${n}`),
  );
  await repo.git("push", "origin", ...refs);
  const picker = await repo.shown("switch/main");
  expect(picker.match(/clip">tag-/g)).toHaveLength(50);
  expect(picker.match(/grow clip">(main|branch-)/g)).toHaveLength(50);
});

test("a search finds 20 people", LONG, async () => {
  const query = `namesake${Date.now()}`;
  for (let n = 0; n < 21; n++) {
    const session = await forge.signIn(await newAccount(forge));
    const description = `${query} number${n}`;
    await session.put("sh.tangled.actor.profile", "self", { description, bluesky: false });
  }
  const found = async (words: string) =>
    (await appview.query("dev.skein.appview.searchPeople", { query: words })).people.length;
  for (let n = 0; n < 21; n++)
    await expect.poll(() => found(`${query} number${n}`), SLOWLY).toBeGreaterThan(0);
  expect(await found(query)).toBe(20);
});

/** The form for new addresses, on an appview of its own that can send mail. */
async function addressForm(cleanup: AsyncDisposableStack, settings = {}) {
  const mailbox = cleanup.use(await startMailbox());
  const extra = cleanup.use(
    await startExtra(forge, "appview", { SMTP_URL: mailbox.url, ...settings }),
  );
  const page = cleanup.use(
    await signedInPage({ owner: forge.owner, network: { ...network, appview: extra.url } }),
  );
  await page.goto("/settings/emails");
  return (n: number) => submit(page, "Send a link", { "New address": `${n}@example.com` });
}

test("an account gets 3 verification mails a minute", async () => {
  await using cleanup = new AsyncDisposableStack();
  const add = await addressForm(cleanup);
  for (let n = 0; n < 3; n++) expect(await add(n)).toContain("on its way");
  expect(await add(3)).toContain("more than 3");
});

test("an account has 10 addresses", async () => {
  await using cleanup = new AsyncDisposableStack();
  const add = await addressForm(cleanup, { VERIFICATION_MAILS_PER_MINUTE: "11" });
  for (let n = 0; n < 10; n++) expect(await add(n)).toContain("on its way");
  expect(await add(10)).toContain("at most 10 addresses");
});

test("32 webhook requests are in flight, and the next waits for one to end", LONG, async () => {
  await using cleanup = new AsyncDisposableStack();
  const receivers = [];
  for (let n = 0; n < 33; n++) receivers.push(cleanup.use(await startReceiver(["hang"])));
  const repos = [await newCiRepo(forge), await newCiRepo(forge)];
  const owner = repos[0]!.session.service("appview", network.appview);
  const hooks = [];
  for (const [n, { url }] of receivers.entries()) {
    const repo = repos[n % 2]!.uri;
    const { id } = await owner.procedure("dev.skein.webhook.create", { repo, url });
    cleanup.defer(
      async () => void (await owner.procedure("dev.skein.webhook.delete", { repo, id })),
    );
    hooks.push({ repo, id });
  }
  for (const hook of hooks) await owner.procedure("dev.skein.webhook.test", hook);
  for (const receiver of receivers.slice(0, 32)) await receiver.first(1);
  const attemptsAt = async (hook: { repo: string; id: number }) =>
    (await owner.query("dev.skein.webhook.listDeliveries", hook)).deliveries[0]!.attempts;
  expect(await attemptsAt(hooks[32]!)).toEqual([]);
  expect(receivers[32]!.received).toEqual([]);
  receivers[0]![Symbol.dispose]();
  await receivers[32]!.first(1);
  // The others have not timed out, so it was the first one's end that made room.
  expect(await attemptsAt(hooks[1]!)).toEqual([]);
});

test(
  "over SSH, a log has 1,000 commits, and the browser shows files of 512 KiB",
  LONG,
  async () => {
    const knot = await TestKnot.start(forge);
    await using _stop = { [Symbol.asyncDispose]: () => knot.stop() };
    const repo = await knot.newRepo();
    await repo.commit({ a: "fits\n".padEnd(512 * 1024, "x\n"), b: "x".repeat(512 * 1024 + 1) });
    const commit = "commit refs/heads/main\ncommitter T <t@example.com> now\ndata 5\nEmpty\n";
    const input = `${commit}from refs/heads/main^0\n${commit.repeat(1000)}`;
    await repo.attempt(["fast-import", "--date-format=now"], knot.owner, input);
    await repo.git("push", "origin", "main");
    const say = async (command: string, typed = "") =>
      (await knot.ssh(knot.owner, command, { typed })).output;
    expect((await say(`repo log ${repo.path} --limit 1000`)).match(/Empty/g)).toHaveLength(1000);
    expect(await say(`repo log ${repo.path} --limit 1001`)).toContain("1 to 1000");
    expect(await say("", "\r\rhj\rq")).toMatch(/fits.*too large to show/s);
  },
);

test(
  "a commit shows 5 errors of a file, 20 failures and 10 slowest; a history, 50",
  LONG,
  async () => {
    const repo = await newCiRepo(forge);
    const cases = times(21, (n) => `<testcase name="t${n}" time="${n + 1}"><failure/></testcase>`);
    const { sha: commit } = await repo.pushWorkflows({
      "a.yml": JSON.stringify({
        when: [{ event: ["push", "manual"], branch: "main" }],
        steps: [{ command: `echo '<testsuite>${cases.join("")}</testsuite>' > r`, reports: "r" }],
      }),
      "b.yml": `steps:\n${"  - name: a\n".repeat(6)}`,
    });
    for (let n = 0; n < 50; n++)
      await repo.knot.procedure("dev.skein.pipeline.start", { repo: repo.uri, ref: "main" });
    const read = () => repo.spindle.query("dev.skein.ci.getCommit", { repo: repo.uri, commit });
    const ended = async () =>
      (await read()).runs.filter(({ status }) => !/pending|running/.test(status)).length;
    await expect.poll(ended, SLOWLY).toBe(51);

    const { failures } = await read();
    expect(failures).toHaveLength(20);
    const query = { repo: repo.uri, process: failures[0]!.process };
    expect((await repo.spindle.query("dev.skein.ci.getHistory", query)).history).toHaveLength(50);
    const { slowest } = await repo.spindle.query("dev.skein.ci.getHealth", { repo: repo.uri });
    expect(slowest).toHaveLength(10);
    const { diagnostics } = await repo.knot.query("dev.skein.pipeline.listDiagnostics", {
      repo: `${forge.owner.did}/${repo.name}`,
      commit,
    });
    expect(diagnostics).toHaveLength(5);
  },
);
