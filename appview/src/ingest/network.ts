import { XrpcClient } from "@skein/atproto/xrpc/client";
import { XrpcError } from "@skein/atproto/xrpc/error";
import type { AccountPage } from "@skein/atproto/xrpc/pds-methods";
import { transact } from "@skein/runtime/database/transact";
import { loadCursor, saveCursor } from "@skein/runtime/events/cursors";
import type { AppviewContext } from "../context.ts";
import { appviewIndexers } from "./indexers.ts";

/** Every account that has a forge record, as a relay knows them. A PDS can list only all its accounts. */
export async function* accountsOnNetwork(
  context: AppviewContext,
  relayUrl: string,
): AsyncGenerator<string[]> {
  const relay = new XrpcClient(relayUrl, { name: "relay" });
  try {
    for (const { collection } of appviewIndexers(context)) {
      yield* pages((cursor) =>
        relay.query("com.atproto.sync.listReposByCollection", { collection, cursor }),
      );
    }
  } catch (error) {
    const lacksMethod = error instanceof XrpcError && [400, 401, 404, 501].includes(error.status);
    if (!lacksMethod) throw error;
    yield* pages((cursor) => relay.query("com.atproto.sync.listRepos", { cursor }));
  }
}

async function* pages(list: (cursor?: string) => Promise<AccountPage>): AsyncGenerator<string[]> {
  let page = await list();
  while (page.repos.length > 0) {
    yield page.repos.map(({ did }) => did);
    if (!page.cursor) return;
    page = await list(page.cursor);
  }
}

/** Queues every account on the network, once in the life of a database. */
export async function backfillNetworkOnce(context: AppviewContext): Promise<void> {
  const { db, config, records } = context;
  if (!config.relayUrl || (await loadCursor(db, "relay"))) return;
  for await (const dids of accountsOnNetwork(context, config.relayUrl)) {
    await transact(db, async (tx) => {
      for (const did of dids) await records.track(tx, did, new Date());
    });
  }
  await saveCursor(db, "relay", 1n);
}
