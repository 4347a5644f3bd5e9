import { createHash, randomUUID } from "node:crypto";
import { join } from "node:path";
import type { ServiceContext } from "@skein/atproto/service-context";
import { UserError } from "@skein/runtime/errors";
import { readOrCreate, readTextIfPresent } from "@skein/runtime/files";
import type { SpindleConfig } from "../config.ts";

type Worker = Pick<ServiceContext<unknown, SpindleConfig>, "config" | "peers"> & {
  key: { didDocument(): object };
};

/** A worker with other keys or other storage would fail some runs and lose others' logs. */
export async function requireAgreement({ config, peers, key }: Worker): Promise<void> {
  if (!config.dbUrl) return;
  const facts = [
    key.didDocument(),
    config.openBao
      ? config.openBao.mount
      : (await readTextIfPresent(config.secretsKeyPath))?.trim(),
    config.engine,
    // A shared folder may have another path on each machine, and a bucket another host.
    config.s3
      ? new URL(config.s3.url).pathname.replace(/\/$/, "")
      : await readOrCreate(join(config.storageDir, ".identity"), randomUUID),
  ];
  const digest = createHash("sha256").update(JSON.stringify(facts)).digest("hex").slice(0, 32);
  if (!(await peers.agreeOn(digest)))
    throw new UserError(
      "another spindle runs on this database with other settings. All must have the same host name, engine kind and storage, and copies of the same signing.key and secrets.key",
    );
}
