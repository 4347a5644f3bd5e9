import { Download } from "@skein/atproto/xrpc/download";
import { invalidRequest } from "@skein/atproto/xrpc/error";
import { viewerMethod } from "@skein/atproto/xrpc/method";
import { comparePatches } from "@skein/forge/pulls/patch-comparison";
import { downloadPatch, MAX_PATCH_BYTES } from "@skein/forge/pulls/patch";
import { Replayer } from "@skein/git/replay";
import { GitError } from "@skein/git/run";
import { describeError } from "@skein/runtime/errors";
import { locateRepo } from "../access/locate.ts";
import { makeScratch } from "../repos/scratch.ts";
import type { Repo } from "../repos/store.ts";
import type { PullContext } from "./context.ts";
import { findRound } from "./keep.ts";
import { type BuiltRound, isBuilt } from "./store.ts";
import type { KeptRound } from "./tables.ts";

export const interdiffMethod = viewerMethod(
  "dev.skein.pull.getInterdiff",
  async (context: PullContext, { input, caller }) => {
    const repo = await locateRepo(context, input.repo, caller);
    const from = await findRound(context, repo, input.pull, input.from);
    const to = await findRound(context, repo, input.pull, input.to);
    const diff = await (isBuilt(from) && isBuilt(to)
      ? betweenCommits(context, repo, from, to)
      : betweenPatches(context, from, to));
    return new Download([diff], { type: "text/plain; charset=utf-8" });
  },
);

function betweenCommits(
  { config, readLimiter }: PullContext,
  repo: Repo,
  from: BuiltRound,
  to: BuiltRound,
): Promise<Buffer> {
  return readLimiter.take(async () => {
    await using scratch = await makeScratch(config);
    const replayer = new Replayer(repo.folder, scratch.path, config.committer);
    return await replayer.interdiff(from, to, MAX_PATCH_BYTES).catch((error: unknown) => {
      throw error instanceof GitError ? invalidRequest(error.message) : error;
    });
  });
}

async function betweenPatches(
  context: PullContext,
  from: KeptRound,
  to: KeptRound,
): Promise<Buffer> {
  const read = ({ authorDid, patch, number }: KeptRound): Promise<Buffer> =>
    downloadPatch(context, authorDid, patch).catch((error: unknown) => {
      throw invalidRequest(`round ${number} cannot be read. ${describeError(error)}`);
    });
  const diff = comparePatches(...(await Promise.all([read(from), read(to)])));
  if (diff.length > MAX_PATCH_BYTES)
    throw invalidRequest(`an interdiff has at most ${MAX_PATCH_BYTES / 2 ** 20} MiB`);
  return diff;
}
