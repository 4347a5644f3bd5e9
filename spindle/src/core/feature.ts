import type { RepoId } from "@skein/atproto/names";
import type { Indexer } from "@skein/atproto/records/indexer";
import type { XrpcMethod } from "@skein/atproto/xrpc/method";
import type { FeatureStorage } from "@skein/runtime/features";
import type { SocketRoute } from "@skein/runtime/http/sockets";
import type { Router } from "express";
import type { Transaction } from "kysely";
import type { CoreContext } from "./context.ts";
import type { CoreTables } from "./tables.ts";

/**
 * A feature is all that one capability adds to the spindle. `Tables` and `State` are its own, and
 * `Context` is wider than the default if it uses another feature's.
 */
export interface Feature<
  Tables = unknown,
  State = unknown,
  Context = CoreContext<Tables> & State,
> extends FeatureStorage<CoreContext<Tables>, Tables, State> {
  methods?: XrpcMethod<Context>[];
  routes?: (context: Context) => Router;
  sockets?: (context: Context) => SocketRoute[];
  indexers?: (context: Context) => Indexer<CoreTables & Tables>[];
  /** Moves what it keeps about a repository, when a rename gives that a new record key. */
  moveRepo?: (
    context: Context,
    tx: Transaction<CoreTables & Tables>,
    from: RepoId,
    to: RepoId,
  ) => Promise<void>;
  /** Starts its background work, once the port is bound and records are being indexed. */
  start?: (context: Context) => Promise<void>;
  /** Removes what it no longer keeps. One process calls it every few minutes. */
  removeExpired?: (context: Context) => Promise<void>;
}
