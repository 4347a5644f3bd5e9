import { createReadStream, existsSync } from "node:fs";
import { readdir } from "node:fs/promises";
import { join } from "node:path";
import { errorCode, UserError } from "@skein/runtime/errors";
import { copyIfPresent, requireEmptyBucket } from "@skein/runtime/operating/backup";
import { FileStorage } from "@skein/runtime/storage/files";
import type { Storage } from "@skein/runtime/storage/storage";
import type { Kysely } from "kysely";
import type { SpindleConfig } from "../config.ts";
import type { SpindleTables } from "../database.ts";
import { openStorage } from "../storage.ts";

/** Caches are left out: the next run makes them again. */
const KEPT = ["logs/", "artifacts/", "checkpoints/"];

function keyFiles(config: SpindleConfig): Record<string, string> {
  return { "signing.key": config.signingKeyPath, "secrets.key": config.secretsKeyPath };
}

export async function backUpSpindleFiles(config: SpindleConfig, dir: string): Promise<void> {
  const needed = [config.signingKeyPath, ...(config.openBao ? [] : [config.secretsKeyPath])];
  const absent = needed.find((path) => !existsSync(path));
  if (absent)
    throw new UserError(`there is no key at ${absent}; are these the spindle's settings?`);
  for (const [name, path] of Object.entries(keyFiles(config)))
    await copyIfPresent(path, join(dir, name));
  const copy = await FileStorage.open(join(dir, "storage"));
  // A log is stored before its spool is removed, so in this order none is missed.
  for (const name of (await readdir(config.logDir)).filter((each) => /^\w+\.log$/.test(each))) {
    await copy
      .put(`logs/${name}`, createReadStream(join(config.logDir, name)))
      .catch((error: unknown) => {
        if (errorCode(error) !== "ENOENT") throw error;
      });
  }
  await copyObjects(await openStorage(config), copy);
}

export async function restoreSpindleFiles(
  config: SpindleConfig,
  tx: Kysely<SpindleTables>,
  dir: string,
): Promise<void> {
  if (config.s3) await requireEmptyBucket(config.s3, KEPT);
  for (const [name, path] of Object.entries(keyFiles(config)))
    await copyIfPresent(join(dir, name), path);
  await copyObjects(await FileStorage.open(join(dir, "storage")), await openStorage(config));
  await tx.deleteFrom("caches").execute();
}

async function copyObjects(from: Storage, to: Storage): Promise<void> {
  for (const prefix of KEPT) {
    for await (const { key } of from.list(prefix)) {
      // It may have expired since it was listed.
      const bytes = await from.get(key);
      if (bytes) await to.put(key, bytes);
    }
  }
}
