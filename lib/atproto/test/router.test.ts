// What a client sees of the XRPC server. Released clients and Tangled's rely on each of these.
import { once } from "node:events";
import { type IncomingMessage, request as httpRequest } from "node:http";
import { json } from "node:stream/consumers";
import { gzipSync } from "node:zlib";
import { createApp } from "@skein/runtime/http/app";
import { expect, test, vi } from "vitest";
import { Download } from "../src/xrpc/download.ts";
import { XrpcError } from "../src/xrpc/error.ts";
import type { XrpcMethod } from "../src/xrpc/method.ts";
import { xrpcRouter } from "../src/xrpc/router.ts";
import { ALICE, log, serve, serviceWithCaller } from "./support.ts";

const LOG = "sh.tangled.repo.log";
const ADD_SECRET = "sh.tangled.repo.addSecret";
const LIST_SECRETS = "sh.tangled.repo.listSecrets";
const SECRET = { repo: "r", key: "k", value: "v" };
const JSON_TYPE = { "content-type": "application/json" };

type Method = XrpcMethod<unknown>;

/** Serves one method, which by default answers with its input and its caller. */
async function served(nsid: Method["nsid"], changes: Partial<Method> = {}) {
  const { auth, bearer } = await serviceWithCaller();
  const logged = vi.fn();
  const context = { auth, log: Object.assign(log.child({}), { error: logged }) };
  const method: Method = {
    nsid,
    needsAuth: false,
    handle: async (_context, call) => call,
    ...changes,
  };
  const origin = await serve(
    createApp()
      .use(xrpcRouter(context, [method]))
      .use((_request, response) => void response.json({ page: true })),
  );
  const url = `${origin}/xrpc/${nsid}`;
  const get = (search = "", headers = {}) => answerOf(fetch(`${url}?${search}`, { headers }));
  const post = (body: RequestInit["body"], headers: Record<string, string> = JSON_TYPE) =>
    answerOf(fetch(url, { method: "POST", body, headers }));
  return { origin, url, get, post, bearer, logged };
}

async function answerOf(pending: Promise<Response>) {
  const response = await pending;
  return { status: response.status, ...((await response.json()) as object) };
}

const invalid = (message: unknown) => ({ status: 400, error: "InvalidRequest", message });

test.each(["sh.tangled.repo.tree", "no.such.method", "SH.TANGLED.REPO.LOG", "x_y"])(
  "%s, which is not served, is a 404",
  async (nsid) => {
    const { origin } = await served(LOG);
    for (const method of ["GET", "POST"])
      expect(await answerOf(fetch(`${origin}/xrpc/${nsid}`, { method }))).toEqual({
        status: 404,
        error: "MethodNotImplemented",
        message: `there is no method ${nsid}`,
      });
  },
);

test.each(["/", "/xrpc", "/xrpc/repo/tree"])(
  "%s is left to the service's other routes",
  async (path) => {
    const response = await fetch((await served(LOG)).origin + path);
    expect(await response.json()).toEqual({ page: true });
    expect([response.headers.get("etag"), response.headers.get("x-powered-by")]).toEqual([
      null,
      null,
    ]);
  },
);

test.each([
  [LOG, "POST", "GET"],
  [LOG, "OPTIONS", "GET"],
  [ADD_SECRET, "GET", "POST"],
  [ADD_SECRET, "PUT", "POST"],
] as const)("%s refuses %s", async (nsid, method, wanted) => {
  const { url } = await served(nsid);
  expect(await answerOf(fetch(url, { method }))).toEqual({
    ...invalid(`${nsid} takes ${wanted}`),
    status: 405,
  });
  expect((await fetch(url, { method: "HEAD" })).status).toBe(405);
});

test.each([
  ["ref=main&limit=7", { ref: "main", limit: 7 }],
  ["ref=", { ref: "" }],
  ["ref=a&ref=b&cursor=", { ref: "a", cursor: "" }],
  ["ref=a+b%2Bc&unknown=1&cursor[]=2", { ref: "a b+c" }],
  ...["0", "101", "-1", "ten", "7x", ""].map(
    (limit) => [`ref=a&limit=${limit}`, { ref: "a" }] as const,
  ),
])("the query %s is read as Tangled reads it", async (search, input) => {
  expect(await (await served(LOG)).get(`repo=r&${search}`)).toEqual({
    status: 200,
    input: { repo: "r", path: "", limit: 50, ...input },
  });
});

test("a list has each value of its parameter", async () => {
  const { get } = await served("sh.tangled.ci.queryPipelines");
  expect(await get(`repo=${ALICE}&commits=a&commits=b&kinds=push`)).toEqual({
    status: 200,
    input: { repo: ALICE, commits: ["a", "b"], kinds: ["push"] },
  });
});

test.each([
  [LOG, "repo=r", 'Params must have the property "ref"'],
  ["sh.tangled.repo.blob", "repo=r&ref=a&path=p&raw=yes", "raw must be a boolean"],
  ["dev.skein.repo.lineHistory", "repo=r&ref=a&path=p&start=1x&end=2", "start must be an integer"],
  ["sh.tangled.ci.queryPipelines", "repo=r", "repo must be a valid did"],
] as const)("%s?%s is refused", async (nsid, search, message) => {
  expect(await (await served(nsid)).get(search)).toEqual(invalid(message));
});

test("a procedure takes JSON, plain or compressed, with fields that it does not know", async () => {
  const { post } = await served(ADD_SECRET);
  const input = { ...SECRET, later: [1.5, null] };
  const text = JSON.stringify(input);
  expect(await post(text, { "content-type": "application/json; charset=utf-8" })).toEqual({
    status: 200,
    input,
  });
  expect(await post(gzipSync(text), { ...JSON_TYPE, "content-encoding": "gzip" })).toEqual({
    status: 200,
    input,
  });
});

test.each([
  ["{", JSON_TYPE, expect.stringMatching(/^the body is not JSON: Expected property name/)],
  ["5", JSON_TYPE, expect.stringMatching(/^the body is not JSON: /)],
  ["", JSON_TYPE, 'Input must have the property "repo"'],
  [JSON.stringify({ ...SECRET, key: 5 }), JSON_TYPE, "Input/key must be a string"],
  [JSON.stringify(SECRET), { "content-type": "text/plain" }, "the body must be application/json"],
  [undefined, {}, "the body must be application/json"],
])("the body %j with %j is refused", async (body, headers, message) => {
  expect(await (await served(ADD_SECRET)).post(body, headers)).toEqual(invalid(message));
});

test("a body has a limit, which a method can change", async () => {
  const large = JSON.stringify({ ...SECRET, more: "x".repeat(1024 * 1024) });
  const refusal = {
    status: 413,
    error: "PayloadTooLarge",
    message: "a body has at most 1048576 bytes",
  };
  const { post } = await served(ADD_SECRET);
  expect(await post(large)).toEqual(refusal);
  expect(await post(gzipSync(large), { ...JSON_TYPE, "content-encoding": "gzip" })).toEqual(
    refusal,
  );
  expect(
    await (await served(ADD_SECRET, { maxBodyBytes: 2 * 1024 * 1024 })).post(large),
  ).toMatchObject({ status: 200 });
});

test("a body that never ends is refused at the limit", async () => {
  const { url, bearer } = await served(ADD_SECRET, { maxBodyBytes: 100, needsAuth: true });
  const sending = httpRequest(url, {
    method: "POST",
    headers: { ...JSON_TYPE, authorization: await bearer(ADD_SECRET) },
  });
  sending.write(" ".repeat(101));
  const [response] = (await once(sending, "response")) as [IncomingMessage];
  expect(await json(response)).toEqual({
    error: "PayloadTooLarge",
    message: "a body has at most 100 bytes",
  });
  sending.destroy();
});

test("a token is checked before the input, and a procedure spends it", async () => {
  const { post, bearer } = await served(ADD_SECRET, { needsAuth: true });
  const headers = { ...JSON_TYPE, authorization: await bearer(ADD_SECRET) };
  expect(await post("{")).toMatchObject({ status: 403, error: "Auth" });
  expect(await post(JSON.stringify(SECRET), headers)).toEqual({
    status: 200,
    input: SECRET,
    caller: ALICE,
  });
  expect(await post(JSON.stringify(SECRET), headers)).toEqual({
    status: 403,
    error: "Auth",
    message: "the token has been used before",
  });
});

test("a query's token is checked before its parameters, and can be used again", async () => {
  const { get, bearer } = await served(LIST_SECRETS, { needsAuth: true });
  const authorization = await bearer(LIST_SECRETS);
  expect(await get()).toMatchObject({ status: 403, error: "Auth" });
  for (const repo of ["a", "b"])
    expect(await get(`repo=${repo}`, { authorization })).toEqual({
      status: 200,
      input: { repo },
      caller: ALICE,
    });
});

test("where a token is optional, a bad one is still refused", async () => {
  const { get, bearer } = await served(LIST_SECRETS, { needsAuth: "optional" });
  expect(await get("repo=r")).toEqual({ status: 200, input: { repo: "r" } });
  expect(await get("repo=r", { authorization: await bearer(LIST_SECRETS) })).toMatchObject({
    caller: ALICE,
  });
  expect(await get("repo=r", { authorization: "Bearer x" })).toMatchObject({ status: 403 });
});

test("an answer is the JSON of what the method returns, or else empty", async () => {
  const value = { at: new Date(0), absent: undefined, text: "é" };
  const full = await fetch(
    `${(await served(LIST_SECRETS, { handle: async () => value })).url}?repo=r`,
  );
  expect(await full.text()).toBe(JSON.stringify(value));
  expect(Object.fromEntries(full.headers)).toMatchObject({
    "content-type": "application/json; charset=utf-8",
    "content-length": "45",
  });
  const empty = await fetch(
    `${(await served(LIST_SECRETS, { handle: async () => {} })).url}?repo=r`,
  );
  expect([empty.status, await empty.text()]).toEqual([200, ""]);
});

test.each([404, 409, 500, 503])(
  "a method's own failure keeps its status %i and its words",
  async (status) => {
    const { get, logged } = await served(LIST_SECRETS, {
      handle: () => Promise.reject(new XrpcError(status, "Mine", "why")),
    });
    expect(await get("repo=r")).toEqual({ status, error: "Mine", message: "why" });
    expect(logged).not.toHaveBeenCalled();
  },
);

test("any other failure goes to the log, and not to the caller", async () => {
  const err = Object.assign(new Error("/secret/path"), { status: 413, expose: true });
  const { get, logged } = await served(LIST_SECRETS, { handle: () => Promise.reject(err) });
  expect(await get("repo=r")).toEqual({
    status: 500,
    error: "InternalServerError",
    message: "the server failed, and its log says why",
  });
  expect(logged.mock.calls).toEqual([[{ err, nsid: LIST_SECRETS }, "method failed"]]);
});

test("a download has its headers, and is not sent to a reader who has it", async () => {
  const details = { type: "text/html", filename: "a.html", headers: { etag: '"1"' } };
  const { url } = await served(LIST_SECRETS, {
    handle: async () => new Download([Buffer.from("bytes")], details),
  });
  const response = await fetch(`${url}?repo=r`);
  expect(await response.text()).toBe("bytes");
  expect(Object.fromEntries(response.headers)).toMatchObject({
    "content-type": "text/html",
    "content-disposition": "attachment; filename=a.html",
    "content-security-policy": expect.stringContaining("sandbox"),
  });
  expect((await fetch(`${url}?repo=r`, { headers: { "if-none-match": '"1"' } })).status).toBe(304);
});

test("a download that fails is cut off, so that it cannot pass for whole", async () => {
  const begun = Promise.withResolvers<void>();
  async function* body() {
    yield Buffer.from("start");
    await begun.promise;
    throw new Error("the disk failed");
  }
  const { url, logged } = await served(LIST_SECRETS, {
    handle: async () => new Download(body(), { type: "text/plain" }),
  });
  const response = await fetch(`${url}?repo=r`);
  begun.resolve();
  await expect(response.text()).rejects.toThrow("terminated");
  await expect.poll(() => logged).toHaveBeenCalledOnce();
});

test("a reader who leaves a download stops its source, and nothing is logged", async () => {
  const stopped = Promise.withResolvers<void>();
  function* body() {
    try {
      for (;;) yield Buffer.alloc(65_536);
    } finally {
      stopped.resolve();
    }
  }
  const { url, logged } = await served(LIST_SECRETS, {
    handle: async () => new Download(body(), { type: "text/plain" }),
  });
  await (await fetch(`${url}?repo=r`)).body?.cancel();
  await stopped.promise;
  expect((await fetch(url)).status).toBe(400);
  expect(logged).not.toHaveBeenCalled();
});

test("a caller who leaves in the middle of a body starts nothing", async () => {
  const handle = vi.fn(async () => ({}));
  const { url, post, logged } = await served(ADD_SECRET, { handle });
  const sending = httpRequest(url, {
    method: "POST",
    headers: { ...JSON_TYPE, expect: "100-continue" },
  });
  await once(
    sending.on("error", () => {}),
    "continue",
  );
  await new Promise((resolve) => sending.write(JSON.stringify(SECRET), resolve));
  sending.destroy();
  expect(await post(JSON.stringify(SECRET))).toEqual({ status: 200 });
  expect(handle).toHaveBeenCalledOnce();
  expect(logged).not.toHaveBeenCalled();
});
