import { feedCommentIndexer } from "@skein/forge/threads/comments";
import { collaboratorIndexer } from "@skein/forge/access/collaborators";
import type { Indexer } from "@skein/atproto/records/indexer";
import type { Kysely } from "kysely";
import type { RecordTables } from "@skein/atproto/records/store";
import { narrow } from "@skein/runtime/database/open";
import { artifactIndexer } from "../code/artifacts/store.ts";
import type { AppviewContext } from "../context.ts";
import type { AppviewTables } from "../database.ts";
import { issueIndexers } from "../issues/indexers.ts";
import { labelIndexers } from "../labels/store.ts";
import { pullIndexers } from "../pulls/indexers.ts";
import { repoDidHooks } from "../repos/dids.ts";
import { repoIndexer } from "../repos/indexer.ts";
import { settingsIndexers } from "../settings/tables.ts";
import { socialIndexers } from "../social/tables.ts";

export function appviewIndexers(context: AppviewContext): Indexer<AppviewTables>[] {
  const indexers = [
    repoIndexer(context),
    collaboratorIndexer(context.records),
    artifactIndexer,
    ...settingsIndexers(),
    ...socialIndexers(),
    ...labelIndexers(),
    ...issueIndexers(context),
    ...pullIndexers(context),
  ];
  return context.dids.wrap([...indexers, feedCommentIndexer(indexers)], repoDidHooks);
}

/** Everyone with a record in the index. */
export async function knownAccounts(db: Kysely<AppviewTables>): Promise<string[]> {
  const rows = await narrow<RecordTables>(db)
    .selectFrom("recordVersions")
    .select("did")
    .distinct()
    .execute();
  return rows.map(({ did }) => did);
}
