import { RepoDids } from "@skein/forge/repo-dids/resolver";
import { Members } from "@skein/forge/access/members";
import { RecordSync } from "@skein/atproto/records/sync";
import { createServiceContext, type ServiceContext } from "@skein/atproto/service-context";
import type { Wakeup } from "@skein/runtime/async/wakeup";
import { EventLog } from "@skein/runtime/events/log";
import type { Storage } from "@skein/runtime/storage/storage";
import { Readers } from "./access/readers.ts";
import { ServiceKey } from "./access/service-key.ts";
import type { SpindleConfig } from "./config.ts";
import { spindleMigrations, type SpindleTables } from "./database.ts";
import { DockerEngine } from "@skein/runner/engines/docker/engine";
import type { Engine } from "@skein/runner/engines/engine";
import { HostEngine } from "@skein/runner/engines/host";
import { LogRelay } from "./logs/relay.ts";
import { LogStore } from "./logs/store.ts";
import { OpenBaoSecrets } from "./secrets/openbao.ts";
import { SqliteSecrets } from "./secrets/sqlite.ts";
import type { SecretStore } from "./secrets/store.ts";
import { openStorage } from "./storage.ts";
import { type Leases, NO_LEASES } from "./workers/leases.ts";

export interface SpindleContext extends ServiceContext<SpindleTables, SpindleConfig> {
  events: EventLog<SpindleTables>;
  records: RecordSync<SpindleTables>;
  dids: RepoDids<SpindleTables>;
  members: Members<SpindleTables>;
  engine: Engine;
  /** Holds finished logs, artifacts, caches and checkpoints. */
  storage: Storage;
  logs: LogStore;
  secrets: SecretStore;
  key: ServiceKey;
  readers: Readers;
  leases: Leases;
  /** Notified when a job is queued or cancelled, or a slot comes free. */
  queueChanged: Wakeup;
}

export async function createSpindleContext(
  config: SpindleConfig,
  cleanup: AsyncDisposableStack,
): Promise<SpindleContext> {
  const base = await createServiceContext<SpindleTables, SpindleConfig>(
    "spindle",
    config,
    spindleMigrations,
    cleanup,
  );
  const key = await ServiceKey.open(config.hostname, config.signingKeyPath);
  const storage = await openStorage(config);
  const leases = await openLeases(base, cleanup);
  const logsChanged = base.peers.wakeup("logs");
  const relay = config.dbUrl ? new LogRelay(base.db, logsChanged) : undefined;
  return {
    ...base,
    storage,
    key,
    leases,
    readers: new Readers(base, key),
    events: new EventLog(base.db, base.peers.wakeup("events")),
    records: new RecordSync(base),
    dids: new RepoDids(base),
    members: new Members(config),
    engine: config.engine === "host" ? new HostEngine(config) : new DockerEngine(config),
    logs: await LogStore.open(config, storage, logsChanged, relay),
    secrets: config.openBao
      ? new OpenBaoSecrets(base.db, config.openBao)
      : await SqliteSecrets.open(base.db, config.secretsKeyPath),
    queueChanged: base.peers.wakeup("queue"),
  };
}

/** pg-boss is loaded only where it is used. */
async function openLeases(
  { config, log, background }: ServiceContext<SpindleTables, SpindleConfig>,
  cleanup: AsyncDisposableStack,
): Promise<Leases> {
  if (!config.dbUrl) return NO_LEASES;
  const { BossLeases } = await import("./workers/boss.ts");
  const leases = cleanup.use(await BossLeases.open(config.dbUrl, config.leaseMs, log));
  // Jobs give their leases back as they stop, so they must stop first.
  cleanup.use(background);
  return leases;
}
