// The long run: FAULT_PUSHES=1000 FAULT_KILLS=100 npm test -- e2e/test/faults
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { XrpcClient } from "@skein/atproto/xrpc/client";
import { pause } from "@skein/runtime/async/backoff";
import { Wakeup } from "@skein/runtime/async/wakeup";
import { expect, test } from "vitest";
import { inUse } from "../support/containers.ts";
import { cutConnections, inTurns, killAndAwait, seeded } from "../support/faults.ts";
import { Forge, run, type TestRepo, workflow } from "../support/forge.ts";
import { startReceiver } from "../support/receiver.ts";
import { newCiRepo } from "../support/spindle.ts";
import { readUntil } from "../support/streams.ts";
import { startNetwork } from "../support/up.ts";

const PUSHES = Number(process.env.FAULT_PUSHES ?? 30);
const KILLS = Number(process.env.FAULT_KILLS ?? 6);
const SEED = Number(process.env.FAULT_SEED ?? 1);
const REPOS = 3;
const RETRY_MS = 250;
const SETTLE = { timeout: 120_000 + PUSHES * 1000, interval: 500 };

async function expectNoLostPush(
  dir: string,
  repos: TestRepo[],
  acknowledged: Map<string, TestRepo>,
) {
  for (const repo of repos) {
    const cwd = join(dir, "knot/repos", repo.forge.owner.did, repo.name);
    const { stdout: history } = await run("git", ["rev-list", "main"], { cwd });
    expect(
      [...acknowledged]
        .filter(([sha, to]) => to === repo && !history.includes(sha))
        .map(([sha]) => sha),
      "lost pushes",
    ).toEqual([]);
    expect(await run("git", ["fsck", "--strict", "--no-dangling"], { cwd })).toMatchObject({
      code: 0,
      output: "",
    });
  }
}

/** Waits for each pipeline's last status, and fails on a status that follows one. */
async function finalStatuses({ network }: Forge, ids: string[]) {
  const finals = new Map<string, string>();
  const waiting = new Set(ids);
  await readUntil<{ event }>(
    `${network.spindle}/events?cursor=1`,
    ({ event: { pipeline, status } }) => {
      const id = pipeline?.split("/").at(-1);
      expect(finals.has(id), `${id} has a status after its last`).toBe(false);
      if (!["pending", "running"].includes(status) && waiting.delete(id)) finals.set(id, status);
      return waiting.size === 0;
    },
    {},
    SETTLE.timeout,
  );
  return finals;
}

async function shownStatuses({ network, owner }: Forge, repos: TestRepo[]) {
  const appview = new XrpcClient(network.appview, { name: "appview" });
  const statuses = new Map<string, string>();
  for (const { name } of repos) {
    let cursor: string | undefined;
    do {
      const page = await appview.query("dev.skein.appview.listPipelines", {
        repo: `${owner.did}/${name}`,
        limit: 100,
        cursor,
      });
      for (const { id, workflows } of page.pipelines) statuses.set(id, workflows[0]!.status);
      cursor = page.cursor;
    } while (cursor);
  }
  return statuses;
}

test(
  `${PUSHES} pushes through ${KILLS} kills lose nothing and repeat nothing`,
  { timeout: 240_000 + PUSHES * 3000 + KILLS * 30_000 },
  async ({ signal }) => {
    await using cleanup = new AsyncDisposableStack();
    const dir = await mkdtemp(join(tmpdir(), "skein-faults-"));
    cleanup.defer(() =>
      process.env.FAULT_KEEP ? undefined : rm(dir, { recursive: true, force: true }),
    );
    const { network, stop } = await startNetwork(dir, { args: ["--engine", "docker"] });
    cleanup.defer(async () => void (await stop()));
    const forge = new Forge(dir, network);
    const receiver = cleanup.use(await startReceiver());
    const repos = [];
    for (let index = 0; index < REPOS; index++) {
      const repo = await newCiRepo(forge);
      await repo.addHook(receiver.url);
      // One runs every pipeline to its end. In the others, a newer push cancels an older one's.
      await repo.commit({
        ".tangled/workflows/a.yml": workflow(["echo checked"], `interruptible: ${index > 0}`),
      });
      repos.push(repo);
    }

    const random = seeded(SEED);
    // An engine that the machine already had is not this test's to kill.
    const victims = inTurns(
      ["knot", "spindle", "appview", "jetstream", "pds", "dockerd"].filter(
        (name) => network.pids[name],
      ),
      random,
    );
    const ports = inTurns(
      [
        network.knot,
        network.knotSsh,
        network.spindle,
        network.jetstream,
        network.pds,
        receiver.url,
      ],
      random,
    );
    const acknowledged = new Map<string, (typeof repos)[number]>();
    const progress = new Wakeup();
    const tally = { kills: 0, cuts: 0, refused: 0 };
    const until = async (condition: () => boolean) => {
      while (!condition())
        await (signal.throwIfAborted(), progress.wait(progress.generation, signal));
    };
    // Pushes and kills keep in step, so that the kills are spread over the whole run.
    const pushesBefore = (kill: number) => Math.floor(((kill + 1) * PUSHES) / (KILLS + 1));

    const keepPushing = async (repo: (typeof repos)[number]) => {
      while (acknowledged.size < PUSHES || tally.kills < KILLS) {
        await until(
          () => tally.kills === KILLS || acknowledged.size < pushesBefore(tally.kills + 1),
        );
        const sha = await repo.commit({}, `Push to ${repo.name}`);
        if ((await repo.gitAs(forge.owner, ["push", "origin", "main"])).code === 0)
          acknowledged.set(sha, repo);
        else await (tally.refused++, pause(RETRY_MS, signal));
        progress.notify();
      }
    };
    const keepBreaking = async () => {
      const returning = new Map<string, Promise<void>>();
      while (tally.kills < KILLS) {
        await until(() => acknowledged.size >= pushesBefore(tally.kills));
        // Lands the kill at any point of the pushes that are under way.
        await pause(random() * 300, signal);
        const victim = victims.next().value;
        await returning.get(victim);
        tally.cuts += await cutConnections(ports.next().value);
        returning.set(victim, killAndAwait(dir, victim));
        tally.kills += 1;
        progress.notify();
      }
      await Promise.all(returning.values());
    };
    await Promise.all([keepBreaking(), ...repos.map(keepPushing)]);

    const last = await repos[0].pushWorkflows({});
    const frames = await readUntil<{ rkey: string; nsid: string; event }>(
      `${network.knot}/events?cursor=1`,
      ({ rkey }) => rkey === last.pipeline,
    );
    const pipelines = frames.filter(
      ({ nsid, event }) =>
        nsid === "sh.tangled.pipeline" && event.triggerMetadata.repo.repo !== network.demo.name,
    );
    const shas = pipelines.map(({ event }) => event.triggerMetadata.push.newSha);
    expect(shas, "no push has two pipelines").toHaveLength(new Set(shas).size);
    expect(
      [...acknowledged.keys()].filter((sha) => !shas.includes(sha)),
      "pushes with no pipeline",
    ).toEqual([]);
    await expectNoLostPush(dir, repos, acknowledged);

    const finals = await finalStatuses(
      forge,
      pipelines.map(({ rkey }) => rkey),
    );
    expect(finals.get(last.pipeline)).toBe("success");

    await expect.poll(() => shownStatuses(forge, repos), SETTLE).toEqual(finals);

    const deliveries = () =>
      Map.groupBy(receiver.received, ({ body }) => JSON.parse(body).after as string);
    await expect.poll(() => new Set(shas).difference(deliveries()), SETTLE).toEqual(new Set());
    for (const [sha, copies] of deliveries())
      expect(new Set(copies.map(({ headers }) => headers["x-tangled-delivery"])).size, sha).toBe(1);
    await expect.poll(() => inUse(forge), SETTLE).toEqual({ containers: [], volumes: [] });

    const outcomes = Object.entries(Object.groupBy(finals.values(), String)).map(
      ([status, all]) => `${all!.length} ${status}`,
    );
    console.log(
      `${acknowledged.size} pushes acknowledged and ${tally.refused} not; ${tally.kills} kills; ${tally.cuts} connections cut; ` +
        `${outcomes.join(", ")}; ${receiver.received.length - deliveries().size} webhooks repeated`,
    );
  },
);
