import { Download } from "@skein/atproto/xrpc/download";
import { viewerMethod } from "@skein/atproto/xrpc/method";
import {
  countCommits,
  listCommits,
  readCommits,
  type StoredCommit,
  withHeaders,
} from "@skein/git/commits";
import { mergeBase, readDiff, streamDiff } from "@skein/git/diffs";
import type { WireDiff } from "@skein/lexicons/git-shapes";
import type { ReadContext } from "./context.ts";
import { wireDiffFile } from "./diff-shapes.ts";
import { commitOf, openRepo, openRevision } from "./revision.ts";
import { commitSummary, wireCommit } from "./shapes.ts";

const MAX_COMPARED_COMMITS = 250;

export const diffMethod = viewerMethod(
  "sh.tangled.repo.diff",
  async (context: ReadContext, call): Promise<WireDiff> => {
    const { folder, commit: head } = await openRevision(context, call);
    const commit = (await readCommits(folder, [head]))(head);
    const [[stored], { files, cut }] = await Promise.all([
      withHeaders(folder, [commit]),
      readDiff(folder, { base: commit.parents[0], head }),
    ]);
    return {
      ref: call.input.ref || undefined,
      diff: {
        commit: wireCommit(stored as StoredCommit),
        stat: {
          insertions: files.reduce((sum, file) => sum + file.added, 0),
          deletions: files.reduce((sum, file) => sum + file.deleted, 0),
          files_changed: files.length,
        },
        diff: files.map(wireDiffFile),
        cut: cut || undefined,
      },
    };
  },
);

export const rangeMethod = viewerMethod(
  "dev.skein.repo.compare",
  async (context: ReadContext, call) => {
    const repo = await openRepo(context, call, "RefNotFound");
    const { folder } = repo;
    const base = await commitOf(repo, call.input.base);
    const head = await commitOf(repo, call.input.head);
    const shared = await mergeBase(folder, base, head);
    const range = { from: head, excluding: [base] };
    const [commits, total, { files, cut }] = await Promise.all([
      listCommits(folder, range, { limit: MAX_COMPARED_COMMITS }),
      countCommits(folder, range),
      readDiff(folder, { base: shared ?? base, head }),
    ]);
    return {
      mergeBase: shared,
      commits: commits.map(commitSummary),
      total,
      diff: files.map(wireDiffFile),
      cut,
    };
  },
);

export const wholeDiffMethod = viewerMethod(
  "dev.skein.repo.getDiff",
  async (context: ReadContext, call) => {
    const repo = await openRepo(context, call, "RefNotFound");
    const { folder } = repo;
    const head = await commitOf(repo, call.input.head);
    const other = call.input.base && (await commitOf(repo, call.input.base));
    const base = other
      ? ((await mergeBase(folder, other, head)) ?? other)
      : (await readCommits(folder, [head]))(head).parents[0];
    return new Download(streamDiff(folder, { base, head }), { type: "text/plain; charset=utf-8" });
  },
);
