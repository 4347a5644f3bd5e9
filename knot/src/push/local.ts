import type { RefChange } from "@skein/git/refs";
import { sendChange } from "@skein/git/send";
import { UserError } from "@skein/runtime/errors";
import type { Repo } from "../repos/store.ts";
import type { PushContext } from "./context.ts";
import { receivePush } from "./receive.ts";

/** Moves a ref for someone who may push, under every rule and hook of a push, with its events. */
export async function pushLocally(
  context: PushContext,
  repo: Repo,
  pusherDid: string,
  change: RefChange,
  { objectsEnv, isPullMerge }: { objectsEnv?: Record<string, string>; isPullMerge?: boolean } = {},
): Promise<void> {
  const refusal = await receivePush(
    context,
    { repo, pushers: [pusherDid], http: "request", isPullMerge },
    (git) => sendChange(git, repo.folder, change, objectsEnv),
  );
  if (refusal) throw new UserError(refusal.replace(/^error: /gm, ""));
}
