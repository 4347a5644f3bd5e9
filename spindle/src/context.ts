import { Members } from "@skein/atproto/records/members";
import { RecordSync } from "@skein/atproto/records/sync";
import { createServiceContext, type ServiceContext } from "@skein/atproto/service-context";
import { Wakeup } from "@skein/runtime/async/wakeup";
import { describeError, UserError } from "@skein/runtime/errors";
import { EventLog } from "@skein/runtime/events/log";
import { FileStorage } from "@skein/runtime/storage/files";
import type { Storage } from "@skein/runtime/storage/storage";
import { Readers } from "./access/readers.ts";
import { ServiceKey } from "./access/service-key.ts";
import type { SpindleConfig } from "./config.ts";
import { spindleMigrations, type SpindleTables } from "./database.ts";
import { DockerEngine } from "./engines/docker/engine.ts";
import type { Engine } from "./engines/engine.ts";
import { HostEngine } from "./engines/host.ts";
import { LogStore } from "./logs/store.ts";
import { OpenBaoSecrets } from "./secrets/openbao.ts";
import { SqliteSecrets } from "./secrets/sqlite.ts";
import type { SecretStore } from "./secrets/store.ts";

export interface SpindleContext extends ServiceContext<SpindleTables, SpindleConfig> {
  events: EventLog<SpindleTables>;
  records: RecordSync<SpindleTables>;
  members: Members<SpindleTables>;
  engine: Engine;
  /** Holds finished logs, artifacts, caches and checkpoints. */
  storage: Storage;
  logs: LogStore;
  secrets: SecretStore;
  key: ServiceKey;
  readers: Readers;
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
  const storage = await FileStorage.open(config.storageDir).catch((error: unknown) => {
    throw new UserError(`cannot use SPINDLE_SERVER_STORAGE_DIR: ${describeError(error)}`);
  });
  return {
    ...base,
    storage,
    key,
    readers: new Readers(base, key),
    events: new EventLog(base.db),
    records: new RecordSync(base),
    members: new Members(config),
    engine: config.engine === "host" ? new HostEngine(config) : new DockerEngine(config),
    logs: await LogStore.open(config, storage),
    secrets: config.openBao
      ? new OpenBaoSecrets(base.db, config.openBao)
      : await SqliteSecrets.open(base.db, config.secretsKeyPath),
    queueChanged: new Wakeup(),
  };
}
