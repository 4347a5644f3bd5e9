import { createHash, randomBytes } from "node:crypto";
import { once } from "node:events";
import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import type { RefUpdate } from "@skein/lexicons/types";
import { beforeEach, expect, test } from "vitest";
import { WebSocket } from "ws";
import { Forge } from "../support/forge.ts";
import { expectNoneToFall, LONG, MIB, newRepo, times } from "../support/limits.ts";
import { newCiRepo } from "../support/spindle.ts";
import { readUntil } from "../support/streams.ts";

const forge = await Forge.shared();
const { network } = forge;
const shared = await newRepo(forge);

beforeEach(expectNoneToFall);

const { uri: repo, spindle } = shared;
const hooks = shared.session.service("appview", network.appview);
const addHook = (fields: object) =>
  hooks.procedure("dev.skein.webhook.create", {
    repo,
    url: network.appview,
    events: ["push"],
    ...fields,
  });

test.for<[string, number, (uri: string, index: number) => Promise<unknown>]>([
  [
    "10 mirrors",
    10,
    (uri, n) =>
      shared.knot.procedure("dev.skein.mirror.add", {
        repo: uri,
        url: `${network.knotSsh}/a/${n}`,
      }),
  ],
  ["20 webhooks", 20, (uri) => addHook({ repo: uri })],
  [
    "100 secrets",
    100,
    (uri, n) =>
      spindle.procedure("sh.tangled.repo.addSecret", { repo: uri, key: `K${n}`, value: "x" }),
  ],
  [
    "1 MiB in all",
    16,
    (uri, n) =>
      spindle.procedure("sh.tangled.repo.addSecret", {
        repo: uri,
        key: `K${n}`,
        value: "x".repeat(65_536),
      }),
  ],
])("a repository has %s", LONG, async ([named, limit, add]) => {
  // Nothing is pushed to it, so nothing is sent.
  const { uri } = await newCiRepo(forge);
  await expect.poll(() => add(uri, 0).then(() => true)).toBe(true);
  for (let n = 1; n < limit; n++) await add(uri, n);
  await expect(add(uri, limit)).rejects.toThrow(named);
});

test.for<[string, number, (size: number) => Promise<unknown>]>([
  [
    "a secret's name",
    50,
    (n) => spindle.procedure("sh.tangled.repo.addSecret", { repo, key: "K".repeat(n), value: "x" }),
  ],
  [
    "a secret's value",
    65_536,
    (n) => spindle.procedure("sh.tangled.repo.addSecret", { repo, key: "K", value: "x".repeat(n) }),
  ],
  ["a webhook's URL", 2048, (n) => addHook({ url: `${network.appview}/`.padEnd(n, "x") })],
  ["a webhook's secret", 1024, (n) => addHook({ secret: "x".repeat(n) })],
  [
    "protected globs",
    100,
    (n) =>
      shared.knot.procedure("dev.skein.repo.updateSettings", {
        repo,
        protectedBranches: times(n, (at) => `p${at}`),
      }),
  ],
])("%s: %i pass, and one more is refused by name", async ([, limit, attempt]) => {
  await attempt(limit);
  await expect(attempt(limit + 1)).rejects.toThrow(String(limit));
});

test("a mirror's URL of 2,049 characters is refused", async () => {
  const url = `${network.knotSsh}/a/`.padEnd(2049, "x");
  await expect(shared.knot.procedure("dev.skein.mirror.add", { repo, url })).rejects.toThrow(
    "2048",
  );
});

test.for(["knot", "spindle"] as const)(
  "a subscriber that sends the %s over 4 KiB is cut off",
  async (name) => {
    const socket = new WebSocket(`${network[name].replace("http", "ws")}/events`);
    await once(socket, "open");
    socket.send("x".repeat(4096));
    socket.ping();
    await once(socket, "pong");
    socket.send("x".repeat(4097));
    expect((await once(socket, "close"))[0]).toBe(1009);
  },
);

test("a manual run has 50 inputs, and a body has 1 MiB", async () => {
  const inputs = times(51, (n) => ({ key: `k${n}`, value: "" }));
  await expect(
    shared.knot.procedure("dev.skein.pipeline.start", { repo, ref: "main", inputs }),
  ).rejects.toThrow("50");
  await expect(
    spindle.procedure("sh.tangled.repo.addSecret", { repo, key: "K", value: "x".repeat(MIB) }),
  ).rejects.toThrow(`${MIB} bytes`);
});

test("a ref update counts 100 commits, for 20 refs, and 3 branches get links", LONG, async () => {
  const own = await newRepo(forge);
  await own.branch(
    "long",
    times(101, () => ({})),
  );
  const push = (prefix: string, count: number) =>
    own.git("push", "origin", ...times(count, (n) => `long:${prefix}${n}`));
  expect((await push("three", 3)).match(/Open a pull/g)).toHaveLength(3);
  expect(await push("four", 4)).not.toContain("Open a pull");
  await push("many", 21);
  const counts: number[] = [];
  await readUntil<{ event: RefUpdate }>(`${network.knot}/events?cursor=1`, ({ event }) => {
    if (event.repoName === own.name && event.ref.includes("many"))
      counts.push(event.meta.commitCount.byEmail?.[0]?.count ?? 0);
    return counts.length === 21;
  });
  expect(counts.sort((a, b) => b - a)).toEqual([...times(20, () => 100), 0]);
});

test("a push of 50,001 refs is refused, and one of 50,000 lands", LONG, async () => {
  const repo = await newRepo(forge);
  const refs = times(50_001, (n) => `${repo.start} refs/tags/${String(n).padStart(5, "0")}\n`);
  const push = async (count: number) => {
    await writeFile(join(repo.folder, ".git/packed-refs"), refs.slice(0, count).join(""));
    return repo.gitAs(forge.owner, ["push", "--quiet", "--mirror", "origin"]);
  };
  await repo.git("config", "--unset", "remote.origin.fetch");
  await repo.git("update-ref", "-d", "refs/remotes/origin/main");
  expect((await push(50_001)).output.slice(0, 500)).toContain(
    "at most 50000 refs, and this one has 50001",
  );
  expect((await push(50_000)).code).toBe(0);
  expect((await repo.git("ls-remote", "--tags", "origin")).split("\n")).toHaveLength(50_000);
  expect(await repo.shown("tags")).toContain("Tags");
});

test("an LFS batch has 1,000 objects, a page has 100 locks, and a locked path 2,048 bytes", async () => {
  const { secret } = await shared.knot.procedure("dev.skein.token.create", {
    name: "lfs",
    scope: "write",
    expiresInSeconds: 600,
  });
  const post = async (path: string, body: object) => {
    const headers = {
      authorization: `Basic ${btoa(`git:${secret}`)}`,
      "content-type": "application/json",
    };
    const init = { method: "POST", headers, body: JSON.stringify(body) };
    return (await fetch(`${network.knot}/${shared.path}/info/lfs/${path}`, init)).json();
  };
  const objects = times(1001, (n) => ({
    oid: createHash("sha256").update(`${n}`).digest("hex"),
    size: 1,
  }));
  expect((await post("objects/batch", { operation: "upload", objects })).message).toContain("1000");
  expect(
    (await post("objects/batch", { operation: "upload", objects: objects.slice(1) })).objects,
  ).toHaveLength(1000);
  await Promise.all(times(101, (n) => post("locks", { path: `${1000 + n}` })));
  const { ours, next_cursor } = await post("locks/verify", { limit: 500 });
  expect([ours.length, next_cursor]).toEqual([100, "1100"]);
  // Random, since PostgreSQL compresses what it indexes.
  const path = randomBytes(1536).toString("base64url");
  expect(await post("locks", { path })).toMatchObject({ lock: { path } });
  expect((await post("locks", { path: `é${path.slice(1)}` })).message).toContain("2048 bytes");
});
