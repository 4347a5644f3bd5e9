import { splitRecordUri } from "../names.ts";
import type { Pds } from "../xrpc/pds.ts";

const PAGE_SIZE = 100;
const MAX_PAGES = 1000;

/** This is one version of a record, as its PDS holds it. */
export interface FoundRecord<Value = unknown> {
  rkey: string;
  cid: string;
  value: Value;
}

/** Yields every record of one collection in an account's PDS. */
export async function* listRecords(
  pds: Pick<Pds, "query">,
  did: string,
  collection: string,
): AsyncGenerator<FoundRecord> {
  let cursor: string | undefined;
  for (let page = 0; page < MAX_PAGES; page++) {
    const params = { repo: did, collection, limit: PAGE_SIZE, cursor };
    const answer = await pds.query("com.atproto.repo.listRecords", params);
    for (const { uri, cid, value } of answer.records) {
      // One malformed entry must not hide the account's other records.
      const rkey = splitRecordUri(uri)?.rkey;
      if (rkey) yield { rkey, cid, value };
    }
    if (!answer.cursor || answer.records.length === 0) return;
    cursor = answer.cursor;
  }
  throw new Error(`${did} has more than ${PAGE_SIZE * MAX_PAGES} ${collection} records`);
}
