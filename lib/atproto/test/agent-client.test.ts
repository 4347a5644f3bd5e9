import { expect, test } from "vitest";
import { AgentClient } from "../src/xrpc/agent-client.ts";
import { XrpcClient } from "../src/xrpc/client.ts";
import type { Pds } from "../src/xrpc/pds.ts";
import { ALICE, serve } from "./support.ts";

const GET_RECORD = "com.atproto.repo.getRecord";
const CID = "bafkreibme22gw2h7y2h7tg2fhqotaqjucnbc24deqo72b6mkl2egezxhvy";
const address = { repo: ALICE, collection: "sh.tangled.repo.artifact", rkey: "a" };

/** What the `Agent` and then the light client make of one answer. */
async function bothRead(status: number, body: string) {
  const origin = await serve((_request, response) =>
    response.writeHead(status, { "content-type": "application/json" }).end(body),
  );
  const clients: Pds[] = [new AgentClient(origin, fetch), new XrpcClient(origin, { name: "PDS" })];
  return Promise.all(
    clients.map((client) =>
      client
        .query(GET_RECORD, address)
        .catch(({ status, tag, message }) => ({ status, tag, message })),
    ),
  );
}

test("blobs, links and bytes come back as the JSON that the PDS sent", async () => {
  const blob = { $type: "blob", ref: { $link: CID }, mimeType: "text/plain", size: 1 };
  const value = { blob, link: { $link: CID }, tag: { $bytes: "AQID" } };
  const record = { uri: `at://${ALICE}/${address.collection}/a`, cid: CID, value };
  expect(await bothRead(200, JSON.stringify(record))).toEqual([record, record]);
});

test("a refusal keeps its status, tag and message", async () => {
  const refusal = { status: 400, tag: "InvalidSwap", message: "Record was at x" };
  expect(
    await bothRead(400, JSON.stringify({ error: refusal.tag, message: refusal.message })),
  ).toEqual([refusal, refusal]);
});

test("a sign-in that is older than a method or a collection is told to sign in again", async () => {
  const message = 'Missing required scope "rpc:dev.skein.pull.setAutoMerge?aud=*"';
  const [read] = await bothRead(403, JSON.stringify({ error: "ScopeMissingError", message }));
  expect(read).toEqual({
    status: 403,
    tag: "ScopeMissingError",
    message: "Your sign-in does not allow this yet. Sign out, and sign in again.",
  });
});

test.each([
  ["is not JSON", 200, "<html>", "UpstreamFailure"],
  ["is a proxy's page", 502, "<html>", "UpstreamFailure"],
  ["is over 16 MiB", 200, " ".repeat(2 ** 24 + 1), "Unreachable"],
])("an answer that %s is blamed on the PDS", async (_what, status, body, tag) => {
  const failure = { status: 502, tag, message: expect.stringMatching(/^the PDS at http/) };
  expect(await bothRead(status, body)).toEqual([failure, failure]);
});
