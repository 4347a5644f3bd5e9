import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { createRepo } from "@skein/forge/repos/create";
import { repoUri } from "@skein/atproto/names";
import { expect, test } from "vitest";
import { Forge, run } from "../support/forge.ts";
import { whileDown } from "../support/up.ts";

const forge = await Forge.shared();
const { network, owner, guest } = forge;
const now = () => new Date().toISOString();
// Nothing announces that the knot has read a record, so these tests try until it has.
const SOON = { timeout: 30_000 };

test("a stranger can clone, and is told why they cannot push", async () => {
  const repo = await forge.newRepo();
  const sha = await repo.commit();
  await repo.git("push", "origin", "main");
  await repo.commit();
  const pushed = await repo.gitAs(guest, ["push", "origin", "main"]);
  expect(pushed.code).not.toBe(0);
  expect(pushed.output).toContain("access denied");
  expect(pushed.output).toContain(guest.handle);
  expect((await repo.gitAs(guest, ["ls-remote", "origin", "main"])).stdout).toContain(sha);
});

test("a collaborator can push until their record is deleted", async () => {
  const repo = await forge.newRepo();
  const session = await forge.signIn();
  const push = async () => {
    await repo.commit();
    return (await repo.gitAs(guest, ["push", "origin", "main"])).code === 0;
  };
  const record = {
    repo: repoUri({ ownerDid: owner.did, rkey: await repo.rkey() }),
    subject: guest.did,
    createdAt: now(),
  };

  const rkey = await whileDown(forge.dir, "knot", () =>
    session.create("sh.tangled.repo.collaborator", record),
  );
  await expect.poll(push, SOON).toBe(true);
  await session.delete("sh.tangled.repo.collaborator", rkey);
  await expect.poll(push, SOON).toBe(false);
});

test("a key works however it was pasted, and an unknown key is told so", async () => {
  const repo = await forge.newRepo();
  await repo.commit();
  const sshKey = join(forge.dir, `${repo.name}.key`);
  await run("ssh-keygen", ["-t", "ed25519", "-N", "", "-C", "my old laptop", "-f", sshKey]);
  const push = () => repo.gitAs({ sshKey }, ["push", "origin", "main"]);
  expect(await push()).toMatchObject({ code: 128, output: expect.stringMatching(/key/) });

  const line = await readFile(`${sshKey}.pub`, "utf8");
  const key = `${line.slice(0, 40)}\r\n${line.slice(40)}`;
  await (
    await forge.signIn()
  ).create("sh.tangled.publicKey", { key, name: "laptop", createdAt: now() });
  await expect.poll(push, SOON).toMatchObject({ code: 0 });
});

test("only a member creates a repository, and only with a token", async () => {
  const session = await forge.signIn(guest);
  const create = () => createRepo(session, { name: "guests-own", knotUrl: network.knot });
  await expect(create()).rejects.toThrow(/member/);
  expect((await session.list("sh.tangled.repo")).map(({ value }) => value.name)).not.toContain(
    "guests-own",
  );
  const anonymous = await fetch(`${network.knot}/xrpc/sh.tangled.repo.create`, { method: "POST" });
  expect([anonymous.status, (await anonymous.json()).error]).toEqual([403, "Auth"]);

  const ownerSession = await forge.signIn();
  const rkey = await ownerSession.create("sh.tangled.knot.member", {
    subject: guest.did,
    domain: new URL(network.knot).host,
    createdAt: now(),
  });
  await expect
    .poll(() => create().catch(() => undefined), SOON)
    .toMatchObject({ ownerDid: guest.did });
  await ownerSession.delete("sh.tangled.knot.member", rkey);
});

test("a token counts once, for one method, at one service", async () => {
  const { pds } = await forge.signIn();
  const lxm = "sh.tangled.repo.create";
  const aud = `did:web:${encodeURIComponent(new URL(network.knot).host)}`;
  const tokenFor = async (claims: object) =>
    (await pds.query("com.atproto.server.getServiceAuth", { aud, lxm, ...claims })).token;
  const errorWith = async (token: string) => {
    const headers = { authorization: `Bearer ${token}`, "content-type": "application/json" };
    return (
      await (
        await fetch(`${network.knot}/xrpc/${lxm}`, { method: "POST", headers, body: "{}" })
      ).json()
    ).error;
  };
  const token = await tokenFor({});
  const forged = token.replace(/[^.]+$/, (await tokenFor({})).split(".")[2]!);
  expect(await errorWith(forged)).toBe("Auth");
  expect(await errorWith(token)).toBe("InvalidRequest");
  expect(await errorWith(token)).toBe("Auth");
  expect(await errorWith(await tokenFor({ lxm: "sh.tangled.repo.delete" }))).toBe("Auth");
  expect(await errorWith(await tokenFor({ aud: "did:web:other.test" }))).toBe("Auth");
});

test("a name that is taken or not allowed is refused", async () => {
  const repo = await forge.newRepo();
  expect(await forge.skein(["repo", "create", repo.name])).toMatchObject({
    code: 6,
    output: expect.stringContaining("already exists"),
  });
  expect(await forge.skein(["repo", "create", "../up"])).toMatchObject({
    code: 2,
    output: expect.stringContaining("must not hold"),
  });
});

test("the first branch to be pushed becomes the default", async () => {
  const repo = await forge.newRepo();
  await repo.commit({ "only-here.txt": "x" });
  await repo.git("push", "origin", "main:trunk");
  expect(await repo.git("ls-remote", "--symref", "origin", "HEAD")).toContain(
    "ref: refs/heads/trunk",
  );
  expect(await (await fetch(repo.page)).text()).toContain("only-here.txt");
});

test("300 tags clone over HTTP and SSH, in both protocol versions", async () => {
  const repo = await forge.newRepo();
  const commits = Array.from(
    { length: 300 },
    (_, n) =>
      `commit refs/tags/t${n}\ncommitter Test <test@example.com> ${n + 1} +0000\ndata 0\n\n`,
  );
  await repo.gitAs(owner, ["fast-import"], { input: commits.join("") });
  await repo.git("push", "--tags", "origin");
  for (const [index, url] of [`${network.knot}/${owner.did}/${repo.name}`, repo.remote].entries()) {
    for (const version of [0, 2]) {
      const clone = `clone-${index}-${version}`;
      const cloned = await repo.gitAs(
        owner,
        ["-c", `protocol.version=${version}`, "clone", "--bare", url, clone],
        { env: { GIT_TRACE_PACKET: "1" } },
      );
      expect(cloned.output.includes("< version 2")).toBe(version === 2);
      expect((await repo.git("-C", clone, "tag")).split("\n")).toHaveLength(300);
    }
  }
});
