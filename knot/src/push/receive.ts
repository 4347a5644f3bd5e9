import type { ChildProcessWithoutNullStreams } from "node:child_process";
import type { Duplex } from "node:stream";
import { spawnService } from "@skein/git/transport";
import type { KnotContext } from "../context.ts";
import type { Repo } from "../repos/store.ts";
import { announcePush } from "./announce.ts";
import { answerHooks, type HookAnswer, type HookCall, hooksFolder } from "./hooks.ts";
import { type PushIntent, storeIntent } from "./intents.ts";
import { settlePushes } from "./settle.ts";

export interface PushRequest {
  repo: Repo;
  /** Already authorized. */
  pusherDid: string;
  protocol: string | undefined;
}

/** The one push path. `connect` joins git to the transport, and returns its exit code. */
export async function receivePush(
  context: KnotContext,
  { repo, pusherDid, protocol }: PushRequest,
  connect: (git: ChildProcessWithoutNullStreams) => Promise<number>,
): Promise<number> {
  const { db, config, log, repoLocks } = context;
  let lock: Disposable | undefined;
  let intent: PushIntent | undefined;
  const unlock = (): void => {
    lock?.[Symbol.dispose]();
    lock = undefined;
  };

  const answer = async ({ hook, options, changes }: HookCall): Promise<HookAnswer> => {
    if (hook === "pre-receive") {
      lock = await repoLocks.acquire(repo.folder);
      await settlePushes(context, repo);
      intent = await storeIntent(db, {
        ownerDid: repo.ownerDid,
        rkey: repo.rkey,
        pusherDid,
        options,
        changes,
      });
      return { messages: [] };
    }
    const describe = intent && (await announcePush(context, repo, { ...intent, changes }));
    unlock();
    return { messages: (await describe?.()) ?? [] };
  };

  const git = spawnService("receive-pack", repo.folder, {
    protocol,
    hookPipe: true,
    // A detached gc would inherit the hooks' pipe, and hold the push open.
    config: { "core.hooksPath": hooksFolder(config), "gc.autoDetach": "false" },
  });
  const answered = answerHooks(git.stdio[3] as Duplex, (call) =>
    answer(call).catch((err: unknown) => {
      log.error({ err, hook: call.hook, repo: repo.folder }, "push failed");
      const outcome =
        call.hook === "pre-receive"
          ? "the push is refused"
          : "the push is stored, and its events will be late";
      return {
        messages: [`error: the knot failed, and its log says why; ${outcome}`],
        refuse: true,
      };
    }),
  ).catch((err: unknown) => log.warn({ err }, "a hook broke off"));

  try {
    return await connect(git);
  } finally {
    await answered;
    // Still locked means that post-receive never finished: no ref moved, or git was cut off.
    if (lock) await settlePushes(context, repo).finally(unlock);
  }
}
