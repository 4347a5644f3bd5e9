import { randomUUID } from "node:crypto";
import type { RepoId } from "@skein/atproto/names";
import type { RefChange } from "@skein/git/refs";
import { notNull, primaryKey } from "@skein/runtime/database/columns";
import type { Migrations } from "@skein/runtime/database/migrate";
import type { Kysely } from "kysely";

/**
 * This is a push that may move refs and has no events yet. Git tells the client "ok" before it runs
 * post-receive, so this is stored first, and removed in the transaction that stores the events.
 */
export interface PushIntent extends RepoId {
  id: string;
  pusherDid: string;
  options: string[];
  changes: RefChange[];
  /** This is the git that moves the refs, as `identifyProcess` names it. */
  gitProcess?: string;
}

/** Holds the pushes that were accepted and have no events yet. */
export interface IntentTables {
  pushIntents: RepoId & { id: string; pusherDid: string; json: string; createdAt: string };
}

export const intentMigrations: Migrations = {
  "push-intents/001": (db) =>
    db.schema
      .createTable("pushIntents")
      .addColumn("id", "text", primaryKey)
      .addColumn("ownerDid", "text", notNull)
      .addColumn("rkey", "text", notNull)
      .addColumn("pusherDid", "text", notNull)
      .addColumn("json", "text", notNull)
      .addColumn("createdAt", "text", notNull)
      .execute(),
};

export async function storeIntent(
  db: Kysely<IntentTables>,
  { options, changes, gitProcess, ...who }: Omit<PushIntent, "id">,
): Promise<PushIntent> {
  const id = randomUUID();
  const json = JSON.stringify({ options, changes, gitProcess });
  await db
    .insertInto("pushIntents")
    .values({ ...who, id, json, createdAt: new Date().toISOString() })
    .execute();
  return { ...who, id, options, changes, gitProcess };
}

/** Returns them oldest first. */
export async function listIntents(db: Kysely<IntentTables>, repo?: RepoId): Promise<PushIntent[]> {
  let query = db
    .selectFrom("pushIntents")
    .select(["id", "ownerDid", "rkey", "pusherDid", "json"])
    .orderBy("createdAt");
  if (repo) query = query.where("ownerDid", "=", repo.ownerDid).where("rkey", "=", repo.rkey);
  return (await query.execute()).map(({ json, ...row }) => ({ ...row, ...JSON.parse(json) }));
}

export async function removeIntent(db: Kysely<IntentTables>, id: string): Promise<void> {
  await db.deleteFrom("pushIntents").where("id", "=", id).execute();
}
