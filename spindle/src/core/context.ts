import { RecordSync } from "@skein/atproto/records/sync";
import { createServiceContext } from "@skein/atproto/service-context";
import { Members } from "@skein/forge/access/members";
import { RepoDids } from "@skein/forge/repo-dids/resolver";
import { DockerExecutor } from "@skein/runner/executors/docker/executor";
import { HostExecutor } from "@skein/runner/executors/host";
import type { Wakeup } from "@skein/runtime/async/wakeup";
import type { Migrations } from "@skein/runtime/database/migrate";
import { EventLog } from "@skein/runtime/events/log";
import type { Storage } from "@skein/runtime/storage/storage";
import { wentPrivate } from "../access/private-repos.ts";
import { Readers } from "../access/readers.ts";
import { ServiceKey } from "../access/service-key.ts";
import type { SpindleConfig } from "../config.ts";
import type { QueueContext } from "../queue/context.ts";
import { openStorage } from "../storage.ts";
import { openLeases } from "../workers/open-leases.ts";
import type { CoreTables } from "./tables.ts";

/** Every feature may use this. `Tables` are those that a feature needs besides the core's. */
export interface CoreContext<Tables = unknown> extends QueueContext<CoreTables & Tables> {
  /** It holds finished logs, artifacts, caches and checkpoints. */
  storage: Storage;
  /** It is notified when a repository is attached or detached, or the members change. */
  reposChanged: Wakeup;
}

export async function createCoreContext<Tables>(
  config: SpindleConfig,
  migrations: Migrations,
  cleanup: AsyncDisposableStack,
): Promise<CoreContext<Tables>> {
  const base = await createServiceContext<CoreTables & Tables, SpindleConfig>(
    "spindle",
    config,
    migrations,
    cleanup,
  );
  const key = await ServiceKey.open(config.hostname, config.signingKeyPath);
  return {
    ...base,
    key,
    storage: await openStorage(config),
    leases: await openLeases(base, cleanup),
    readers: new Readers(base, key, (repo) => wentPrivate(base.db, repo)),
    events: new EventLog(base.db, base.peers.wakeup("events")),
    records: new RecordSync(base),
    dids: new RepoDids(base),
    members: new Members(config),
    engine: config.engine === "host" ? new HostExecutor(config) : new DockerExecutor(config),
    jobChanged: base.peers.wakeup("logs"),
    queueChanged: base.peers.wakeup("queue"),
    reposChanged: base.peers.wakeup("repos"),
  };
}
