import { once } from "node:events";
import { createServer, type RequestListener } from "node:http";
import type { AddressInfo } from "node:net";
import { gzipSync } from "node:zlib";
import { afterAll, expect, test } from "vitest";
import { checkNewRepo } from "../src/repos/create.ts";
import { Identity } from "@skein/atproto/identity";
import { downloadPatch } from "../src/pulls/patch.ts";
import { readPull } from "../src/pulls/record.ts";
import { submitStack } from "../src/pulls/stack.ts";
import { addRound } from "../src/pulls/write.ts";
import { listRecords } from "@skein/atproto/records/list";
import { ServiceAuth } from "@skein/atproto/service-auth";
import { checkedBody, checkedTitle, mentionedHandles } from "../src/threads/posts.ts";
import { XrpcClient } from "@skein/atproto/xrpc/client";

const MIB = 2 ** 20;
const DID = `did:plc:${"a".repeat(24)}`;
const x = (count: number) => "x".repeat(count);
const times = <Item>(count: number, make: (index: number) => Item) =>
  Array.from({ length: count }, (_, index) => make(index));

let answer: RequestListener;
const server = createServer((request, response) => answer(request, response)).listen(
  0,
  "127.0.0.1",
);
await once(server, "listening");
afterAll(() => void server.close().closeAllConnections());
const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
const serve = (body: string | Buffer) => void (answer = (_, response) => response.end(body));

function readDocument(bytes: number) {
  serve(JSON.stringify({ id: DID }).padEnd(bytes));
  return new Identity({ plcUrls: [url] }, fetch).document(DID);
}

function readAnswer(bytes: number) {
  serve("{}".padEnd(bytes));
  return new XrpcClient(url, { name: "knot" }).query("sh.tangled.owner", {});
}

function readPatch(blob: Buffer) {
  serve(blob);
  const identity = { pdsUrl: async () => url } as Identity;
  return downloadPatch({ identity, outbound: { fetch } }, DID, "cid");
}

function readPages(count: number) {
  const query = async () => ({ records: [{ uri: "a/b" }], cursor: --count > 0 ? "more" : "" });
  return Array.fromAsync(listRecords({ query } as never, DID, "a.b.c"));
}

const patchBlob = { $type: "blob", ref: { $link: "bafkreiaaaa" }, mimeType: "", size: 1 } as const;
const pullWith = (rounds: number) =>
  ({ target: {}, patchBlob, rounds: times(rounds, () => ({ patchBlob, createdAt: "" })) }) as never;

function submitRound(number: number) {
  const update = async (_nsid, _rkey, change) => change(pullWith(number - 1));
  return addRound({ update } as never, "", { patchBlob });
}

function submitChanges(count: number) {
  const patches = times(count, (n) => ({
    commit: `${n}`,
    changeId: `${n}`,
    message: "",
    mail: "",
  }));
  const session = {
    service: () => ({ query: async () => ({ patches }) }),
    pds: { uploadBlob: async () => patchBlob },
    create: async () => "rkey",
  };
  const branch = { uri: `at://${DID}/sh.tangled.repo/a`, name: "a", knotUrl: url, branch: "a" };
  return submitStack(session as never, {
    source: branch,
    target: { ...branch, branch: "b" },
    stack: [],
  });
}

test.each<[string, number, (size: number) => unknown, string]>([
  ["characters in a name", 100, (n) => checkNewRepo({ name: x(n) }), "100"],
  [
    "characters in a description",
    140,
    (n) => checkNewRepo({ name: "a", description: "🎉".repeat(n) }),
    "140",
  ],
  ["characters in a title", 300, (n) => checkedTitle(x(n)), "300"],
  ["bytes in a post", 64 * 1024, (n) => checkedBody({} as never, x(n)), "64 KiB"],
  ["bytes in a DID document", 64 * 1024, readDocument, "65536 bytes"],
  ["bytes in an answer", 16 * MIB, readAnswer, "16777216 bytes"],
  ["bytes in a patch", 8 * MIB, (n) => readPatch(Buffer.alloc(n)), "8388608 bytes"],
  ["bytes in a gzipped patch", 8 * MIB, (n) => readPatch(gzipSync(Buffer.alloc(n))), "8 MiB"],
  ["pages of records", 1000, readPages, "more than 100000"],
  ["rounds", 100, submitRound, "100 rounds"],
  ["pulls in a stack", 50, submitChanges, "50 changes"],
])("%s: %i pass, and one more is refused by name", async (_, limit, attempt, named) => {
  await attempt(limit);
  await expect(async () => attempt(limit + 1)).rejects.toThrow(named);
});

test("mentions and another client's rounds are cut", () => {
  expect(mentionedHandles(times(21, (n) => `@a${n}.test`).join(" "))).toHaveLength(20);
  expect(readPull(pullWith(101)).rounds).toHaveLength(100);
});

test.each([
  [65 * 60, "not signed"],
  [65 * 60 + 5, "65 minutes"],
])("an unsigned token with %i seconds left is refused as %j", async (seconds, reason) => {
  const exp = Math.floor(Date.now() / 1000) + seconds;
  const parts = [{ alg: "ES256" }, { iss: DID, aud: "did:web:knot.test", lxm: "a.b.c", exp }, ""];
  const token = parts.map((part) => Buffer.from(JSON.stringify(part)).toString("base64url"));
  const identity = { signingKey: async () => undefined, forget() {} };
  const auth = new ServiceAuth("knot.test", identity, {} as never);
  await expect(auth.verify(`Bearer ${token.join(".")}`, "a.b.c", { once: false })).rejects.toThrow(
    reason,
  );
});

test("a directory that never answers is left after 5 seconds", async () => {
  answer = () => undefined;
  await expect(new Identity({ plcUrls: [url] }, fetch).document(DID)).rejects.toThrow(/time/i);
});
