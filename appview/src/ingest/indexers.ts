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
  return context.dids.wrap([...oneForEach(indexers), feedCommentIndexer(indexers)], repoDidHooks);
}

/** A record goes to one indexer, so those of several features for the same collection are joined. */
function oneForEach(indexers: Indexer<AppviewTables>[]): Indexer<AppviewTables>[] {
  return [...Map.groupBy(indexers, ({ collection }) => collection).values()].map((group) =>
    group.reduce((first, next) => ({
      ...first,
      put: (tx, record) => first.put(tx, record).then(() => next.put(tx, record)),
      remove: (tx, key) => first.remove(tx, key).then(() => next.remove(tx, key)),
    })),
  );
}

/** Everyone with a record in the index. */
export async function knownAccounts(db: Kysely<AppviewTables>): Promise<string[]> {
  const rows = await db.selectFrom("recordVersions").select("did").distinct().execute();
  return rows.map(({ did }) => did);
}
