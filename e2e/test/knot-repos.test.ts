import { createHash, randomBytes } from "node:crypto";
import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { afterAll, expect, onTestFinished, test } from "vitest";
import { Forge } from "../support/forge.ts";
import { type Clone, newUser, SOON, TestKnot } from "../support/knot.ts";

const forge = await Forge.shared();
const knot = await TestKnot.start(forge);
afterAll(() => knot.stop());
const { owner } = knot;
const api = knot.api();
const member = await newUser(forge);
const membership = await knot.addMember(member);

async function pushedRepo(files: Record<string, string> = { "a.txt": "a\n" }, choices = {}) {
  const repo = await knot.newRepo(choices);
  await repo.commit(files);
  await repo.git("push", "origin", "main");
  return repo;
}

async function forkOf(parent: Clone) {
  const source = `${knot.url}/${owner.did}/${parent.name}`;
  const fork = await knot.newRepo({ source }, member);
  await expect
    .poll(() => api.query("dev.skein.repo.getImport", { repo: fork.uri }), SOON)
    .toMatchObject({ state: "done" });
  await fork.git("pull", "origin", "main");
  return fork;
}

const target = ({ ownerDid, name }: Clone, branch = "main") => ({ did: ownerDid, name, branch });
const printed = async (repo: Clone, ...args: string[]) => (await repo.attempt(args)).stdout;

test("a repository is renamed, given another default branch, and deleted", async () => {
  const repo = await pushedRepo();
  const defaultBranch = "fix/#1-é%";
  await repo.git("push", "origin", `main:${defaultBranch}`);
  const choice = { repo: repo.uri, defaultBranch };
  await expect(
    knot.api(member).procedure("sh.tangled.repo.setDefaultBranch", choice),
  ).rejects.toThrow("only the owner");
  await api.procedure("sh.tangled.repo.setDefaultBranch", choice);
  await api.procedure("sh.tangled.repo.deleteBranch", { repo: repo.uri, branch: "main" });

  const record = {
    name: "renamed",
    knot: new URL(knot.url).host,
    createdAt: new Date().toISOString(),
  };
  await owner.session.put("sh.tangled.repo", repo.rkey, record);
  await api.procedure("dev.skein.repo.rename", { repo: repo.uri });
  const settings = await api.query("dev.skein.repo.getSettings", { repo: `${owner.did}/renamed` });
  expect(settings).toMatchObject({ name: "renamed", defaultBranch });
  const heads = await repo.git("ls-remote", "--heads", "origin");
  expect(heads.match(/refs\S+/g)).toEqual([`refs/heads/${defaultBranch}`]);

  const remove = (user = owner) =>
    knot
      .api(user)
      .procedure("sh.tangled.repo.delete", { did: owner.did, name: "renamed", rkey: repo.rkey });
  await expect(remove()).rejects.toMatchObject({ tag: "RecordExists" });
  await owner.session.delete("sh.tangled.repo", repo.rkey);
  await expect(remove(member)).rejects.toMatchObject({ tag: "AccessControl" });
  await remove();
  expect(existsSync(join(repo.bare, "../renamed"))).toBe(false);
  expect(await (await knot.newRepo({ name: "renamed" })).git("ls-remote", "origin")).toBe("");
});

test("a fork compares itself with its parent, and syncs only forward", async () => {
  const parent = await pushedRepo();
  const fork = await forkOf(parent);
  const theirs = knot.api(member);
  const call = { ...target(fork), source: parent.uri };
  const status = async () => {
    await theirs.procedure("sh.tangled.repo.hiddenRef", {
      repo: fork.uri,
      forkRef: "main",
      remoteRef: "main",
    });
    return (
      await theirs.procedure("sh.tangled.repo.forkStatus", {
        ...call,
        hiddenRef: "hidden/main/main",
      })
    ).status;
  };
  const advance = async (repo: Clone) => {
    const sha = await repo.commit({ [`${repo.name}.txt`]: randomBytes(4) });
    await repo.git("push", "origin", "main");
    return sha;
  };
  expect(await status()).toBe(0);
  const sha = await advance(parent);
  expect(await status()).toBe(1);
  await theirs.procedure("sh.tangled.repo.forkSync", call);
  await knot.events(({ event }) => event.repoName === fork.name && event.newSha === sha);
  await fork.git("pull", "origin", "main");
  await Promise.all([advance(parent), advance(fork)]);
  expect(await status()).toBe(2);
  await expect(theirs.procedure("sh.tangled.repo.forkSync", call)).rejects.toMatchObject({
    status: 409,
  });
});

test("a private repository is forked only by its readers, and stays private", async () => {
  const parent = await pushedRepo(undefined, { visibility: "private" });
  const source = `${knot.url}/${parent.path}`;
  await expect(knot.newRepo({ source }, member)).rejects.toThrow("there is no repository");
  const fork = await knot.newRepo({ source });
  expect(await api.query("dev.skein.repo.getAccess", { repo: fork.uri })).toMatchObject({
    visibility: "private",
  });
});

test("another host's repository is imported, and a bad source is named", async () => {
  const { knot: other, demo } = forge.network;
  const source = `${other}/${demo.owner}/${demo.name}`;
  const repo = await knot.newRepo({ source });
  await expect
    .poll(() => api.query("dev.skein.repo.getImport", { repo: repo.uri }), SOON)
    .toEqual({ state: "done", source });
  expect(await printed(repo, "ls-remote", "origin")).toBe(await printed(repo, "ls-remote", source));
  await expect(knot.newRepo({ source: `${source}-gone` })).rejects.toThrow(
    "is the repository public?",
  );
  await expect(knot.newRepo({ source: `file://${repo.bare}` })).rejects.toThrow("not an http");
});

test("a series merges byte for byte, with its authors and change ids", async () => {
  const repo = await pushedRepo({ "dos file.txt": "one\r\ntwo\r\n" });
  await repo.commit({
    "dos file.txt": "one\r\n2\r\n",
    "-é.png": Buffer.from([0, ...randomBytes(300)]),
  });
  await repo.git(
    "commit",
    "--amend",
    "--author=Zoë Test <zoe@example.com>",
    "-m",
    "[ui] Add 🎉\n\nWhy.",
  );
  await repo.commit({ "b.txt": "b" }, "Second");
  const series = await printed(repo, "format-patch", "--stdout", "origin/main");
  const patch = series.replace("\nSubject: [PATCH 2", "\nChange-Id: kxqz\nSubject: [PATCH 2");
  const call = { ...target(repo), patch };
  expect(await api.procedure("sh.tangled.repo.mergeCheck", call)).toEqual({ is_conflicted: false });
  await expect(knot.api(member).procedure("sh.tangled.repo.merge", call)).rejects.toMatchObject({
    tag: "AccessControl",
  });
  await api.procedure("sh.tangled.repo.merge", call);

  await repo.git("fetch");
  const history = (ref: string) => repo.git("log", "--format=%T %an %ae %aI %B", ref);
  expect(await history("origin/main")).toBe(await history("main"));
  expect(await repo.git("cat-file", "commit", "origin/main")).toContain("\nchange-id kxqz\n");
  expect((await api.procedure("sh.tangled.repo.mergeCheck", call)).conflicts).toContainEqual({
    filename: "dos file.txt",
    reason: "patch does not apply",
  });
  await expect(api.procedure("sh.tangled.repo.merge", call)).rejects.toMatchObject({ status: 409 });
});

test("a plain diff becomes one commit, and text that is no patch merges nothing", async () => {
  const repo = await pushedRepo();
  await repo.commit({ "a.txt": "changed\n" });
  const call = {
    ...target(repo),
    authorName: "Test Author",
    authorEmail: "a@example.com",
    commitMessage: "Edit",
  };
  const junk = await api.procedure("sh.tangled.repo.mergeCheck", { ...call, patch: "hello" });
  expect(junk.conflicts![0]!.reason).toContain("No valid patches");
  await api.procedure("sh.tangled.repo.merge", {
    ...call,
    patch: await printed(repo, "diff", "origin/main"),
  });
  await repo.git("fetch");
  expect(await repo.git("log", "-1", "--format=%an|%cn|%s", "origin/main")).toBe(
    "Test Author|Skein|Edit",
  );
  expect(await repo.git("diff", "origin/main")).toBe("");
});

async function lfsRepo(choices = {}) {
  const repo = await knot.newRepo(choices);
  await repo.git("lfs", "install");
  await repo.git("lfs", "track", "*.png");
  return repo;
}

async function clonedFile(repo: Clone, remote: string, file: string) {
  const clone = join(knot.dir, randomBytes(4).toString("hex"));
  await repo.git("clone", remote, clone);
  return readFile(join(clone, file));
}

test("git-lfs stores, fetches and locks, over SSH and HTTP", async () => {
  const repo = await lfsRepo({ visibility: "private" });
  const { secret } = await api.procedure("dev.skein.token.create", { name: "lfs", scope: "write" });
  const remotes = [`${knot.sshUrl}/${repo.path}`, knot.withToken(secret, repo.path)];
  for (const [index, remote] of remotes.entries()) {
    const image = randomBytes(200_000);
    await repo.commit({ "a.png": image });
    await repo.git("push", remote, "main");
    expect((await clonedFile(repo, remotes[1 - index]!, "a.png")).equals(image)).toBe(true);
  }

  await repo.addCollaborator(member);
  await repo.git("lfs", "lock", "a.png");
  const asMember = async (...args: string[]) =>
    (await repo.attempt(["lfs", ...args], member)).output;
  await expect.poll(() => asMember("locks"), SOON).toContain(owner.handle);
  expect(await asMember("lock", "a.png")).toContain(`locked by ${owner.handle}`);
  expect(await asMember("unlock", "--force", "a.png")).toContain("holds this lock");
  expect(JSON.parse(await printed(repo, "lfs", "locks", "--verify", "--json")).ours).toHaveLength(
    1,
  );
  await repo.git("lfs", "unlock", "a.png");
  expect(await asMember("lock", "a.png")).toContain("Locked a.png");
});

test("an LFS object must have its hash, and belongs to one repository", async () => {
  const [repo, other] = [await knot.newRepo(), await knot.newRepo()];
  const { secret } = await api.procedure("dev.skein.token.create", { name: "lfs", scope: "write" });
  const oid = createHash("sha256").update("right").digest("hex");
  const url = ({ path }: Clone) => `${knot.url}/${path}.git/info/lfs/objects/${oid}`;
  const put = (body: string) =>
    fetch(url(repo), { method: "PUT", body, headers: { authorization: `Bearer ${secret}` } });
  expect([(await put("wrong")).status, (await fetch(url(repo))).status]).toEqual([422, 404]);
  await put("right");
  expect([await (await fetch(url(repo))).text(), (await fetch(url(other))).status]).toEqual([
    "right",
    404,
  ]);
});

test("a fork's LFS image arrives with its merge", async () => {
  const parent = await lfsRepo();
  await parent.commit({ "old.png": "old" });
  await parent.git("push", "origin", "main");
  const fork = await forkOf(parent);
  await fork.commit({ "new.png": "the real image" });
  const patch = await printed(fork, "format-patch", "--stdout", "-1");
  await fork.git("push", "origin", "main");
  await api.procedure("sh.tangled.repo.merge", { ...target(parent), patch });
  expect(String(await clonedFile(parent, `${knot.url}/${parent.path}`, "new.png"))).toBe(
    "the real image",
  );
});

test("LFS files follow a fork to another knot, and its merge back", async () => {
  const parent = await lfsRepo();
  await parent.commit({ "old.png": "old" });
  await parent.git("push", "origin", "main");
  const far = await TestKnot.start(forge);
  onTestFinished(() => far.stop());
  const fork = await far.newRepo({ source: `${knot.url}/${parent.path}` });
  await expect
    .poll(() => far.api().query("dev.skein.repo.getImport", { repo: fork.uri }))
    .toMatchObject({ state: "done" });
  const source = `${far.url}/${fork.path}`;
  expect(String(await clonedFile(parent, source, "old.png"))).toBe("old");

  await fork.git("lfs", "install", "--local");
  await fork.git("pull", "origin", "main");
  await fork.commit({ "old.png": "new" });
  const patch = await printed(fork, "format-patch", "--stdout", "-1");
  await fork.git("push", "origin", "main");
  await api.procedure("sh.tangled.repo.merge", { ...target(parent), patch, source });
  expect(String(await clonedFile(parent, `${knot.url}/${parent.path}`, "old.png"))).toBe("new");
});

test("a member whose record was deleted while the knot was down creates no more", async () => {
  await knot.stop("SIGKILL");
  await owner.session.delete("sh.tangled.knot.member", membership);
  await knot.restart();
  await expect.poll(() => knot.newRepo({}, member).catch(String), SOON).toMatch(/only members/);
});

test("a patch that a browser's form has given CRLF merges as it was written", async () => {
  const repo = await pushedRepo();
  await repo.commit({ "a.txt": "a\nb\n" });
  const patch = (await printed(repo, "format-patch", "--stdout", "-1")).replaceAll("\n", "\r\n");
  await api.procedure("sh.tangled.repo.merge", { ...target(repo), patch });
  await repo.git("fetch");
  expect(await repo.git("diff", "origin/main")).toBe("");
});
