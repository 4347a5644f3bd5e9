import type { Indexer } from "@skein/atproto/records/indexer";
import { collaboratorIndexer } from "@skein/forge/access/collaborators";
import type { RepoPlace } from "@skein/forge/repo-dids/renames";
import type { RepoDidHooks } from "@skein/forge/repo-dids/resolver";
import { feedCommentIndexer } from "@skein/forge/threads/comments";
import type { AnyTables } from "@skein/runtime/database/tables";
import type { Kysely } from "kysely";
import { type AppviewContext, features } from "../context.ts";
import type { AppviewTables } from "../database.ts";
import { FEATURES } from "../features.ts";
import type { CoreTables } from "../repos/context.ts";
import { didHooks } from "../repos/did-hooks.ts";
import { repoIndexer } from "../repos/indexer.ts";
import { socialIndexers } from "../social/tables.ts";

export const repoDidHooks: RepoDidHooks<CoreTables> = didHooks(
  FEATURES.flatMap(({ repoColumns = [] }): RepoPlace<AnyTables>[] => repoColumns),
);

export function appviewIndexers(context: AppviewContext): Indexer<AppviewTables>[] {
  const indexers: Indexer<AppviewTables>[] = [
    repoIndexer(context),
    collaboratorIndexer(context.records),
    ...socialIndexers(),
    ...features.flatMap((feature) => feature.indexers?.(context) ?? []),
  ];
  return context.dids.wrap([...indexers, feedCommentIndexer(indexers)], repoDidHooks);
}

/** Everyone with a record in the index. */
export async function knownAccounts(db: Kysely<AppviewTables>): Promise<string[]> {
  const rows = await db.selectFrom("recordVersions").select("did").distinct().execute();
  return rows.map(({ did }) => did);
}
