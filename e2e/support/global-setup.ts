import { once } from "node:events";
import { mkdtemp, rm } from "node:fs/promises";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { TestProject } from "vitest/node";
import { type RunningNetwork, startNetwork } from "./up.ts";

/** Each worker has a network of its own, since some files stop its services. */
export default async function setUp(project: TestProject) {
  const networks = new Map<string, Promise<RunningNetwork>>();
  const start = async () =>
    startNetwork(await mkdtemp(join(tmpdir(), "skein-e2e-")), {
      args: ["--engine", "docker"],
      env: { ...process.env, SPINDLE_SERVER_MAX_JOB_COUNT: "4" },
    });
  const server = createServer(({ url = "" }, response) => {
    if (!networks.has(url)) networks.set(url, start());
    networks.get(url)!.then(
      ({ dir }) => response.end(dir),
      (error) => response.writeHead(500).end(error.message),
    );
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  project.provide("networksUrl", `http://127.0.0.1:${(server.address() as AddressInfo).port}`);

  return async () => {
    server.close().closeAllConnections();
    await Promise.allSettled(
      [...networks.values()].map(async (starting) => {
        const running = await starting;
        await running.stop();
        await rm(running.dir, { recursive: true, force: true });
      }),
    );
  };
}
