import { XrpcError } from "@skein/atproto/xrpc/error";
import type { XrpcMethod } from "@skein/atproto/xrpc/method";
import { GitTimeout } from "@skein/git/stream";
import type { KnotContext } from "../context.ts";
import { archiveMethod } from "./archive.ts";
import { blobMethod } from "./blob.ts";
import { branchesMethod, branchMethod, defaultBranchMethod } from "./branches.ts";
import { compareMethod } from "./compare.ts";
import { diffMethod, rangeMethod, wholeDiffMethod } from "./diff.ts";
import { blameMethod, fileHistoryMethod, lineHistoryMethod } from "./history.ts";
import { languagesMethod } from "./languages.ts";
import { logMethod } from "./log.ts";
import { listFilesMethod, searchMethod } from "./search.ts";
import { seriesMethod } from "./series.ts";
import { tagMethod, tagsMethod } from "./tags.ts";
import { lastCommitsMethod, treeMethod } from "./tree.ts";

export const readMethods: XrpcMethod<KnotContext>[] = [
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
].map((method) => ({
  ...method,
  handle: (context, call) =>
    context.readTurns
      .take(() => method.handle(context, call))
      .catch((error: unknown) => {
        throw error instanceof GitTimeout
          ? new XrpcError(503, "TookTooLong", error.message)
          : error;
      }),
}));
