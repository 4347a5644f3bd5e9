import type { Kysely, Transaction } from "kysely";
import type { IndexedRecord, Indexer } from "@skein/atproto/records/indexer";
import {
  addresseeOf,
  listReferences,
  mapReferences,
  parseDidReference,
} from "@skein/atproto/dialect/records";

/** A reference's present AT-URI, or nothing for a repository that is not known. */
export type Resolve<Tables> = (
  db: Kysely<Tables>,
  reference: string,
) => Promise<string | undefined>;

/**
 * Indexes a record with each repository in it named by its present AT-URI. Returns the DIDs that
 * were not found. A record that is addressed to one of those is left out of the index.
 */
export async function putResolved<Tables>(
  tx: Transaction<Tables>,
  indexer: Indexer<Tables>,
  record: IndexedRecord<object>,
  resolve: Resolve<Tables>,
): Promise<string[]> {
  const { collection } = indexer;
  const uris = new Map<string, string | undefined>();
  for (const reference of listReferences(collection, record.value))
    uris.set(reference, await resolve(tx, reference));
  const value = mapReferences(collection, record.value, (each) => uris.get(each) ?? each);
  if (parseDidReference(addresseeOf(collection, value) ?? ""))
    await indexer.remove(tx, { did: record.did, rkey: record.rkey });
  else await indexer.put(tx, { ...record, value: value as never });
  return listReferences(collection, value).flatMap((each) => parseDidReference(each) ?? []);
}
