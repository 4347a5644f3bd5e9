import type { Indexer } from "@skein/atproto/records/indexer";
import type { XrpcMethod } from "@skein/atproto/xrpc/method";
import type { FeatureStorage } from "@skein/runtime/features";
import type { SocketRoute } from "@skein/runtime/http/sockets";
import type { IRouter } from "express";
import type { AppliedPush, PushWork } from "../push/extension.ts";
import type { RepoExtension } from "../repos/extension.ts";
import type { KnotCommand } from "./command.ts";
import type { CoreContext } from "./context.ts";
import type { CoreTables } from "./tables.ts";

/**
 * A feature is one capability of the knot, with all that it stores, serves and runs. `Context` is wider than
 * its default for a feature that uses another's tables or state.
 */
export interface Feature<
  Tables = unknown,
  State = unknown,
  Context = CoreContext<Tables> & State,
> extends FeatureStorage<CoreContext, Tables, State> {
  methods?: XrpcMethod<Context>[];
  /** Adds HTTP routes. A failure that they leave unanswered is sent as plain text. */
  routes?: (app: IRouter, context: Context) => void;
  sockets?: (context: Context) => SocketRoute[];
  sshCommands?: KnotCommand<Context>[];
  /** Lists the indexers of the records that it follows. They run after the core's. */
  indexers?: (context: Context) => Indexer<CoreTables & Tables>[];
  /** Prepares its part in a push. See `PushExtension` for what it may do. */
  onPush?: (context: Context, push: AppliedPush) => Promise<PushWork<Tables>>;
  onRepo?: (context: Context) => RepoExtension<Tables>;
  /** Starts background work, once interrupted pushes are settled and before anything listens. */
  start?: (context: Context) => void | Promise<void>;
  /** Opens a listener of its own, which is closed after the last push has ended. */
  listen?: (context: Context) => Promise<Disposable | AsyncDisposable | undefined>;
  /** Starts background work that must wait until the knot can be reached. */
  afterListening?: (context: Context) => void;
}
