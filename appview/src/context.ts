import { RecordSync } from "@skein/atproto/records/sync";
import { createServiceContext, type ServiceContext } from "@skein/atproto/service-context";
import { Wakeup } from "@skein/runtime/async/wakeup";
import { LRUCache } from "lru-cache";
import type { AppviewConfig } from "./config.ts";
import { appviewMigrations, type AppviewTables } from "./database.ts";

export interface AppviewContext extends ServiceContext<AppviewTables, AppviewConfig> {
  records: RecordSync<AppviewTables>;
  /** Repositories that their owner's PDS was lately asked about, in vain. */
  missingRepos: LRUCache<string, true>;
  pipelinesChanged: Wakeup;
  deliveriesChanged: Wakeup;
}

export async function createAppviewContext(
  config: AppviewConfig,
  cleanup: AsyncDisposableStack,
): Promise<AppviewContext> {
  const base = await createServiceContext<AppviewTables, AppviewConfig>(
    "appview",
    config,
    appviewMigrations,
    cleanup,
  );
  return {
    ...base,
    records: new RecordSync(base),
    missingRepos: new LRUCache({ max: 10_000, ttl: 30_000 }),
    pipelinesChanged: new Wakeup(),
    deliveriesChanged: new Wakeup(),
  };
}
