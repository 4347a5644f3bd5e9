// Opens a data folder that some release wrote, with no network, and asks it what it holds.
import { hash } from "node:crypto";
import { join } from "node:path";
import { connectDatabase } from "@skein/runtime/database/open";
import { SqliteSecrets } from "@skein/spindle/secrets/sqlite";
import { freePort, startProgram } from "./spindle.ts";
import { SKEIN } from "./up.ts";

export const PREFIXES = { knot: "KNOT_SERVER_", spindle: "SPINDLE_SERVER_", appview: "APPVIEW_" };

export type ServiceName = keyof typeof PREFIXES;

export interface StoredData {
  hosts: Record<ServiceName, string>;
  repo: { ownerDid: string; rkey: string; name: string };
  /** Paths to fetch from each service. */
  questions: Record<ServiceName, string[]>;
}

export async function readStoredData(dir: string, { hosts, repo, questions }: StoredData) {
  const nowhere = `127.0.0.1:${await freePort()}`;
  const own = {
    knot: {
      KNOT_SERVER_STATE_DIR: join(dir, "knot/state"),
      KNOT_REPO_SCAN_PATH: join(dir, "knot/repos"),
    },
    // Nothing may expire, however old the folder has become.
    spindle: {
      SPINDLE_SERVER_LOG_DIR: join(dir, "spindle/logs"),
      SPINDLE_SERVER_ENGINE: "host",
      SPINDLE_SERVER_LOG_RETENTION: "20000d",
    },
    appview: {},
  };
  const answers = {};
  for (const [name, prefix] of Object.entries(PREFIXES)) {
    const address = `127.0.0.1:${await freePort()}`;
    const settings = {
      HOSTNAME: hosts[name],
      OWNER: repo.ownerDid,
      LISTEN_ADDR: address,
      DB_PATH: join(dir, name, `${name}.db`),
      DEV: "true",
      // Keeps it from the ports that the folder names, which are now someone else's.
      OUTBOUND: "127.0.0.2/32",
      PLC_URL: `http://${nowhere}`,
      HANDLE_RESOLVER_URL: `http://${nowhere}`,
      JETSTREAM_ENDPOINT: `ws://${nowhere}`,
    };
    const env = Object.fromEntries(
      Object.entries(settings).map(([key, value]) => [prefix + key, value]),
    );
    await using _service = await startProgram(
      [join(SKEIN, "..", name)],
      { ...env, ...own[name] },
      "listening",
    );
    for (const path of questions[name]) {
      const response = await fetch(`http://${address}${path}`);
      const body = await response.text();
      if (!response.ok) throw new Error(`${name} ${path}: ${body}`);
      answers[`${name} ${path}`] = response.headers.get("content-type")?.includes("json")
        ? JSON.parse(body)
        : body;
    }
  }

  await using spindle = await connectDatabase(join(dir, "spindle/spindle.db"));
  await using appview = await connectDatabase(join(dir, "appview/appview.db"));
  const secrets = await (
    await SqliteSecrets.open(spindle, join(dir, "spindle/spindle-state/secrets.key"))
  ).list(repo);
  const hooks = await appview.selectFrom("webhooks").select(["url", "secret"]).execute();
  return { answers, secrets: secrets.map(({ key, value }) => [key, hash("sha256", value)]), hooks };
}
