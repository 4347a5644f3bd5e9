import { spawn } from "node:child_process";
import { randomInt } from "node:crypto";
import { once } from "node:events";
import { watch } from "node:fs/promises";
import { join } from "node:path";
import { type Network, readNetwork } from "@skein/devnet/network-file";
import { databaseSetting } from "./postgres.ts";

export const SKEIN = join(import.meta.dirname, "../../bin/skein");

/** For `prlimit`. Node maps about 700 MB of this at its start, and touches little of that. */
export const MEMORY_CAP = `--data=${2 ** 30}`;
/** A spindle holds a whole report's results, and the largest do not fit in the others' cap. */
export const SPINDLE_MEMORY_CAP = `--data=${1.25 * 2 ** 30}`;
/** An appview keeps caches from every test before, and the costliest Markdown comes on top of those. */
export const APPVIEW_MEMORY_CAP = `--data=${1.25 * 2 ** 30}`;

export interface RunningNetwork {
  dir: string;
  network: Network;
  output: string;
  stop(): Promise<number | null>;
}

/** Runs `skein up`. A new folder gets random ports, so that test runs can share a machine. */
export async function startNetwork(
  dir: string,
  { args = [] as string[], bin = SKEIN, env = process.env, isNew = true, verb = ["up"] } = {},
): Promise<RunningNetwork> {
  const ports = isNew ? ["--port-base", String(10_100 + 20 * randomInt(1000))] : [];
  const databases = {
    ...(await databaseSetting("KNOT_SERVER_", join(dir, "knot/knot.db"))),
    ...(await databaseSetting("SPINDLE_SERVER_", join(dir, "spindle/spindle.db"))),
    ...(await databaseSetting("APPVIEW_", join(dir, "appview/appview.db"))),
  };
  const child = spawn(bin, [...verb, "--dir", dir, ...ports, ...args], {
    env: { ...env, ...databases },
  });
  const closed = once(child, "close");
  let output = "";
  const ready = new Promise((resolve) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream.on("data", (text) => (output += text).includes("Ctrl-C") && resolve(true));
    }
  });
  if (!(await Promise.race([ready, closed.then(() => false)]))) {
    if (isNew && output.includes("Choose other ports"))
      return startNetwork(dir, { args, bin, env, verb });
    throw new Error(`skein up failed:\n${output}`);
  }
  const network = await readNetwork(join(dir, "network.json"));
  return {
    dir,
    output,
    network,
    async stop() {
      // `bin` may be npm, which does not always pass a signal on.
      if (child.exitCode === null && !child.signalCode) process.kill(network.pids.up!, "SIGTERM");
      return (await closed)[0];
    },
  };
}

/** Kills services, runs `work` while they are down, and waits until they are back. */
export async function whileDown<Result>(
  dir: string,
  which: string | string[],
  work: () => Promise<Result>,
): Promise<Result> {
  const path = join(dir, "network.json");
  const { pids } = await readNetwork(path);
  const services = [which].flat();
  const restarted = (async () => {
    for await (const _ of watch(dir)) {
      const now = (await readNetwork(path)).pids;
      if (services.every((service) => now[service] !== pids[service])) return;
    }
  })();
  // A paused supervisor cannot start it again.
  process.kill(pids.up!, "SIGSTOP");
  for (const service of services) process.kill(pids[service]!, "SIGKILL");
  try {
    return await work();
  } finally {
    process.kill(pids.up!, "SIGCONT");
    await restarted;
  }
}
