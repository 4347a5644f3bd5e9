import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { openSocket } from "@skein/runtime/outbound/client";
import { afterAll, expect, test } from "vitest";
import { HOLD, inUse, release } from "../support/containers.ts";
import { Forge, workflow } from "../support/forge.ts";
import { newCiRepo, startSpindle } from "../support/spindle.ts";
import {
  logOf,
  printed,
  resultOf,
  statusesOf,
  statusesUntil,
  untilLogged,
} from "../support/streams.ts";

const shared = await Forge.shared();
const spindle = await startSpindle(shared, {
  SPINDLE_SERVER_MAX_JOB_COUNT: "1",
  SPINDLE_NIXERY_PIPELINES_MAX_LOG_SIZE: "12m",
  SPINDLE_PIPELINES_MEMORY: "64m",
});
afterAll(() => spindle[Symbol.asyncDispose]());
const { forge } = spindle;
const HELD = workflow([`echo started; ${HOLD}`, "echo later"]);
const logUrl = (pipeline: string, file: string) =>
  `${forge.network.spindle}/logs/${new URL(forge.network.knot).host}/${pipeline}/${file}`;
const logText = async (pipeline: string, file: string) =>
  (await fetch(logUrl(pipeline, file))).text();

test("a running and a waiting workflow are cancelled, and only those that failed run again", async () => {
  const repo = await newCiRepo(forge);
  const { pipeline } = await repo.pushWorkflows({
    "a.yml": HELD,
    "b.yml": workflow(["echo b"]),
    "c.yml": workflow(["true"]),
  });
  const target = { repo: repo.uri, pipeline: repo.pipelineUri(pipeline) };
  await untilLogged(forge, pipeline, "a.yml", "started");
  const guest = (await forge.signIn(forge.guest)).service("spindle", forge.network.spindle);
  await expect(
    guest.procedure("sh.tangled.pipeline.cancelPipeline", { ...target, workflow: "a.yml" }),
  ).rejects.toMatchObject({ status: 400, tag: "AccessControl" });
  for (const name of ["b.yml", "a.yml"])
    await repo.spindle.procedure("sh.tangled.pipeline.cancelPipeline", {
      ...target,
      workflow: name,
    });

  expect(await resultOf(forge, pipeline, "a.yml")).toMatchObject({
    status: "cancelled",
    error: "User canceled the workflow",
  });
  expect(await logText(pipeline, "a.yml")).not.toContain("later");
  expect((await statusesOf(forge, pipeline, "b.yml")).map(({ status }) => status)).toEqual([
    "pending",
    "cancelled",
  ]);
  expect(await resultOf(forge, pipeline, "c.yml")).toMatchObject({ status: "success" });
  expect(await inUse(forge)).toEqual({ containers: [], volumes: [] });

  expect(
    await repo.spindle.procedure("dev.skein.pipeline.rerun", { ...target, failedOnly: true }),
  ).toEqual({ workflows: ["a.yml", "b.yml"] });
  await untilLogged(forge, pipeline, "a.yml", "started");
  await release(forge);
  expect(printed(await logOf(forge, pipeline, "a.yml"))).toBe("started\nlater");
  expect(printed(await logOf(forge, pipeline, "b.yml"))).toBe("b");
  expect(await logText(pipeline, "a.yml?attempt=1")).toContain("User canceled the workflow");
});

test("a newer push cancels the ref's run and says why, unless the workflow opts out", async () => {
  const repo = await newCiRepo(forge);
  const first = await repo.pushWorkflows({
    "a.yml": HELD,
    "deploy.yml": workflow(["true"], "interruptible: false"),
  });
  await untilLogged(forge, first.pipeline, "a.yml", "started");
  const second = await repo.pushWorkflows({ "a.yml": workflow(["true"]) });
  expect(await resultOf(forge, first.pipeline, "a.yml")).toMatchObject({
    status: "cancelled",
    error: `superseded by a newer push (${second.sha.slice(0, 7)})`,
  });
  for (const { pipeline } of [first, second])
    expect(await resultOf(forge, pipeline, "deploy.yml")).toMatchObject({ status: "success" });
});

test("a burst of 500 is queued whole, lets another repository by, and stops when detached", async () => {
  const [busy, quiet] = [await newCiRepo(forge), await newCiRepo(forge)];
  const files = Array.from({ length: 50 }, (_, n) => [
    `w${n}.yml`,
    workflow([`echo started; ${HOLD}`]),
  ]);
  const { pipeline: first } = await busy.pushWorkflows(Object.fromEntries(files));
  const branches = Array.from({ length: 9 }, (_, n) => `main:refs/heads/b${n}`);
  const others = [
    ...(await busy.git("push", "origin", ...branches)).matchAll(/pipelines\/(\w+)/g),
  ].map(([, rkey]) => rkey);
  const isBusy = ({ pipeline }) => [first, ...others].includes(pipeline.split("/").at(-1));
  const { pipeline } = await quiet.pushWorkflows({ "a.yml": workflow(["true"]) });
  const queued = await statusesUntil(forge, (status) => status.pipeline.endsWith(pipeline));
  expect(queued.filter(isBusy).filter(({ status }) => status === "pending")).toHaveLength(500);

  await untilLogged(forge, first, "w0.yml", "started");
  await release(forge);
  const sofar = await statusesOf(forge, pipeline, "a.yml", () => true);
  expect(sofar.filter(isBusy).filter(({ status }) => status === "running")).toHaveLength(1);

  await busy.session.put("sh.tangled.repo", busy.id.rkey, {
    name: busy.name,
    knot: new URL(forge.network.knot).host,
    createdAt: new Date().toISOString(),
  });
  let left = 499;
  const ended = await statusesUntil(
    forge,
    (status) => isBusy(status) && status.status === "cancelled" && --left === 0,
  );
  expect(ended.at(-1)!.error).toContain("does not name");
  expect(await inUse(forge)).toEqual({ containers: [], volumes: [] });
});

test("time limits and an out-of-memory kill are each named", async () => {
  const repo = await newCiRepo(forge);
  const { pipeline } = await repo.pushWorkflows({
    "memory.yml": workflow(["exec tail /dev/zero"]),
    "step.yml": "timeout: 9h\nsteps: [{ name: Nap, command: sleep 600, timeout: 300ms }]",
    "whole.yml": workflow(["sleep 600", "true"], "timeout: 1s"),
  });
  expect(await resultOf(forge, pipeline, "memory.yml")).toMatchObject({
    status: "failed",
    error: "oom killed",
  });
  expect(await resultOf(forge, pipeline, "step.yml")).toMatchObject({
    status: "timeout",
    error: 'step "Nap" passed its time limit of 300ms',
  });
  expect(await logText(pipeline, "step.yml")).toContain("The timeout is cut to 1h");
  expect(await resultOf(forge, pipeline, "whole.yml")).toMatchObject({
    status: "timeout",
    error: "the workflow passed its time limit of 1s",
  });
  expect(await inUse(forge)).toEqual({ containers: [], volumes: [] });
});

test("awkward output comes out right, a stalled reader delays nobody, and a gigabyte ends at the cap with a notice", async () => {
  const repo = await newCiRepo(forge);
  const { pipeline } = await repo.pushWorkflows({
    "a.yml": workflow([
      String.raw`printf '1%%\r50%%\rdone\n\xff\n\xe2\x82'; sleep 0.1; printf '\xac\n'; head -c 10000000 /dev/zero | tr '\0' '#'`,
      "yes 'a line of the usual length, or so' | head -c 1000000000",
    ]),
  });
  await statusesUntil(forge, (status) => status.pipeline.endsWith(pipeline));
  const stalled = openSocket(logUrl(pipeline, "a.yml").replace("http", "ws"));
  await once(stalled, "open");
  stalled.pause();
  expect(await resultOf(forge, pipeline, "a.yml")).toMatchObject({ status: "success" });
  stalled.terminate();
  const text = await logText(pipeline, "a.yml");
  expect(text.includes("==> Step 1\ndone\n\uFFFD\n€\n#")).toBe(true);
  expect(text.replace(/[^#]+/g, "").length).toBe(10_000_000);
  expect(text.slice(-100)).toContain("The log reached its limit of 12 MiB");
  const peakKb = Number(
    /VmHWM:\s+(\d+)/.exec(await readFile(`/proc/${spindle.pid()}/status`, "utf8"))![1],
  );
  expect(peakKb).toBeLessThan(500_000);
});

test("only members get runs, a removed member stops at once, and a push says why", async () => {
  await using other = await startSpindle(shared, { SPINDLE_SERVER_OWNER: shared.guest.did });
  const operator = await shared.signIn(shared.guest);
  const instance = new URL(other.forge.network.spindle).host;
  const repo = await newCiRepo(other.forge);
  expect((await repo.pushWorkflows({ "a.yml": workflow(["true"]) })).output).toContain(
    `is not a member of the spindle ${instance}`,
  );

  const rkey = await operator.create("sh.tangled.spindle.member", {
    subject: shared.owner.did,
    instance,
    createdAt: new Date().toISOString(),
  });
  await repo.spindle.query("sh.tangled.repo.listSecrets", { repo: repo.uri });
  const { pipeline } = await repo.pushWorkflows({ "a.yml": HELD });
  await untilLogged(other.forge, pipeline, "a.yml", "started");
  await operator.delete("sh.tangled.spindle.member", rkey);
  expect(await resultOf(other.forge, pipeline, "a.yml")).toMatchObject({
    status: "cancelled",
    error: expect.stringContaining("not a member"),
  });
});

test("after `kill -9`, the running workflow is marked interrupted and the queued one runs", async () => {
  const repo = await newCiRepo(forge);
  const { pipeline } = await repo.pushWorkflows({ "a.yml": HELD, "b.yml": workflow(["true"]) });
  await untilLogged(forge, pipeline, "a.yml", "started");
  await spindle.killAndRestart();
  expect((await resultOf(forge, pipeline, "a.yml")).error).toMatch(/^interrupted/);
  expect(await resultOf(forge, pipeline, "b.yml")).toMatchObject({ status: "success" });
  expect(await inUse(forge)).toEqual({ containers: [], volumes: [] });
});
