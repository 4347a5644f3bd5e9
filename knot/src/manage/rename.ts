import { authedMethod } from "@skein/atproto/xrpc/method";
import { locateOwned } from "../access/writable.ts";
import type { CoreContext } from "../core/context.ts";
import { renameRepo } from "../repos/change-name.ts";
import { freshRecord, nameInRecord } from "../repos/record-name.ts";

export const renameMethod = authedMethod(
  "dev.skein.repo.rename",
  async (context: CoreContext, { input, caller }) => {
    // Reading the records may give the repository a new key.
    await freshRecord(context, await locateOwned(context, input.repo, caller));
    const repo = await locateOwned(context, input.repo, caller);
    const name = await nameInRecord(context, repo);
    await renameRepo(context, repo, name);
    return { name };
  },
);
