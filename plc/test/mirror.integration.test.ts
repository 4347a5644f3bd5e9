import { execFile, spawn } from "node:child_process";
import { hash } from "node:crypto";
import { once } from "node:events";
import {
  appendFileSync,
  cpSync,
  existsSync,
  mkdirSync,
  readFileSync,
  rmSync,
  truncateSync,
  watch,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { zstdCompressSync } from "node:zlib";
import { readMessages } from "@skein/runtime/http/read-messages";
import { createLogger } from "@skein/runtime/logger";
import { openSocket } from "@skein/runtime/outbound/client";
import { afterAll, beforeAll, expect, test } from "vitest";
import { clean, rebuildCatalogue, rollBack } from "../src/bundles/repair.ts";
import { verifyBundles } from "../src/bundles/verify.ts";
import { Writer } from "../src/bundles/writer.ts";
import { cloneMirror } from "../src/copying/clone.ts";
import { compareMirrors } from "../src/copying/diff.ts";
import { syncOnce } from "../src/copying/sync.ts";
import { rebuildDidIndex, verifyDidIndex } from "../src/dids/upkeep.ts";
import { Mirror } from "../src/mirror.ts";
import { parseLine } from "../src/operations/line.ts";
import { serveMirror } from "../src/server/serve.ts";
import { cidAt, didAt, lineAt, startDirectory, tempFolder, textOf, timeAt } from "./support.ts";

const SKEIN = join(import.meta.dirname, "../../bin/skein");
const COUNT = 30_500;
const FAST = { requestsPerMinute: Infinity };
const directory = await startDirectory(COUNT);
const root = tempFolder();
const source = join(root.dir, "source");
const whole = textOf(0, COUNT);
let copies = 0;

const newDir = () => join(root.dir, `copy-${++copies}`);
const serve = (dir: string) =>
  serveMirror(dir, { address: { host: "127.0.0.1", port: 0 }, log: createLogger("plc", "silent") });
const hashesIn = (dir: string) =>
  JSON.parse(readFileSync(join(dir, "plc_bundles.json"), "utf8")).bundles.map(
    (entry) => entry.hash,
  );

function copyOfSource() {
  const dir = newDir();
  cpSync(source, dir, { recursive: true });
  return dir;
}

async function sync(dir: string, origin = directory.url, options = {}) {
  using writer = await Writer.open(dir, origin);
  return await syncOnce(writer, { ...FAST, ...options });
}

function digestOf(dir: string) {
  using mirror = new Mirror(dir);
  return hash("sha256", `${[...mirror.lines()].join("\n")}\n`);
}

function plc(dir: string, ...args: string[]) {
  return new Promise<{ code: unknown; output: string }>((resolve) =>
    execFile(
      SKEIN,
      ["plc", ...args, "--dir", dir],
      { maxBuffer: 2 ** 26 },
      (error, stdout, stderr) => resolve({ code: error?.code ?? 0, output: stdout + stderr }),
    ),
  );
}

beforeAll(() => sync(source));
afterAll(() => [directory, root].forEach((each) => each[Symbol.dispose]()));

test("a sync keeps each line once, byte for byte, and chains the hashes", async () => {
  expect(digestOf(source)).toBe(hash("sha256", whole));
  const first = hash("sha256", `plcbundle:genesis:${hash("sha256", textOf(0, 10_000))}`);
  expect(hashesIn(source).slice(0, 2)).toEqual([
    first,
    hash("sha256", `${first}:${hash("sha256", textOf(10_000, 20_000))}`),
  ]);
  expect(readFileSync(join(source, "plc_mempool_000004.jsonl"), "utf8")).toBe(
    textOf(30_000, COUNT),
  );
  expect(await sync(source)).toBe(0);
});

test("it refuses another origin and a second writer", async () => {
  await expect(sync(source, "http://127.0.0.1:1")).rejects.toThrow(`mirrors ${directory.url}, not`);
  using _writer = await Writer.open(source);
  expect(await plc(source, "sync")).toMatchObject({
    code: 1,
    output: expect.stringContaining("another process is writing"),
  });
});

test("it keeps its pace, waits as a 429 asks, and keeps nothing of a bad page", async () => {
  using origin = await startDirectory(2500);
  const dir = newDir();
  origin.intercept = (response) =>
    origin.requests.length === 2 && !!response.writeHead(429, { "retry-after": "1" }).end();
  const before = Date.now();
  expect(await sync(dir, origin.url, { requestsPerMinute: 300 })).toBe(2500);
  expect(origin.requests[2] - origin.requests[1]).toBeGreaterThanOrEqual(1000);
  expect(origin.requests[3] - before).toBeGreaterThanOrEqual(1400);

  for (const [page, reason] of [
    [`${lineAt(2500)}\n{"did":`, "not an operation"],
    [`${lineAt(2600)}\n${lineAt(2500)}`, "is older than"],
    [textOf(0, 1000), "could lose some"],
  ]) {
    origin.intercept = (response) => !!response.end(page);
    await expect(sync(dir, origin.url)).rejects.toThrow(reason);
  }
  const young = lineAt(2500).replace(timeAt(2500), new Date().toISOString());
  origin.intercept = (response) => !!response.end(young);
  expect(await sync(dir, origin.url, { settleMs: 3_600_000 })).toBe(0);
  expect(await sync(dir, origin.url, { settleMs: 0 })).toBe(1);
});

test("after kill -9 at each kind of write, a sync ends with the same hashes", async () => {
  const dir = newDir();
  (await Writer.open(dir, directory.url))[Symbol.dispose]();
  for (const written of [
    /mempool_000001/,
    /000001\.jsonl\.zst\..*tmp/,
    /^000001\.jsonl\.zst$/,
    /^plc_bundles\.json$/,
    /^plc_bundles\.json\..*tmp/,
  ]) {
    const child = spawn(SKEIN, ["plc", "sync", "--dir", dir, "--rate", "1000000"]);
    const watcher = watch(dir, (_event, name) => written.test(name) && child.kill("SIGKILL"));
    await once(child, "exit");
    watcher.close();
  }
  using mirror = new Mirror(dir);
  appendFileSync(mirror.folder.mempoolPath(mirror.bundles.length + 1), '{"did": "cut of');
  await sync(dir);
  await clean(dir);
  expect(hashesIn(dir)).toEqual(hashesIn(source));
  expect(digestOf(dir)).toBe(digestOf(source));
  expect(verifyDidIndex(dir)).toEqual({ checked: 30_000 });
});

test("verify names the first break, rebuild reports gaps, and a clone mends them", async () => {
  await using server = await serve(source);
  const url = `http://127.0.0.1:${server.port}`;
  const dir = copyOfSource();
  const second = join(dir, "000002.jsonl.zst");
  writeFileSync(
    second,
    zstdCompressSync(textOf(10_000, 20_000).replace("user-10500", "user-XXXXX")),
  );
  expect(await plc(dir, "verify")).toEqual({
    code: 1,
    output: "The chain breaks at bundle 2: its contents do not match its content hash.\n",
  });
  expect(await verifyBundles(dir, { only: 3 })).toEqual({ verified: 1, head: hashesIn(source)[2] });

  await using damaged = await serve(dir);
  const partial = newDir();
  await expect(cloneMirror(`http://127.0.0.1:${damaged.port}`, partial)).rejects.toThrow(
    "bundle 2 from",
  );
  expect(hashesIn(partial)).toHaveLength(1);
  expect(await cloneMirror(url, partial)).toMatchObject({ copied: 2, bundles: 3 });

  expect(await rebuildCatalogue(dir)).toMatchObject({ bundles: 2, damaged: { bundle: 3 } });
  expect(await compareMirrors(dir, url)).toMatchObject({
    shared: 1,
    difference: { bundle: 2, firstLine: 500 },
  });
  await expect(cloneMirror(url, dir)).rejects.toThrow("differ from bundle 2");

  rmSync(second);
  expect(await plc(dir, "rebuild")).toMatchObject({
    code: 1,
    output: expect.stringContaining("Bundle 2 is missing"),
  });
  await cloneMirror(url, dir);
  expect(await verifyBundles(dir)).toEqual({ verified: 3, head: hashesIn(source)[2] });
});

test("a rollback is synced again, and a lost DID index is made again", async () => {
  const dir = copyOfSource();
  expect((await plc(dir, "rollback", "--to", "2")).output).toContain("--yes");
  expect(await rollBack(dir, 2)).toEqual(["000003.jsonl.zst", "plc_mempool_000004.jsonl"]);
  using mirror = new Mirror(dir);
  expect(mirror.find(cidAt(25_000))).toEqual([]);
  writeFileSync(join(dir, "000003.jsonl.zst.tmp"), "");
  writeFileSync(join(dir, "notes.tmp"), "");
  expect(await clean(dir)).toEqual(["000003.jsonl.zst.tmp"]);

  rmSync(join(dir, "plc_dids.db"));
  expect(() => mirror.find(didAt(5))).toThrow("index rebuild");
  await rebuildDidIndex(dir);
  await sync(dir);
  expect(hashesIn(dir)).toEqual(hashesIn(source));
  expect(
    mirror
      .refresh()
      .find(didAt(23_100))
      .map(({ position }) => position),
  ).toEqual([23_100, 30_101]);
});

test("export, query and op get read what was asked for", async () => {
  const [byTime, byBundle, query, byCid, badQuery] = await Promise.all([
    plc(source, "export", "--since", timeAt(29_995), "--until", timeAt(30_009)),
    plc(source, "export", "--bundles", "2"),
    plc(source, "query", `did == '${didAt(3)}' && operation.alsoKnownAs[0]`),
    plc(source, "op", "get", cidAt(12_345), "--json", "position,bundle,index"),
    plc(source, "query", "did =="),
  ]);
  expect(byTime.output).toBe(textOf(29_995, 30_009));
  expect(byBundle.output === textOf(10_000, 20_000)).toBe(true);
  expect(query.output).toBe(
    [3, 7004, 14_005].map((at) => `at://user-${at}.example.com\n`).join(""),
  );
  expect(JSON.parse(byCid.output)).toEqual({ position: 12_345, bundle: 2, index: 2345 });
  expect(badQuery).toMatchObject({
    code: 1,
    output: expect.stringContaining("not a JMESPath expression"),
  });
});

test("the server has plcbundle's routes and the directory's, and its stream skips nothing that is sealed", async () => {
  const dir = copyOfSource();
  await using server = await serve(dir);
  const get = (path: string) => fetch(`http://127.0.0.1:${server.port}${path}`);
  const text = async (path: string) => (await get(path)).text();
  const did = didAt(3);
  expect(await text("/op/2:1")).toBe(lineAt(10_001));
  expect(await text("/op/30001")).toBe(lineAt(30_001));
  expect(await text("/mempool")).toBe(textOf(30_000, COUNT));
  expect(hash("sha256", await text("/jsonl/2"))).toBe(
    JSON.parse(await text("/bundle/2")).content_hash,
  );
  expect(await text(`/export?count=20&after=${timeAt(9990)}`)).toBe(textOf(9996, 10_016));
  expect(JSON.parse(await text(`/${encodeURIComponent(did)}`))).toMatchObject({
    id: did,
    alsoKnownAs: ["at://user-14005.example.com"],
  });
  expect(JSON.parse(await text(`/${did}/log/audit`)).map(({ cid }) => cid)).toEqual(
    [3, 7004, 14_005].map(cidAt),
  );
  expect(Number((await get(`/${did}/data`)).headers.get("plc-mirror-lag"))).toBeLessThan(3600);
  const paths = [
    "/bundle/x",
    "/data/9",
    "/op/x",
    "/op/99999",
    "/did:plc:nobody",
    "/export?after=5",
    "/%zz",
  ];
  expect(await Promise.all(paths.map(async (path) => (await get(path)).status))).toEqual([
    400, 404, 400, 404, 404, 400, 400,
  ]);

  const seen: string[] = [];
  for await (const line of readMessages(
    openSocket(`ws://127.0.0.1:${server.port}/ws?cursor=29990`),
    AbortSignal.timeout(50_000),
  )) {
    if (seen.push(`${line}\n`) === 10_110) break;
    if (seen.length !== 510) continue;
    using writer = await Writer.open(dir);
    await writer.append(
      Array.from({ length: 9600 }, (_, index) => parseLine(Buffer.from(lineAt(COUNT + index)))),
    );
  }
  expect(seen.join("") === textOf(29_990, 40_100)).toBe(true);
});

const PLCBUNDLE = process.env.PLCBUNDLE_BIN;

test.skipIf(!PLCBUNDLE || !existsSync(PLCBUNDLE))(
  "plcbundle and Skein each verify the other's bundles",
  async () => {
    // Its defaults name public servers, so each is pointed at loopback.
    const theirs = (dir: string, ...args: string[]) =>
      promisify(execFile)(PLCBUNDLE, [...args, "--handle-resolver", directory.url], { cwd: dir });
    const ours = copyOfSource();
    await theirs(ours, "verify", "--chain");
    expect((await theirs(ours, "op", "get", "2", "345")).stdout).toContain(cidAt(10_345));
    truncateSync(join(ours, "000002.jsonl.zst"), 100_000);
    await expect(theirs(ours, "verify", "--chain")).rejects.toThrow("Command failed");

    await using server = await serve(source);
    const dir = newDir();
    mkdirSync(dir);
    await theirs(dir, "sync", "--plc", `http://127.0.0.1:${server.port}`);
    expect(await verifyBundles(dir)).toMatchObject({ verified: 3 });
    const hashes = hashesIn(dir);
    await rebuildCatalogue(dir);
    expect(hashesIn(dir)).toEqual(hashes);
    using mirror = new Mirror(dir);
    expect(mirror.auditLog(didAt(3))).toHaveLength(3);
  },
);
