import { createHmac } from "node:crypto";
import { expect, test } from "vitest";
import { openPage } from "../support/browser.ts";
import { HOLD, inUse, release } from "../support/containers.ts";
import { Forge, workflow } from "../support/forge.ts";
import { startReceiver } from "../support/receiver.ts";
import { logOf, printed, statusesOf } from "../support/streams.ts";

const forge = await Forge.shared();

test("a push runs two steps in two containers, live in the browser", async () => {
  const repo = await forge.newRepo();
  await repo.commit({ "data.json": '{"answer":42}' });
  const steps = [
    `jq .answer data.json > shared; echo kept > /nix/mark; echo "first on $HOSTNAME"; ${HOLD}`,
    `echo "second on $HOSTNAME: $(cat shared) $(cat /nix/mark)"; test ! -e /released && ${HOLD}`,
  ];
  const { link, pipeline } = await repo.pushWorkflows({
    "test.yml": workflow(steps, "dependencies:\n  nixpkgs: [jq]"),
  });

  await using page = await openPage();
  await page.goto(link);
  await page.locator(".output", { hasText: "first on" }).waitFor();
  const [first] = await release(forge);
  // This line is printed after the page has loaded, by a step that cannot end yet.
  await page.locator(".output", { hasText: "42 kept" }).waitFor();
  expect(await page.locator("#summary .badge").innerText()).toContain("Running");
  const [second] = await release(forge);
  await page.locator('#summary [data-status="success"]').waitFor();

  const expected = [
    `first on ${first!.slice(0, 12)}`,
    `second on ${second!.slice(0, 12)}: 42 kept`,
  ];
  expect(first).not.toBe(second);
  expect(printed(await logOf(forge, pipeline, "test.yml"))).toBe(expected.join("\n"));
  expect((await page.locator(".output").allTextContents()).slice(-2)).toEqual(
    expected.map((line) => `${line}\n`),
  );
  expect(page.errors).toEqual([]);
  expect((await statusesOf(forge, pipeline, "test.yml")).map(({ status }) => status)).toEqual([
    "pending",
    "running",
    "success",
  ]);
  await expect.poll(() => inUse(forge)).toEqual({ containers: [], volumes: [] });
});

test("a push calls a webhook with Tangled's headers and body", async () => {
  const repo = await forge.newRepo();
  using receiver = await startReceiver();
  expect(
    await forge.skein(["webhook", "add", receiver.url, "--secret", "s3cret"], repo.folder),
  ).toMatchObject({ code: 0 });
  const sha = await repo.commit();
  await repo.git("push", "origin", "main");

  const [{ headers, body }] = await receiver.first(1);
  const fullName = `${forge.owner.did}/${repo.name}`;
  expect(headers).toMatchObject({
    "content-type": "application/json",
    "user-agent": `Tangled-Hook/${sha.slice(0, 7)}`,
    "x-tangled-event": "push",
    "x-tangled-hook-id": expect.stringMatching(/^\d+$/),
    "x-tangled-repo": fullName,
    "x-tangled-delivery": expect.stringMatching(/^[\da-f-]{36}$/),
    "x-tangled-signature-256": `sha256=${createHmac("sha256", "s3cret").update(body).digest("hex")}`,
  });
  expect(JSON.parse(body)).toEqual({
    after: sha,
    before: "0".repeat(40),
    ref: "refs/heads/main",
    pusher: { did: forge.owner.did },
    repository: {
      clone_url: `${forge.network.knot}/${fullName}`,
      created_at: expect.any(String),
      description: "",
      fork: false,
      full_name: fullName,
      html_url: `${forge.network.appview}/${fullName}`,
      name: repo.name,
      open_issues_count: 0,
      owner: { did: forge.owner.did },
      ssh_url: `${forge.network.knotSsh}/${fullName}`,
      stars_count: 0,
      updated_at: expect.any(String),
    },
  });
});
