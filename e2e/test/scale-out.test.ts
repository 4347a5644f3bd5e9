import { hash, randomBytes } from "node:crypto";
import { cp, mkdtemp, readdir } from "node:fs/promises";
import { join } from "node:path";
import { pipelineUri } from "@skein/atproto/names";
import { XrpcClient } from "@skein/atproto/xrpc/client";
import { connectDatabase } from "@skein/runtime/database/open";
import { openBucket } from "@skein/runtime/storage/settings";
import { afterAll, describe, expect, test } from "vitest";
import { LfsBucket } from "../../knot/src/lfs/bucket.ts";
import { HOLD, inUse, release } from "../support/containers.ts";
import { type Member, startFleet } from "../support/fleet.ts";
import { Forge, run, workflow } from "../support/forge.ts";
import { TestKnot } from "../support/knot.ts";
import { createDatabase, query } from "../support/postgres.ts";
import { startReceiver } from "../support/receiver.ts";
import { HAS_POSTGRES, HAS_S3, startPostgres, startS3 } from "../support/servers.ts";
import { signedInPage, submit, textAt } from "../support/sign-in.ts";
import { registryOf } from "../support/spindle.ts";
import { logOf, printed, resultOf, statusesUntil, untilLogged } from "../support/streams.ts";
import { SKEIN } from "../support/up.ts";

const succeeds = async (running: ReturnType<typeof run>) => {
  const { code, output } = await running;
  expect(code, output).toBe(0);
};

// One story: each test goes on from the one before.
describe.skipIf(!HAS_POSTGRES || !HAS_S3)("a forge that outgrows one machine", () => {
  const stack = new AsyncDisposableStack();
  afterAll(() => stack.disposeAsync());
  let site: Awaited<ReturnType<typeof startOnSqlite>>;
  let workers: Member[];
  let webs: Member[];
  let first: string;
  const contents = randomBytes(5000).toString("hex");
  const stores: Record<string, Record<string, string>> = {};

  async function startOnSqlite() {
    const [shared, postgres, s3] = await Promise.all([
      Forge.shared(),
      startPostgres().then((server) => stack.use(server)),
      startS3().then((server) => stack.use(server)),
    ]);
    const appviews = stack.use(await startFleet(shared, "appview"));
    const knot = await TestKnot.start(shared, {});
    stack.defer(() => knot.stop());
    const spindles = stack.use(
      await startFleet(shared, "spindle", {
        SPINDLE_SERVER_OWNER: knot.owner.did,
        SPINDLE_SERVER_MAX_JOB_COUNT: "1",
        SPINDLE_SERVER_LEASE: "10s",
        SPINDLE_PIPELINES_NIXERY: registryOf(shared),
        SPINDLE_PIPELINES_NETWORK: "none",
        DOCKER_HOST: shared.network.dockerHost,
      }),
    );
    const [spindle, appview] = await Promise.all(
      [spindles, appviews].map(async (fleet) => fleet.start(await fleet.machine())),
    );
    const urls = { knot: knot.url, spindle: spindles.url, appview: appviews.url };
    const forge = new Forge(shared.dir, { ...shared.network, ...urls });
    const repo = await knot.newRepo({ spindle: spindles.host });
    return {
      forge,
      postgres,
      s3,
      knot,
      spindles,
      appviews,
      spindle: spindle!,
      appview: appview!,
      repo,
    };
  }

  const through = ({ url }: Member) =>
    new Forge(site.forge.dir, { ...site.forge.network, spindle: url });
  const api = (name: "spindle" | "appview") =>
    site.knot.owner.session.service(name, site.forge.network[name]);
  const pipelines = async () => {
    const appview = new XrpcClient(site.appviews.url, { name: "appview" });
    return (await appview.query("dev.skein.appview.listPipelines", { repo: site.repo.path }))
      .pipelines;
  };
  const raw = async (file: string) =>
    (await fetch(`${site.appviews.url}/${site.repo.path}/raw/main/${file}`)).text();
  const knotCommand = (env: object, ...args: string[]) =>
    run(join(SKEIN, "../knot"), args, { env });

  async function push(workflows: Record<string, string>, repo = site.repo) {
    await repo.git("rm", "-rq", "--ignore-unmatch", ".tangled");
    await repo.commit(
      Object.fromEntries(
        Object.entries(workflows).map(([name, text]) => [`.tangled/workflows/${name}`, text]),
      ),
    );
    return /\/pipelines\/(\w+)/.exec(await repo.git("push", "origin", "main"))![1]!;
  }

  test("backups of SQLite and files restore into PostgreSQL and S3", async () => {
    site = await startOnSqlite();
    const { forge, postgres, s3, knot, repo, spindles, appviews } = site;
    await repo.git("lfs", "install", "--local");
    await repo.git("lfs", "track", "*.bin");
    await repo.commit({ "old.bin": contents });
    await api("spindle").procedure("sh.tangled.repo.addSecret", {
      repo: repo.uri,
      key: "WORD",
      value: "sesame",
    });
    first = await push({ "a.yml": workflow(["echo before"]) });
    await expect.poll(pipelines).toMatchObject([{ status: "success" }]);
    const before = await pipelines();

    await Promise.all([knot.stop(), site.spindle.kill("SIGTERM"), site.appview.kill("SIGTERM")]);
    const backups = await mkdtemp(join(forge.dir, "backups-"));
    for (const [name, prefix] of Object.entries({
      knot: "KNOT_SERVER_",
      spindle: "SPINDLE_SERVER_",
      appview: "APPVIEW_",
    }))
      stores[name] = {
        [`${prefix}DB_URL`]: await createDatabase(postgres.url, name),
        ...s3.settings(prefix, name),
      };

    const growKnot = async () => {
      await succeeds(knotCommand(knot.env, "backup", join(backups, "knot")));
      const folders = {
        KNOT_REPO_SCAN_PATH: join(knot.dir, "new-repos"),
        KNOT_SERVER_STATE_DIR: join(knot.dir, "new-state"),
      };
      Object.assign(knot.env, stores.knot, folders);
      await succeeds(knotCommand(knot.env, "restore", join(backups, "knot")));
      await knot.restart();
    };
    const grow = async (name: "spindle" | "appview", fleet: typeof spindles) => {
      const machines = [await fleet.machine(stores[name]), await fleet.machine(stores[name])];
      await succeeds(site[name].command("backup", join(backups, name)));
      await succeeds(machines[0]!.command("restore", join(backups, name)));
      const [from, to] = machines.map(({ folder }) => join(folder, "spindle-state"));
      if (name === "spindle") await cp(from!, to!, { recursive: true });
      return Promise.all(machines.map(fleet.start));
    };
    [workers, webs] = await Promise.all([
      grow("spindle", spindles),
      grow("appview", appviews),
      growKnot(),
    ]);

    expect(await pipelines()).toEqual(before);
    expect(await raw("old.bin")).toBe(contents);
    for (const worker of workers)
      expect(printed(await logOf(through(worker), first, "a.yml"))).toBe("before");
    const frontOnly = {
      SPINDLE_SERVER_MAX_JOB_COUNT: "0",
      DOCKER_HOST: `unix://${backups}/no-engine`,
      SPINDLE_SERVER_STATE_DIR: join(workers[0]!.folder, "spindle-state"),
    };
    await (
      await spindles.start(await spindles.machine({ ...stores.spindle, ...frontOnly }))
    ).kill("SIGTERM");
    const stranger = await spindles.machine({
      ...stores.spindle,
      SPINDLE_SERVER_SECRETS_KEY_FILE: join(workers[0]!.folder, "spindle-state/secrets.key"),
    });
    await expect(spindles.start(stranger)).rejects.toThrow("copies of the same signing.key");
  });

  test("a sign-in and a form's answer pass from one appview to the other", async () => {
    await using page = await signedInPage(site.forge, site.knot.owner);
    await page.goto(`/${site.repo.path}/issues/new`);
    expect(await submit(page, "Open issue", { Title: "Shared" })).toContain("#1");
    await page.goto(`/${site.repo.path}/settings/labels`);
    await submit(page, "Add label", { Name: "bug" });
    for (const _ of webs) {
      await submit(page, "Add label", { Name: "bug" });
      expect(await page.getByRole("alert").innerText()).toContain("bug");
      expect(await textAt(page, `/${site.repo.path}/issues`)).toContain("Shared");
      await page.goto(`/${site.repo.path}/settings/labels`);
      expect(await page.getByRole("alert").count()).toBe(0);
    }
  });

  test("live logs, cancel and fairness work across two workers, and outlast a restart of PostgreSQL", async () => {
    const { forge, knot, repo } = site;
    const held = workflow([`echo started; ${HOLD}`]);
    const burst = await push({ "a.yml": held, "b.yml": held, "c.yml": held });
    for (const worker of workers)
      for (const name of ["a.yml", "b.yml"])
        await untilLogged(through(worker), burst, name, "started");
    const owners = (await inUse(forge)).containers.map(({ Labels }) => Labels["dev.skein.spindle"]);
    expect(new Set(owners).size).toBe(2);

    const other = await knot.newRepo({ spindle: site.spindles.host });
    const late = await push({ "late.yml": workflow(["true"]) }, other);
    await statusesUntil(forge, ({ workflow: name }) => name === "late.yml");
    const pipeline = pipelineUri({ knot: new URL(knot.url).host, rkey: burst });
    const cancel = (name: string) =>
      api("spindle").procedure("sh.tangled.pipeline.cancelPipeline", {
        repo: repo.uri,
        pipeline,
        workflow: name,
      });
    await cancel("a.yml");
    expect(await resultOf(forge, late, "late.yml")).toMatchObject({ status: "success" });
    const statuses = await statusesUntil(
      forge,
      ({ workflow: name, status }) => name === "c.yml" && status === "running",
    );
    expect(
      statuses
        .filter(({ status }) => status === "running")
        .map((each) => each.workflow)
        .slice(-2),
    ).toEqual(["late.yml", "c.yml"]);
    await untilLogged(forge, burst, "c.yml", "started");
    await site.postgres.restart();
    for (const name of ["b.yml", "c.yml"]) await cancel(name);
    for (const name of ["a.yml", "b.yml", "c.yml"])
      expect(await resultOf(forge, burst, name)).toMatchObject({ status: "cancelled" });
  });

  test("a workflow waits for a worker with its label, and gets the artifacts that another worker made", async () => {
    const { forge, spindles } = site;
    const pipeline = await push({
      "build.yml": workflow(["echo built > app"], "artifacts: [app]"),
      "deploy.yml": workflow(["cat app"], "needs: [build.yml]\nruns_on: [release]"),
    });
    await resultOf(forge, pipeline, "build.yml");
    await statusesUntil(forge, ({ waitsFor }) => waitsFor === "a worker labelled release");
    const labelled = await spindles.machine({
      ...stores.spindle,
      SPINDLE_SERVER_LABELS: "release",
    });
    await cp(join(workers[0]!.folder, "spindle-state"), join(labelled.folder, "spindle-state"), {
      recursive: true,
      filter: (path) => /(state|\.key)$/.test(path),
    });
    const worker = await spindles.start(labelled);
    expect(printed(await logOf(forge, pipeline, "deploy.yml"))).toBe("built");
    await worker.kill("SIGTERM");
  });

  test("with the leading worker and the leading appview killed, the others carry on", async () => {
    const { forge, repo } = site;
    using receiver = await startReceiver([200, "hang"]);
    await api("appview").procedure("dev.skein.webhook.create", {
      repo: repo.uri,
      url: receiver.url,
    });
    const held = workflow([`echo started; ${HOLD}; echo ended`]);
    const names = ["a.yml", "b.yml"];
    const pipeline = await push({ "a.yml": held, "b.yml": held });
    for (const worker of workers)
      for (const name of names) await untilLogged(through(worker), pipeline, name, "started");
    await repo.git("push", "-o", "skip-ci", "origin", "main:in-flight");
    await receiver.first(2);

    const dead: Member[] = [];
    for (const members of [workers, webs]) {
      const leads = await Promise.all(members.map((member) => member.leads()));
      expect(leads.toSorted()).toEqual([false, true]);
      dead.push(...members.splice(leads.indexOf(true), 1));
      await dead.at(-1)!.kill();
    }
    await release(forge);
    await repo.commit({ "new.bin": `new ${contents}` });
    const after = await push({
      "after.yml": workflow(
        ['test "$WORD" = sesame && wc -c < new.bin | tee size.txt'],
        "artifacts: [size.txt]\ncache: { key: sizes, paths: size.txt }",
      ),
    });
    expect(printed(await logOf(forge, after, "after.yml"))).toContain("10004");

    const ends = [];
    for (const name of names) {
      const { status, error } = await resultOf(forge, pipeline, name);
      ends.push([status, error?.split(":")[0], printed(await logOf(forge, pipeline, name))]);
    }
    expect(ends.toSorted()).toEqual([
      ["failed", "interrupted", "started"],
      ["success", undefined, "started\nended"],
    ]);
    await expect
      .poll(async () => (await pipelines()).slice(0, 2).map(({ status }) => status))
      .toEqual(["success", "failed"]);
    // Only the delivery that the dead appview never heard an answer to comes again, under its own id.
    await receiver.first(4);
    const ids = receiver.received.map(({ headers }) => headers["x-tangled-delivery"]);
    expect(ids.map((id) => ids.indexOf(id))).toEqual([0, 1, 1, 3]);

    await site.spindles.start(dead[0]!).then((revived) => revived.kill("SIGTERM"));
    expect(await inUse(forge)).toEqual({ containers: [], volumes: [] });
    const left =
      "select (select count(*) from pgboss.job) + (select count(*) from log_pieces) as count";
    expect(await query(stores.spindle!.SPINDLE_SERVER_DB_URL!, left)).toEqual([{ count: "0" }]);
    const count = async (folder: string, prefix: string) =>
      (await Array.fromAsync((await openBucket(site.s3.config(folder))).list(prefix))).length;
    expect([
      await count("knot", "lfs/"),
      await count("spindle", "artifacts/"),
      await count("spindle", "caches/"),
    ]).toEqual([2, 2, 1]);
  });

  test("doctor checks both stores, and backups from them restore into SQLite and files", async () => {
    const { forge, knot, spindles } = site;
    const backups = await mkdtemp(join(forge.dir, "backups-"));
    const small = await spindles.machine();
    const [{ stdout }] = await Promise.all([
      workers[0]!.command("doctor"),
      succeeds(workers[0]!.command("backup", join(backups, "spindle"))).then(() =>
        succeeds(small.command("restore", join(backups, "spindle"))),
      ),
      succeeds(knotCommand(knot.env, "backup", join(backups, "knot"))),
    ]);
    expect(stdout).toMatch(/^ok +permissions.*\nok +database: postgres:\/\/skein@.*\nok +bucket/m);
    expect(printed(await logOf(through(await spindles.start(small)), first, "a.yml"))).toBe(
      "before",
    );
    const files = await readdir(join(backups, "knot/repos"), { recursive: true });
    expect(files.filter((path) => /lfs\/.*\/[\da-f]{64}$/.test(path))).toHaveLength(2);
  });

  test("an LFS object in the bucket is read by range, and only through a repository that has it", async () => {
    const { knot, repo, s3 } = site;
    const read = (path: string) =>
      fetch(`${knot.url}/${path}.git/info/lfs/objects/${hash("sha256", contents)}`, {
        headers: { range: "bytes=10-19" },
      });
    const other = await knot.newRepo();
    expect((await read(other.path)).status).toBe(404);

    const bucket = (await LfsBucket.open(s3.config("knot")))!;
    const unused = "0".repeat(64);
    await bucket.add(unused, import.meta.filename);
    await using db = await connectDatabase(stores.knot!.KNOT_SERVER_DB_URL!);
    await bucket.sweep(db);
    expect(await bucket.get(unused)).toBeUndefined();
    const part = await read(repo.path);
    expect([part.status, await part.text()]).toEqual([206, contents.slice(10, 20)]);
  });

  test("a knot with an empty database refuses a bucket that it would sweep bare", async () => {
    const { knot, postgres } = site;
    const settings = {
      ...knot.env,
      ...stores.knot,
      KNOT_SERVER_DB_URL: await createDatabase(postgres.url, "mistaken"),
      KNOT_REPO_SCAN_PATH: join(knot.dir, "elsewhere"),
    };
    expect(await knotCommand(settings, "server")).toMatchObject({
      code: 1,
      output: expect.stringMatching(/mistaken is empty, but \S+\/lfs exists/),
    });
  });
});
