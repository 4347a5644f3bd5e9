import { XrpcError } from "@skein/atproto/xrpc/error";
import { viewerMethod, type XrpcMethod } from "@skein/atproto/xrpc/method";
import { GitTimeout } from "@skein/git/stream";
import { archiveMethod } from "./archive.ts";
import { blobMethod } from "./blob.ts";
import { branchesMethod, branchMethod, defaultBranchMethod } from "./branches.ts";
import { compareMethod } from "./compare.ts";
import type { ReadContext } from "./context.ts";
import { diffMethod, rangeMethod, wholeDiffMethod } from "./diff.ts";
import { blameMethod, fileHistoryMethod, lineHistoryMethod } from "./history.ts";
import { languagesMethod } from "./languages.ts";
import { logMethod } from "./log.ts";
import { openRepo } from "./revision.ts";
import { listFilesMethod, searchMethod } from "./search.ts";
import { seriesMethod } from "./series.ts";
import { tagMethod, tagsMethod } from "./tags.ts";
import { lastCommitsMethod, treeMethod } from "./tree.ts";

const READS: XrpcMethod<ReadContext>[] = [
  archiveMethod,
  blameMethod,
  blobMethod,
  branchesMethod,
  branchMethod,
  compareMethod,
  defaultBranchMethod,
  diffMethod,
  fileHistoryMethod,
  languagesMethod,
  lastCommitsMethod,
  lineHistoryMethod,
  listFilesMethod,
  logMethod,
  rangeMethod,
  searchMethod,
  seriesMethod,
  tagMethod,
  tagsMethod,
  treeMethod,
  wholeDiffMethod,
];

/** These are the methods that pages repeat. */
const CACHED = new Set([
  blobMethod,
  branchesMethod,
  defaultBranchMethod,
  languagesMethod,
  logMethod,
  tagsMethod,
  treeMethod,
  wholeDiffMethod,
]);

const stampMethod = viewerMethod("dev.skein.repo.getStamp", async (context: ReadContext, call) => ({
  stamp: await context.readCache.stampOf((await openRepo(context, call)).folder),
}));

export const readMethods: XrpcMethod<ReadContext>[] = [
  stampMethod,
  ...READS.map((method): XrpcMethod<ReadContext> => ({
    ...method,
    async handle(context, call) {
      const read = (): Promise<unknown> =>
        context.readLimiter
          .take(() => method.handle(context, call))
          .catch((error: unknown) => {
            throw error instanceof GitTimeout
              ? new XrpcError(503, "TookTooLong", error.message)
              : error;
          });
      // The caller's right is checked each time. Without it, the method words its own refusal.
      const input = call.input as { repo: string };
      const repo =
        CACHED.has(method) && (await openRepo(context, { ...call, input }).catch(() => undefined));
      return repo
        ? context.readCache.through(
            repo.folder,
            method === tagsMethod ? "tags" : "all",
            JSON.stringify([method.nsid, input]),
            read,
          )
        : read();
    },
  })),
];
