import { existsSync } from "node:fs";
import { glob } from "node:fs/promises";
import { join } from "node:path";
import { refuseTangledDatabase } from "@skein/runtime/database/import-paths";
import { tableNames } from "@skein/runtime/database/dump";
import { locationOf, withoutPassword } from "@skein/runtime/database/dialects";
import { connectDatabase } from "@skein/runtime/database/open";
import { UserError } from "@skein/runtime/errors";
import type { KnotConfig } from "../config.ts";
import { LfsBucket } from "../lfs/bucket.ts";

/** A new database would hide the repositories, and have the bucket's objects removed as unused. */
export async function refuseWrongDatabase(config: KnotConfig): Promise<void> {
  await refuseTangledDatabase("knot", config.dbPath);
  if (await hasTables(config)) return;
  const found = await olderData(config);
  if (!found) return;
  const database = config.dbUrl ? withoutPassword(config.dbUrl) : config.dbPath;
  throw new UserError(
    `the database ${database} is empty, but ${found} exists; name the database that knows it, restore a backup, or move it away to start afresh`,
  );
}

async function hasTables(config: KnotConfig): Promise<boolean> {
  if (!config.dbUrl && !existsSync(config.dbPath)) return false;
  await using db = await connectDatabase<unknown>(locationOf(config));
  return (await tableNames(db)).length > 0;
}

async function olderData({ scanPath, s3 }: KnotConfig): Promise<string | undefined> {
  for await (const folder of glob("did:*/*", { cwd: scanPath })) return join(scanPath, folder);
  return (await (await LfsBucket.open(s3))?.isEmpty()) === false ? `${s3?.url}/lfs` : undefined;
}
