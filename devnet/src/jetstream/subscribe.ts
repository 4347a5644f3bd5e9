import type { EventLog } from "@skein/runtime/events/log";
import type { SocketRoute } from "@skein/runtime/http/sockets";

const MAX_COLLECTIONS = 100;
const MAX_DIDS = 10_000;

/** Jetstream's `/subscribe`. Its cursor is in microseconds, and replay includes the event at it. */
export function subscribeRoute(events: EventLog): SocketRoute {
  return {
    path: /^\/subscribe$/,
    async serve({ url: { searchParams }, send, close, signal }) {
      const collections = searchParams.getAll("wantedCollections");
      const dids = new Set(searchParams.getAll("wantedDids"));
      const cursor = searchParams.get("cursor") ?? "";
      if (collections.length > MAX_COLLECTIONS || dids.size > MAX_DIDS)
        return close(1008, "too many filters");
      if (!/^\d{0,16}$/.test(cursor)) return close(1008, "the cursor must be Unix microseconds");

      const replays = cursor !== "" && Number(cursor) <= Date.now() * 1000;
      const after = replays ? BigInt(cursor) * 1000n - 1n : await events.latestCursor();
      for await (const stored of events.follow(after, signal)) {
        const event = JSON.parse(stored.json) as { did: string; kind: string };
        if (dids.size > 0 && !dids.has(event.did)) continue;
        if (event.kind === "commit" && !wants(collections, stored.nsid)) continue;
        await send(JSON.stringify({ ...event, time_us: Number(stored.cursor / 1000n) }));
      }
    },
  };
}

function wants(patterns: string[], collection: string): boolean {
  const matches = (pattern: string): boolean =>
    pattern.endsWith(".*") ? collection.startsWith(pattern.slice(0, -1)) : pattern === collection;
  return patterns.length === 0 || patterns.some(matches);
}
