import { isRepoName, REPO_COLLECTION, repoUri } from "@skein/atproto/names";
import type { Indexer, RecordKey } from "@skein/atproto/records/indexer";
import { afterCommit } from "@skein/runtime/database/transact";
import { isHost } from "@skein/runtime/hosts";
import type { Transaction } from "kysely";
import { pastTime } from "../records/table.ts";
import { searchable } from "../records/words.ts";
import type { CoreContext, CoreTables } from "./context.ts";
import { rememberName } from "./former-names.ts";
import { findRepo, type Repo } from "./store.ts";

export function repoIndexer(context: CoreContext): Indexer<CoreTables, typeof REPO_COLLECTION> {
  const remove = async (tx: Transaction<CoreTables>, { did, rkey }: RecordKey): Promise<void> => {
    await tx
      .deleteFrom("repos")
      .where((where) => where.and({ ownerDid: did, rkey }))
      .execute();
    afterCommit(tx, context.reposChanged.notify);
  };
  return {
    collection: REPO_COLLECTION,
    async remove(tx, key) {
      // A rename may delete the old record before it writes the new one.
      const repo = await findRepo(tx, { ownerDid: key.did, rkey: key.rkey });
      if (repo) await rememberName(tx, repo);
      await remove(tx, key);
    },
    async put(tx, { did, rkey, value }) {
      const id = { ownerDid: did, rkey };
      const before = await findRepo(tx, id);
      await remove(tx, { did, rkey });
      const {
        name,
        description = "",
        website = "",
        topics = [],
        labels = [],
        source = null,
      } = value;
      const knot = value.knot.toLowerCase();
      const spindle = value.spindle?.toLowerCase() ?? "";
      if (!isRepoName(name) || !isHost(knot)) return;
      const repo: Repo = {
        ...id,
        uri: repoUri(id),
        name,
        repoDid: before?.repoDid ?? null,
        knot,
        spindle: isHost(spindle) ? spindle : null,
        description,
        website,
        topics: JSON.stringify(topics),
        labels: JSON.stringify(labels),
        source,
        searchText: searchable(name, description, ...topics),
        createdAt: pastTime(value.createdAt),
      };
      await tx.insertInto("repos").values(repo).execute();
      if (!before || before.name === name) return;
      await rememberName(tx, before);
      for (const extension of context.extensions)
        await extension.onRepoRenamed?.(context, tx, repo, before.name);
    },
  };
}
