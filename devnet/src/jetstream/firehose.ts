import { IdResolver } from "@atproto/identity";
import { lexToJson } from "@atproto/lexicon";
import { type Event, Firehose } from "@atproto/sync";
import { transact } from "@skein/runtime/database/transact";
import { loadCursor, saveCursor, type CursorTables } from "@skein/runtime/events/cursors";
import type { EventLog, EventTables } from "@skein/runtime/events/log";
import type { Logger } from "@skein/runtime/logger";
import type { Kysely } from "kysely";

const CURSOR = "firehose";
/** A commit's writes share a sequence number, so a position also counts the writes within it. */
const POSITIONS_PER_SEQ = 1000n;

export interface Bridge {
  db: Kysely<EventTables & CursorTables>;
  events: EventLog;
  log: Logger;
  pdsUrl: string;
  plcUrl: string;
}

/** Copies the PDS's firehose into the log, as Jetstream events. */
export function followFirehose({ db, events, log, pdsUrl, plcUrl }: Bridge): Disposable {
  let position = 0n;
  const firehose = new Firehose({
    service: pdsUrl,
    idResolver: new IdResolver({ plcUrl, fetch }),
    unauthenticatedCommits: true,
    unauthenticatedHandles: true,
    maxReconnectSeconds: 1,
    onError: (err) => log.warn({ err }, "firehose failed"),
    async getCursor() {
      position = 0n;
      return Math.max(0, Number(((await loadCursor(db, CURSOR)) ?? 0n) / POSITIONS_PER_SEQ) - 1);
    },
    async handleEvent(event) {
      const first = BigInt(event.seq) * POSITIONS_PER_SEQ;
      position = position < first ? first : position + 1n;
      const body = translate(event);
      await transact(db, async (tx) => {
        if (position <= ((await loadCursor(tx, CURSOR)) ?? 0n)) return;
        if (body)
          await events.append(tx, "collection" in event ? event.collection : "", {
            did: event.did,
            ...body,
          });
        await saveCursor(tx, CURSOR, position);
      });
    },
  });
  void firehose.start();
  return { [Symbol.dispose]: () => void firehose.destroy() };
}

function translate(event: Event): object | undefined {
  const { did, seq, time } = event;
  if (event.event === "sync") return undefined;
  if (event.event === "identity")
    return { kind: "identity", identity: { did, handle: event.handle, seq, time } };
  if (event.event === "account")
    return {
      kind: "account",
      account: { did, active: event.active, status: event.status, seq, time },
    };
  const { rev, collection, rkey } = event;
  const version =
    event.event === "delete" ? {} : { record: lexToJson(event.record), cid: String(event.cid) };
  return { kind: "commit", commit: { rev, operation: event.event, collection, rkey, ...version } };
}
