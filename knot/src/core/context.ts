import type { ImportTables as TangledImportTables } from "@skein/forge/import-tangled/tables";
import { RecordSync } from "@skein/atproto/records/sync";
import { createServiceContext } from "@skein/atproto/service-context";
import { Members } from "@skein/forge/access/members";
import { InFlight } from "@skein/runtime/async/in-flight";
import { KeyedLock } from "@skein/runtime/async/keyed-lock";
import { Wakeup } from "@skein/runtime/async/wakeup";
import type { Migrations } from "@skein/runtime/database/migrate";
import { EventLog } from "@skein/runtime/events/log";
import type { KeyTables } from "../access/keys.ts";
import type { KnotConfig } from "../config.ts";
import type { PushContext } from "../push/context.ts";
import { RefStamps } from "../repos/ref-stamps.ts";
import type { KnotCommand } from "./command.ts";
import type { CoreTables } from "./tables.ts";

/** Every feature is given this. A feature names its own tables, and adds its own state. */
export interface CoreContext<Tables = unknown> extends PushContext<
  KeyTables & TangledImportTables & Tables
> {
  /** Wakes the loop that moves folders to the names in their records. */
  namesChanged: Wakeup;
  /** The composition fills this list, in the order of the features. */
  sshCommands: KnotCommand[];
}

/** `migrations` must make the core's tables as well as `Tables`. */
export async function createCoreContext<Tables>(
  config: KnotConfig,
  migrations: Migrations,
  cleanup: AsyncDisposableStack,
): Promise<CoreContext<Tables>> {
  const base = await createServiceContext<CoreTables & Tables, KnotConfig>(
    "knot",
    config,
    migrations,
    cleanup,
  );
  return {
    ...base,
    events: new EventLog(base.db),
    records: new RecordSync(base),
    members: new Members(config),
    repoLocks: new KeyedLock(),
    refStamps: new RefStamps(),
    pushes: new InFlight(),
    namesChanged: new Wakeup(),
    repoExtensions: [],
    pushExtensions: [],
    sshCommands: [],
  };
}
