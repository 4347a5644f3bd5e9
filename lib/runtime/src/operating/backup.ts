import { execFile } from "node:child_process";
import { existsSync, readdirSync, statSync } from "node:fs";
import { cp, mkdir } from "node:fs/promises";
import { join } from "node:path";
import { promisify } from "node:util";
import { z } from "zod";
import { dumpDatabase, loadDatabase, tableNames } from "../database/dump.ts";
import { locationOf } from "../database/dialects.ts";
import { connectDatabase } from "../database/open.ts";
import { UserError } from "../errors.ts";
import { readTextIfPresent, writeFileAtomically } from "../files.ts";
import { openBucket, type S3Config } from "../storage/settings.ts";
import { VERSION } from "../version.ts";
import type { ServiceDefinition } from "./service-definition.ts";

const MANIFEST = "backup.json";

const manifestSchema = z.object({
  format: z.literal(1),
  service: z.string(),
  version: z.string(),
  createdAt: z.string(),
  migrations: z.array(z.string()),
  tables: z.array(z.object({ name: z.string().regex(/^\w+$/), rows: z.int() })),
});

/**
 * Copies the database as of one moment, then the files. The manifest comes last, and marks a whole
 * backup.
 */
export async function backUp(service: ServiceDefinition, dir: string): Promise<string> {
  const config = service.readConfig(process.env);
  if (!config.dbUrl && !existsSync(config.dbPath))
    throw new UserError(
      `there is no database at ${config.dbPath}; are these the ${service.name}'s settings?`,
    );
  requireEmpty(dir, "a backup needs a new or empty folder");
  await mkdir(dir, { recursive: true });
  await using db = await connectDatabase<unknown>(locationOf(config));
  if ((await tableNames(db)).length === 0)
    throw new UserError(`the database is empty; are these the ${service.name}'s settings?`);
  const createdAt = new Date().toISOString();
  const snapshot = db.transaction().setAccessMode("read only");
  const { dump, copyFiles } = await snapshot.execute(async (tx) => ({
    dump: await dumpDatabase(tx, join(dir, "database")),
    copyFiles: await service.planBackup(config, tx),
  }));
  await copyFiles(db, dir);
  await flush(dir);
  const manifest = { format: 1, service: service.name, version: VERSION, createdAt, ...dump };
  await writeFileAtomically(join(dir, MANIFEST), `${JSON.stringify(manifest, null, 2)}\n`);
  return `Backed up the ${service.name} as of ${createdAt} in ${dir}. It holds secrets, so keep it private.`;
}

/**
 * A restore never overwrites anything. The database commits last, so a restore that fails leaves
 * none.
 */
export async function restore(service: ServiceDefinition, dir: string): Promise<string> {
  const config = service.readConfig(process.env);
  const manifest = await readManifest(service, dir);
  for (const path of service.dataPaths(config))
    requireEmpty(path, "a restore overwrites nothing, so move it away or change the settings");
  await using db = await connectDatabase<unknown>(locationOf(config));
  if ((await tableNames(db)).length > 0)
    throw new UserError(
      `the ${service.name}'s database is not empty; a restore overwrites nothing, so name a new one`,
    );
  await db.transaction().execute(async (tx) => {
    await loadDatabase(tx, join(dir, "database"), manifest, service.migrations);
    await service.restoreFiles(config, tx, dir);
    for (const path of service.dataPaths(config).filter(existsSync)) await flush(path);
  });
  return `Restored the ${service.name} as of ${manifest.createdAt}. Start it, and run \`${service.name} doctor\`.`;
}

/** Copies a file or a folder, with its modes. Returns whether there was one. */
export async function copyIfPresent(from: string, to: string): Promise<boolean> {
  if (!existsSync(from)) return false;
  await cp(from, to, { recursive: true, verbatimSymlinks: true, preserveTimestamps: true });
  return true;
}

export async function requireEmptyBucket(config: S3Config, prefixes: string[]): Promise<void> {
  const bucket = await openBucket(config);
  for (const prefix of prefixes)
    for await (const { key } of bucket.list(prefix))
      throw new UserError(
        `${config.url} already holds ${key}; a restore overwrites nothing, so name another bucket or folder`,
      );
}

async function readManifest(
  service: ServiceDefinition,
  dir: string,
): Promise<z.output<typeof manifestSchema>> {
  const text = await readTextIfPresent(join(dir, MANIFEST));
  if (text === undefined)
    throw new UserError(`${dir} is not a whole backup: it has no ${MANIFEST}`);
  let manifest;
  try {
    manifest = manifestSchema.parse(JSON.parse(text));
  } catch {
    throw new UserError(`${join(dir, MANIFEST)} is damaged, or from a newer Skein`);
  }
  if (manifest.service !== service.name)
    throw new UserError(`${dir} is a backup of a ${manifest.service}`);
  if (manifest.migrations.some((name) => !Object.hasOwn(service.migrations, name)))
    throw new UserError(`${dir} was made by a newer Skein (${manifest.version})`);
  return manifest;
}

function requireEmpty(path: string, advice: string): void {
  const stats = statSync(path, { throwIfNoEntry: false });
  const isEmpty =
    !stats || (stats.isDirectory() && readdirSync(path).every((name) => name === "lost+found"));
  if (!isEmpty) throw new UserError(`${path} is not empty; ${advice}`);
}

/** One call for the whole file system, in place of one for each of many files. */
async function flush(path: string): Promise<void> {
  await promisify(execFile)("sync", ["-f", "--", path]);
}
