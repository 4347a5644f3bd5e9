import { once } from "node:events";
import { mkdtemp, stat, writeFile } from "node:fs/promises";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { XrpcClient } from "@skein/atproto/xrpc/client";
import { afterAll, expect, test } from "vitest";
import { Forge, workflow } from "../support/forge.ts";
import { TestKnot } from "../support/knot.ts";
import { freePort, startProgram, startSpindle } from "../support/spindle.ts";
import { resultOf } from "../support/streams.ts";
import { SKEIN, whileDown } from "../support/up.ts";

const forge = await Forge.shared();
const { network } = forge;
const dir = await mkdtemp(join(forge.dir, "plc-"));
const mirror = `http://127.0.0.1:${await freePort()}`;
const serving = await startProgram(
  [
    SKEIN,
    "plc",
    "serve",
    "--sync",
    "--dir",
    join(dir, "mirror"),
    "--origin",
    network.plc,
    "--listen",
    new URL(mirror).host,
    "--settle",
    "0s",
    "--interval",
    "200ms",
    "--rate",
    "6000",
  ],
  {},
  "listening",
);
afterAll(() => serving[Symbol.asyncDispose]());

const jsonAt = async (url: string) => (await fetch(url)).json();
const plc = (line: string) => forge.skein(["plc", ...line.split(" ")], dir);

async function result(line: string) {
  const { code, output, stdout } = await plc(`${line} --json`);
  expect(code, output).toBe(0);
  return JSON.parse(stdout);
}

test("the reference server accepts a DID's whole life from the CLI, and the mirror agrees", async () => {
  const [cold, daily] = await Promise.all([
    result("key generate cold --keys safe"),
    result("key generate daily --curve p256 --keys keys"),
  ]);
  expect((await stat(join(dir, cold.path))).mode & 0o777).toBe(0o600);
  expect((await plc("key generate cold --keys safe")).output).toContain("already a key named cold");

  const { did } = await result(
    `create --rotation-key ${cold.did} --rotation-key daily --signing-key daily --handle first.test --pds pds.test --keys keys --yes`,
  );
  const data = () => jsonAt(`${network.plc}/${did}/data`);
  const unasked = await plc(
    `edit ${did} --handle @Second.test --remove-rotation-key daily --keys keys`,
  );
  expect(unasked.output).toMatch(
    /- handle: at:\/\/first.test[^]*\+ handle: at:\/\/second.test[^]*no rotation key of your own[^]*--yes/,
  );
  expect(await data()).toMatchObject({
    alsoKnownAs: ["at://first.test"],
    rotationKeys: [cold.did, daily.did],
  });

  await result(`edit ${did} --service knot=TangledKnot,knot.test --keys keys --yes`);
  const [genesis] = await result(`log ${did}`);
  expect(
    await result(
      `edit ${did} --prev ${genesis.cid} --add-handle back.test --keys keys --out undo.json --yes`,
    ),
  ).toMatchObject({ state: "unsigned" });
  expect((await plc("submit undo.json --keys keys --yes")).output).toContain("not signed");
  expect((await plc("sign undo.json --keys safe --yes")).output).toContain("This nullifies");
  await result("submit undo.json --keys keys --yes");
  expect(await data()).toMatchObject({ alsoKnownAs: ["at://first.test", "at://back.test"] });
  expect((await plc("submit undo.json --keys keys --yes")).output).toContain("has changed since");

  const audited = await jsonAt(`${network.plc}/${did}/log/audit`);
  await expect.poll(() => jsonAt(`${mirror}/${did}/log/audit`)).toEqual(audited);
  expect(await jsonAt(`${mirror}/${did}/data`)).toEqual(await data());
  expect(await result(`audit ${did} --dir mirror`)).toMatchObject({ valid: true, operations: 3 });
  await writeFile(
    join(dir, "forged.json"),
    JSON.stringify(audited).replace("back.test", "evil.test"),
  );
  expect(await plc("audit forged.json")).toMatchObject({
    code: 1,
    output: expect.stringContaining("Operation 2"),
  });

  await result(`tombstone ${did} --directory ${mirror} --keys keys --yes`);
  for (const url of [network.plc, mirror])
    await expect
      .poll(() => jsonAt(`${url}/${did}`))
      .toMatchObject({ message: `DID not available: ${did}` });
});

test("the appview follows an account that moves to another PDS", async () => {
  const key = await result("key generate own --keys own");
  const account = { handle: "mover.test", password: "a-long-password", sshKey: "" };
  const { did } = await new XrpcClient(network.pds, { name: "PDS" }).procedure(
    "com.atproto.server.createAccount",
    { ...account, email: "mover@example.com", recoveryKey: key.did } as never,
  );
  const session = await forge.signIn({ ...account, did });
  const png = (tail: string) => Buffer.from(`\x89PNG\r\n\x1a\n${tail}`, "latin1");
  const avatar = await session.pds.uploadBlob(png("old home"), "image/png");
  await session.put("sh.tangled.actor.profile", "self", { bluesky: false, avatar });
  const picture = async () => (await fetch(`${network.appview}/avatars/${did}`)).text();
  await expect.poll(picture).toContain("old home");

  await using newHome = createServer((_request, response) =>
    response.setHeader("connection", "close").end(png("new home")),
  ).listen(0, "127.0.0.1");
  await once(newHome, "listening");
  await result(
    `edit mover.test --pds http://127.0.0.1:${(newHome.address() as AddressInfo).port} --keys own --yes`,
  );
  // This makes the network announce that the identity has changed.
  await session.pds.procedure(
    "com.atproto.identity.updateHandle" as never,
    { handle: "moved.test" } as never,
  );
  await expect.poll(picture).toContain("new home");
});

test("with the directory down and caches cold, a push runs CI through the mirror, unless it lags", async () => {
  const urls = `${network.plc},${mirror}`;
  const knot = await TestKnot.start(forge);
  await using _stop = { [Symbol.asyncDispose]: () => knot.stop() };
  await using spindle = await startSpindle(forge, {
    SPINDLE_SERVER_OWNER: knot.owner.did,
    SPINDLE_SERVER_PLC_URL: urls,
  });
  const spindleHost = new URL(spindle.forge.network.spindle).host;
  await expect.poll(async () => (await fetch(`${mirror}/${knot.owner.did}`)).status).toBe(200);

  await whileDown(forge.dir, "plc", async () => {
    await Promise.all([knot.restart({ KNOT_SERVER_PLC_URL: urls }), spindle.killAndRestart()]);
    const repo = await knot.newRepo({ spindle: spindleHost });
    await repo.commit({ ".tangled/workflows/a.yml": workflow(["true"]) });
    const [, pipeline] = /pipelines\/(\w+)/.exec(await repo.git("push", "origin", "main"))!;
    expect(await resultOf(spindle.forge, pipeline!, "a.yml")).toMatchObject({ status: "success" });

    await knot.restart({ KNOT_SERVER_PLC_URL: urls, KNOT_SERVER_PLC_MAX_LAG: "1ms" });
    await expect(knot.newRepo()).rejects.toThrow("too far behind");
    expect(await repo.git("ls-remote", "origin")).toContain("refs/heads/main");
  });
});
