import { spawn } from "node:child_process";
import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { mkdir, mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createRepo, type NewRepo } from "@skein/forge/repos/create";
import { pipelineUri, repoUri } from "@skein/atproto/names";
import { Layout } from "@skein/devnet/up/layout";
import { connectDatabase } from "@skein/runtime/database/open";
import { Forge, TestRepo } from "./forge.ts";
import { databaseSetting, testDatabase } from "./postgres.ts";
import { freePort } from "./servers.ts";
import { SKEIN } from "./up.ts";

export { freePort };

/** Starts a program, and waits until it prints `ready`. */
export async function startProgram(argv: string[], env: object, ready: string) {
  const child = spawn(argv[0]!, argv.slice(1), {
    env: { PATH: `${process.env.PATH}:/usr/sbin`, ...env },
  });
  const exited = once(child, "exit");
  let output = "";
  await new Promise((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr])
      stream.on("data", (text) => (output += text).includes(ready) && resolve(true));
    child.once("close", () => reject(new Error(output)));
  });
  return {
    pid: child.pid!,
    async [Symbol.asyncDispose]() {
      child.kill();
      await exited;
    },
  };
}

/** The host of the local network's stand-in for Nixery. */
export function registryOf({ dir, network }: Forge) {
  return new Layout(dir, Number(new URL(network.appview).port)).host("registry");
}

/** A second spindle on a network, with settings of its own. `forge` is the network as its users see it. */
export async function startSpindle(shared: Forge, settings: object = {}) {
  const { network } = shared;
  const stack = new AsyncDisposableStack();
  const dir = await mkdtemp(join(tmpdir(), "skein-spindle-"));
  stack.defer(() => rm(dir, { recursive: true, force: true }));
  const port = await freePort();
  const env = {
    SPINDLE_SERVER_HOSTNAME: `localhost:${port}`,
    SPINDLE_SERVER_LISTEN_ADDR: `127.0.0.1:${port}`,
    SPINDLE_SERVER_OWNER: shared.owner.did,
    SPINDLE_SERVER_DB_PATH: join(dir, "spindle.db"),
    SPINDLE_SERVER_LOG_DIR: join(dir, "logs"),
    SPINDLE_SERVER_DEV: "true",
    SPINDLE_SERVER_OUTBOUND: "loopback",
    SPINDLE_SERVER_PLC_URL: network.plc,
    SPINDLE_SERVER_JETSTREAM_ENDPOINT: network.jetstream,
    SPINDLE_SERVER_HANDLE_RESOLVER_URL: network.pds,
    SPINDLE_PIPELINES_NIXERY: registryOf(shared),
    SPINDLE_PIPELINES_NETWORK: "none",
    DOCKER_HOST: network.dockerHost,
    ...settings,
  };
  Object.assign(env, await databaseSetting("SPINDLE_SERVER_", env.SPINDLE_SERVER_DB_PATH));
  const start = async () =>
    stack.use(await startProgram([join(SKEIN, "../spindle")], env, "listening"));
  let running = await start().catch(async (error) => {
    await stack.disposeAsync();
    throw error;
  });
  return {
    forge: new Forge(shared.dir, { ...network, spindle: `http://localhost:${port}` }),
    pid: () => running.pid,
    storageDir: join(dir, "spindle-state/storage"),
    /** `change` is given the spindle's database while it is down. */
    async killAndRestart(change?: (db) => Promise<void>) {
      process.kill(running.pid, "SIGKILL");
      await running[Symbol.asyncDispose]();
      if (change) {
        await using db = await connectDatabase(await testDatabase(env.SPINDLE_SERVER_DB_PATH));
        await change(db);
      }
      running = await start();
    },
    [Symbol.asyncDispose]: () => stack.disposeAsync(),
  };
}

/** An empty repository that names the forge's spindle, and clients that call as its owner. */
export async function newCiRepo(forge: Forge, options: Partial<NewRepo> = {}) {
  const { appview, knot, spindle } = forge.network;
  const name = `ci-${randomBytes(4).toString("hex")}`;
  const session = await forge.signIn();
  const id = await createRepo(session, {
    name,
    knotUrl: knot,
    spindle: new URL(spindle).host,
    ...options,
  });
  const repo = new TestRepo(forge, name);
  await mkdir(repo.folder, { recursive: true });
  await repo.git("init", "--initial-branch=main");
  await repo.git("remote", "add", "origin", repo.remote);
  return Object.assign(repo, {
    id,
    session,
    uri: repoUri(id),
    spindle: session.service("spindle", spindle),
    knot: session.service("knot", knot),
    pipelineUri: (rkey: string) => pipelineUri({ knot: new URL(knot).host, rkey }),
    addHook: (url: string, events?: string[]) =>
      session
        .service("appview", appview)
        .procedure("dev.skein.webhook.create", { repo: repoUri(id), url, events }),
  });
}
