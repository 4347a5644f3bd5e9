import type { Indexer } from "@skein/atproto/records/indexer";
import { collaboratorIndexer } from "@skein/forge/access/collaborators";
import type { Kysely } from "kysely";
import { keyIndexer } from "../access/keys.ts";
import type { CoreContext } from "../core/context.ts";
import type { CoreTables } from "../core/tables.ts";
import { followingRecords } from "./follow.ts";
import { resolvingRepos } from "./references.ts";

/** Indexes the records that grant rights. A repository's record comes before those that name it. */
export function coreIndexers(context: CoreContext): Indexer<CoreTables>[] {
  const { members, records } = context;
  const hostsRepos = async (db: Kysely<CoreTables>, did: string): Promise<boolean> => {
    if (await members.includes(db, did)) return true;
    const owned = db.selectFrom("repos").select("rkey").where("ownerDid", "=", did).limit(1);
    return (await owned.executeTakeFirst()) !== undefined;
  };
  return [
    members.indexer("sh.tangled.knot.member", records),
    keyIndexer,
    { ...followingRecords(context), accepts: hostsRepos },
    resolvingRepos(context, collaboratorIndexer(records, hostsRepos)),
  ];
}

/** Lists the accounts whose records are read again when events may have been missed. */
export async function listFollowedAccounts(
  { members }: Pick<CoreContext, "members">,
  db: Kysely<CoreTables>,
): Promise<string[]> {
  const others = await db
    .selectFrom("repos")
    .select("ownerDid as did")
    .union(db.selectFrom("collaborators").select("subject as did"))
    .execute();
  return [...(await members.list(db)), ...others.map((row) => row.did)];
}
