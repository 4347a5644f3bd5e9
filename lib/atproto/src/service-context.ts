import { Background } from "@skein/runtime/async/background";
import { locationOf } from "@skein/runtime/database/dialects";
import { refuseTangledDatabase } from "@skein/runtime/database/import-paths";
import type { Migrations } from "@skein/runtime/database/migrate";
import { openDatabase } from "@skein/runtime/database/open";
import { cursorMigrations, type CursorTables } from "@skein/runtime/events/cursors";
import { createLogger, type Logger } from "@skein/runtime/logger";
import type { Operated } from "@skein/runtime/operating/app";
import { Metrics } from "@skein/runtime/operating/metrics";
import { Outbound } from "@skein/runtime/outbound/client";
import { alone } from "@skein/runtime/peers/alone";
import type { Peers } from "@skein/runtime/peers/peers";
import type { Kysely } from "kysely";
import { Identity } from "./identity.ts";
import type { NetworkConfig } from "./network-settings.ts";
import { recordMigrations, type RecordTables } from "./records/store.ts";
import { ServiceAuth, serviceAuthMigrations, type UsedTokenTables } from "./service-auth.ts";

/** The tables that `withCommonMigrations` gives every service. */
export type ServiceTables = CursorTables & RecordTables & UsedTokenTables;

/** These are the settings that every service has. */
export interface ServiceConfig extends NetworkConfig {
  hostname: string;
  dbPath: string;
}

/** This is what the knot, the spindle and the appview each build their own context on. */
export interface ServiceContext<Tables, Config extends ServiceConfig = ServiceConfig> {
  config: Config;
  log: Logger;
  db: Kysely<Tables>;
  outbound: Outbound;
  identity: Identity;
  auth: ServiceAuth;
  background: Background;
  peers: Peers;
  metrics: Metrics;
  lifecycle: Operated<Tables>["lifecycle"];
}

export function withCommonMigrations(migrations: Migrations): Migrations {
  return { ...cursorMigrations, ...recordMigrations, ...serviceAuthMigrations, ...migrations };
}

export async function createServiceContext<
  Tables extends ServiceTables,
  Config extends ServiceConfig,
>(
  name: string,
  config: Config,
  migrations: Migrations,
  cleanup: AsyncDisposableStack,
): Promise<ServiceContext<Tables, Config>> {
  const log = createLogger(name, config.logLevel);
  await refuseTangledDatabase(name, config.dbPath);
  const db = await openDatabase<Tables>(locationOf(config), withCommonMigrations(migrations));
  cleanup.defer(() => db.destroy());
  const outbound = cleanup.use(new Outbound(config.outbound));
  const identity = new Identity(config, outbound.fetch);
  const auth = new ServiceAuth(config.hostname, identity, db);
  const joined = config.dbUrl && cleanup.use(await joinPeers(config.dbUrl, db, log));
  const background = cleanup.use(new Background(log));
  const peers = joined || alone(background);
  const metrics = new Metrics();
  metrics.gauge("leader", "1 in the process that ingests", async () => Number(peers.isLeading));
  return {
    config,
    log,
    db,
    outbound,
    identity,
    auth,
    background,
    peers,
    metrics,
    lifecycle: { stage: "starting" },
  };
}

/** PostgreSQL's client is loaded only where it is used. */
async function joinPeers<Tables>(
  url: string,
  db: Kysely<Tables>,
  log: Logger,
): Promise<Peers & AsyncDisposable> {
  return (await import("@skein/runtime/peers/postgres")).PostgresPeers.join(url, db, log);
}
