// A full disk, clients that stall, and peers that send too much or nonsense. All run under a memory cap.
import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { mkdir, rm, writeFile } from "node:fs/promises";
import { createServer, request as httpRequest } from "node:http";
import { type AddressInfo, connect } from "node:net";
import { join } from "node:path";
import { pipeline } from "node:stream/promises";
import { text } from "node:stream/consumers";
import { packetLine } from "../../lib/git/src/transport.ts";
import { cursorAt, encodeFrame, tidOfCursor } from "@skein/runtime/events/frame";
import * as fc from "fast-check";
import { afterAll, expect, test } from "vitest";
import { WebSocketServer } from "ws";
import { Forge, run, workflow } from "../support/forge.ts";
import { TestKnot } from "../support/knot.ts";
import { statusesUntil } from "../support/streams.ts";

const MIB = 2 ** 20;
const forge = await Forge.shared();
const { network } = forge;
const knot = await TestKnot.start(forge);
afterAll(() => knot.stop("SIGKILL"));

const isReady = async (url: string) => (await fetch(`${url}/readyz`)).ok;
const portOf = (url: string) => Number(new URL(url).port);

test("a body of twice the memory cap is refused at every door, and no service falls", async () => {
  const doors = [
    `${network.knot}/xrpc/sh.tangled.repo.mergeCheck`,
    `${network.knot}/${network.demo.owner}/${network.demo.name}/info/lfs/objects/batch`,
    `${network.spindle}/xrpc/sh.tangled.repo.addSecret`,
    `${network.appview}/login`,
  ];
  for (const url of doors) {
    const type = url.endsWith("login") ? "application/x-www-form-urlencoded" : "application/json";
    const request = httpRequest(url, { method: "POST", headers: { "content-type": type } });
    const chunk = Buffer.alloc(MIB, " ");
    const sent = pipeline(
      Iterator.from({ next: () => ({ value: chunk, done: false }) }).take(2048),
      request,
    ).catch(() => undefined);
    const [response] = await once(request, "response");
    expect([403, 413], `${url}: ${await text(response)}`).toContain(response.statusCode);
    expect(request.writableEnded, "the refusal came before the end").toBe(false);
    request.destroy();
    await sent;
  }
  expect(await Promise.all([network.knot, network.spindle, network.appview].map(isReady))).toEqual([
    true,
    true,
    true,
  ]);
});

test("clients that stall in a push, a clone or a request hold up nobody else", async () => {
  const repo = await knot.newRepo();
  const first = await repo.commit({ "large.bin": randomBytes(12 * MIB) });
  await repo.git("push", "origin", "main");
  const { secret } = await knot
    .api()
    .procedure("dev.skein.token.create", { name: "stall", scope: "write" });
  const head = (service: string, length: number) =>
    `POST /${repo.path}/git-${service} HTTP/1.1\r\nHost: localhost\r\nAuthorization: Basic ${btoa(`git:${secret}`)}\r\n` +
    `Content-Type: application/x-git-${service}-request\r\nContent-Length: ${length}\r\n\r\n`;
  const want = `${packetLine(`want ${first}\n`)}0000${packetLine("done\n")}`;
  using stalled = new DisposableStack();
  for (const [url, start] of [
    [
      knot.url,
      `${head("receive-pack", MIB)}${packetLine(`${first} ${"1".repeat(40)} refs/heads/main\0report-status`)}0000PACK`,
    ],
    [knot.url, head("upload-pack", want.length) + want],
    [knot.url, "GET / HTTP/1.1\r\nHost:"],
    [knot.sshUrl, "SSH-2.0-"],
    [knot.gitUrl, "00"],
  ]) {
    const socket = stalled.adopt(
      connect(portOf(url!), "127.0.0.1").on("error", () => undefined),
      (each) => each.destroy(),
    );
    await new Promise((resolve) => socket.pause().write(start!, resolve));
  }
  const second = await repo.commit();
  await repo.git("push", "origin", "main");
  expect(await repo.git("ls-remote", `${knot.url}/${repo.path}`, "main")).toContain(second);
});

test("any pkt-line on git:// gets refs, an error or a closed door", async () => {
  const repo = await knot.newRepo();
  const word = fc.oneof(
    fc.constantFrom(
      "git-upload-pack ",
      "git-receive-pack ",
      `/${repo.path}`,
      "\0",
      "host=x",
      "version=2",
      "../",
      "--help",
    ),
    fc.string({ unit: "binary", maxLength: 6 }),
  );
  const length = fc.option(
    fc.oneof(
      fc.constantFrom("0000", "0001", "0004", "ffff", "-001", "zzzz"),
      fc.string({ minLength: 4, maxLength: 4 }),
    ),
  );
  await fc.assert(
    fc.asyncProperty(length, fc.array(word, { maxLength: 6 }), async (prefix, words) => {
      const line = packetLine(words.join(""));
      const answer = await text(
        connect(portOf(knot.gitUrl), "127.0.0.1").end(prefix ? prefix + line.slice(4) : line),
      );
      expect(answer).toMatch(/^$|^[\da-f]{4}(ERR [^\p{Cc}]*$|version 2|[\da-f]{40}|$)/u);
    }),
    { seed: 1, numRuns: 150 },
  );
  expect(await isReady(knot.url)).toBe(true);
});

test("a knot that sends malformed and oversized frames is read on from where it was", async () => {
  const session = await forge.signIn();
  await using server = createServer((_request, response) => response.writeHead(404).end()).listen(
    0,
    "127.0.0.1",
  );
  await once(server, "listening");
  const host = `localhost:${(server.address() as AddressInfo).port}`;
  const name = `noisy-${randomBytes(4).toString("hex")}`;
  const cursor = cursorAt(Date.now() + 5000);
  const frame = (step: bigint, event: unknown) =>
    encodeFrame({
      cursor: cursor + step * 1000n,
      rkey: tidOfCursor(cursor + step * 1000n),
      nsid: "sh.tangled.pipeline",
      json: JSON.stringify(event),
    });
  const good = {
    triggerMetadata: {
      kind: "push",
      push: { ref: "refs/heads/main", oldSha: "0".repeat(40), newSha: "1".repeat(40) },
      repo: { knot: host, did: session.did, repo: name, defaultBranch: "main" },
    },
    workflows: [
      {
        name: "a.yml",
        engine: "nixery",
        raw: workflow(["true"], "clone: { skip: true }"),
        clone: { skip: true, depth: 1, submodules: false },
      },
    ],
  };
  const nonsense = [
    "",
    "{",
    "null",
    "[]",
    "[".repeat(200_000),
    Buffer.of(0xff, 0),
    frame(1n, null),
    frame(2n, { ...good, workflows: 5 }),
    frame(3n, { triggerMetadata: {} }),
  ];
  const sockets = new WebSocketServer({ server }).on("connection", (socket, { url }) => {
    socket.on("error", () => undefined);
    const hasSeenNonsense =
      BigInt(new URL(url!, "http://localhost").searchParams.get("cursor")!) >= cursor + 3000n;
    for (const message of hasSeenNonsense ? [frame(4n, good)] : [...nonsense, " ".repeat(9 * MIB)])
      socket.send(message);
  });
  const rkey = await session.create("sh.tangled.repo", {
    name,
    knot: host,
    spindle: new URL(network.spindle).host,
    createdAt: new Date().toISOString(),
  });
  try {
    const statuses = await statusesUntil(
      forge,
      ({ pipeline: uri, status }) =>
        uri.endsWith(tidOfCursor(cursor + 4000n)) && !["pending", "running"].includes(status),
    );
    expect(
      statuses
        .filter(({ pipeline: uri }) => uri.includes(String(portOf(`http://${host}`))))
        .map(({ status }) => status),
    ).toEqual(["pending", "running", "success"]);
    await expect
      .poll(async () => (await fetch(`${network.appview}/${session.did}/${name}/pipelines`)).text())
      .toContain("a.yml");
  } finally {
    await session.delete("sh.tangled.repo", rkey);
    for (const socket of sockets.clients) socket.terminate();
    sockets.close();
    server.closeAllConnections();
  }
});

test.skipIf(process.getuid?.() !== 0)(
  "on a full disk a push is refused and harms nothing, and works once there is room",
  async () => {
    const disk = join(knot.dir, "disk");
    await mkdir(disk);
    // The small disk exists only for the knot.
    const mount = [
      "unshare",
      "--mount",
      "--propagation=private",
      "sh",
      "-c",
      'mount -t tmpfs -o size=8m none "$0" && exec "$@"',
      disk,
    ];
    await knot.restart(
      {
        KNOT_SERVER_DB_PATH: join(disk, "knot.db"),
        KNOT_REPO_SCAN_PATH: join(disk, "repos"),
        KNOT_SERVER_LOG_LEVEL: "silent",
      },
      mount,
    );
    const inside = `/proc/${knot.pid}/root${disk}`;
    const repo = await knot.newRepo();
    const kept = await repo.commit({ "a.txt": "a" });
    await repo.git("push", "origin", "main");

    const sha = await repo.commit({ "b.txt": "b" });
    await expect(writeFile(join(inside, "filler"), Buffer.alloc(8 * MIB))).rejects.toThrow(
      "ENOSPC",
    );
    const refused = await repo.attempt(["push", "origin", "main"]);
    expect(refused).toMatchObject({
      code: 1,
      output: expect.stringMatching(/No space left|disk is full/),
    });
    expect(await repo.git("ls-remote", "origin", "main")).toContain(kept);

    await rm(join(inside, "filler"));
    await repo.git("push", "origin", "main");
    const updates = (await knot.events(({ event }) => event.newSha === sha)).filter(({ nsid }) =>
      nsid.endsWith("refUpdate"),
    );
    expect(updates.map(({ event }) => event.newSha)).toEqual([kept, sha]);
    expect(
      await run("nsenter", [
        "--mount",
        "--target",
        String(knot.pid),
        "git",
        "-C",
        join(disk, "repos", knot.owner.did, repo.name),
        "fsck",
      ]),
    ).toMatchObject({ code: 0 });
  },
);
