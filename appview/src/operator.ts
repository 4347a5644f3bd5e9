// The operator's commands. They work on the database while the appview runs.
import { parseRepoPath, repoUri } from "@skein/atproto/names";
import { backfillAccount } from "@skein/atproto/records/backfill";
import { describeError, UserError } from "@skein/runtime/errors";
import { readAppviewConfig } from "./config.ts";
import { type AppviewContext, createAppviewContext } from "./context.ts";
import { appviewIndexers, knownAccounts } from "./ingest/indexers.ts";
import { accountsOnNetwork } from "./ingest/network.ts";
import { setHidden } from "./moderation/hidden.ts";
import { findRepo } from "./repos/store.ts";

export async function withContext(work: (context: AppviewContext) => Promise<void>): Promise<void> {
  try {
    await using cleanup = new AsyncDisposableStack();
    await work(await createAppviewContext(readAppviewConfig(process.env), cleanup));
  } catch (error) {
    console.error("appview:", describeError(error));
    process.exitCode = 1;
  }
}

/** Reads accounts' records again and rewrites their rows. With no names, everyone's. */
export async function reindex(context: AppviewContext, names: string[]): Promise<void> {
  const { db, config } = context;
  const dids = new Set(
    names.length > 0
      ? await Promise.all(names.map((name) => resolve(context, name)))
      : await knownAccounts(db),
  );
  if (names.length === 0 && config.relayUrl) {
    for await (const page of accountsOnNetwork(context, config.relayUrl))
      page.forEach((did) => dids.add(did));
  }
  let done = 0;
  for (const did of dids) {
    // A version that matches no record makes each one count as changed.
    await db
      .updateTable("recordVersions")
      .set({ cid: "" })
      .where("did", "=", did)
      .where("cid", "is not", null)
      .execute();
    const result = await backfillAccount(context, appviewIndexers(context), did, new Date()).then(
      () => "indexed",
      (error: unknown) => ((process.exitCode = 1), `kept as it was: ${describeError(error)}`),
    );
    console.log(`${++done}/${dids.size} ${did} ${result}`);
  }
}

export async function hide(
  context: Pick<AppviewContext, "db" | "identity">,
  name: string,
  hides: boolean,
): Promise<void> {
  const path = parseRepoPath(name);
  const did = await resolve(context, path?.owner ?? name);
  const repo = path && (await findRepo(context.db, { ownerDid: did, name: path.name }));
  if (path && !repo) throw new UserError(`there is no repository ${name}`);
  await setHidden(context.db, repo ? repoUri(repo) : did, "operator", hides);
  console.log(`${name} is ${hides ? "hidden" : "shown"}`);
}

async function resolve(
  { identity }: Pick<AppviewContext, "identity">,
  name: string,
): Promise<string> {
  const did = await identity.resolve(name);
  if (!did) throw new UserError(`there is no account named ${name}`);
  return did;
}
