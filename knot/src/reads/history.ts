import { invalidRequest, XrpcError } from "@skein/atproto/xrpc/error";
import { viewerMethod } from "@skein/atproto/xrpc/method";
import { readCommits } from "@skein/git/commits";
import { readBlobHead } from "@skein/git/files";
import { blame, fileHistory, lineHistory } from "@skein/git/history";
import { MAX_CONTENT_BYTES } from "./blob.ts";
import type { ReadContext } from "./context.ts";
import { wireDiffFile } from "./diff-shapes.ts";
import { fileOf, openRevision, pageOf, type Revision } from "./revision.ts";
import { commitSummary } from "./shapes.ts";

export const blameMethod = viewerMethod(
  "dev.skein.repo.blame",
  async (context: ReadContext, call) => {
    const revision = await openRevision(context, call);
    const { folder, commit } = revision;
    await countLines(revision);
    const hunks = await blame(folder, revision);
    const ids = [...new Set(hunks.map((hunk) => hunk.commit))];
    const commitWith = await readCommits(folder, ids);
    return { commit, commits: ids.map(commitWith).map(commitSummary), hunks };
  },
);

export const fileHistoryMethod = viewerMethod(
  "dev.skein.repo.fileHistory",
  async (context: ReadContext, call) => {
    const revision = await openRevision(context, call);
    const { folder, path } = revision;
    const { skip, limit } = pageOf(call.input);
    const all = path ? await fileHistory(folder, revision, skip + limit + 1) : [];
    if (all.length === 0)
      throw new XrpcError(404, "FileNotFound", `there never was a file ${path}`);

    const page = all.slice(skip, skip + limit);
    const renames = all.slice(0, skip + limit).filter((change) => change.oldPath);
    const commitWith = await readCommits(
      folder,
      [...page, ...renames].map(({ commit }) => commit),
    );
    const [changes = [], moves = []] = [page, renames].map((list) =>
      list.map((change) => ({ ...change, commit: commitSummary(commitWith(change.commit)) })),
    );
    return {
      changes,
      renames: moves,
      cursor: all.length > skip + limit ? String(skip + limit) : undefined,
    };
  },
);

export const lineHistoryMethod = viewerMethod(
  "dev.skein.repo.lineHistory",
  async (context: ReadContext, call) => {
    const revision = await openRevision(context, call);
    const { folder, path } = revision;
    const { skip, limit } = pageOf(call.input);
    const { start, end } = call.input;
    const count = await countLines(revision);
    if (start > end || end > count) {
      throw invalidRequest(
        `${path} has ${count} lines, so ${start} to ${end} is not a range of it`,
      );
    }
    const found = await lineHistory(
      folder,
      { ...revision, start, end },
      { skip, limit: limit + 1 },
    );
    const commitWith = await readCommits(
      folder,
      found.map(({ commit }) => commit),
    );
    return {
      changes: found.slice(0, limit).map(({ commit, files }) => ({
        commit: commitSummary(commitWith(commit)),
        diff: files.map(wireDiffFile),
      })),
      cursor: found.length > limit ? String(skip + limit) : undefined,
    };
  },
);

/** Refuses a file whose lines cannot be traced. */
async function countLines(revision: Revision): Promise<number> {
  const { id, size, type, name } = await fileOf(revision);
  if (type !== "blob") throw invalidRequest(`${name} is a submodule, and has no lines`);
  if (size > MAX_CONTENT_BYTES) {
    throw new XrpcError(
      413,
      "TooLarge",
      `lines are traced in files of at most ${MAX_CONTENT_BYTES / 2 ** 20} MiB`,
    );
  }
  const lines = (await readBlobHead(revision.folder, { id, size }, size))
    .toString("latin1")
    .split("\n");
  return lines.length - (lines.at(-1) === "" ? 1 : 0);
}
