import { createHash } from "node:crypto";
import { stat, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { afterAll, describe, expect, test, vi } from "vitest";
import { Forge, run } from "../support/forge.ts";
import { storedBytes } from "../support/postgres.ts";
import { KNOT, newKey, newUser, SOON, TestKnot, type User } from "../support/knot.ts";
import { SSHD, startSshd } from "../support/sshd.ts";

const forge = await Forge.shared();
const knot = await TestKnot.start(forge);
afterAll(() => knot.stop());
const sshd = SSHD ? await startSshd(knot) : undefined;
afterAll(() => sshd?.stop());

const { owner: knotOwner } = knot;
const [owner, collaborator, stranger] = [
  await newUser(forge),
  await newUser(forge),
  await newUser(forge),
];
const unknownKey = await newKey(forge);
await knot.addMember(owner);
const LFS_OBJECT = { oid: createHash("sha256").update("large").digest("hex"), size: 5 };

async function tokenOf(user: User, scope: "read" | "write" = "write") {
  return (await knot.api(user).procedure("dev.skein.token.create", { name: "test", scope })).secret;
}

const signsIn = async (key: { sshKey: string }) => (await knot.ssh(key, "whoami")).code === 0;
for (const user of [owner, collaborator, stranger]) await vi.waitUntil(() => signsIn(user), SOON);

describe.each(["public", "private"] as const)("a %s repository", async (visibility) => {
  const repo = await knot.newRepo({ visibility }, owner);
  await repo.addCollaborator(collaborator);
  const sha = await repo.commit({ "a.txt": "a" });
  await repo.git("push", "origin", "main");
  const lfs = `${knot.url}/${repo.path}.git/info/lfs/objects/${LFS_OBJECT.oid}`;
  const bearer = (token?: string) => (token ? { authorization: `Bearer ${token}` } : undefined);
  await fetch(lfs, { method: "PUT", body: "large", headers: bearer(await tokenOf(owner)) });
  const marker = await knot.newRepo({}, owner);
  await marker.commit();
  await marker.git("push", "origin", "main");
  const info = () => knot.ssh(collaborator, `repo info ${repo.path}`);
  await vi.waitUntil(async () => /Your access +write/.test((await info()).stdout), SOON);

  const outsider = visibility === "public" ? "read" : "none";
  test.each([
    ["its owner", owner, "admin"],
    ["a collaborator", collaborator, "write"],
    ["a stranger", stranger, outsider],
    ["the knot's owner", knotOwner, outsider],
    ["nobody known", undefined, outsider],
  ] as const)("by every route, for %s", async (who, user, level) => {
    const key = user ?? unknownKey;
    const token = user && (await tokenOf(user));
    const http = token ? knot.withToken(token, repo.path) : `${knot.url}/${repo.path}`;
    const signed = async (lxm: string) => user && (await knot.serviceToken(user, lxm));
    const query = async (nsid: string) =>
      fetch(`${knot.url}/xrpc/${nsid}?repo=${repo.path}&ref=main`, {
        headers: bearer(await signed(nsid)),
      });
    const reads = async (url: string) =>
      (await repo.attempt(["ls-remote", url], key)).stdout.includes(sha);
    const pushes = async (url: string, via: string) =>
      (await repo.attempt(["push", url, `main:${who.replace(/\W/g, "-")}/${via}`], key)).code === 0;
    const ssh = async (command: string) => (await knot.ssh(key, command)).code === 0;
    const frames = await knot.events(
      ({ event }) => event.repoName === marker.name,
      await signed("dev.skein.knot.subscribeEvents"),
    );
    const sshUrls = [knot.sshUrl, ...(sshd && user ? [sshd.url] : [])];

    const read = {
      http: await reads(http),
      archive: (await repo.attempt(["archive", "--remote=origin", "main"], key)).code === 0,
      xrpc: (await query("sh.tangled.repo.tree")).ok,
      lfs: (await fetch(lfs, { headers: bearer(token) })).ok,
      signedLfs: (await fetch(lfs, { headers: bearer(await signed("dev.skein.repo.fetch")) })).ok,
      lfsOverSsh: await ssh(`git-lfs-authenticate ${repo.path} download`),
      blob: await ssh(`repo blob ${repo.path} a.txt`),
      listed: (await knot.ssh(key, "repo list")).stdout.includes(repo.path),
      events: frames.some(({ event }) => event.repoName === repo.name && event.newSha === sha),
    } as Record<string, boolean>;
    const write = {
      http: await pushes(http, "http"),
      lfs: (await fetch(lfs, { method: "PUT", body: "large", headers: bearer(token) })).ok,
      lfsOverSsh: await ssh(`git-lfs-authenticate ${repo.path} upload`),
    } as Record<string, boolean>;
    for (const [index, url] of sshUrls.entries()) {
      read[url] = await reads(`${url}/${repo.path}`);
      write[url] = await pushes(`${url}/${repo.path}`, `ssh-${index}`);
    }
    const all = (routes: object, value: boolean) =>
      Object.fromEntries(Object.keys(routes).map((route) => [route, value]));
    expect(read).toEqual(all(read, level !== "none"));
    expect(write).toEqual(all(write, level === "write" || level === "admin"));
    expect(await ssh(`mirror list ${repo.path}`)).toBe(level === "admin");
    expect((await (await query("dev.skein.repo.getAccess")).json()).level ?? "none").toBe(level);
  });

  test("over git://, which never writes", async () => {
    const url = `${knot.gitUrl}/${repo.path}`;
    const cloned = await repo.attempt(["clone", "--bare", url, join(knot.dir, repo.name)]);
    expect(cloned.code === 0, cloned.output).toBe(visibility === "public");
    expect((await repo.attempt(["push", url, "main:x"])).output).toContain("read-only");
  });
});

test("a private repository looks like one that does not exist", async () => {
  const repo = await knot.newRepo({ name: "aaaa", visibility: "private" }, owner);
  const token = await tokenOf(stranger);
  const answers = async (path: string) => {
    const remotes = [knot.sshUrl, knot.url, knot.gitUrl].map((url) => `${url}/${path}`);
    const seen = [];
    for (const remote of [...remotes, knot.withToken(token, path)])
      seen.push((await repo.attempt(["ls-remote", remote], stranger)).output);
    for (const route of [
      `xrpc/dev.skein.repo.getSettings?repo=${path}`,
      `${path}/info/lfs/locks`,
    ]) {
      const response = await fetch(`${knot.url}/${route}`);
      seen.push(`${response.status} ${await response.text()}`);
    }
    return seen.map((text) => text.replaceAll(path, "PATH"));
  };
  expect(await answers(repo.path)).toEqual(await answers(`${owner.handle}/bbbb`));
});

test("a remote works however its owner and name are spelled", async () => {
  const repo = await knot.newRepo({}, owner);
  const sha = await repo.commit();
  await repo.git("push", "origin", "main");
  const { name } = repo;
  for (const path of [`@${owner.handle.toUpperCase()}/${name}.git`, `${owner.did}/${name}.git/`]) {
    for (const base of [knot.sshUrl, knot.url, knot.gitUrl])
      expect(await repo.git("ls-remote", `${base}/${path}`)).toContain(sha);
  }
});

test("a token keeps to its scope, repository and life, and only its hash is stored", async () => {
  const [repo, other] = [await knot.newRepo({}, owner), await knot.newRepo({}, owner)];
  await repo.commit();
  const create = async (flags: string) =>
    (await knot.ssh(owner, `token create 'my laptop' ${flags}`)).stdout.trim();
  const push = (secret: string, path = repo.path) =>
    repo.attempt(["push", knot.withToken(secret, path), "main"]);

  const secret = await create(`--scope write --repo ${repo.path}`);
  expect((await push(secret)).code).toBe(0);
  expect((await push(secret, other.path)).output).toContain("scope does not allow");
  expect((await push(await create("--scope read"))).output).toContain("scope does not allow");
  expect((await push(await create("--scope write --expires 1ms"))).output).toContain("expired");
  expect((await storedBytes(join(knot.dir, "knot.db"))).includes(secret)).toBe(false);

  const id = /^(\w+) +my laptop +write/m.exec((await knot.ssh(owner, "token list")).stdout)![1];
  expect((await knot.ssh(stranger, `token revoke ${id}`)).code).toBe(1);
  await knot.ssh(owner, `token revoke ${id}`);
  expect((await push(secret)).output).toContain("revoked");
  expect((await knot.ssh(owner, "token create x --expires 400d")).output).toContain("366 days");
});

test("claiming another's key neither locks them out nor takes the credit", async () => {
  const repo = await knot.newRepo({}, owner);
  const [holder, claimant] = [await newUser(forge), await newUser(forge)];
  const key = await newKey(forge);
  await claimant.publish(key.publicKey);
  await holder.publish(key.publicKey);
  await repo.addCollaborator(holder);
  await expect
    .poll(() => knot.ssh(key, "whoami"), SOON)
    .toMatchObject({ stdout: expect.stringContaining(holder.did) });
  const creditFor = async (base: string, ...options: string[]) => {
    const sha = await repo.commit();
    await repo.attempt(["push", ...options, `${base}/${repo.path}`, "main"], key);
    return (await knot.events(({ event }) => event.newSha === sha)).at(-1)!.event.committerDid;
  };
  expect(await creditFor(knot.sshUrl)).toBe(holder.did);
  if (sshd) expect(await creditFor(sshd.url)).toBe(holder.did);
  await repo.addCollaborator(claimant);
  expect(await creditFor(knot.sshUrl, "-o", `as=${holder.handle}`)).toBe(holder.did);
  expect((await knot.ssh(key, "token create x")).output).toContain("--as HANDLE");
});

test("SSH greets, answers commands and browses, with or without OpenSSH", async () => {
  const repo = await knot.newRepo({ name: "0-first" }, owner);
  await repo.commit({ "my docs/-é #1.txt": "in the file\n" }, "Write the docs");
  await repo.git("push", "origin", "main");
  const { stdout: listed } = await knot.ssh(owner, "repo list");
  const down = "j".repeat(listed.split("\n").findIndex((line) => line.startsWith(repo.path)));
  for (const url of [knot.sshUrl, ...(sshd ? [sshd.url] : [])]) {
    const say = async (command: string, typed = "") =>
      (await knot.ssh(owner, command, { url, typed })).output;
    expect(await say("")).toContain(`Hi @${owner.handle}!`);
    expect(await say(`repo tree ${repo.path} 'my docs'`)).toBe("100644  12  -é #1.txt\n");
    expect(await say(`repo blob ${repo.path} "my docs/-é #1.txt"`)).toBe("in the file\n");
    expect(await say(`repo log ${repo.path} --limit 1`)).toContain("Write the docs");
    expect(await say("repo blob")).toContain("REPO is missing");
    expect(await say("id")).toContain("access denied: invalid git command");
    expect(await say("", `${down}\r\r\rhlq`)).toMatch(/my docs\/.*in the file.*Write the docs/s);
  }
});

test("only a key's type and data reach authorized_keys, by a socket closed to others", async () => {
  const { publicKey } = await newKey(forge);
  const [type, data] = publicKey.split(" ");
  await stranger.publish(`${type} ${data} first line\nsecond line`);
  const gitDir = knot.env.KNOT_REPO_SCAN_PATH!;
  const flags = ["-o", "authorized-keys", "-git-dir", gitDir, "-internal-api", knot.url];
  const keys = async () => (await run(KNOT, ["keys", ...flags])).stdout;
  await expect.poll(keys, SOON).toContain(`",restrict,pty ${type} ${data}\n`);
  expect(await keys()).not.toContain(" line");
  expect((await stat(join(gitDir, ".knot"))).mode & 0o777).toBe(0o700);
  const page = await knot.api().query("sh.tangled.knot.listKeys", { limit: 1 });
  expect(page).toMatchObject({
    keys: [{ did: stranger.did, key: `${type} ${data}` }],
    cursor: "1",
  });
});

test("the doctor names each fault with its fix, and passes once they are fixed", async () => {
  const sshdConfig = join(knot.dir, "empty_sshd_config");
  await writeFile(sshdConfig, "");
  const doctor = (env = {}) =>
    run(KNOT, ["doctor", "--sshd-config", sshdConfig], { env: { ...knot.env, ...env } });
  const faulty = await doctor({ KNOT_SERVER_SSH_LISTEN_ADDR: "" });
  expect(faulty.code).toBe(1);
  expect(faulty.stdout).toMatch(/FAULT +owner: .* has not registered.*\n +fix: sign in/);
  expect(faulty.stdout).toMatch(/FAULT +ssh: .*AuthorizedKeysCommandUser/s);
  const record = { createdAt: new Date().toISOString() };
  await knotOwner.session.put("sh.tangled.knot", new URL(knot.url).host, record);
  expect(await doctor()).toMatchObject({ code: 0, stdout: expect.not.stringContaining("FAULT") });
});

test("a key deleted while the knot is down stops working, and anonymous reading can be off", async () => {
  const repo = await knot.newRepo({}, owner);
  await knot.stop();
  await collaborator.session.delete("sh.tangled.publicKey", collaborator.keyRkey);
  await knot.restart({ KNOT_SERVER_ANONYMOUS_READ: "false" });
  await expect.poll(() => signsIn(collaborator), SOON).toBe(false);
  for (const base of [knot.url, knot.gitUrl, knot.sshUrl])
    expect((await repo.attempt(["ls-remote", `${base}/${repo.path}`], unknownKey)).code).toBe(128);
  expect((await repo.attempt(["ls-remote", "origin"], stranger)).code).toBe(0);
});
