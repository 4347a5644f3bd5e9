import { rm } from "node:fs/promises";
import { COLLABORATOR_UPDATE } from "@skein/forge/events/frames";
import { OldDatabase } from "@skein/forge/import-tangled/old-database";
import { importPaths } from "@skein/runtime/database/import-paths";
import { ImportPlan } from "@skein/forge/import-tangled/run";
import { isRepoName, REPO_COLLECTION, REPO_NAME_RULE } from "@skein/atproto/names";
import { parsePublicKey } from "@skein/forge/keys/public-key";
import { updateCollaborator } from "@skein/forge/access/collaborators";
import { applyChange } from "@skein/atproto/records/store";
import { z } from "zod";
import { keyIndexer } from "../access/keys.ts";
import { type KnotConfig, readKnotConfig } from "../config.ts";
import { createKnotContext, type KnotContext } from "../context.ts";
import type { KnotTables } from "../database.ts";
import { announceDid } from "../dids/assign.ts";
import { addAlias } from "../repos/aliases.ts";
import { appendRepoEvent } from "../repos/events.ts";
import { findRepo, type RepoRow, repoFolder } from "../repos/store.ts";
import { listHooks, moveFolder, originOf } from "./folders.ts";
import { listOldRepos, type OldRepo } from "./repos.ts";

type Plan = ImportPlan<KnotContext, KnotTables>;

const keySchema = z.object({ did: z.string(), key: z.string() });

/** Takes over a stopped Tangled knot, with the same settings. Returns the exit code. */
export async function importTangled(isDryRun: boolean): Promise<number> {
  process.umask(0o077);
  const config = readKnotConfig(process.env);
  await using cleanup = new AsyncDisposableStack();
  const kind = { service: "knot", mark: "public_keys" };
  const old = await OldDatabase.open(importPaths(config.dbPath).tangled, kind, cleanup);
  const plan: Plan = cleanup.use(new ImportPlan(config));

  for (const subject of await old.members())
    plan.add(`member ${subject}`, ({ members }, tx) => members.update(tx, { op: "add", subject }));
  await planKeys(plan, await old.rows("public_keys", keySchema));
  const collaborators = await old.collaborators();
  for (const repo of await listOldRepos(old, config.scanPath)) {
    const paths = [repo.repoDid, ...repo.names.map((name) => `${repo.ownerDid}/${name}`)];
    const own = collaborators.filter((each) => paths.includes(each.repo));
    await planRepo(
      plan,
      config,
      repo,
      own.map(({ subject }) => subject),
    );
  }
  return await plan.run(isDryRun, (dbPath) => createKnotContext({ ...config, dbPath }, cleanup));
}

/** Tangled's knot keeps a key after its holder has deleted it. Such a key is not taken. */
async function planKeys(plan: Plan, keys: { did: string; key: string }[]): Promise<void> {
  for (const { did, key } of keys) {
    const records = await plan.records(did, keyIndexer.collection);
    const data = parsePublicKey(key)?.data;
    const found = records?.find(({ value }) => data && parsePublicKey(value.key)?.data === data);
    if (records && !found)
      plan.note(`${did} no longer publishes the key …${data?.slice(-12) ?? ""}, so it is left out`);
    if (!found) continue;
    const { rkey, ...version } = found;
    plan.add(`key ${rkey} of ${did}`, ({ log }, tx) =>
      applyChange<KnotTables>(
        tx,
        keyIndexer,
        { did, rkey, rev: "", version, seenSince: new Date() },
        log,
      ),
    );
  }
}

async function planRepo(
  plan: Plan,
  config: KnotConfig,
  { ownerDid, names, folder, repoDid, privateKey }: OldRepo,
  collaborators: string[],
): Promise<void> {
  const all = await plan.records(ownerDid, REPO_COLLECTION);
  if (!all) return;
  const records = all
    .filter(({ value }) => value.knot.toLowerCase() === config.hostname)
    .sort((a, b) => (a.rkey < b.rkey ? -1 : 1));
  const claiming = records.filter(({ value }) => repoDid && value.repoDid === repoDid);
  const record =
    claiming.find(({ rkey }) => rkey === names[0]) ??
    claiming[0] ??
    records.find(({ value }) => value.name === names[0] && !value.repoDid);
  const name = record?.value.name ?? names[0];
  const path = `${ownerDid}/${name}`;
  if (!isRepoName(name)) return plan.note(`${path} is left out: ${REPO_NAME_RULE}`);
  if (!record) plan.note(`${path} has no record: git can reach it, but no page shows it`);
  const hooks = await listHooks(folder);
  for (const hook of hooks.others)
    plan.note(`${hook} will not run; put it under ${config.operatorHooksDir}`);

  const row: RepoRow = {
    ownerDid,
    name,
    rkey: record?.rkey ?? name,
    repoDid: repoDid ?? null,
    formerName: null,
    visibility: "public",
    protectedBranches: "",
    source: await originOf(folder),
    createdAt: record?.value.createdAt ?? new Date().toISOString(),
  };
  // By what Tangled calls it, which a rename here does not change.
  const label = repoDid ?? path;
  plan.add(`repository ${label}`, async (context, tx) => {
    if (await findRepo({ db: tx, config }, { ownerDid, name })) return;
    await tx.insertInto("repos").values(row).execute();
    for (const alias of names) await addAlias(tx, row, alias);
    if (repoDid && privateKey)
      await tx.insertInto("repoKeys").values({ repoDid, privateKey }).execute();
    await announceDid(context, tx, row);
    for (const hook of hooks.tangleds) await rm(hook, { force: true });
    await moveFolder(folder, repoFolder(config.scanPath, ownerDid, name));
  });
  for (const subject of collaborators)
    plan.add(`collaborator ${subject} on ${label}`, async (context, tx) => {
      const grant = { op: "add", subject } as const;
      await updateCollaborator(tx, row, grant);
      await appendRepoEvent(context, tx, row, COLLABORATOR_UPDATE, grant);
    });
}
