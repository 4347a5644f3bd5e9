import { LargeCounts } from "./repos/counts.ts";
import { RepoDids } from "@skein/forge/repo-dids/resolver";
import type { NodeOAuthClient } from "@atproto/oauth-client-node";
import { RecordSync } from "@skein/atproto/records/sync";
import { createServiceContext, type ServiceContext } from "@skein/atproto/service-context";
import type { Wakeup } from "@skein/runtime/async/wakeup";
import { LRUCache } from "lru-cache";
import { createOauthClient } from "./auth/oauth-client.ts";
import { Highlighter } from "./code/highlight/highlighter.ts";
import { RateLimit } from "./web/rate-limit.ts";
import { Flashes } from "./web/flashes.ts";
import type { AppviewConfig } from "./config.ts";
import { appviewMigrations, type AppviewTables } from "./database.ts";

export interface AppviewContext extends ServiceContext<AppviewTables, AppviewConfig> {
  records: RecordSync<AppviewTables>;
  dids: RepoDids<AppviewTables>;
  /** Repositories that their owner's PDS was lately asked about, in vain. */
  missingRepos: LRUCache<string, true>;
  largeCounts: LargeCounts;
  highlighter: Highlighter;
  oauth: NodeOAuthClient;
  /** Service-auth tokens for reads, by viewer, host and method. */
  readTokens: LRUCache<string, string>;
  flashes: Flashes;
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
    dids: new RepoDids(base),
    missingRepos: new LRUCache({ max: 10_000, ttl: 30_000 }),
    largeCounts: new LargeCounts(),
    highlighter: new Highlighter(),
    oauth: await createOauthClient(base),
    readTokens: new LRUCache({ max: 10_000, ttl: 30_000 }),
    flashes: new Flashes(base.peers.notes),
    writeLimits: new RateLimit(base.peers.notes, "writes", config.writesPerMinute),
    reposChanged: base.peers.wakeup("repos"),
    outboxChanged: base.peers.wakeup("outbox"),
    pipelinesChanged: base.peers.wakeup("pipelines"),
    deliveriesChanged: base.peers.wakeup("deliveries"),
  };
}
