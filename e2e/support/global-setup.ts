import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { TestProject } from "vitest/node";
import { startNetwork } from "./up.ts";

declare module "vitest" {
  interface ProvidedContext {
    networkDir: string;
  }
}

export default async function setUp(project: TestProject) {
  const dir = await mkdtemp(join(tmpdir(), "skein-e2e-"));
  const env = { ...process.env, SPINDLE_SERVER_MAX_JOB_COUNT: "4" };
  const running = await startNetwork(dir, { args: ["--engine", "docker"], env });
  project.provide("networkDir", dir);
  return async () => {
    await running.stop();
    await rm(dir, { recursive: true, force: true });
  };
}
