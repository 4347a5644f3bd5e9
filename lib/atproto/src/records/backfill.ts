import { pickTables } from "@skein/runtime/database/tables";
import { transact } from "@skein/runtime/database/transact";
import type { Identity } from "../identity.ts";
import type { ServiceContext } from "../service-context.ts";
import { XrpcClient } from "../xrpc/client.ts";
import { hasTag } from "../xrpc/error.ts";
import type { Indexer } from "./indexer.ts";
import { listRecords } from "./list.ts";
import { applyChange, type RecordChange, type RecordTables } from "./store.ts";

const PDS_TIMEOUT_MS = 10_000;
const BATCH_SIZE = 100;
const INACTIVE = ["RepoDeactivated", "RepoTakendown", "RepoSuspended", "RepoNotFound"];

interface BackfillContext<Tables> extends Pick<ServiceContext<Tables>, "db" | "log"> {
  identity: Pick<Identity, "pdsUrl">;
  outbound: { fetch: typeof fetch };
}

/** Says whether a PDS has answered that it no longer serves the account. */
export function isInactive(error: unknown): boolean {
  return INACTIVE.some((tag) => hasTag(error, tag));
}

/** Makes the indexes agree with what an account's PDS holds now, deletions included. */
export async function backfillAccount<Tables extends RecordTables>(
  context: BackfillContext<Tables>,
  indexers: Indexer<Tables>[],
  did: string,
  seenSince: Date,
): Promise<void> {
  const { db, identity, outbound, log } = context;
  const pdsUrl = await identity.pdsUrl(did);
  if (!pdsUrl) throw new Error(`${did} has no PDS`);
  const pds = new XrpcClient(pdsUrl, {
    name: "PDS",
    fetch: outbound.fetch,
    timeoutMs: PDS_TIMEOUT_MS,
  });
  // Read first: the listing is at least this new, and a later change arrives with a later revision.
  const { rev } = await pds.query("com.atproto.sync.getLatestCommit", { did });

  for (const indexer of indexers) {
    const kept = await pickTables<RecordTables>(db)
      .selectFrom("recordVersions")
      .select("rkey")
      .where("did", "=", did)
      .where("collection", "=", indexer.collection)
      .where("cid", "is not", null)
      .execute();
    if (kept.length === 0 && indexer.accepts && !(await indexer.accepts(db, did))) continue;

    const apply = (changes: RecordChange[]): Promise<void> =>
      transact(db, async (tx) => {
        for (const change of changes) await applyChange(tx, indexer, change, log);
      });
    const gone = new Set(kept.map((row) => row.rkey));
    const batch: RecordChange[] = [];
    for await (const { rkey, ...version } of listRecords(pds, did, indexer.collection)) {
      gone.delete(rkey);
      batch.push({ did, rkey, rev, version, seenSince });
      if (batch.length === BATCH_SIZE) await apply(batch.splice(0));
    }
    await apply([...batch, ...[...gone].map((rkey) => ({ did, rkey, rev, seenSince }))]);
  }
}
