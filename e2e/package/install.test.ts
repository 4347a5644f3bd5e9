import { mkdir, mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { delimiter, join, resolve } from "node:path";
import { afterAll, expect, test } from "vitest";
import { Forge, run, workflow } from "../support/forge.ts";
import { logOf, printed } from "../support/streams.ts";
import { startNetwork } from "../support/up.ts";

const checkout = resolve(import.meta.dirname, "../..");
const scratch = await mkdtemp(join(tmpdir(), "skein-package-"));
afterAll(() => rm(scratch, { recursive: true, force: true }));

// A user has the system's Node, and none of the checkout's tools.
const env = {
  ...process.env,
  PATH: process.env
    .PATH!.split(delimiter)
    .filter((folder) => !folder.startsWith(checkout))
    .join(delimiter),
};

async function succeed(cwd: string, program: string, ...args: string[]) {
  const { code, output, stdout } = await run(program, args, { cwd, env });
  expect(code, output).toBe(0);
  return stdout.trim();
}

const sources = {
  async tarball() {
    await succeed(scratch, "git", "clone", checkout, "clone");
    const packed = await succeed(join(scratch, "clone"), "npm", "pack", "--silent");
    return join(scratch, "clone", packed.split("\n").at(-1)!);
  },
  git: async () => `git+file://${checkout}`,
};

test.each(["tarball", "git"] as const)(
  "the last commit, installed from %s, runs a push",
  async (kind) => {
    const folder = join(scratch, kind);
    await mkdir(folder);
    await succeed(folder, "npm", "install", "--prefix", ".", await sources[kind]());
    const bin = join(folder, "node_modules/.bin/skein");
    const running = await startNetwork(join(folder, "data"), {
      bin,
      env,
      args: ["--engine", "docker"],
    });
    try {
      const forge = new Forge(running.dir, running.network, bin);
      const { pipeline, link } = await (
        await forge.newRepo()
      ).pushWorkflows({ "a.yml": workflow(["echo shared > file", "cat file"]) });
      expect(printed(await logOf(forge, pipeline, "a.yml"))).toBe("shared");
      expect((await fetch(link)).status).toBe(200);
      expect((await fetch(`${forge.network.appview}/static/live.js`)).status).toBe(200);
    } finally {
      await running.stop();
    }
  },
);
