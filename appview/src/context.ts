import { RecordSync } from "@skein/atproto/records/sync";
import { createServiceContext } from "@skein/atproto/service-context";
import { RepoDids } from "@skein/forge/repo-dids/resolver";
import { type StateOf, withState } from "@skein/runtime/features";
import { LRUCache } from "lru-cache";
import { createOauthClient } from "./auth/oauth-client.ts";
import type { AppviewConfig } from "./config.ts";
import { appviewMigrations, type AppviewTables } from "./database.ts";
import type { FeatureBehaviour } from "./feature.ts";
import { FEATURES } from "./features.ts";
import { Highlighter } from "./highlight/highlighter.ts";
import { LargeCounts } from "./records/counts.ts";
import type { CoreContext, CoreTables } from "./repos/context.ts";
import { Flashes } from "./web/flashes.ts";
import { RateLimit } from "./web/rate-limit.ts";

export type AppviewContext = CoreContext<AppviewTables> & StateOf<typeof FEATURES>;

/** This fails to compile if a feature asks for a table or a field that no other supplies. */
export const features: readonly FeatureBehaviour<AppviewContext, AppviewTables>[] = FEATURES;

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
  const core = {
    ...base,
    records: new RecordSync(base),
    dids: new RepoDids<CoreTables>(base),
    missingRepos: new LRUCache<string, true>({ max: 10_000, ttl: 30_000 }),
    largeCounts: new LargeCounts(),
    highlighter: new Highlighter(),
    oauth: await createOauthClient(base),
    readTokens: new LRUCache<string, string>({ max: 10_000, ttl: 30_000 }),
    flashes: new Flashes(base.peers.notes),
    writeLimits: new RateLimit(base.peers.notes, "writes", config.writesPerMinute),
    reposChanged: base.peers.wakeup("repos"),
    extensions: FEATURES,
  };
  return withState(core, FEATURES, cleanup);
}
