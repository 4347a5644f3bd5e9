import { repoUri } from "@skein/atproto/names";
import type { Session } from "@skein/atproto/session";
import { XrpcClient } from "@skein/atproto/xrpc/client";
import { expect, test } from "vitest";
import { startExtra } from "../support/extra-service.ts";
import { Forge, workflow } from "../support/forge.ts";
import { startMailbox } from "../support/mailbox.ts";
import { newAccount, signedInPage, submit, textAt } from "../support/sign-in.ts";
import { resultOf } from "../support/streams.ts";

const forge = await Forge.shared();
const { network } = forge;
const ISSUE = "sh.tangled.repo.issue";
const now = () => new Date().toISOString();
const textOf = async (url: string) => (await fetch(url)).text();
const callPds = (session: Session, nsid: string, input: object) =>
  session.pds.procedure(nsid as never, input as never);

async function newRepo() {
  const repo = await forge.newRepo();
  return Object.assign(repo, {
    uri: repoUri({ ownerDid: forge.owner.did, rkey: await repo.rkey() }),
  });
}

test("another client's records show in any order, and count only with the right", async () => {
  const repo = await newRepo();
  const account = await newAccount(forge);
  const author = await forge.signIn(account);
  const stranger = await forge.signIn(await newAccount(forge));
  const appview = new XrpcClient(network.appview, { name: "appview" });
  const view = () =>
    appview
      .query("dev.skein.appview.getIssue", {
        repo: `${forge.owner.handle}/${repo.name}`,
        number: 1,
      })
      .catch(() => undefined);
  const issue = `at://${author.did}/${ISSUE}/3jzfcijpj2z2a`;

  const comment = await stranger.create(`${ISSUE}.comment`, {
    issue,
    body: "Early",
    createdAt: now(),
  });
  await stranger.create(`${ISSUE}.state`, { issue, state: `${ISSUE}.state.closed` });
  await stranger.create("sh.tangled.label.op", {
    subject: issue,
    performedAt: now(),
    delete: [],
    add: [
      { key: `at://${forge.owner.did}/sh.tangled.label.definition/assignee`, value: stranger.did },
    ],
  });
  await callPds(stranger, "com.atproto.repo.createRecord", {
    repo: stranger.did,
    collection: ISSUE,
    record: { $type: ISSUE, repo: repo.uri, title: 5 },
  });
  await author.put(ISSUE, "3jzfcijpj2z2a", { repo: repo.uri, title: "Late", createdAt: now() });
  await expect.poll(view).toMatchObject({
    issue: { title: "Late", state: "open", assignees: [] },
    comments: [{ body: "Early" }],
  });

  await author.update(ISSUE, "3jzfcijpj2z2a", () => ({ title: "Edited" }));
  await stranger.delete(`${ISSUE}.comment`, comment);
  await expect
    .poll(view)
    .toMatchObject({ issue: { title: "Edited", commentCount: 0 }, comments: [] });

  await callPds(author, "com.atproto.server.deactivateAccount", {});
  await expect.poll(view).toBeUndefined();
  const { accessJwt } = await author.pds.procedure("com.atproto.server.createSession", {
    identifier: account.did,
    password: account.password,
  });
  await fetch(`${network.pds}/xrpc/com.atproto.server.activateAccount`, {
    method: "POST",
    headers: { authorization: `Bearer ${accessJwt}` },
  });
  await expect.poll(view).toMatchObject({ issue: { number: 1 } });
});

test("a changed handle keeps its content, and the old one leads to its new holder", async () => {
  const [first, second] = await Promise.all(
    [1, 2].map(async () => forge.signIn(await newAccount(forge))),
  );
  await first!.put("sh.tangled.actor.profile", "self", {
    bluesky: false,
    description: "The first holder",
  });
  await expect
    .poll(() => textOf(`${network.appview}/${first!.handle}`))
    .toContain("The first holder");
  await callPds(first!, "com.atproto.identity.updateHandle", { handle: `n${first!.handle}` });
  await callPds(second!, "com.atproto.identity.updateHandle", { handle: first!.handle });
  await expect.poll(() => textOf(`${network.appview}/${first!.handle}`)).toContain(second!.did);
  expect(await textOf(`${network.appview}/n${first!.handle}`)).toContain("The first holder");
  await expect
    .poll(() => textOf(`${network.appview}/search?q=n${first!.handle.slice(0, 10)}`))
    .toContain(`n${first!.handle}`);
});

test("a new appview backfills, keeps numbers over a reindex, hides, limits writes and sends mail", async () => {
  const repo = await newRepo();
  const guest = await forge.signIn(forge.guest);
  const open = (title: string) => guest.create(ISSUE, { repo: repo.uri, title, createdAt: now() });
  const first = await open("From before");
  using mailbox = await startMailbox(1);
  await using appview = await startExtra(forge, "appview", {
    RELAY_URL: network.pds,
    SMTP_URL: mailbox.url,
    WRITES_PER_MINUTE: "2",
  });
  const repoPage = `${appview.url}/${forge.owner.handle}/${repo.name}`;
  await expect.poll(() => textOf(`${repoPage}/issues/1`)).toContain("From before");

  await open("Second");
  await guest.delete(ISSUE, first);
  await expect.poll(() => textOf(`${repoPage}/issues/1`)).toContain("Issue not found");
  expect(await appview.command("reindex", forge.guest.handle, forge.owner.handle)).toContain("2/2");
  expect(await textOf(`${repoPage}/issues/2`)).toContain("Second");

  await appview.command("hide", `${forge.owner.handle}/${repo.name}`);
  expect((await fetch(repoPage)).status).toBe(404);
  await appview.command("show", `${forge.owner.handle}/${repo.name}`);
  await appview.command("hide", forge.guest.handle);
  expect(await textOf(`${repoPage}/issues`)).toContain("No open issues");
  await appview.command("show", forge.guest.handle);

  await using page = await signedInPage({
    owner: forge.owner,
    network: { ...network, appview: appview.url },
  });
  await page.goto("/settings/emails");
  await submit(page, "Send a link", { "New address": "owner@example.com" });
  const [verification = ""] = await mailbox.all("Verify your");
  expect(await textAt(page, /http\S+verify\S+/.exec(verification)![0])).toContain("Verified");
  await page.goto("/notifications");
  await submit(page, "Mark all as read");
  expect(await submit(page, "Mark all as read")).toContain("more than 2 changes");

  await open("By mail");
  expect((await mailbox.all("By mail"))[0]).toContain(
    `${forge.guest.handle} opened ${repo.name}#3: By mail`,
  );
  for (const command of ["false", "true"])
    await resultOf(
      forge,
      (await repo.pushWorkflows({ "a.yml": workflow([command]) })).pipeline,
      "a.yml",
    );
  for (const news of ["CI failed", "CI is fixed"])
    expect(await mailbox.all(`${news}: a.yml on main in ${repo.name}`)).toHaveLength(1);
  expect(await textOf(`${repoPage}/badge.svg`)).toContain("passed");
  expect(await textOf(`${repoPage}/pipelines.atom`)).toMatch(/Passed[^]*Failed/);
});

test("on a public host it is a confidential OAuth client, and publishes only its public key", async () => {
  await using appview = await startExtra(forge, "appview", {
    HOSTNAME: "forge.example.com",
    DEV: "false",
  });
  const jsonAt = async (path: string) => (await fetch(appview.url + path)).json();
  const metadata = await jsonAt("/oauth/client-metadata.json");
  expect(metadata).toMatchObject({
    client_id: "https://forge.example.com/oauth/client-metadata.json",
    token_endpoint_auth_method: "private_key_jwt",
  });
  expect(metadata.scope).not.toMatch(/transition|repo:\*|app\.bsky/);
  const { keys } = await jsonAt("/oauth/jwks.json");
  expect(keys).toMatchObject([{ crv: "P-256", kid: expect.any(String) }]);
  expect(keys[0].d).toBeUndefined();
});
