import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { promisify } from "node:util";
import type { Forge } from "./forge.ts";
import { databaseSetting } from "./postgres.ts";
import { freePort } from "./servers.ts";

const PREFIXES = { knot: "KNOT_SERVER_", appview: "APPVIEW_" };

/** Another knot or appview on the shared network, with data of its own. */
export async function startExtra(
  { dir, network }: Pick<Forge, "dir" | "network">,
  name: keyof typeof PREFIXES,
  extra: Record<string, string> = {},
) {
  const port = await freePort();
  const host = `localhost:${port}`;
  const folder = join(dir, `${name}-${port}`);
  const settings = {
    HOSTNAME: host,
    LISTEN_ADDR: `127.0.0.1:${port}`,
    DB_PATH: join(folder, "data.db"),
    ...(await databaseSetting("", join(folder, "data.db"))),
    DEV: "true",
    OUTBOUND: "loopback",
    PLC_URL: network.plc,
    JETSTREAM_ENDPOINT: network.jetstream,
    HANDLE_RESOLVER_URL: network.pds,
    ...extra,
  };
  const prefixed = Object.entries(settings).map(([key, value]) => [PREFIXES[name] + key, value]);
  const env = {
    PATH: process.env.PATH,
    KNOT_REPO_SCAN_PATH: join(folder, "repos"),
    APPVIEW_ENDPOINT: network.appview,
    ...Object.fromEntries(prefixed),
  };
  const bin = join(import.meta.dirname, "../../bin", name);
  const child = spawn(bin, [], { env, stdio: ["ignore", "ignore", "inherit", "ipc"] });
  const exited = once(child, "exit");
  await Promise.race([
    once(child, "message"),
    exited.then(() => Promise.reject(new Error(`the ${name} did not start`))),
  ]);
  const stop = async () => void (child.kill(), await exited);
  return {
    host,
    pid: child.pid,
    url: `http://${host}`,
    command: async (...args: string[]) => (await promisify(execFile)(bin, args, { env })).stdout,
    stop,
    [Symbol.asyncDispose]: stop,
  };
}
