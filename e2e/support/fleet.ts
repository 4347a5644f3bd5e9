import { mkdtemp } from "node:fs/promises";
import { join } from "node:path";
import { startBalancer } from "./balancer.ts";
import { type Forge, run } from "./forge.ts";
import { freePort } from "./servers.ts";
import { startProgram } from "./spindle.ts";
import { SKEIN } from "./up.ts";

const PREFIXES = { spindle: "SPINDLE_SERVER_", appview: "APPVIEW_" };

export type Member = Awaited<ReturnType<Awaited<ReturnType<typeof startFleet>>["start"]>>;

/** Processes of one service behind one address. Each has a folder of its own, as on its own machine. */
export async function startFleet(
  { dir, network }: Forge,
  name: keyof typeof PREFIXES,
  common: object = {},
) {
  const stack = new AsyncDisposableStack();
  const front = stack.use(await startBalancer());
  const bin = join(SKEIN, "..", name);

  async function machine(settings: object = {}) {
    const folder = await mkdtemp(join(dir, `${name}-`));
    const [port, metricsPort] = [await freePort(), await freePort()];
    const own = {
      HOSTNAME: front.host,
      LISTEN_ADDR: `127.0.0.1:${port}`,
      METRICS_LISTEN_ADDR: `127.0.0.1:${metricsPort}`,
      DB_PATH: join(folder, "data.db"),
      LOG_DIR: join(folder, "logs"),
      DEV: "true",
      OUTBOUND: "loopback",
      PLC_URL: network.plc,
      JETSTREAM_ENDPOINT: network.jetstream,
      HANDLE_RESOLVER_URL: network.pds,
    };
    const prefixed = Object.entries(own).map(([key, value]) => [PREFIXES[name] + key, value]);
    const env = { ...Object.fromEntries(prefixed), ...common, ...settings };
    return {
      folder,
      port,
      metricsPort,
      env,
      command: (...args: string[]) => run(bin, args, { env }),
    };
  }

  async function start(on: Awaited<ReturnType<typeof machine>>) {
    const program = stack.use(await startProgram([bin], on.env, "listening"));
    front.ports.add(on.port);
    return {
      ...on,
      url: `http://127.0.0.1:${on.port}`,
      async leads() {
        const metrics = await (await fetch(`http://127.0.0.1:${on.metricsPort}/metrics`)).text();
        return /^skein_leader 1/m.test(metrics);
      },
      async kill(signal: NodeJS.Signals = "SIGKILL") {
        front.ports.delete(on.port);
        process.kill(program.pid, signal);
        await program[Symbol.asyncDispose]();
      },
    };
  }

  return {
    host: front.host,
    url: front.url,
    machine,
    start,
    [Symbol.asyncDispose]: () => stack.disposeAsync(),
  };
}
