import { existsSync } from "node:fs";
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { inUse } from "../support/containers.ts";
import { Forge, run, workflow } from "../support/forge.ts";
import { endedPage, logOf, printed, resultOf } from "../support/streams.ts";
import { SKEIN, startNetwork } from "../support/up.ts";

const parent = await mkdtemp(join(tmpdir(), "skein-up-"));
const dir = join(parent, "a folder's name");
afterAll(() => rm(parent, { recursive: true, force: true }));

test("a network stops all its processes, and starts again with its data", async () => {
  const first = await startNetwork(dir, { args: ["--engine", "host"] });
  let link: string;
  try {
    expect(first.output).toContain("steps are not isolated");
    expect(await run(SKEIN, ["up", "--dir", dir])).toMatchObject({
      code: 1,
      output: expect.stringContaining("already running"),
    });
    const forge = new Forge(dir, first.network);
    const pushed = await (
      await forge.newRepo("kept")
    ).pushWorkflows({ "a.yml": workflow(["echo left > file; sleep 600 &", "cat file; exit 3"]) });
    link = pushed.link;
    expect(await resultOf(forge, pushed.pipeline, "a.yml")).toMatchObject({
      status: "failed",
      exitCode: 3,
      isolated: false,
    });
    expect(printed(await logOf(forge, pushed.pipeline, "a.yml"))).toBe("left");
  } finally {
    expect(await first.stop()).toBe(0);
  }
  expect(Object.values(first.network.pids).filter((pid) => existsSync(`/proc/${pid}`))).toEqual([]);
  expect((await run(SKEIN, ["up", "--dir", dir, "--port-base", "9000"])).output).toContain(
    "its records name those ports",
  );

  const env = { ...process.env, SPINDLE_NIXERY_PIPELINES_WORKFLOW_TIMEOUT: "3s" };
  const second = await startNetwork(dir, { args: ["--engine", "docker"], env, isNew: false });
  try {
    expect(second.network.accounts).toEqual(first.network.accounts);
    expect(await endedPage(link)).toMatch(/Steps are not isolated[^]*exit code 3/);
    const forge = new Forge(dir, second.network);
    const { pipeline } = await (
      await forge.newRepo()
    ).pushWorkflows({ "slow.yml": workflow(["sleep 600"]) });
    expect(await resultOf(forge, pipeline, "slow.yml")).toMatchObject({ status: "timeout" });
    expect(await inUse(forge)).toEqual({ containers: [], volumes: [] });
  } finally {
    expect(await second.stop()).toBe(0);
  }
});
