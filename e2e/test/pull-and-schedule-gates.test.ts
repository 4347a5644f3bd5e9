import { once } from "node:events";
import { createServer } from "node:http";
import { join } from "node:path";
import { openPull } from "@skein/forge/pulls/open";
import { connectDatabase } from "@skein/runtime/database/open";
import { expect, test } from "vitest";
import { Forge } from "../support/forge.ts";
import { SOON } from "../support/knot.ts";
import { testDatabase } from "../support/postgres.ts";
import { newCiRepo } from "../support/spindle.ts";
import { readUntil } from "../support/streams.ts";
import { whileDown } from "../support/up.ts";

const forge = await Forge.shared();

test("neither a pull nor a schedule sends a condition to a spindle that would ignore it", async () => {
  // The first release answers with no `manifestLevel`.
  await using older = createServer((_, response) =>
    response.setHeader("content-type", "application/json").end('{"admitted":true}'),
  ).listen(0, "127.0.0.1");
  await once(older, "listening");
  const repo = await newCiRepo(forge, { spindle: `localhost:${older.address().port}` });
  const onPull = "when: { event: pull_request, branch: main }\nsteps: [{ command: x }]";
  await repo.pushWorkflows({
    "nightly.yml": `when: { event: schedule, cron: "0 ${(new Date().getUTCHours() + 12) % 24} * * *" }
steps: [{ command: x, when: { status: failure } }]`,
    "preview.yml": `needs: test\n${onPull}`,
    "test.yml": onPull,
  });
  const announced = async (kind: string) => {
    const frames = await readUntil(
      `${forge.network.knot}/events?cursor=1`,
      ({ event: { triggerMetadata: trigger } }) =>
        trigger?.repo.repo === repo.name && trigger[kind],
    );
    return frames.at(-1)!;
  };

  await repo.git("switch", "--create", "idea");
  await repo.commit({ new: "text" });
  await repo.git("push", "origin", "idea");
  const home = { uri: repo.uri, name: repo.name, knotUrl: forge.network.knot };
  await openPull(repo.session, {
    source: { ...home, branch: "idea" },
    target: { ...home, branch: "main" },
  });
  expect((await announced("pullRequest")).event).toMatchObject({
    workflows: [{ name: "test.yml" }],
    brokenWorkflows: ["preview.yml"],
  });

  await using db = await connectDatabase<{ schedules: { rkey: string; dueAt: string } }>(
    await testDatabase(join(forge.dir, "knot/knot.db")),
  );
  const schedule = db.selectFrom("schedules").select("dueAt").where("rkey", "=", repo.id.rkey);
  await expect.poll(() => schedule.executeTakeFirst(), SOON).toBeDefined();
  const next = await schedule.executeTakeFirst();
  const dueAt = new Date(Date.now() - 2 * 86_400_000).toISOString();
  await whileDown(forge.dir, "knot", async () =>
    db.updateTable("schedules").set({ dueAt }).where("rkey", "=", repo.id.rkey).execute(),
  );
  expect(await announced("schedule")).toMatchObject({
    nsid: "dev.skein.pipeline.empty",
    event: { workflows: [], brokenWorkflows: ["nightly.yml"] },
  });
  expect(await schedule.executeTakeFirst()).toEqual(next);
  await expect
    .poll(async () => (await fetch(`${repo.page}/badge.svg`)).text(), SOON)
    .toContain("failed");
});

test("a pull that breaks its only workflow has a failed pipeline that names the file", async () => {
  const repo = await newCiRepo(forge);
  const onPull = "when: { event: pull_request, branch: main }\n";
  await repo.pushWorkflows({ "test.yml": `${onPull}steps: [{ command: x }]` });
  await repo.git("switch", "--create", "idea");
  await repo.pushWorkflows(
    { "test.yml": `${onPull}steps: [{ command: x, if: y }]` },
    "-o",
    "skip-ci",
  );
  const home = { uri: repo.uri, name: repo.name, knotUrl: forge.network.knot };
  await openPull(repo.session, {
    source: { ...home, branch: "idea" },
    target: { ...home, branch: "main" },
  });
  const page = async (path: string) => (await fetch(`${repo.page}/${path}`)).text();
  await expect.poll(() => page("pulls/1"), SOON).toContain('data-status="failed"');
  const checks = await forge.skein(["ci", "watch"], repo.folder);
  expect(checks).toMatchObject({ code: 1, output: expect.stringMatching(/test\.yml.*failed/) });
  expect(await page("pipelines")).toContain("test.yml");
});
