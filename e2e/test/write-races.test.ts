// Two clients write one record at the same time, against the real PDS.
import { REPO_COLLECTION, repoUri } from "@skein/atproto/names";
import { Session } from "@skein/atproto/session";
import { AgentClient } from "@skein/atproto/xrpc/agent-client";
import { XrpcClient } from "@skein/atproto/xrpc/client";
import type { Pds } from "@skein/atproto/xrpc/pds";
import { uploadPatch } from "@skein/forge/pulls/patch";
import { parsePullUri, PULL, readPull } from "@skein/forge/pulls/record";
import { addRound, createPull } from "@skein/forge/pulls/write";
import { renameRepo } from "@skein/forge/repos/edit";
import { describe, expect, test } from "vitest";
import { Forge } from "../support/forge.ts";
import { newAccount } from "../support/sign-in.ts";

const PROFILE = "sh.tangled.actor.profile";
const FOLLOW = "sh.tangled.graph.follow";

const forge = await Forge.shared();
const origin = forge.network.pds;
const createdAt = new Date().toISOString();

type Send = (url: string, init: RequestInit) => Promise<Response>;
const CLIENTS: [string, (send: Send) => Pds][] = [
  [
    "the light client",
    (send) =>
      new XrpcClient(origin, { name: "PDS", fetch: (url, init = {}) => send(String(url), init) }),
  ],
  ["an Agent", (send) => new AgentClient(origin, send)],
];

describe.each(CLIENTS)("through %s", (_name, clientOf) => {
  /** Two sessions of one new account. What is put in `between` runs just before the first one's next write. */
  async function twoSessions() {
    const account = await newAccount(forge);
    const { accessJwt } = await new XrpcClient(origin, { name: "PDS" }).procedure(
      "com.atproto.server.createSession",
      { identifier: account.did, password: account.password },
    );
    const between: (() => Promise<unknown>)[] = [];
    const client = clientOf(async (url, init) => {
      if (/(put|delete)Record$/.test(url)) await between.shift()?.();
      const headers = new Headers(init.headers);
      headers.set("authorization", `Bearer ${accessJwt}`);
      return fetch(url, { ...init, headers });
    });
    return { slow: new Session(account, client), other: await forge.signIn(account), between };
  }

  async function newPull(session: Session) {
    const uri = repoUri({ ownerDid: session.did, rkey: "absent" });
    const target = { uri, name: "absent", knotUrl: forge.network.knot, branch: "main" };
    const round = async (text: string) => ({
      patchBlob: await uploadPatch(session, Buffer.from(text)),
    });
    const [first, second] = [await round("first"), await round("second")];
    const pull = await createPull(session, { title: "Old", body: "", target }, first);
    const { rkey } = parsePullUri(pull)!;
    return {
      edit: (by: Session) => by.update(PULL, rkey, () => ({ title: "New" })),
      resubmit: (by: Session) => addRound(by, pull, second),
      read: async () => readPull((await session.get(PULL, rkey)).value),
      wanted: { title: "New", rounds: [first, second] },
    };
  }

  test("an edit that races a resubmit loses no round", async () => {
    const { slow, other, between } = await twoSessions();
    const { edit, resubmit, read, wanted } = await newPull(slow);
    between.push(() => resubmit(other));
    await edit(slow);
    expect(await read()).toMatchObject(wanted);
  });

  test("a resubmit that races an edit keeps the new title, and adds its round once", async () => {
    const { slow, other, between } = await twoSessions();
    const { edit, resubmit, read, wanted } = await newPull(slow);
    between.push(() => edit(other));
    await resubmit(slow);
    expect(await read()).toMatchObject(wanted);
  });

  test("an edit does not bring back a record that was deleted meanwhile", async () => {
    const { slow, other, between } = await twoSessions();
    await other.put(PROFILE, "self", { bluesky: false });
    between.push(() => other.delete(PROFILE, "self"));
    await expect(slow.update(PROFILE, "self", () => ({ location: "Oslo" }))).rejects.toMatchObject({
      status: 400,
      tag: "RecordNotFound",
    });
    expect(await slow.find(PROFILE, "self")).toBeUndefined();
  });

  test("two first writes of a record both count", async () => {
    const { slow, other, between } = await twoSessions();
    between.push(() => other.put(PROFILE, "self", { bluesky: true }));
    await slow.upsert(PROFILE, "self", (old) => ({ bluesky: false, ...old, location: "Oslo" }));
    expect((await slow.get(PROFILE, "self")).value).toMatchObject({
      bluesky: true,
      location: "Oslo",
    });
  });

  test("a record that has stopped matching is not deleted", async () => {
    const { slow, other, between } = await twoSessions();
    const rkey = await other.create(FOLLOW, { subject: forge.owner.did, createdAt });
    between.push(() => other.update(FOLLOW, rkey, () => ({ subject: forge.guest.did })));
    await slow.deleteWhere(FOLLOW, ({ subject }) => subject === forge.owner.did);
    expect(await slow.list(FOLLOW)).toMatchObject([{ value: { subject: forge.guest.did } }]);
  });

  test("a rename that moves a record takes along an edit that races it", async () => {
    const { slow, other, between } = await twoSessions();
    const knot = new URL(forge.network.knot).host;
    await other.put(REPO_COLLECTION, "old", {
      name: "old",
      knot,
      repoDid: forge.guest.did,
      createdAt,
    });
    between.push(() => other.update(REPO_COLLECTION, "old", () => ({ description: "Edited" })));
    // Like Tangled's later knot, the appview has no method for a rename.
    const silentKnot = new XrpcClient(forge.network.appview, { name: "knot" });
    await renameRepo(slow, silentKnot, { ownerDid: slow.did, rkey: "old", name: "old" }, "new");
    expect(await slow.list(REPO_COLLECTION)).toMatchObject([
      { rkey: "new", value: { name: "new", description: "Edited" } },
    ]);
  });

  test("a write that loses ten races in a row gives up", async () => {
    const { slow, other, between } = await twoSessions();
    await other.put(PROFILE, "self", { bluesky: false });
    for (let race = 0; race < 11; race++)
      between.push(() => other.update(PROFILE, "self", () => ({ pronouns: `${race}` })));
    await expect(slow.update(PROFILE, "self", () => ({ location: "Oslo" }))).rejects.toMatchObject({
      tag: "InvalidSwap",
    });
    expect(between).toHaveLength(1);
  });
});
