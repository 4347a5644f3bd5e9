import { XrpcClient } from "@skein/atproto/xrpc/client";
import { XrpcError } from "@skein/atproto/xrpc/error";
import type { AccountPage } from "@skein/atproto/xrpc/pds-methods";
import { transact } from "@skein/runtime/database/transact";
import { UserError } from "@skein/runtime/errors";
import { loadCursor, saveCursor } from "@skein/runtime/events/cursors";
import type { AppviewContext } from "../context.ts";
import { appviewIndexers } from "./indexers.ts";

class UselessRelay extends UserError {
  constructor(url: string) {
    super(
      `${url} lacks com.atproto.sync.listReposByCollection, and is no PDS; set RELAY_URL to a relay that has it`,
    );
  }
}

function lacksMethod(error: unknown): boolean {
  return error instanceof XrpcError && [400, 401, 404, 501].includes(error.status);
}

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
    if (!lacksMethod(error)) throw error;
    // A relay's whole list is the whole network, which would take months to read.
    await relay.query("com.atproto.server.describeServer", {}).catch((cause: unknown) => {
      throw lacksMethod(cause) ? new UselessRelay(relayUrl) : cause;
    });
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
  try {
    for await (const dids of accountsOnNetwork(context, config.relayUrl)) {
      await transact(db, async (tx) => {
        for (const did of dids) await records.track(tx, did, new Date());
      });
    }
  } catch (error) {
    if (!(error instanceof UselessRelay)) throw error;
    // Asking again would not help. The next start does, with whatever the setting is then.
    return context.log.error(`earlier records are not indexed: ${error.message}`);
  }
  await saveCursor(db, "relay", 1n);
}
