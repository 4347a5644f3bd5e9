import type { Indexer } from "@skein/atproto/records/indexer";
import type { XrpcMethod } from "@skein/atproto/xrpc/method";
import type { RepoPlace } from "@skein/forge/repo-dids/renames";
import type { Frame } from "@skein/runtime/events/frame";
import type { FeatureStorage } from "@skein/runtime/features";
import type { Router } from "express";
import { type RequestHandler } from "express";
import type { Transaction } from "kysely";
import type { Extension, CoreContext, TablesIn } from "./repos/context.ts";
import type { Repo } from "./repos/store.ts";
import type { SiteContext } from "./web/context.ts";

/** A feature's routes, by the stage at which they are tried. */
export interface Routes {
  /** These come before anyone is identified, and cannot render a page. */
  bare?: RequestHandler[];
  /** Their addresses begin with a fixed word, such as `/search`. */
  site?: Router;
  /** Their addresses begin with `/:owner`, and name no repository. */
  account?: Router;
  /** Their addresses begin with `/:owner/:repo`. Only the repository's readers get this far. */
  repo?: Router;
}

/** What an event from a knot does. It runs in the transaction that saves the stream's cursor. */
export type KnotEffect<Tables> = {
  apply(tx: Transaction<Tables>, repo: Repo): Promise<void>;
}["apply"];

/** What a feature serves and does, given a context that has all that it asks for. */
export interface FeatureBehaviour<Context, Tables> extends Extension<Context, Tables> {
  routes?: (context: Context) => Routes;
  methods?: XrpcMethod<Context>[];
  indexers?: (context: Context) => Indexer<Tables>[];
  /** Returns nothing for an event that the feature does not care about. */
  onKnotEvent?: (context: Context, frame: Frame) => KnotEffect<Tables> | undefined;
  /** Called when an account's handle or PDS may have changed. */
  onIdentityChanged?: (context: Context, did: string) => Promise<void>;
  /** Runs in every process, once it listens. */
  start?: (context: Context) => void;
  /** Starts the work that only one of the appview's processes may do at a time. */
  lead?: (context: Context) => void;
}

/**
 * One capability of the appview. `Context` is what it uses, `Tables` are what its migrations make,
 * and `State` is what it adds to the context. `features.ts` lists them all.
 */
export interface Feature<
  Context extends Pick<CoreContext, "db"> = CoreContext,
  Tables = unknown,
  State = unknown,
>
  extends
    FeatureStorage<Pick<Context, keyof SiteContext & keyof Context>, Tables, State>,
    FeatureBehaviour<Context, TablesIn<Context>> {
  /** Every column that names a repository, so that its rows follow it to a new record key. */
  repoColumns?: RepoPlace<Tables>[];
}
