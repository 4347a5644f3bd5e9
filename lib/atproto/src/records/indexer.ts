import type { Collection, Records } from "@skein/lexicons/types";
import type { Kysely, Transaction } from "kysely";

/** An author and a key identify a record within one collection. */
export interface RecordKey {
  did: string;
  rkey: string;
}

/** `collection` is set where it is not the indexer's own. */
export type SourceKey = RecordKey & { collection?: Collection };

/** This is a record that has passed its lexicon, as an indexer receives it. */
export interface IndexedRecord<Value> extends SourceKey {
  value: Value;
  /** The earliest time at which this version can have been news to the service. */
  seenSince: Date;
}

/**
 * Keeps a service's table in step with one collection. Store what the record says, and decide
 * what it grants when reading, so that the order of arrival never matters.
 */
export interface Indexer<Tables, Nsid extends Collection = Collection> {
  collection: Nsid;
  /** Says whose records to keep. The default is everyone's. */
  accepts?(db: Kysely<Tables>, did: string): Promise<boolean> | boolean;
  /** This is called for a new record and for an edit. */
  put(tx: Transaction<Tables>, record: IndexedRecord<Records[Nsid]>): Promise<void>;
  remove(tx: Transaction<Tables>, key: SourceKey): Promise<void>;
}
