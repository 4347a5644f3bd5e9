// What `doctor` asks of a service's database and bucket.
import { randomUUID } from "node:crypto";
import { text } from "node:stream/consumers";
import { tableNames } from "../database/dump.ts";
import { type DatabaseConfig, withoutPassword } from "../database/dialects.ts";
import { connectDatabase } from "../database/open.ts";
import { openBucket, type S3Config } from "../storage/settings.ts";
import { type Check, Fault } from "./doctor.ts";

export function sqliteFiles({ dbPath, dbUrl }: DatabaseConfig): string[] {
  return dbUrl ? [] : [dbPath];
}

/** None for a service that keeps everything on its own disk. */
export function storeChecks(
  prefix: string,
  { dbUrl, s3 }: DatabaseConfig & { s3?: S3Config | undefined },
): Check[] {
  const checks: Check[] = [];
  if (dbUrl)
    checks.push([
      "database",
      () => checkDatabase(dbUrl),
      `start PostgreSQL, or correct ${prefix}DB_URL`,
    ]);
  if (s3)
    checks.push([
      "bucket",
      () => checkBucket(s3),
      `correct the ${prefix}S3_ settings, and let the key list, read, write and delete`,
    ]);
  return checks;
}

async function checkDatabase(url: string): Promise<string> {
  await using db = await connectDatabase<unknown>(url);
  if (!(await tableNames(db)).includes("migrations"))
    throw new Fault(
      `${withoutPassword(url)} is empty`,
      "start the service once, or restore a backup",
    );
  return `${withoutPassword(url)} answers`;
}

async function checkBucket(config: S3Config): Promise<string> {
  const bucket = await openBucket(config);
  const key = `doctor/${randomUUID()}`;
  await bucket.put(key, [Buffer.from(key)]);
  try {
    const bytes = await bucket.get(key);
    const listed = await Array.fromAsync(bucket.list("doctor/"), (object) => object.key);
    if (!bytes || (await text(bytes)) !== key || !listed.includes(key))
      throw new Error("an object that was just written cannot be read back");
  } finally {
    await bucket.delete(key);
  }
  return `${config.url} can be written, read and listed`;
}
