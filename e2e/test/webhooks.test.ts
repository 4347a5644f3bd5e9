import { createHmac } from "node:crypto";
import { repoUri } from "@skein/atproto/names";
import { expect, test } from "vitest";
import { Forge } from "../support/forge.ts";
import { type Received, startReceiver } from "../support/receiver.ts";
import { whileDown } from "../support/up.ts";

const forge = await Forge.shared();
const idOf = ({ headers }: Received) => headers["x-tangled-delivery"];
const refOf = ({ body }: Received) => JSON.parse(body).ref;

async function hookedRepo(url: string) {
  const repo = await forge.newRepo();
  const added = await forge.skein([
    "webhook",
    "add",
    url,
    "--secret",
    "",
    "-R",
    `${forge.owner.handle}/${repo.name}`,
  ]);
  return { repo, sha: await repo.commit(), secret: /[\da-f]{64}/.exec(added.stdout)![0] };
}

test("each ref of a push is delivered, signed with a generated secret", async () => {
  using receiver = await startReceiver();
  const { repo, sha, secret } = await hookedRepo(receiver.url);
  await repo.git("push", "origin", "main", "main:develop");
  const received = await receiver.first(2);
  expect(received.map(refOf).sort()).toEqual(["refs/heads/develop", "refs/heads/main"]);
  for (const { headers, body } of received) {
    expect(JSON.parse(body)).toMatchObject({ before: "0".repeat(40), after: sha });
    expect(headers["x-tangled-signature-256"]).toBe(
      `sha256=${createHmac("sha256", secret).update(body).digest("hex")}`,
    );
  }
});

test("a network error or a 5xx is tried three times under one id, and a 4xx once", async () => {
  using receiver = await startReceiver([404, "drop", 503, 500, 500, 500, 500]);
  const { repo } = await hookedRepo(receiver.url);
  await repo.git("push", "origin", "main:refused");
  await repo.git("push", "origin", "main:failing");
  await receiver.first(4);
  // Any further retry of the first two would come among these.
  await repo.git("push", "origin", "main:last");
  const received = await receiver.first(7);
  expect(received.map(refOf).map((ref) => ref.split("/")[2])).toEqual([
    "refused",
    "failing",
    "failing",
    "failing",
    "last",
    "last",
    "last",
  ]);
  expect(new Set(received.map(idOf)).size).toBe(3);
});

test("a pending delivery, and a push that the appview missed, are delivered after a crash", async () => {
  using receiver = await startReceiver(["hang"]);
  const { repo } = await hookedRepo(receiver.url);
  await repo.git("push", "origin", "main");
  await receiver.first(1);
  await whileDown(forge.dir, "appview", () => repo.git("push", "origin", "main:missed"));
  const [first, again, missed] = await receiver.first(3);
  expect([idOf(again!), again!.body]).toEqual([idOf(first!), first!.body]);
  expect(refOf(missed!)).toBe("refs/heads/missed");
});

test("a stranger cannot add a hook, and a bad URL is named", async () => {
  using receiver = await startReceiver();
  const repo = await forge.newRepo();
  const input = {
    repo: repoUri({ ownerDid: forge.owner.did, rkey: await repo.rkey() }),
    url: receiver.url,
  };
  const appview = (await forge.signIn(forge.guest)).service("appview", forge.network.appview);
  await expect(appview.procedure("dev.skein.webhook.create", input)).rejects.toMatchObject({
    tag: "AccessControl",
  });
  expect(await forge.skein(["webhook", "add", "hooks"], repo.folder)).toMatchObject({
    code: 2,
    output: expect.stringContaining("not an http"),
  });
});
