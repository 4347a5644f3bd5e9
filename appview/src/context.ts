import type { NodeOAuthClient } from "@atproto/oauth-client-node";
import { RecordSync } from "@skein/atproto/records/sync";
import { createServiceContext, type ServiceContext } from "@skein/atproto/service-context";
import { Wakeup } from "@skein/runtime/async/wakeup";
import { LRUCache } from "lru-cache";
import { createOauthClient } from "./auth/oauth-client.ts";
import { Highlighter } from "./code/highlight/highlighter.ts";
import { RateLimit } from "./web/rate-limit.ts";
import type { Flash } from "./web/visit.tsx";
import type { AppviewConfig } from "./config.ts";
import { appviewMigrations, type AppviewTables } from "./database.ts";

export interface AppviewContext extends ServiceContext<AppviewTables, AppviewConfig> {
  records: RecordSync<AppviewTables>;
  /** Repositories that their owner's PDS was lately asked about, in vain. */
  missingRepos: LRUCache<string, true>;
  highlighter: Highlighter;
  oauth: NodeOAuthClient;
  /** Service-auth tokens for reads, by viewer, host and method. */
  readTokens: LRUCache<string, string>;
  /** By sign-in. */
  flashes: LRUCache<string, Flash>;
  writeLimits: RateLimit;
  reposChanged: Wakeup;
  outboxChanged: Wakeup;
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
    highlighter: new Highlighter(),
    oauth: await createOauthClient(base),
    readTokens: new LRUCache({ max: 10_000, ttl: 30_000 }),
    flashes: new LRUCache({
      maxSize: 32 * 1024 * 1024,
      sizeCalculation: (flash) => JSON.stringify(flash).length,
      ttl: 60_000,
    }),
    writeLimits: new RateLimit(config.writesPerMinute),
    reposChanged: new Wakeup(),
    outboxChanged: new Wakeup(),
    pipelinesChanged: new Wakeup(),
    deliveriesChanged: new Wakeup(),
  };
}
