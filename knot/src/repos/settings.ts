import { invalidRequest, XrpcError } from "@skein/atproto/xrpc/error";
import { authedMethod, viewerMethod, type XrpcMethod } from "@skein/atproto/xrpc/method";
import { zeroIdLike } from "@skein/git/ids";
import { headRef, isBranchName, readRef, setHeadRef } from "@skein/git/refs";
import { transact } from "@skein/runtime/database/transact";
import { locateOwned, locateWritable } from "../access/writable.ts";
import type { KnotContext } from "../context.ts";
import { recheckSchedules } from "../pipelines/schedules.ts";
import { pushLocally } from "../push/local.ts";
import { protectedGlobs } from "../push/rules.ts";
import { appendRepoEvent, DEFAULT_BRANCH_EVENT, VISIBILITY_EVENT } from "./events.ts";
import { locateRepo } from "./locate.ts";
import { repoBytes } from "./quota.ts";
import { type Repo, updateRepo } from "./store.ts";

const getSettings = viewerMethod(
  "dev.skein.repo.getSettings",
  async (context: KnotContext, { input, caller }) => {
    const repo = await locateRepo(context, input.repo, caller);
    return {
      name: repo.name,
      visibility: repo.visibility,
      defaultBranch: (await headRef(repo.folder)).replace("refs/heads/", ""),
      protectedBranches: protectedGlobs(repo),
      requiresCi: Boolean(repo.requiresCi),
      requiresApproval: Boolean(repo.requiresApproval),
      sizeBytes: await repoBytes(context, repo),
      maxSizeBytes: context.config.maxRepoBytes,
    };
  },
);

const updateSettings = authedMethod(
  "dev.skein.repo.updateSettings",
  async (context: KnotContext, { input, caller }) => {
    const repo = await locateOwned(context, input.repo, caller);
    const { visibility } = input;
    const globs = input.protectedBranches?.map((glob) => glob.trim().replace(/^refs\/heads\//, ""));
    for (const glob of globs ?? []) {
      if (!(await isBranchName(glob.replace(/[*?]/g, "x"))))
        throw invalidRequest(`"${glob}" is neither a branch name nor a glob of them`);
    }
    await transact(context.db, async (tx) => {
      if (globs) await updateRepo(tx, repo, { protectedBranches: [...new Set(globs)].join("\n") });
      for (const rule of ["requiresCi", "requiresApproval"] as const)
        if (input[rule] !== undefined) await updateRepo(tx, repo, { [rule]: Number(input[rule]) });
      if (!visibility || visibility === repo.visibility) return;
      await updateRepo(tx, repo, { visibility });
      await appendRepoEvent(context, tx, repo, VISIBILITY_EVENT, { visibility });
    });
  },
);

const setDefaultBranch = authedMethod(
  "sh.tangled.repo.setDefaultBranch",
  async (context: KnotContext, { input, caller }) => {
    const repo = await locateOwned(context, input.repo, caller);
    using _lock = await context.repoLocks.acquire(repo.folder);
    await setHeadRef(repo.folder, (await findBranch(repo, input.defaultBranch)).ref);
    await transact(context.db, (tx) =>
      appendRepoEvent(context, tx, repo, DEFAULT_BRANCH_EVENT, { branch: input.defaultBranch }),
    );
    await recheckSchedules(context, repo);
  },
);

const deleteBranch = authedMethod(
  "sh.tangled.repo.deleteBranch",
  async (context: KnotContext, { input, caller }) => {
    const repo = await locateWritable(context, input.repo, caller);
    const { ref, tip } = await findBranch(repo, input.branch);
    if (ref === (await headRef(repo.folder)))
      throw invalidRequest(`${input.branch} is the default branch; choose another default first`);
    await pushLocally(context, repo, caller, { ref, oldSha: tip, newSha: zeroIdLike(tip) });
  },
);

export async function findBranch(repo: Repo, name: string): Promise<{ ref: string; tip: string }> {
  const ref = `refs/heads/${name}`;
  const tip = await readRef(repo.folder, ref);
  if (!tip) throw new XrpcError(400, "BranchNotFound", `${repo.name} has no branch "${name}"`);
  return { ref, tip };
}

export const settingsMethods: XrpcMethod<KnotContext>[] = [
  getSettings,
  updateSettings,
  setDefaultBranch,
  deleteBranch,
];
