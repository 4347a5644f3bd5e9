import type { ChildProcessWithoutNullStreams } from "node:child_process";
import type { Duplex } from "node:stream";
import { spawnService } from "@skein/git/transport";
import { UserError } from "@skein/runtime/errors";
import { chooseAccount } from "../access/choose-account.ts";
import { findRepo, idOf, type Repo } from "../repos/store.ts";
import { announcePush } from "./announce.ts";
import type { PushContext } from "./context.ts";
import { identifyProcess } from "./git-process.ts";
import { answerHooks, chooseHooks, type HookAnswer, type HookCall } from "./hooks.ts";
import { type PushIntent, storeIntent } from "./intents.ts";
import { readPushOptions } from "./options.ts";
import { findFaults } from "./rules.ts";
import { settlePushes } from "./settle.ts";

/** A transport hands this to the push path, once it has checked the pusher's right. */
export interface PushRequest {
  repo: Repo;
  /**
   * Lists the accounts of the credential that may push. The first is credited, unless `-o as=`
   * says.
   */
  pushers: [string, ...string[]];
  protocol?: string;
  http?: "request";
  /** These lines are shown before anything else. */
  greeting?: string[];
  /** This is set for the merge of a pull request that has met its branch's requirements. */
  isPullMerge?: boolean;
}

/** This is the one push path. `connect` joins git to the transport, and resolves when git has ended. */
export async function receivePush<Result>(
  context: PushContext,
  { repo, pushers, protocol, http, greeting = [], isPullMerge }: PushRequest,
  connect: (git: ChildProcessWithoutNullStreams) => Promise<Result>,
): Promise<Result> {
  const { db, config, log, repoLocks } = context;
  if (context.lifecycle.stage === "stopping")
    throw new UserError("the knot is stopping; push again in a moment");
  using _inFlight = context.pushes.enter();
  using _timed = context.metrics.time("push_seconds");
  let lock: Disposable | undefined;
  let intent: PushIntent | undefined;
  const unlock = (): void => {
    lock?.[Symbol.dispose]();
    lock = undefined;
  };

  const accept = async (call: HookCall): Promise<HookAnswer> => {
    const { options, changes } = call;
    const asked = readPushOptions(options).account;
    const pusherDid = asked ? await chooseAccount(context, pushers, asked) : pushers[0];
    lock = await repoLocks.acquire(repo.folder);
    // Sending a pack takes time, in which the settings may have changed.
    const current = await findRepo(context, idOf(repo));
    if (current?.folder !== repo.folder) {
      unlock();
      throw new UserError(`${repo.name} was renamed or deleted during the push`);
    }
    await settlePushes(context, repo);
    const faults = await findFaults(context, current, call, isPullMerge);
    if (faults.length > 0) {
      unlock();
      return { messages: faults.map((fault) => `error: ${fault}`), refuse: true };
    }
    const gitProcess = await identifyProcess(git.pid);
    intent = await storeIntent(db, { ...idOf(repo), pusherDid, options, changes, gitProcess });
    if (asked || pushers.length === 1) return { messages: greeting };
    const name = await context.identity.displayName(pusherDid);
    const note = `note: several accounts claim this key; pushing as ${name}. To choose, add -o as=HANDLE`;
    return { messages: [...greeting, note] };
  };

  const finish = async ({ changes }: HookCall): Promise<HookAnswer> => {
    const describe = intent && (await announcePush(context, repo, { ...intent, changes }));
    unlock();
    return { messages: (await describe?.()) ?? [] };
  };

  const git = spawnService("receive-pack", repo.folder, {
    protocol,
    http,
    hookPipe: true,
    config: {
      "core.hooksPath": await chooseHooks(config),
      "receive.maxInputSize": String(config.maxPushBytes),
    },
    env: {
      KNOT_HOOKS_DIR: config.operatorHooksDir,
      KNOT_REPO: `${repo.ownerDid}/${repo.name}`,
      GIT_USER_DID: pushers[0],
    },
  });
  const answered = answerHooks(git.stdio[3] as Duplex, (call) =>
    (call.hook === "pre-receive" ? accept : finish)(call).catch((err: unknown) => {
      if (err instanceof UserError) return { messages: [`error: ${err.message}`], refuse: true };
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
