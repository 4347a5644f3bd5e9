import { viewerMethod } from "@skein/atproto/xrpc/method";
import { countCommits, listCommits, withHeaders } from "@skein/git/commits";
import type { WireLog } from "@skein/lexicons/git-shapes";
import type { ReadContext } from "./context.ts";
import { openRevision, pageOf } from "./revision.ts";
import { wireCommit } from "./shapes.ts";

export const logMethod = viewerMethod(
  "sh.tangled.repo.log",
  async (context: ReadContext, call): Promise<WireLog> => {
    const { folder, commit, path } = await openRevision(context, call);
    const { limit, skip } = pageOf(call.input);
    const range = { from: commit, path };
    const [commits, total] = await Promise.all([
      listCommits(folder, range, { limit, skip }).then((page) => withHeaders(folder, page)),
      countCommits(folder, range),
    ]);
    return {
      commits: commits.map(wireCommit),
      ref: call.input.ref || undefined,
      description: call.input.path || undefined,
      log: true,
      total,
      page: Math.floor(skip / limit) + 1,
      per_page: limit,
    };
  },
);
