// In the later dialect a rename is a new record with the same DID, so a repository changes its key.
import { isValidTid } from "@atproto/syntax";
import { type REPO_COLLECTION, type RepoId, repoUri } from "@skein/atproto/names";
import type { IndexedRecord, Indexer } from "@skein/atproto/records/indexer";
import type { Records } from "@skein/lexicons/types";
import { pickTables, anyTables } from "@skein/runtime/database/tables";
import type { Kysely, Transaction } from "kysely";
import { type Claim, findClaims, type RepoDidTables } from "./tables.ts";

type RepoIndexer<Tables> = Indexer<Tables, typeof REPO_COLLECTION>;

/** Puts all that a service keeps about a repository under another key of the same owner. */
export type Move<Tables> = (tx: Transaction<Tables>, from: RepoId, to: RepoId) => Promise<void>;

/** Shows `inner` one record for each DID of an owner. */
export function followingRenames<Tables extends RepoDidTables>(
  inner: RepoIndexer<Tables>,
  move: Move<Tables>,
): RepoIndexer<Tables> {
  const claims = pickTables<RepoDidTables>;
  const setAside = (tx: Transaction<Tables>, id: RepoId): Promise<void> =>
    move(tx, id, { ...id, rkey: crypto.randomUUID() });

  const takeOver = async (tx: Transaction<Tables>, from: Claim, to: RepoId): Promise<void> => {
    await inner.remove(tx, { did: to.ownerDid, rkey: to.rkey });
    await setAside(tx, to);
    await move(tx, from, to);
    await saveClaim(claims(tx), { ...from, isCurrent: 0 });
  };

  return {
    ...inner,
    async put(tx, record) {
      const { did: ownerDid, rkey, value } = record;
      const { repoDid } = value;
      const id = { ownerDid, rkey };
      const [before] = await findClaims(claims(tx), id);
      if (!repoDid) return inner.put(tx, record);
      // A name is free again after a deletion, and its new repository inherits nothing.
      if (before?.isCurrent && before.repoDid !== repoDid) {
        await inner.remove(tx, record);
        await setAside(tx, id);
      }
      const [current] = await findClaims(claims(tx), { ownerDid, repoDid, isCurrent: 1 });
      const isElsewhere = current !== undefined && current.rkey !== rkey;
      const isLeftover = Boolean(before?.json) || isValidTid(rkey);
      const isCurrent = !isElsewhere || !current.json || !isLeftover;
      if (isElsewhere && isCurrent) await takeOver(tx, current, id);
      const json = JSON.stringify(value);
      await saveClaim(claims(tx), { ...id, repoDid, json, isCurrent: Number(isCurrent) });
      await (isCurrent ? inner.put(tx, record) : inner.remove(tx, record));
    },
    async remove(tx, key) {
      const [claim] = await findClaims(claims(tx), { ownerDid: key.did, rkey: key.rkey });
      if (!claim) return inner.remove(tx, key);
      const gone = { ...claim, json: null };
      await saveClaim(claims(tx), gone);
      const others = await findClaims(claims(tx), { ownerDid: key.did, repoDid: claim.repoDid });
      const heir = claim.isCurrent ? others.find(({ json }) => json) : undefined;
      if (!heir?.json) return inner.remove(tx, key);
      await takeOver(tx, gone, heir);
      await saveClaim(claims(tx), { ...heir, isCurrent: 1 });
      const record: IndexedRecord<Records[typeof REPO_COLLECTION]> = {
        did: key.did,
        rkey: heir.rkey,
        value: JSON.parse(heir.json),
        seenSince: new Date(),
      };
      await inner.put(tx, record);
    },
  };
}

async function saveClaim(db: Kysely<RepoDidTables>, claim: Claim): Promise<void> {
  await db
    .insertInto("repoClaims")
    .values(claim)
    .onConflict((conflict) => conflict.columns(["ownerDid", "rkey"]).doUpdateSet(claim))
    .execute();
}

/** A table, and its column for a repository's AT-URI or its two for the owner and the record key. */
export type RepoPlace<Tables> = {
  [Name in keyof Tables]:
    | [Name, uri: keyof Tables[Name]]
    | [Name, owner: keyof Tables[Name], rkey: keyof Tables[Name]];
}[keyof Tables];

export async function moveRows<Tables>(
  tx: Kysely<Tables>,
  places: RepoPlace<Tables>[],
  from: RepoId,
  to: RepoId,
): Promise<void> {
  for (const [table, first, second] of places as unknown as [string, string, string?][]) {
    const columns = (id: RepoId): Record<string, string> =>
      second ? { [first]: id.ownerDid, [second]: id.rkey } : { [first]: repoUri(id) };
    await anyTables(tx)
      .updateTable(table)
      .set(columns(to))
      .where((where) => where.and(columns(from)))
      .execute();
  }
}
