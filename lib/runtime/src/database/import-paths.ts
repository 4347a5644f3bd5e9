import { existsSync } from "node:fs";
import { open } from "node:fs/promises";
import { resolve } from "node:path";
import { UserError } from "../errors.ts";

const SUFFIX = ".skein";
const SCHEMA_BYTES = 128 * 1024;
const TANGLEDS_TABLE = "CREATE TABLE _jetstream";

/** After an import the setting still names Tangled's file, and Skein's own is beside it. */
export function ownDatabasePath(setting: string): string {
  const path = resolve(setting);
  return existsSync(path + SUFFIX) ? path + SUFFIX : path;
}

/** The two files of an import, from what `ownDatabasePath` gave. */
export function importPaths(dbPath: string): { tangled: string; own: string } {
  const tangled = dbPath.endsWith(SUFFIX) ? dbPath.slice(0, -SUFFIX.length) : dbPath;
  return { tangled, own: tangled + SUFFIX };
}

/** Reads the bytes, because SQLite would write to the file as it closed it. */
export async function refuseTangledDatabase(service: string, dbPath: string): Promise<void> {
  for (const path of [dbPath, `${dbPath}-wal`]) {
    await using file = await open(path).catch(() => undefined);
    const start = await file?.read(Buffer.alloc(SCHEMA_BYTES)).catch(() => undefined);
    // Anyone's record could hold the first text, and only Skein's schema has the second.
    if (start?.buffer.includes("record_versions")) return;
    if (service !== "appview" && start?.buffer.includes(TANGLEDS_TABLE))
      throw new UserError(
        `${dbPath} is Tangled's database; run \`${service} import-tangled\` first`,
      );
  }
}
