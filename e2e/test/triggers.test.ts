import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { connectDatabase } from "@skein/runtime/database/open";
import { expect, test } from "vitest";
import { nextDue } from "../../lib/workflow/src/cron.ts";
import { Forge, workflow } from "../support/forge.ts";
import { testDatabase } from "../support/postgres.ts";
import { newCiRepo } from "../support/spindle.ts";
import { logOf, printed, readUntil } from "../support/streams.ts";
import { whileDown } from "../support/up.ts";

const forge = await Forge.shared();

/** The first pipeline that the knot announces for a repository and that `wanted` accepts. */
async function announced(name: string, wanted: (trigger) => unknown) {
  const frames = await readUntil(
    `${forge.network.knot}/events?cursor=1`,
    ({ event }) => event.triggerMetadata?.repo.repo === name && wanted(event.triggerMetadata),
  );
  return frames.at(-1);
}

test("`paths` runs a workflow only when a changed file matches, and a push says why not", async () => {
  const repo = await newCiRepo(forge);
  expect(
    (await repo.pushWorkflows({ "a.yml": workflow(["true"], "    paths: [src/]") })).pipeline,
  ).not.toBe("");
  await repo.commit({ "README.md": "a" });
  expect(await repo.git("push", "-o", "verbose-ci", "origin", "main")).toContain(
    "because no changed file matches `paths`",
  );
  await repo.commit({ "src/deep/ü.c": "a" });
  await repo.commit({ "README.md": "b" });
  expect(await repo.git("push", "origin", "main")).toContain("/pipelines/");
  await repo.git("switch", "--create", "docs");
  await repo.commit({ "README.md": "c" });
  expect(await repo.git("push", "origin", "docs")).not.toContain("/pipelines/");
});

test("a manual run takes a ref and inputs, and shows in the appview", async () => {
  const repo = await newCiRepo(forge);
  const steps =
    'when: [{ event: manual }]\nsteps:\n  - command: echo "$TANGLED_INPUT_DRY_RUN $TANGLED_REF $TANGLED_SHA"';
  const { sha } = await repo.pushWorkflows({ "a.yml": steps, "b.yml": steps });
  const start = (more: object) =>
    repo.knot.procedure("dev.skein.pipeline.start", { repo: repo.uri, ...more });
  const started = await start({
    workflows: ["a.yml"],
    inputs: [{ key: "dry-run", value: "$(no) 1.10" }],
  });
  expect(started.workflows).toEqual(["a.yml"]);
  const rkey = started.pipeline.split("/").at(-1)!;
  expect(printed(await logOf(forge, rkey, "a.yml"))).toBe(`$(no) 1.10 refs/heads/main ${sha}`);
  expect((await fetch(`${repo.page}/pipelines/${rkey}`)).status).toBe(200);

  await expect(start({ ref: "nope" })).rejects.toThrow("no branch or tag named nope");
  await expect(start({ workflows: ["c.yml"] })).rejects.toThrow(
    "main has no .tangled/workflows/c.yml",
  );
  await expect(start({ inputs: [{ key: "a=b", value: "" }] })).rejects.toThrow(
    "cannot name an input",
  );
  const guest = (await forge.signIn(forge.guest)).service("knot", forge.network.knot);
  await expect(
    guest.procedure("dev.skein.pipeline.start", { repo: repo.uri }),
  ).rejects.toMatchObject({ tag: "AccessControl" });
});

test("a pull request between two branches runs on its source", async () => {
  const repo = await newCiRepo(forge);
  await repo.pushWorkflows({
    "a.yml":
      "when: [{ event: pull_request, branch: main }]\nsteps:\n  - command: echo $TANGLED_PR_SOURCE_BRANCH $TANGLED_PR_TARGET_BRANCH $(cat new)",
  });
  await repo.git("switch", "--create", "idea");
  const sha = await repo.commit({ new: "text" });
  await repo.git("push", "origin", "idea");
  const patch = gzipSync(await repo.git("format-patch", "--stdout", "main"));
  await repo.session.create("sh.tangled.repo.pull", {
    title: "An idea",
    target: { repo: repo.uri, branch: "main" },
    source: { branch: "idea", sha },
    patchBlob: await repo.session.pds.uploadBlob(patch, "application/gzip"),
    createdAt: new Date().toISOString(),
  });
  const { rkey } = await announced(repo.name, ({ kind }) => kind === "pull_request");
  expect(printed(await logOf(forge, rkey, "a.yml"))).toBe("idea main text");
});

test("a tag's checkout has the tag, and `clone` can add the other tags and submodules", async () => {
  const library = await newCiRepo(forge);
  const pinned = await library.commit({ inside: "from the submodule" });
  const repo = await newCiRepo(forge);
  await library.git("bundle", "create", `${repo.folder}/library.bundle`, "HEAD", "main");
  await repo.commit();
  await repo.git("tag", "v0");
  const onTags = "when: [{ event: push, tag: v1 }]\nenvironment: { GIT_ALLOW_PROTOCOL: file }\n";
  await repo.commit({
    ".gitmodules": '[submodule "lib"]\n\tpath = lib\n\turl = /tangled/workspace/library.bundle\n',
    ".tangled/workflows/plain.yml": `${onTags}steps: [{ command: "git tag; ls lib" }]`,
    ".tangled/workflows/more.yml": `${onTags}clone: { tags: true, submodules: true }\ndependencies: [gnused]\nsteps: [{ command: "git tag; cat lib/inside" }]`,
  });
  await repo.git("update-index", "--add", "--cacheinfo", `160000,${pinned},lib`);
  await repo.git("commit", "--message", "Add a submodule");
  await repo.git("tag", "--annotate", "--message", "One", "v1");
  await repo.git("push", "origin", "main", "v0", "v1");
  const { rkey } = await announced(repo.name, ({ push }) => push.ref === "refs/tags/v1");
  expect(printed(await logOf(forge, rkey, "plain.yml"))).toBe("v1");
  const more = await logOf(forge, rkey, "more.yml");
  expect(printed(more), JSON.stringify(more)).toBe("v0\nv1\nfrom the submodule");
});

test("times that pass while the knot is down give one run of the workflows that were due", async () => {
  const repo = await newCiRepo(forge);
  const onSchedule = (cron: string) =>
    `when:\n  - event: schedule\n    cron: "${cron}"\nsteps:\n  - command: echo $TANGLED_EVENT_NAME $TANGLED_REF_NAME`;
  const now = new Date();
  const hour = (now.getUTCHours() + 12) % 24;
  await repo.pushWorkflows({
    "built.yml": "when: { event: manual }\nsteps: [{ command: 'true' }]",
    "daily.yml": `needs: built\n${onSchedule(`0 ${hour} * * *`)}`,
    "yearly.yml": onSchedule(`0 0 1 ${((now.getUTCMonth() + 6) % 12) + 1} *`),
    "any.yml": "steps: [{ command: 'true' }]",
  });
  await using db = await connectDatabase<{ schedules: { rkey: string; dueAt: string } }>(
    await testDatabase(join(forge.dir, "knot/knot.db")),
  );
  const schedule = db.selectFrom("schedules").select("dueAt").where("rkey", "=", repo.id.rkey);
  const dueAt = async () => (await schedule.executeTakeFirst())?.dueAt ?? "";
  await expect
    .poll(dueAt, { timeout: 10_000 })
    .toContain(`T${String(hour).padStart(2, "0")}:00:00`);
  const next = await dueAt();
  const missed = new Date(Date.parse(next) - 3 * 86_400_000).toISOString();
  await whileDown(forge.dir, "knot", async () =>
    db.updateTable("schedules").set({ dueAt: missed }).where("rkey", "=", repo.id.rkey).execute(),
  );

  const { rkey, event } = await announced(repo.name, ({ schedule }) => schedule);
  expect(event.workflows.map(({ name }) => name)).toEqual(["built.yml", "daily.yml"]);
  expect(printed(await logOf(forge, rkey, "daily.yml"))).toBe("schedule main");
  expect(await dueAt()).toBe(next);
});

test("a schedule keeps to its time zone, at the minute that `H` gives its file", async () => {
  const repo = await newCiRepo(forge);
  const hour = (new Date().getUTCHours() + 12) % 24;
  const rule = `{ event: schedule, schedule: [{ cron: "H ${(hour + 9) % 24} * * *", timezone: Asia/Tokyo }] }`;
  await repo.pushWorkflows({ "a.yml": `when: ${rule}\nsteps: [{ command: "true" }]` });
  await using db = await connectDatabase<{ schedules: { rkey: string; dueAt: string } }>(
    await testDatabase(join(forge.dir, "knot/knot.db")),
  );
  const schedule = db.selectFrom("schedules").select("dueAt").where("rkey", "=", repo.id.rkey);
  const seed = `${repo.id.ownerDid}/${repo.id.rkey}/a.yml`;
  await expect
    .poll(async () => (await schedule.executeTakeFirst())?.dueAt, { timeout: 10_000 })
    .toBe(nextDue(`H ${hour} * * *`, new Date(), seed)?.toISOString());
});
