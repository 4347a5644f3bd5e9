import { once } from "node:events";
import { createServer as createHttpServer } from "node:http";
import { type AddressInfo, connect, createServer } from "node:net";
import { join } from "node:path";
import { decodeAll } from "@atproto/lex-cbor";
import { XrpcClient } from "@skein/atproto/xrpc/client";
import { openSocket } from "@skein/runtime/outbound/client";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { Forge, workflow } from "../support/forge.ts";
import { type Clone, freePort, newUser, SOON, TestKnot } from "../support/knot.ts";
import { signedInPage, submit, textAt } from "../support/sign-in.ts";
import { Terminal } from "../support/terminal.ts";

const forge = await Forge.shared();
const { network } = forge;
const knot = await TestKnot.start(forge);
const { owner } = knot;
const guest = await newUser(forge);
const spindleHost = new URL(network.spindle).host;
const spindle = owner.session.service("spindle", network.spindle);
const appview = new XrpcClient(network.appview, { name: "appview" });
const terminal = await Terminal.open(forge);
const createdAt = new Date().toISOString();
const CI = { ".tangled/workflows/ci.yml": workflow(['echo "in $TANGLED_REPO_REPO_DID $WORD"']) };
afterAll(() => knot.stop());

let repo: Clone;
let repoDid: string;

const pageText = async (path: string) => (await fetch(`${network.appview}/${path}`)).text();
const stored = async ({ session }: typeof owner, collection: string) =>
  (await session.pds.query("com.atproto.repo.listRecords", { repo: session.did, collection }))
    .records as { uri: string; cid: string; value: Record<string, unknown> }[];
const didOf = async ({ rkey }: Clone) =>
  (await owner.session.list("sh.tangled.repo")).find((each) => each.rkey === rkey)!.value.repoDid!;
const pipelinesOf = async (did: string) =>
  (await spindle.query("sh.tangled.ci.queryPipelines", { repo: did })).pipelines;
const resultsOf = async (did: string) =>
  (await pipelinesOf(did)).map(({ workflows }) => workflows[0]!.status);

/** As another client would, with no check and no change. */
async function writeRaw({ session }: typeof owner, collection: string, fields: object) {
  const record = { $type: collection, createdAt, ...fields };
  const input = { repo: session.did, collection, record };
  const { uri, cid } = await session.pds.procedure("com.atproto.repo.createRecord", input);
  return { uri, cid };
}

async function logOf(pipeline: string) {
  const url = `${network.spindle.replace("http", "ws")}/xrpc/sh.tangled.ci.subscribePipelineLogs`;
  const frames: unknown[][] = [];
  const socket = openSocket(`${url}?pipeline=${pipeline}`);
  await once(
    socket.on("message", (data: Buffer) => frames.push([...decodeAll(data)])),
    "close",
  );
  return frames;
}

test("a knot mints only when told to, and then gives its old repositories DIDs too", async () => {
  const old = await knot.newRepo();
  const sha = await old.commit();
  await old.git("push", "origin", "main");
  expect(await knot.api().query("sh.tangled.knot.version", {})).not.toHaveProperty("capabilities");
  expect(await didOf(old)).toBeUndefined();
  await terminal.skein(`auth login ${owner.handle} --with-password`, owner.password);
  expect(await terminal.skein(`repo view ${old.path}`)).not.toContain("DID");
  for (const name of ["interim", "elder"])
    expect(await terminal.skein(`repo edit ${old.path} --name ${name}`)).toContain(
      "Remotes with the old name keep working",
    );
  for (const path of [old.path, `${owner.handle}/interim`])
    expect(await old.git("ls-remote", `${knot.sshUrl}/${path}`)).toContain(sha);

  await knot.restart({ KNOT_SERVER_MINT_PLC_URL: network.plc });
  const did = String(
    (await knot.events(({ nsid }) => nsid.endsWith("didAssign"))).at(-1)!.event.repoDid,
  );
  expect(await (await fetch(`${network.plc}/${did}`)).json()).toMatchObject({
    service: [{ id: "#atproto_pds", serviceEndpoint: knot.url }],
  });
  for (const origin of [knot.url, knot.sshUrl, knot.gitUrl])
    for (const path of [did, old.path])
      expect(await old.git("ls-remote", `${origin}/${path}`)).toContain(sha);
  await writeRaw(guest, "sh.tangled.repo.issue", { repo: did, title: "By the new DID" });
  await expect.poll(() => pageText(`${old.path}/issues`), SOON).toContain("By the new DID");
  expect(await terminal.json(`repo view ${did}`)).toMatchObject({ name: "elder", repoDid: did });
});

test("a repository's DID is shown, and names it to the CLI and the appview", async () => {
  const created = await terminal.skein(`repo create shown --knot ${new URL(knot.url).host}`);
  const did = /^DID: (did:plc:\w+)$/m.exec(created)![1]!;
  const path = `${owner.handle}/shown`;
  const landing = async () => (await fetch(`${network.appview}/${did}`)).url;
  await expect.poll(landing, SOON).toBe(`${network.appview}/${path}`);
  expect(await pageText(path)).toContain(`<code>${did}</code>`);
  expect(await terminal.skein(`repo view ${did}`)).toContain(`DID: ${did}`);
  const account = await terminal.try(`repo view ${guest.did}`);
  expect(account.output).toContain(`no repository has the DID ${guest.did}`);

  // With no directory to ask, this one depends on the appview.
  const stranger = await Terminal.open(forge);
  await stranger.write(".config/tangled/config.yml", `appview: ${network.appview}\n`);
  await stranger.shell(`git clone ${knot.url}/${did} clone`);
  stranger.cwd = join(stranger.home, "clone");
  await terminal.skein(`issue create --repo ${knot.sshUrl}/${did} --title Found --body Text`);
  expect(await stranger.skein("issue list")).toContain("Found");

  await terminal.skein(`repo edit ${did} --visibility private`);
  await expect.poll(landing, SOON).toBe(`${network.appview}/${did}`);
  expect(await pageText(did)).not.toContain(owner.handle);
  expect((await stranger.try("issue list")).output).toContain(`No repository has the DID ${did}`);
  expect(await terminal.json(`repo view ${did}`)).toMatchObject({ name: "shown", isPrivate: true });
  await using page = await signedInPage(forge, owner);
  await page.goto(`${network.appview}/${did}`);
  expect(page.url()).toBe(`${network.appview}/${path}`);
});

test("a repository may bring a did:web that names the knot", async () => {
  let endpoint = "https://elsewhere.test";
  await using site = createHttpServer((_request, response) => {
    const service = [{ id: "#tangled_knot", type: "TangledKnot", serviceEndpoint: endpoint }];
    response.setHeader("connection", "close").end(JSON.stringify({ id: did, service }));
  }).listen(0, "127.0.0.1");
  await once(site, "listening");
  const did = `did:web:localhost%3A${(site.address() as AddressInfo).port}`;
  await expect(knot.newRepo({ repoDid: did })).rejects.toThrow("must have the service");
  endpoint = knot.url;
  const own = await knot.newRepo({ repoDid: did });
  const sha = await own.commit();
  await own.git("push", `${knot.sshUrl}/${did}`, "main");
  expect(await own.git("ls-remote", `${knot.url}/${did}`)).toContain(sha);
  await expect(knot.newRepo({ repoDid: did })).rejects.toThrow("already exists");
});

test("a push to a new repository runs once, and the ci methods show it", async () => {
  await forge.skein(["spindle", "member", "add", owner.handle]);
  repo = await knot.newRepo({ name: "first", spindle: spindleHost });
  repoDid = await didOf(repo);
  expect(await knot.api().query("sh.tangled.repo.describeRepo", { repoDid })).toEqual({
    repoDid,
    ownerDid: owner.did,
    rkey: "first",
  });
  await spindle.procedure("sh.tangled.repo.addSecret", {
    repo: repo.uri,
    key: "WORD",
    value: "hidden-word",
  });
  const sha = await repo.commit(CI);
  await repo.git("push", `${knot.sshUrl}/${repoDid}`, "main");
  const { event } = (await knot.events((each) => each.event.newSha === sha)).at(-1)!;
  expect(event).toMatchObject({ repo: repoDid, ownerDid: owner.did });
  expect(event).not.toHaveProperty("repoDid");

  await expect.poll(() => resultsOf(repoDid), { timeout: 90_000 }).toEqual(["success"]);
  const [{ id }] = (await pipelinesOf(repoDid)) as [never];
  expect(await spindle.query("sh.tangled.ci.getPipeline", { pipeline: id })).toMatchObject({
    repo: repoDid,
    commit: sha,
    trigger: { $type: "sh.tangled.ci.trigger#push", ref: "refs/heads/main" },
    workflows: [{ name: "ci.yml", finishedAt: expect.any(String) }],
  });
  expect(await logOf(id)).toContainEqual([
    { op: 1, t: "#data" },
    expect.objectContaining({ workflow: "ci.yml", content: `in ${repoDid} ***\n` }),
  ]);
  expect(await logOf("2222222222222")).toMatchObject([[{ op: -1 }, { error: "PipelineNotFound" }]]);

  const start = { repo: repoDid, trigger: { $type: "sh.tangled.ci.trigger#manual", sha } } as const;
  await expect(
    guest.session
      .service("spindle", network.spindle)
      .procedure("sh.tangled.ci.triggerPipeline", start),
  ).rejects.toThrow("only the repository's owner");
  const pipeline = (await spindle.procedure("sh.tangled.ci.triggerPipeline", start)).pipeline.slice(
    -13,
  );
  await spindle.procedure("sh.tangled.ci.cancelPipeline", { repo: repoDid, pipeline });
  await expect.poll(() => resultsOf(repoDid), SOON).toEqual(["cancelled", "success"]);
  await expect.poll(() => pageText(`${repo.path}/pipelines`), SOON).toContain(pipeline);
  expect(
    await spindle.query("sh.tangled.ci.queryPipelines", { repo: repoDid, kinds: ["manual"] }),
  ).toMatchObject({ total: 1, pipelines: [{ id: pipeline }] });
});

test("a maintainer runs a fork's commit, with no secrets, unless the fork is private", async () => {
  const fork = await knot.newRepo({ spindle: spindleHost });
  const sourceRepo = await didOf(fork);
  const describe = (sha: string, from?: string) =>
    spindle.query("sh.tangled.ci.describeWorkflowDefinition", {
      repo: repoDid,
      sha,
      sourceRepo: from,
    });
  const same = await fork.commit(CI, "The same workflow");
  const sha = await fork.commit({ ".tangled/workflows/ci.yml": workflow(['echo "fork [$WORD]"']) });
  await fork.git("push", "-o", "skip-ci", "origin", "main");
  const own = await describe(await repo.git("rev-parse", "main"));
  expect(own).toMatchObject({ derived: true, workflows: ["ci.yml"] });
  expect(await describe(same, sourceRepo)).toEqual(own);
  expect((await describe(sha, sourceRepo)).hash).not.toBe(own.hash);

  const trigger = { $type: "sh.tangled.ci.trigger#manual", sha, sourceRepo } as const;
  const start = () =>
    spindle.procedure("sh.tangled.ci.triggerPipeline", { repo: repoDid, trigger });
  const pipeline = (await start()).pipeline.slice(-13);
  expect(await spindle.query("sh.tangled.ci.getPipeline", { pipeline })).toMatchObject({
    sourceRepo,
  });
  expect(await logOf(pipeline)).toContainEqual([
    { op: 1, t: "#data" },
    expect.objectContaining({ content: "fork []\n" }),
  ]);
  await knot
    .api()
    .procedure("dev.skein.repo.updateSettings", { repo: fork.uri, visibility: "private" });
  await expect(start()).rejects.toThrow("there is no repository");
  await expect(describe(sha, sourceRepo)).rejects.toThrow("there is no repository");
});

test("the knot keeps members and collaborators", async () => {
  const subject = guest.did;
  await expect(knot.api(guest).procedure("sh.tangled.knot.addMember", { subject })).rejects.toThrow(
    "only the owner",
  );
  await knot.api().procedure("sh.tangled.knot.addMember", { subject });
  expect((await knot.api().query("sh.tangled.knot.listMembers", {})).items).toMatchObject([
    { subject, addedBy: owner.did },
  ]);
  await knot.newRepo({}, guest);
  await knot.api().procedure("sh.tangled.knot.removeMember", { subject });
  await expect(knot.newRepo({}, guest)).rejects.toThrow("only members");

  await terminal.skein(`collaborator add ${guest.handle} --repo ${repo.path}`);
  expect(await stored(owner, "sh.tangled.repo.collaborator")).toEqual([]);
  const push = async (branch: string) =>
    (await repo.attempt(["push", "-o", "skip-ci", "origin", `main:${branch}`], guest)).code;
  expect(await push("allowed")).toBe(0);
  await guest.session
    .service("spindle", network.spindle)
    .query("sh.tangled.repo.listSecrets", { repo: repoDid });
  await terminal.skein(`collaborator remove ${guest.handle} --repo ${repo.path} --yes`);
  expect(await push("refused")).not.toBe(0);
});

test("later records show, a false claim to a DID gains nothing, and replies are later records", async () => {
  await writeRaw(guest, "sh.tangled.repo", {
    name: "false",
    knot: new URL(knot.url).host,
    repoDid,
  });
  const issue = await writeRaw(guest, "sh.tangled.repo.issue", { repo: repoDid, title: "A fault" });
  const subject = { $type: "sh.tangled.feed.star#repo", did: repoDid };
  await writeRaw(guest, "sh.tangled.feed.star", { subject });
  await repo.git("switch", "--create", "topic");
  await repo.commit({ note: "new\n" }, "Add a note");
  const patch = `${await repo.git("format-patch", "--stdout", "main")}\n`;
  const patchBlob = await guest.session.pds.uploadBlob(Buffer.from(patch), "text/x-patch");
  const target = { repo: repoDid, branch: "main" };
  const rounds = [{ patchBlob, createdAt }];
  const pull = await writeRaw(guest, "sh.tangled.repo.pull", { title: "A note", target, rounds });
  const comment = (about: object, text: string) =>
    writeRaw(guest, "sh.tangled.feed.comment", { subject: about, body: { text }, pullRoundIdx: 0 });
  await comment(issue, "On the issue");
  await comment(pull, "On the pull");
  await expect.poll(() => pageText(`${repo.path}/pulls/1`), SOON).toContain("On the pull");
  expect(await pageText(`${guest.handle}/false/issues`)).not.toContain("A fault");
  expect(await pageText(`${guest.handle}?tab=starred`)).toContain(repo.path);

  await using page = await signedInPage(forge, owner);
  expect(await textAt(page, `/${repo.path}/issues/1`)).toContain("On the issue");
  await page.locator("textarea[name=body]").last().fill("From the page");
  expect(await submit(page, "Comment")).toContain("From the page");
  await terminal.skein(`pr comment 1 --repo ${repo.path} --body Thanks`);
  await terminal.skein(`issue create --repo ${repo.path} --title Another --body Text`);
  await terminal.skein(`star ${repo.path}`);
  expect(await stored(owner, "sh.tangled.feed.comment")).toMatchObject([
    { value: { subject: pull, pullRoundIdx: 0, body: { text: "Thanks" } } },
    { value: { subject: issue, body: { text: "From the page" } } },
  ]);
  expect(await stored(owner, "sh.tangled.repo.issue")).toMatchObject([
    { value: { repo: repoDid } },
    { value: { title: "Found" } },
  ]);
  expect(await stored(owner, "sh.tangled.feed.star")).toMatchObject([{ value: { subject } }]);
  await terminal.skein(`pr merge 1 --repo ${repo.path} --yes`);
  await repo.git("fetch");
  expect(await repo.git("show", "origin/main:note")).toBe("new");
});

test("a rename by a new record keeps everything, and the old name inherits nothing", async () => {
  const record = { knot: new URL(knot.url).host, spindle: spindleHost, repoDid, createdAt };
  await owner.session.put("sh.tangled.repo", "second", record as never);
  await owner.session.delete("sh.tangled.repo", "first");
  const second = `${owner.handle}/second`;
  await expect
    .poll(async () => (await repo.attempt(["ls-remote", `${knot.url}/${second}`])).code, SOON)
    .toBe(0);
  await terminal.skein(`repo edit ${second} --name third`);

  const third = `${owner.handle}/third`;
  for (const path of [repo.path, second, third, repoDid])
    expect(await repo.git("ls-remote", `${knot.sshUrl}/${path}`)).toContain("refs/heads/main");
  await expect.poll(() => pageText(`${third}/issues/1`), SOON).toContain("On the issue");
  for (const path of [repo.path, second]) {
    expect((await fetch(`${network.appview}/${path}/issues?state=open`)).url).toBe(
      `${network.appview}/${third}/issues?state=open`,
    );
    expect(await repo.git("ls-remote", `${network.appview}/${path}`)).toContain("refs/heads/main");
    expect(await terminal.json(`repo view ${path}`)).toMatchObject({ name: "third" });
  }
  expect(await terminal.json(`repo view ${repoDid}`)).toMatchObject({ name: "third", repoDid });
  expect((await terminal.try(`repo delete ${second} --yes`)).output).toContain(`is now ${third}`);
  const secrets = async (did: string) =>
    (await spindle.query("sh.tangled.repo.listSecrets", { repo: did })).secrets;
  expect(await secrets(repoDid)).toMatchObject([{ key: "WORD" }]);
  expect((await pipelinesOf(repoDid)).length).toBeGreaterThan(1);

  await terminal.skein(`repo delete ${third} --yes`);
  const again = await knot.newRepo({ name: "third", spindle: spindleHost });
  expect(await secrets(await didOf(again))).toEqual([]);
  await expect
    .poll(() => appview.query("dev.skein.appview.listIssues", { repo: third }), SOON)
    .toMatchObject({ issues: [] });
  expect((await fetch(`${network.appview}/${repo.path}`)).status).toBe(404);
});

describe("behind a knot that passes for Tangled's", () => {
  // Its own methods and the field that marks its events are renamed on the way.
  let sendsPipelines = true;
  let port: number;
  const proxy = createServer((client) => {
    const server = connect(port, "127.0.0.1");
    for (const socket of [client, server]) socket.on("error", () => undefined).unref();
    client.on("close", () => server.destroy());
    server.on("close", () => client.end());
    client.on("data", (data) =>
      server.write(data.toString("latin1").replaceAll("/dev.skein.", "/dev.other."), "latin1"),
    );
    server.on("data", (data) => {
      const text = data.toString("latin1").replaceAll('"repoRkey"', '"otherKey"');
      client.write(sendsPipelines ? text : text.replaceAll('.pipeline"', '.unwanted"'), "latin1");
    });
  });
  beforeAll(async () => {
    port = await freePort();
    await knot.restart({
      KNOT_SERVER_MINT_PLC_URL: network.plc,
      KNOT_SERVER_LISTEN_ADDR: `127.0.0.1:${port}`,
    });
    await once(proxy.listen(Number(new URL(knot.url).port), "127.0.0.1"), "listening");
  });
  afterAll(async () => {
    await knot.stop();
    await proxy[Symbol.asyncDispose]();
  });

  test("the spindle compiles a push itself, and runs it once", async () => {
    const later = await knot.newRepo({ spindle: spindleHost });
    const did = await didOf(later);
    await later.commit(CI, "Skipped");
    await later.git("push", "-o", "skip-ci", "origin", "main");
    const sha = await later.commit({}, "Compiled by the spindle");
    const [, knotsOwn] = /pipelines\/(\w+)/.exec(await later.git("push", "origin", "main"))!;
    await expect.poll(() => resultsOf(did), { timeout: 90_000 }).toEqual(["success"]);
    const [{ id, commit }] = (await pipelinesOf(did)) as [never];
    expect(commit).toBe(sha);
    expect(id).not.toBe(knotsOwn);
    await expect
      .poll(() => appview.query("dev.skein.appview.listPipelines", { repo: later.path }), SOON)
      .toMatchObject({ pipelines: [{ id, status: "success" }] });
  });

  test("the spindle runs each round of a member's pull once, with or without the knot's event", async () => {
    const later = await knot.newRepo({ spindle: spindleHost });
    const did = await didOf(later);
    await later.commit(CI, "Start");
    await later.git("push", "origin", "main");
    await expect.poll(() => resultsOf(did), { timeout: 90_000 }).toEqual(["success"]);
    await later.git("switch", "--create", "topic");
    const pull = {
      title: "A change",
      target: { repo: did, branch: "main" },
      source: { branch: "topic" },
    };
    const addRound = async ({ session }: typeof owner, rounds: object[]) => {
      const manifest = `when: [{ event: pull_request, branch: main }]\nsteps: [{ name: Pass, command: "true" }]\n`;
      const head = await later.commit({
        ".tangled/workflows/pull.yml": manifest,
        note: `${session.did} ${rounds.length}`,
      });
      await later.git("push", "origin", "topic");
      const patch = `${await later.git("format-patch", "--stdout", "main")}\n`;
      const patchBlob = await session.pds.uploadBlob(Buffer.from(patch), "text/x-patch");
      rounds.push({ patchBlob, createdAt: new Date().toISOString() });
      const collection = "sh.tangled.repo.pull";
      const record = { $type: collection, createdAt, ...pull, rounds };
      await session.pds.procedure("com.atproto.repo.putRecord", {
        repo: session.did,
        collection,
        rkey: "3kpullpullpul",
        record,
      });
      return head;
    };
    const pullRuns = async () =>
      (
        await spindle.query("sh.tangled.ci.queryPipelines", { repo: did, kinds: ["pull_request"] })
      ).pipelines.map(({ commit, workflows }) => [commit, workflows[0]!.status]);
    sendsPipelines = false;
    await addRound(guest, []);
    const rounds: object[] = [];
    const first = [await addRound(owner, rounds), "success"];
    await expect.poll(pullRuns, SOON).toEqual([first]);
    sendsPipelines = true;
    const second = [await addRound(owner, rounds), "success"];
    await expect.poll(pullRuns, SOON).toEqual([second, first]);
    await expect
      .poll(async () => {
        const { pipelines } = await appview.query("dev.skein.appview.listPipelines", {
          repo: later.path,
        });
        return pipelines
          .filter(({ kind }) => kind === "pull_request")
          .map(({ sha, status }) => [sha, status]);
      }, SOON)
      .toEqual([second, first]);
  });
});
