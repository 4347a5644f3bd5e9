import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { repoUri } from "@skein/atproto/names";
import { XrpcClient } from "@skein/atproto/xrpc/client";
import { expect, test } from "vitest";
import { startExtra } from "../support/extra-service.ts";
import { Forge } from "../support/forge.ts";
import { startReceiver } from "../support/receiver.ts";
import { newAccount } from "../support/sign-in.ts";

const forge = await Forge.shared();
const { network } = forge;
const repo = await forge.newRepo();
const uri = repoUri({ ownerDid: forge.owner.did, rkey: await repo.rkey() });
const path = `${forge.owner.handle}/${repo.name}`;
const owner = await forge.signIn();
const fan = await forge.signIn(await newAccount(forge));
const anyone = new XrpcClient(network.appview, { name: "appview" });
const asOwner = owner.service("appview", network.appview);
const asFan = fan.service("appview", network.appview);
const createdAt = new Date().toISOString();

test("what the pages show of a person is also a query", async () => {
  await fan.put("sh.tangled.actor.profile", "self", { bluesky: false, description: "Knits" });
  await fan.create("sh.tangled.graph.follow", { subject: owner.did, createdAt });
  await fan.create("sh.tangled.feed.star", { subject: uri, createdAt });
  await fan.create("sh.tangled.string", {
    filename: "a.txt",
    description: "",
    contents: "yarn",
    createdAt,
  });
  const account = fan.handle;
  const person = { did: fan.did, name: account };
  for (const [name, input, answer] of [
    ["listRepos", { starredBy: account }, { repos: [{ uri }] }],
    ["getProfile", { account }, { person, profile: { description: "Knits" } }],
    ["searchPeople", { query: account }, { people: [person] }],
    ["listFollows", { account, direction: "following" }, { people: [{ did: owner.did }] }],
    ["listStrings", { account }, { strings: [{ filename: "a.txt" }] }],
    [
      "listActivity",
      { account, limit: 1 },
      { activity: [{ url: expect.stringContaining(network.appview) }], cursor: "1" },
    ],
    [
      "listKeys",
      { account: forge.guest.did, limit: 1 },
      { keys: [{ key: expect.stringMatching(/^ssh-ed25519 /) }] },
    ],
  ] as const)
    await expect
      .poll(() => anyone.query(`dev.skein.appview.${name}`, input as never), { message: name })
      .toMatchObject(answer);
});

test("a repository counts its stars and issues, and lists the issues page by page", async () => {
  const busy = await forge.newRepo();
  const busyUri = repoUri({ ownerDid: owner.did, rkey: await busy.rkey() });
  const busyPath = `${forge.owner.handle}/${busy.name}`;
  await owner.create("sh.tangled.feed.star", { subject: busyUri, createdAt });
  for (const title of ["First", "Second", "Third"])
    await fan.create("sh.tangled.repo.issue", { repo: busyUri, title, createdAt });
  await expect
    .poll(() => anyone.query("dev.skein.appview.getRepo", { repo: busyPath }))
    .toMatchObject({ repo: { uri: busyUri, stars: 1, openIssues: 3 } });

  const first = await anyone.query("dev.skein.appview.listIssues", { repo: busyPath, limit: 2 });
  const rest = await anyone.query("dev.skein.appview.listIssues", {
    repo: busyPath,
    limit: 2,
    cursor: first.cursor,
  });
  expect([...first.issues, ...rest.issues].map(({ title }) => title)).toEqual([
    "Third",
    "Second",
    "First",
  ]);
  expect(rest.cursor).toBeUndefined();
  await expect(
    anyone.query("dev.skein.appview.listIssues", { repo: busyPath, cursor: "x" }),
  ).rejects.toThrow("cursor");
});

test("a tag's artifacts are listed", async () => {
  const tag = "ab".repeat(20);
  const artifact = await owner.pds.uploadBlob(Buffer.from("built"), "application/octet-stream");
  const $bytes = Buffer.from(tag, "hex").toString("base64").replace(/=+$/, "");
  await owner.create("sh.tangled.repo.artifact", {
    name: "app.bin",
    repo: uri,
    tag: { $bytes },
    artifact,
    createdAt,
  });
  await expect
    .poll(() => anyone.query("dev.skein.appview.listArtifacts", { repo: path, tag }))
    .toMatchObject({ artifacts: [{ name: "app.bin", size: 5, tag }] });
});

test("notifications, servers and settings are those of whoever signs the query", async () => {
  await fan.create("sh.tangled.repo.issue", { repo: uri, title: "News", createdAt });
  await expect
    .poll(() => asOwner.query("dev.skein.appview.listNotifications", { limit: 1 }))
    .toMatchObject({
      notifications: [{ kind: "issue", actor: { did: fan.did, name: fan.handle } }],
    });
  expect(await asFan.query("dev.skein.appview.listServers", { kind: "knot" })).toMatchObject({
    servers: [],
  });
  expect(await asFan.query("dev.skein.appview.getSettings", {})).toMatchObject({
    emails: [],
    notifications: expect.arrayContaining([{ kind: "mention", site: true, email: true }]),
  });
  expect(
    (await asOwner.query("dev.skein.appview.listServers", { kind: "spindle" })).servers,
  ).toContainEqual(
    expect.objectContaining({ host: new URL(network.spindle).host, health: "verified" }),
  );
  await expect(anyone.query("dev.skein.appview.getSettings", {})).rejects.toThrow("token");
});

test("a maintainer's program manages hooks, and nobody else's does", async () => {
  using receiver = await startReceiver([404]);
  const { id } = await asOwner.procedure("dev.skein.webhook.create", {
    repo: uri,
    url: receiver.url,
    secret: "sesame",
  });
  const hook = { repo: uri, id };
  await asOwner.procedure("dev.skein.webhook.update", { ...hook, events: ["issue"] });
  await expect(
    asOwner.procedure("dev.skein.webhook.update", { ...hook, events: ["isue"] }),
  ).rejects.toThrow('"isue" is not an event');
  expect(await asOwner.query("dev.skein.webhook.list", { repo: uri })).toEqual({
    hooks: [
      { id, url: receiver.url, events: ["issue"], active: true, createdAt: expect.any(String) },
    ],
  });

  await asOwner.procedure("dev.skein.webhook.test", hook);
  const delivery = String((await receiver.first(1))[0]!.headers["x-tangled-delivery"]);
  const history = () => asOwner.query("dev.skein.webhook.listDeliveries", hook);
  await expect
    .poll(history)
    .toMatchObject({ deliveries: [{ id: delivery, event: "ping", isPending: false }] });
  await asOwner.procedure("dev.skein.webhook.redeliver", { ...hook, delivery });
  await expect
    .poll(async () => (await history()).deliveries[0]!.attempts.map(({ result }) => result))
    .toEqual([expect.stringContaining("404"), expect.stringContaining("200")]);

  await expect(asFan.query("dev.skein.webhook.listDeliveries", hook)).rejects.toThrow(
    "only the owner",
  );
  await expect(asFan.procedure("dev.skein.webhook.delete", hook)).rejects.toThrow("only the owner");
  await asOwner.procedure("dev.skein.webhook.delete", hook);
  await expect(history()).rejects.toThrow("no such hook");
});

test("a new appview asks a relay who has each collection, page by page", async () => {
  await fan.put("sh.tangled.actor.profile", "self", { bluesky: false, description: "Knits" });
  // The local PDS has no such method, so the listing is this test's.
  await using relay = createServer(({ url = "" }, response) => {
    const { pathname, searchParams } = new URL(url, "http://localhost");
    const isAsked =
      pathname.endsWith(".listReposByCollection") &&
      searchParams.get("collection") === "sh.tangled.actor.profile";
    const page = searchParams.has("cursor")
      ? { repos: [{ did: fan.did }] }
      : { repos: [{ did: forge.guest.did }], cursor: "more" };
    response
      .setHeaders(new Headers({ "content-type": "application/json", connection: "close" }))
      .end(JSON.stringify(isAsked ? page : { repos: [] }));
  }).listen(0, "127.0.0.1");
  await once(relay, "listening");
  await using appview = await startExtra(forge, "appview", {
    RELAY_URL: `http://127.0.0.1:${(relay.address() as AddressInfo).port}`,
  });
  const fresh = new XrpcClient(appview.url, { name: "appview" });
  await expect
    .poll(() => fresh.query("dev.skein.appview.searchPeople", { query: "knits" }), {
      timeout: 60_000,
    })
    .toMatchObject({ people: [{ did: fan.did }] });
});
