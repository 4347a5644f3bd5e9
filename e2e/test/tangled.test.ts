import { mkdtemp, readFile, symlink, writeFile } from "node:fs/promises";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { createRepo } from "@skein/forge/repos/create";
import { repoUri } from "@skein/atproto/names";
import { labelRecord } from "@skein/forge/threads/labels";
import { connectDatabase } from "@skein/runtime/database/open";
import { afterAll, describe, expect, test } from "vitest";
import { Forge, run, workflow } from "../support/forge.ts";
import { type Clone, freePort, KNOT, newUser, SOON, TestKnot } from "../support/knot.ts";
import { signedInPage, textAt } from "../support/sign-in.ts";
import { registryOf } from "../support/spindle.ts";
import { readUntil } from "../support/streams.ts";
import { canRunPeers, differences, PEERS, serveHandles, startPeer } from "../support/tangled.ts";
import { Terminal } from "../support/terminal.ts";

const SLOW = { timeout: 120_000 };
const CI = { ".tangled/workflows/ci.yml": workflow(["cat README.md"], "engine: nixery") };

/** Each is explained in docs/compatibility.md. */
const KNOWN_DIFFERENCES = `
  knot.listKeys.body.keys.createdAt knot.listKeys.body.keys.did knot.listKeys.body.keys.key
  knot.version.body.version repo.blob.body.lastCommit.author.when
  repo.blob.body.lastCommit.message repo.compare.body.combined_patch
  repo.compare.body.combined_patch.IsNew repo.compare.body.combined_patch.IsRename
  repo.compare.body.combined_patch.NewMode repo.compare.body.combined_patch.NewOIDPrefix
  repo.compare.body.combined_patch.OldName repo.compare.body.combined_patch.OldOIDPrefix
  repo.compare.body.combined_patch.Score repo.compare.body.combined_patch.TextFragments
  repo.compare.body.combined_patch_raw repo.compare.body.format_patch.BodyAppendix
  repo.compare.body.format_patch.Files.BinaryFragment
  repo.compare.body.format_patch.Files.ReverseBinaryFragment repo.compare.body.format_patch.Raw
  repo.compare.body.format_patch.SubjectPrefix repo.compare.body.patch
  repo.getDefaultBranch.body.hash repo.getDefaultBranch.body.when repo.tree.body.files.size
  repo.tree.body.lastCommit.author.when`;

describe.skipIf(!canRunPeers)("with Tangled's own programs", async () => {
  if (!canRunPeers)
    return test.skip("needs TANGLED_KNOT_BIN, TANGLED_SPINDLE_BIN, JETSTREAM_BIN and scripts/isolated", () => {});
  const forge = await Forge.shared();
  const { network } = forge;
  const cleanup = new AsyncDisposableStack();
  afterAll(() => cleanup.disposeAsync());
  cleanup.use(await serveHandles(forge));
  const dir = await mkdtemp(join(forge.dir, "tangled-"));
  const ours = await TestKnot.start(forge);
  cleanup.defer(() => ours.stop());
  // Tangled's spindle clones from inside a container.
  await ours.restart({ KNOT_SERVER_LISTEN_ADDR: `0.0.0.0:${new URL(ours.url).port}` });
  const { owner } = ours;
  const friend = await newUser(forge);
  const terminal = await Terminal.open(forge);
  const createdAt = new Date().toISOString();

  // Hosts with no port, since the dialects write a port differently in a token's audience.
  // The spindle's did:web is read over plain HTTP only at `localhost`.
  const [knotUrl, spindleUrl] = ["http://127.0.0.2", "http://localhost"];
  const settings = (prefix: string, url: string, address: string) => ({
    [`${prefix}HOSTNAME`]: new URL(url).host,
    [`${prefix}LISTEN_ADDR`]: `${address}:80`,
    [`${prefix}OWNER`]: owner.did,
    [`${prefix}DB_PATH`]: join(dir, `${prefix}.db`),
    [`${prefix}DEV`]: "true",
    [`${prefix}PLC_URL`]: network.plc,
    [`${prefix}JETSTREAM_ENDPOINT`]: network.jetstream,
  });
  const knotEnv = {
    ...settings("KNOT_SERVER_", knotUrl, "127.0.0.2"),
    KNOT_REPO_SCAN_PATH: await mkdtemp(join(dir, "repos-")),
    APPVIEW_ENDPOINT: network.appview,
  };
  const spindleEnv = {
    ...settings("SPINDLE_SERVER_", spindleUrl, "127.0.0.1"),
    SPINDLE_SERVER_LOG_DIR: await mkdtemp(join(dir, "logs-")),
    SPINDLE_NIXERY_PIPELINES_NIXERY: registryOf(forge),
  };
  const knot = cleanup.use(await startPeer(dir, [PEERS.knot, "server"], knotEnv, knotUrl));
  const spindle = cleanup.use(await startPeer(dir, [PEERS.spindle], spindleEnv, spindleUrl));
  const pageText = async (path: string) => (await fetch(`${network.appview}/${path}`)).text();

  let repo: Clone;
  const copy = `${owner.handle}/copy`;

  /** As sshd would, with the line that Tangled's `knot keys` prints. */
  async function pushThroughGuard(bin: string, did: string, ...refs: string[]) {
    const flags = `-git-dir ${knotEnv.KNOT_REPO_SCAN_PATH} -user ${did} -log-path ${dir}/guard.log`;
    const guard = `SSH_ORIGINAL_COMMAND="$2" exec ${bin} guard ${flags} -internal-api http://localhost:5444`;
    await writeFile(join(dir, "ssh"), `#!/bin/sh\n${guard}\n`, { mode: 0o755 });
    const env = { GIT_SSH_COMMAND: join(dir, "ssh"), GIT_SSH_VARIANT: "simple" };
    const { code, output } = await run(
      "git",
      ["push", `git@localhost:${owner.did}/copy`, ...refs],
      {
        cwd: repo.folder,
        env,
      },
    );
    expect(code, output).toBe(0);
  }

  test("Tangled's spindle runs a push to Skein's knot", async () => {
    repo = await ours.newRepo({ name: "original", spindle: new URL(spindleUrl).host });
    await repo.commit(
      { ...CI, "README.md": "# Read me\n", "src/main.go": "package main\n" },
      "Start",
    );
    // It follows a knot only from the moment that it connects, and does not say when that is.
    const statuses = readUntil<{ event: { status: string } }>(
      `${spindleUrl}/events?cursor=1`,
      ({ event }) => event.status !== "pending" && event.status !== "running",
    );
    await expect.poll(() => connections(ours.url), SOON).toBe(true);
    await repo.git("push", "origin", "main");
    expect((await statuses).at(-1)!.event).toMatchObject({ status: "success" });
    const [, id] = (await expect
      .poll(() => pageText(`${repo.path}/pipelines`), SOON)
      .toMatch(/pipelines\/\w{13}/)
      .then(async () => /pipelines\/(\w{13})/.exec(await pageText(`${repo.path}/pipelines`))))!;
    await expect.poll(() => pageText(`${repo.path}/pipelines/${id}`), SOON).toContain("# Read me");
  }, 180_000);

  async function connections(url: string) {
    const filter = `dport = :${new URL(url).port}`;
    const { stdout } = await run("ss", ["--tcp", "--processes", "state", "established", filter]);
    return stdout.includes(PEERS.spindle.split("/").at(-1)!.slice(0, 15));
  }

  test("Skein's spindle runs a push to Tangled's knot", async () => {
    await forge.skein(["spindle", "member", "add", owner.handle]);
    await createRepo(owner.session, {
      name: "copy",
      knotUrl,
      spindle: new URL(network.spindle).host,
    });
    await pushThroughGuard(PEERS.knot, owner.did, "main");
    await terminal.skein(`auth login ${owner.handle} --with-password`, owner.password);
    await expect
      .poll(() => terminal.json(`ci list --repo ${copy}`), SLOW)
      .toMatchObject([{ status: "success" }]);
  }, 180_000);

  test("both knots give the same answers", async () => {
    await repo.git("tag", "light");
    await repo.git("switch", "--create", "topic");
    await repo.commit(
      { "README.md": "# Read me\n\nMore.\n", "data.bin": Buffer.from([0, 1, 2]) },
      "Add more\n\nWith a body.",
    );
    await repo.git("mv", "src/main.go", "src/app.go");
    await repo.commit({}, "Rename a file");
    await repo.git("tag", "--annotate", "--message=First", "v1");
    await repo.git("push", "-o", "skip-ci", "origin", "topic", "--tags");
    await pushThroughGuard(PEERS.knot, owner.did, "topic", "--tags");

    const queries = `
      repo.log?ref=topic repo.log?ref=topic&limit=1&cursor=1 repo.log?ref=none repo.diff?ref=topic
      repo.diff?ref=topic~1 repo.diff?ref=main repo.compare?rev1=main&rev2=topic
      repo.compare?rev1=main&rev2=none repo.branches? repo.branch?name=main repo.branch?name=none
      repo.getDefaultBranch? repo.tags? repo.tag?tag=v1 repo.tag?tag=light repo.tag?tag=none
      repo.tree?ref=main repo.tree?ref=topic&path=src repo.tree?ref=main&path=none
      repo.blob?ref=main&path=README.md repo.blob?ref=topic&path=data.bin repo.blob?ref=main&path=none
      repo.blob?ref=main&path=README.md&raw=true repo.archive?ref=main repo.languages?ref=main
      knot.listKeys?limit=1 knot.version? owner?`;
    const found = new Set<string>();
    for (const query of queries.trim().split(/\s+/)) {
      const ask = async (url: string, name: string) => {
        const answer = await fetch(`${url}/xrpc/sh.tangled.${query}&repo=${owner.did}/${name}`);
        const type = answer.headers.get("content-type")?.split(";")[0];
        const text = await answer.text();
        const body = type === "application/json" ? JSON.parse(text) : type === "text/plain" && text;
        return { status: answer.status, type, body: answer.ok ? body : body.error };
      };
      const answers = [await ask(ours.url, "original"), await ask(knotUrl, "copy")] as const;
      for (const path of differences(...answers, query.split("?")[0])) found.add(path);
    }
    expect([...found].sort()).toEqual(KNOWN_DIFFERENCES.trim().split(/\s+/));
  });

  test("Skein's appview browses Tangled's knot, explains what it lacks, and merges a pull", async () => {
    const sha = await repo.git("rev-parse", "topic~1");
    await using page = await signedInPage(forge, owner);
    const shown = {
      "": "Read me",
      "/tree/topic/src": "app.go",
      "/blob/main/src/main.go": "package main",
      "/commits/topic": "Rename a file",
      [`/commit/${sha}`]: "With a body.",
      "/branches": "topic",
      "/tags": "v1",
      "/compare/main...topic": "Add more",
      "/blame/main/README.md": "does not offer this",
      "/settings/general": "Rename",
      "/settings/access": "does not offer this",
      "/settings/mirrors": "does not offer this",
      "/settings/pipelines": "Spindle",
    };
    for (const [path, text] of Object.entries(shown))
      expect.soft(await textAt(page, `/${copy}${path}`), path).toContain(text);
    expect
      .soft((await terminal.try(`mirror list --repo ${copy}`)).output)
      .toContain("only Skein has");

    await terminal.skein(
      `pr create --repo ${copy} --head topic --base main --title Topic --body Text`,
    );
    await page.goto(`/${copy}/pulls/1`);
    await Promise.all([
      page.waitForEvent("load"),
      page.getByRole("button", { name: /^Merge/ }).click(),
    ]);
    expect(await page.locator("body").innerText()).toMatch(/merged/i);
    expect(await pageText(`${copy}/commits/main`)).toContain("Rename a file");
  }, 180_000);

  test.skipIf(!PEERS.appview || !PEERS.source || !PEERS.redis)(
    "Tangled's appview browses Skein's knot",
    async () => {
      const [port, redis] = [await freePort(), await freePort()];
      await using _redis = await startPeer(
        dir,
        [PEERS.redis, "--bind", "127.0.0.1", "--port", `${redis}`],
        {},
      );
      const label = await owner.session.create(
        "sh.tangled.label.definition",
        labelRecord("bug", "#ff0000"),
      );
      const labelUri = `at://${owner.did}/sh.tangled.label.definition/${label}`;
      const url = `http://127.0.0.1:${port}`;
      const unused = "http://127.0.0.1:1";
      const env = {
        TANGLED_DEV: "true",
        TANGLED_LISTEN_ADDR: `127.0.0.1:${port}`,
        TANGLED_APPVIEW_HOST: url,
        TANGLED_PLC_URL: network.plc,
        TANGLED_PDS_HOST: network.pds,
        TANGLED_JETSTREAM_ENDPOINT: network.jetstream,
        TANGLED_REDIS_ADDR: `127.0.0.1:${redis}`,
        TANGLED_POSTHOG_ENDPOINT: unused,
        TANGLED_CAMO_HOST: unused,
        TANGLED_AVATAR_HOST: unused,
        TANGLED_LABEL_DEFAULTS: labelUri,
        TANGLED_LABEL_GFI: labelUri,
        TANGLED_OAUTH_CLIENT_KID: "test",
        TANGLED_OAUTH_CLIENT_SECRET: throwawayKey(),
      };
      await symlink(join(PEERS.source, "appview"), join(dir, "appview"));
      await using _appview = await startPeer(dir, [PEERS.appview], env, `${url}/robots.txt`);
      // It learns of a repository only through its own form.
      await using db = await connectDatabase<{ repos: object }>(join(dir, "appview.db"));
      const { name, rkey, uri: atUri } = repo;
      const row = {
        did: owner.did,
        name,
        rkey,
        atUri,
        knot: new URL(ours.url).host,
        description: "",
      };
      await db.insertInto("repos").values(row).execute();
      const shown = {
        "": "Read me",
        "/tree/topic/src": "app.go",
        "/blob/main/README.md": "Read me",
        "/raw/main/src/main.go": "package main",
        "/commits/topic": "Rename a file",
        [`/commit/${await repo.git("rev-parse", "topic~1")}`]: "More.",
        "/branches": "topic",
        "/tags": "First",
        "/compare/main...topic": "app.go",
      };
      for (const [path, text] of Object.entries(shown))
        expect.soft(await (await fetch(`${url}/${repo.path}${path}`)).text(), path).toContain(text);
      expect(await repo.git("ls-remote", `${url}/${repo.path}`)).toContain("refs/heads/topic");
    },
    180_000,
  );

  test("Skein takes over Tangled's knot, with the same settings and sshd line", async () => {
    const uri = repoUri({ ownerDid: owner.did, rkey: await rkeyOf("copy") });
    await owner.session.create("sh.tangled.knot.member", {
      subject: friend.did,
      domain: new URL(knotUrl).host,
      createdAt,
    });
    await owner.session.create("sh.tangled.repo.collaborator", {
      subject: friend.did,
      repo: uri,
      createdAt,
    });
    const allowed = `http://localhost:5444/push-allowed?user=${friend.did}&repo=${owner.did}/copy`;
    await expect.poll(async () => (await fetch(allowed)).status, SOON).toBe(204);
    await expect
      .poll(async () => (await fetch("http://localhost:5444/keys")).text(), SOON)
      .toContain(friend.did);
    await knot[Symbol.asyncDispose]();

    const hook = join(knotEnv.KNOT_REPO_SCAN_PATH, owner.did, "copy/hooks/post-receive");
    const output = await takeOver(KNOT, knotEnv, "KNOT_SERVER_DB_PATH", () =>
      expect(existsSync(hook)).toBe(true),
    );
    for (const item of [
      `member ${friend.did}`,
      `repository ${owner.did}/copy`,
      `collaborator ${friend.did}`,
      `of ${friend.did}`,
    ])
      expect(output).toContain(item);
    expect(existsSync(hook)).toBe(false);

    await using _knot = await startPeer(dir, [KNOT, "server"], knotEnv, `${knotUrl}/readyz`);
    const keys = ["keys", "-o", "authorized-keys", "-git-dir", knotEnv.KNOT_REPO_SCAN_PATH];
    await expect
      .poll(async () => (await run(KNOT, keys)).stdout, SOON)
      .toContain(friend.publicKey.split(" ")[1]);
    await pushThroughGuard(KNOT, friend.did, "-o", "skip-ci", "topic:after");
    expect(await pageText(`${copy}/blame/after/README.md`)).toContain("Add more");
  }, 180_000);

  test("Skein takes over Tangled's spindle, with its secrets", async () => {
    const api = owner.session.service("spindle", spindleUrl);
    await api.procedure("sh.tangled.repo.addSecret", {
      repo: repo.uri,
      key: "WORD",
      value: "kept-word",
    });
    await spindle[Symbol.asyncDispose]();
    // While neither spindle runs.
    await repo.commit({ ".tangled/workflows/ci.yml": workflow(['test "$WORD" = kept-word']) });
    const [, pipeline] = /pipelines\/(\w+)/.exec(await repo.git("push", "origin", "topic"))!;
    const bin = join(KNOT, "../spindle");
    const env = { ...spindleEnv, SPINDLE_SERVER_ENGINE: "host" };
    expect(await takeOver(bin, env, "SPINDLE_SERVER_DB_PATH")).toContain("imported secret WORD");
    await using _spindle = await startPeer(dir, [bin], env, `${spindleUrl}/readyz`);
    const statuses = await readUntil<{ event: { status: string; pipeline: string } }>(
      `${spindleUrl}/events?cursor=1`,
      ({ event }) =>
        event.pipeline.endsWith(pipeline!) && !["pending", "running"].includes(event.status),
    );
    expect(statuses.map(({ event }) => event.status)).toEqual(["pending", "running", "success"]);
  }, 180_000);

  async function rkeyOf(name: string) {
    return (await owner.session.list("sh.tangled.repo")).find(({ value }) => value.name === name)!
      .rkey;
  }
});

/** A dry run, an import and a second import, which all leave Tangled's database as it was. */
async function takeOver(
  bin: string,
  env: Record<string, string>,
  setting: string,
  afterDryRun = () => {},
) {
  const path = env[setting]!;
  const bytes = () => Promise.all([path, `${path}-wal`].map((each) => readFile(each, "base64")));
  const before = await bytes();
  const ran = async (...flags: string[]) => {
    const { code, output } = await run(bin, ["import-tangled", ...flags], { env });
    expect(code, output).toBe(0);
    return output;
  };
  expect((await run(bin, ["server"], { env })).output).toContain("import-tangled");
  expect(await ran("--dry-run")).toContain("would import repository");
  expect(existsSync(`${path}.skein`)).toBe(false);
  afterDryRun();
  const output = await ran();
  expect(await ran()).toContain("Imported: 0.");
  expect(await bytes()).toEqual(before);
  return output;
}

/** A P-256 private key in the multibase form that Tangled's appview needs to start. */
function throwawayKey() {
  const digits = "123456789ABCDEFGHJKLMNPQRSTUVWXYZabcdefghijkmnopqrstuvwxyz";
  let text = "";
  for (let rest = BigInt(`0x8626${"11".repeat(32)}`); rest > 0n; rest /= 58n)
    text = digits[Number(rest % 58n)] + text;
  return `z${text}`;
}
