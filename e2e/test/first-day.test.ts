import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { expect, test } from "vitest";
import { startExtra } from "../support/extra-service.ts";
import { Forge, run, workflow } from "../support/forge.ts";
import { newAccount, signedInPage, submit, textAt } from "../support/sign-in.ts";
import { logOf, printed } from "../support/streams.ts";
import { whileDown } from "../support/up.ts";

const forge = await Forge.shared();
const { network } = forge;

test("a new person goes from sign-in to a green pipeline, with JavaScript off", async () => {
  const account = await newAccount(forge);
  await using page = await signedInPage(forge, account, { javaScriptEnabled: false });
  expect(await textAt(page, "/")).toContain("0 of 4 done");
  expect(await textAt(page, "/repo/new")).toContain("You need a knot first");

  const owner = await forge.signIn();
  const member = { subject: account.did, createdAt: new Date().toISOString() };
  await owner.create("sh.tangled.knot.member", { ...member, domain: new URL(network.knot).host });
  await owner.create("sh.tangled.spindle.member", {
    ...member,
    instance: new URL(network.spindle).host,
  });

  const sshKey = join(forge.dir, `${account.handle}.key`);
  await run("ssh-keygen", ["-t", "ed25519", "-N", "", "-C", "laptop", "-f", sshKey]);
  await page.goto("/settings/keys");
  expect(await submit(page, "Add key", { "Public key": await readFile(sshKey, "utf8") })).toContain(
    "That is a private key",
  );
  expect(await page.content()).not.toContain("BEGIN OPENSSH");
  expect(
    await submit(page, "Add key", { "Public key": await readFile(`${sshKey}.pub`, "utf8") }),
  ).toContain("laptop");
  expect(await (await fetch(`${network.appview}/keys/${account.handle}`)).text()).toMatch(
    /^ssh-ed25519 \S+\n$/,
  );

  await expect.poll(() => textAt(page, "/settings/spindles")).toContain("made you a member");
  await page.goto("/repo/new");
  expect(
    await submit(page, "Create repository", { Name: "two words", Description: "Kept" }),
  ).toContain("cannot name");
  expect(await page.getByLabel("Description").inputValue()).toBe("Kept");
  expect(await submit(page, "Create repository", { Name: "first", Spindle: "" })).toContain(
    "Nothing has been pushed",
  );
  await page.goto(`/${account.handle}/first/settings/pipelines`);
  await submit(page, "Save", { Spindle: new URL(network.spindle).host });
  await expect.poll(() => textAt(page, page.url())).toContain("no secrets yet");
  await submit(page, "Save secret", { Name: "TOKEN", Value: "0123456789" });

  const local = await forge.newRepo();
  await local.commit({ ".tangled/workflows/a.yml": workflow(['echo "${#TOKEN}"']) });
  const pushed = await local.gitAs({ sshKey }, [
    "push",
    `${network.knotSsh}/${account.handle}/first`,
    "main",
  ]);
  expect(printed(await logOf(forge, /pipelines\/(\w+)/.exec(pushed.output)![1]!, "a.yml"))).toBe(
    "10",
  );
  await expect.poll(() => textAt(page, "/")).not.toContain("Get started");

  await whileDown(forge.dir, "appview", async () => undefined);
  await page.goto("/settings/profile");
  expect(await submit(page, "Save", { "About you": "Still signed in" })).toContain("saved");
  await page.getByLabel("Account").click();
  expect(await submit(page, "Sign out")).toContain("Sign in");
});

test("a second knot is registered, shared and forked to, and its failure costs only its own panels", async () => {
  const [host, member] = await Promise.all([newAccount(forge), newAccount(forge)]);
  await using knot = await startExtra(forge, "knot", { OWNER: host.did });
  await using hostPage = await signedInPage(forge, host);
  await hostPage.goto("/settings/knots");
  expect(await submit(hostPage, "Register", { Host: new URL(network.knot).host })).toContain(
    "Not verified",
  );
  await submit(hostPage, "Unregister, and remove its members");
  expect(await submit(hostPage, "Register", { Host: `${knot.url}/` })).toContain(
    "Verified, and up",
  );
  await submit(hostPage, "Add member", { "New member": `@${member.handle}` });

  await using page = await signedInPage(forge, member);
  const demo = `/${network.demo.owner}/${network.demo.name}`;
  await page.goto(`${demo}/fork`);
  expect(await submit(page, "Create fork", { Knot: knot.host })).toContain(
    `forked from ${demo.slice(1)}`,
  );
  const fork = page.url();
  await expect.poll(() => textAt(page, fork)).toContain("greet.sh");

  await knot.stop();
  expect(await textAt(page, `${fork}/settings/general`)).toMatch(
    new RegExp(`Topics[^]*The knot ${knot.host} failed[^]*Rename`),
  );
  expect(await textAt(page, demo)).toContain("greet.sh");
  expect(await textAt(hostPage, "/settings/knots")).toContain("Not answering");
});
