import { openMethod } from "@skein/atproto/xrpc/method";
import { countCommits, listCommits } from "@skein/git/commits";
import type { WireLog } from "@skein/lexicons/git-shapes";
import type { KnotContext } from "../context.ts";
import { openRevision } from "./revision.ts";
import { wireCommit } from "./shapes.ts";

const DEFAULT_LIMIT = 50;

export const logMethod = openMethod(
  "sh.tangled.repo.log",
  async (context: KnotContext, { input }): Promise<WireLog> => {
    const { folder, commit } = await openRevision(context, input);
    const limit = input.limit ?? DEFAULT_LIMIT;
    const skip = /^\d{1,9}$/.test(input.cursor ?? "") ? Number(input.cursor) : 0;
    const range = { from: commit };
    const [commits, total] = await Promise.all([
      listCommits(folder, range, { limit, skip }),
      countCommits(folder, range),
    ]);
    return {
      commits: commits.map(wireCommit),
      ref: input.ref || undefined,
      description: input.path || undefined,
      log: true,
      total,
      page: Math.floor(skip / limit) + 1,
      per_page: limit,
    };
  },
);
