import type { RecordSync } from "@skein/atproto/records/sync";
import type { ServiceContext, ServiceTables } from "@skein/atproto/service-context";
import type { AppviewConfig } from "../config.ts";
import type { Highlighter } from "../highlight/highlighter.ts";
import type { LargeCounts } from "../records/counts.ts";
import type { Flashes } from "./flashes.ts";
import type { RateLimit } from "./rate-limit.ts";

/** What every part of the appview can use. `Tables` are those that it needs beyond the common ones. */
export interface SiteContext<Tables = unknown> extends ServiceContext<
  ServiceTables & Tables,
  AppviewConfig
> {
  records: RecordSync<ServiceTables & Tables>;
  largeCounts: LargeCounts;
  highlighter: Highlighter;
  flashes: Flashes;
  writeLimits: RateLimit;
}
