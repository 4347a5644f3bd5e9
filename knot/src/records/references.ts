import { parseDidReference } from "@skein/atproto/dialect/records";
import { parseRepoUri, repoUri } from "@skein/atproto/names";
import type { Indexer } from "@skein/atproto/records/indexer";
import { putResolved } from "@skein/forge/repo-dids/references";
import { findByKey } from "../access/locate.ts";
import type { CoreContext } from "../core/context.ts";
import type { DidTables } from "../repos/aliases.ts";
import { listRepos, type RepoTables } from "../repos/store.ts";

/** Shows an indexer this knot's repositories under their present AT-URIs. */
export function resolvingRepos<Tables extends RepoTables & DidTables>(
  { config }: Pick<CoreContext, "config">,
  indexer: Indexer<Tables>,
): Indexer<Tables> {
  return {
    ...indexer,
    async put(tx, record) {
      await putResolved(tx, indexer, record, async (db, reference) => {
        const repoDid = parseDidReference(reference);
        const id = parseRepoUri(reference);
        const [repo] = repoDid
          ? await listRepos({ db, config }, { repoDid })
          : [id && (await findByKey({ db, config }, id))];
        return repo && repoUri(repo);
      });
    },
  };
}
