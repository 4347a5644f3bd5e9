// Access ends when it should, also where a service has missed the news or cannot ask.
import { once } from "node:events";
import { createServer } from "node:http";
import { text } from "node:stream/consumers";
import { verificationFault } from "@skein/forge/access/servers";
import { XrpcClient } from "@skein/atproto/xrpc/client";
import { afterAll, expect, test } from "vitest";
import { startExtra } from "../support/extra-service.ts";
import { Forge, workflow } from "../support/forge.ts";
import { newUser, SOON, TestKnot } from "../support/knot.ts";
import { newCiRepo } from "../support/spindle.ts";
import { resultOf } from "../support/streams.ts";
import { whileDown } from "../support/up.ts";

const forge = await Forge.shared();
const knot = await TestKnot.start(forge);
afterAll(() => knot.stop());

/** A collaborator who has pushed by SSH and holds a write token. */
async function newCollaborator() {
  const [repo, user] = [await knot.newRepo(), await newUser(forge)];
  await repo.addCollaborator(user);
  await repo.commit();
  const push = async (remote = "origin") =>
    (await repo.attempt(["push", remote, `HEAD:refs/heads/${crypto.randomUUID()}`], user)).code;
  await expect.poll(() => push(), SOON).toBe(0);
  const { secret } = await knot
    .api(user)
    .procedure("dev.skein.token.create", { name: "t", scope: "write" });
  const http = knot.withToken(secret, repo.path);
  expect(await push(http)).toBe(0);
  const { accessJwt } = await user.session.pds.procedure("com.atproto.server.createSession", {
    identifier: user.did,
    password: user.password,
  });
  const tellPds = async (verb: string, body?: string) => {
    const headers = {
      authorization: `Bearer ${accessJwt}`,
      ...(body && { "content-type": "application/json" }),
    };
    const url = `${forge.network.pds}/xrpc/com.atproto.server.${verb}Account`;
    expect((await fetch(url, { method: "POST", headers, body })).status).toBe(200);
  };
  return {
    user,
    canPush: async () => ({ ssh: (await push()) === 0, http: (await push(http)) === 0 }),
    deactivate: () => tellPds("deactivate", "{}"),
    activate: () => tellPds("activate"),
  };
}

test("a deactivated account loses its key and its tokens, until it is active again", async () => {
  const { user, canPush, deactivate, activate } = await newCollaborator();

  await deactivate();

  await expect.poll(canPush, SOON).toEqual({ ssh: false, http: false });
  expect((await knot.ssh(user, "token create more --scope write")).output).not.toContain("skein_");
  await activate();
  await expect.poll(canPush, SOON).toEqual({ ssh: true, http: true });
});

test("a knot that never hears of a deactivation finds it when it starts", async () => {
  const { canPush, deactivate } = await newCollaborator();
  await knot.stop();
  await deactivate();

  await knot.restart({ KNOT_SERVER_JETSTREAM_ENDPOINT: "ws://127.0.0.1:1" });

  await expect.poll(canPush, SOON).toEqual({ ssh: false, http: false });
});

test("while its knot is down, a spindle hides the earlier logs of a repository that went private", async () => {
  const [hidden, open] = [await newCiRepo(forge), await newCiRepo(forge)];
  const runIn = async (repo) => {
    const { pipeline } = await repo.pushWorkflows({ "a.yml": workflow(["true"]) });
    await resultOf(forge, pipeline, "a.yml");
    return `${forge.network.spindle}/logs/${new URL(forge.network.knot).host}/${pipeline}/a.yml`;
  };
  const hiddenLog = await runIn(hidden);
  await hidden.knot.procedure("dev.skein.repo.updateSettings", {
    repo: hidden.uri,
    visibility: "private",
  });
  // The spindle takes events in order, so this run shows that it has heard.
  const openLog = await runIn(open);

  const statuses = await whileDown(forge.dir, "knot", () =>
    Promise.all([hiddenLog, openLog].map(async (url) => (await fetch(url)).status)),
  );

  expect(statuses).toEqual([404, 200]);
});

test("a host is verified only as the kind of service that it is", async () => {
  const faultOf = (url: string, kind) =>
    verificationFault(new XrpcClient(url, { name: kind }), kind, forge.owner.did);
  const { knot: knotUrl, spindle } = forge.network;

  expect(await faultOf(knotUrl, "knot")).toBeUndefined();
  expect(await faultOf(spindle, "spindle")).toBeUndefined();
  expect(await faultOf(knotUrl, "spindle")).toBe("It is a knot, and not a spindle.");
  expect(await faultOf(spindle, "knot")).toContain("It is not a knot");
});

test("a relay that cannot list by collection is not crawled", async () => {
  const asked = new Set();
  await using relay = createServer(async (request, response) => {
    await text(request);
    const nsid = new URL(request.url!, "http://relay").pathname.replace("/xrpc/", "");
    asked.add(nsid);
    const lists = nsid === "com.atproto.sync.listRepos";
    response.writeHead(lists ? 200 : 404, { "content-type": "application/json" });
    response.end(JSON.stringify(lists ? { repos: [] } : { error: "MethodNotImplemented" }));
  });
  await once(relay.listen(0, "127.0.0.1"), "listening");
  await using appview = await startExtra(forge, "appview", {
    RELAY_URL: `http://127.0.0.1:${relay.address().port}`,
  });

  await expect(appview.command("reindex")).rejects.toThrow("is no PDS");

  expect(asked).not.toContain("com.atproto.sync.listRepos");
  expect(await (await fetch(`${appview.url}/robots.txt`)).text()).toContain(
    "Disallow: /*/*/blame/",
  );
});
