import { Members } from "@skein/forge/access/members";
import { RecordSync } from "@skein/atproto/records/sync";
import { createServiceContext, type ServiceContext } from "@skein/atproto/service-context";
import { InFlight } from "@skein/runtime/async/in-flight";
import { KeyedLock } from "@skein/runtime/async/keyed-lock";
import { Wakeup } from "@skein/runtime/async/wakeup";
import { EventLog } from "@skein/runtime/events/log";
import type { KnotConfig } from "./config.ts";
import { knotMigrations, type KnotTables } from "./database.ts";
import { PackCache } from "./http/pack-cache.ts";
import { LfsBucket } from "./lfs/bucket.ts";
import { ReadCache } from "./reads/cache.ts";
import { Turns } from "./reads/turns.ts";
import { scratchFolder } from "./repos/scratch.ts";
import type { RunningImport } from "./forks/import-store.ts";

export interface KnotContext extends ServiceContext<KnotTables, KnotConfig> {
  events: EventLog<KnotTables>;
  records: RecordSync<KnotTables>;
  members: Members<KnotTables>;
  /** By folder. Held while refs change, so that events come in the order of the changes. */
  repoLocks: KeyedLock;
  lfsBucket: LfsBucket | undefined;
  pushes: InFlight;
  packCache: PackCache;
  readCache: ReadCache;
  readTurns: Turns;
  pullsChanged: Wakeup;
  namesChanged: Wakeup;
  /** By folder. */
  imports: Map<string, RunningImport>;
  mirrorsDue: Wakeup;
  upkeepDue: Wakeup;
}

export async function createKnotContext(
  config: KnotConfig,
  cleanup: AsyncDisposableStack,
): Promise<KnotContext> {
  const base = await createServiceContext<KnotTables, KnotConfig>(
    "knot",
    config,
    knotMigrations,
    cleanup,
  );
  return {
    ...base,
    events: new EventLog(base.db),
    records: new RecordSync(base),
    members: new Members(config),
    repoLocks: new KeyedLock(),
    lfsBucket: await LfsBucket.open(config.s3),
    pushes: new InFlight(),
    packCache: new PackCache(scratchFolder(config)),
    readCache: new ReadCache(),
    readTurns: new Turns(),
    pullsChanged: new Wakeup(),
    namesChanged: new Wakeup(),
    imports: new Map(),
    mirrorsDue: new Wakeup(),
    upkeepDue: new Wakeup(),
  };
}
