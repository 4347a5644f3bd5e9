import { REPO_COLLECTION, repoUri } from "@skein/atproto/names";
import { OldDatabase } from "@skein/forge/import-tangled/old-database";
import { ImportPlan } from "@skein/forge/import-tangled/run";
import { importPaths } from "@skein/runtime/database/import-paths";
import { CLOCK_SKEW_MS, timeOfCursor } from "@skein/runtime/events/frame";
import { z } from "zod";
import { readSpindleConfig } from "../config.ts";
import { createSpindleContext, type SpindleContext } from "../context.ts";
import type { SpindleTables } from "../database.ts";
import { slugOf } from "../secrets/openbao.ts";
import { SqliteSecrets } from "../secrets/sqlite.ts";

/** The baseline has `name`, and the later dialect `rkey` and `repoDid`. */
const repoSchema = z.object({
  owner: z.string(),
  name: z.string().optional(),
  rkey: z.string().optional(),
  repoDid: z.string().nullish(),
});
const cursorSchema = z.object({
  knot: z.string().catch(""),
  cursor: z.coerce
    .bigint()
    .positive()
    .lt(2n ** 63n)
    .optional()
    .catch(undefined),
});
const secretSchema = z.object({
  repo: z.string(),
  key: z.string(),
  value: z.string(),
  createdAt: z.string(),
  createdBy: z.string(),
});

/** Takes over a stopped Tangled spindle, with the same settings. Returns the exit code. */
export async function importTangled(isDryRun: boolean): Promise<number> {
  process.umask(0o077);
  const config = readSpindleConfig(process.env);
  await using cleanup = new AsyncDisposableStack();
  const kind = { service: "spindle", mark: "spindle_members" };
  const old = await OldDatabase.open(importPaths(config.dbPath).tangled, kind, cleanup);
  const plan = cleanup.use(new ImportPlan<SpindleContext, SpindleTables>(config));

  for (const subject of await old.members())
    plan.add(`member ${subject}`, ({ members }, tx) => members.update(tx, { op: "add", subject }));

  const cursors = await old.rows("cursors", cursorSchema);
  const secrets = new Set(await old.rows("secrets", secretSchema));
  for (const { owner: ownerDid, repoDid, ...row } of await old.rows("repos", repoSchema)) {
    const oldName = row.name ?? row.rkey;
    const label = repoDid || `${ownerDid}/${oldName}`;
    const records = await plan.records(ownerDid, REPO_COLLECTION);
    const record = records?.find(({ rkey, value }) =>
      repoDid ? value.repoDid === repoDid : value.name === oldName || rkey === row.rkey,
    );
    if (record?.value.spindle?.toLowerCase() !== config.hostname) {
      if (records) plan.note(`${label} is left out: no record of it names this spindle`);
      continue;
    }
    const { name, knot } = record.value;
    const id = { ownerDid, rkey: record.rkey };
    const since = sinceOf(cursors.find((each) => each.knot === knot)?.cursor);
    plan.add(`repository ${label}`, async (_context, tx) => {
      await tx
        .insertInto("repos")
        .values({ ...id, name, knot: knot.toLowerCase(), since })
        .onConflict((conflict) => conflict.doNothing())
        .execute();
      if (config.openBao)
        await tx
          .insertInto("secretFolders")
          .values({ repo: repoUri(id), folder: slugOf(label) })
          .onConflict((conflict) => conflict.doNothing())
          .execute();
    });
    for (const each of config.openBao ? [] : secrets) {
      const { repo, ...secret } = each;
      if (repo !== label && repo !== `${ownerDid}/${oldName}`) continue;
      secrets.delete(each);
      plan.add(`secret ${secret.key} of ${label}`, async (_context, tx) =>
        (await SqliteSecrets.open(tx, config.secretsKeyPath)).put(id, secret),
      );
    }
  }
  for (const { repo, key } of secrets) plan.note(`the secret ${key} of ${repo} is left out`);
  return await plan.run(isDryRun, (dbPath) => createSpindleContext({ ...config, dbPath }, cleanup));
}

/** Following starts where Tangled stopped, so that no push is missed or run twice. */
function sinceOf(cursor: bigint | undefined): string {
  const stoppedAt = Math.min(cursor ? timeOfCursor(cursor).getTime() : Infinity, Date.now());
  return new Date(stoppedAt + CLOCK_SKEW_MS).toISOString();
}
