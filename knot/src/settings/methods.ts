import { invalidRequest } from "@skein/atproto/xrpc/error";
import { authedMethod, viewerMethod, type XrpcMethod } from "@skein/atproto/xrpc/method";
import { zeroIdLike } from "@skein/git/ids";
import { headRef, isBranchName, setHeadRef } from "@skein/git/refs";
import { transact } from "@skein/runtime/database/transact";
import { locateRepo } from "../access/locate.ts";
import { locateOwned, locateWritable } from "../access/writable.ts";
import type { CoreContext } from "../core/context.ts";
import { pushLocally } from "../push/local.ts";
import { protectedGlobs } from "../push/rules.ts";
import { findBranch } from "../repos/branches.ts";
import { appendRepoEvent, DEFAULT_BRANCH_EVENT, VISIBILITY_EVENT } from "../repos/events.ts";
import { repoBytes } from "../repos/quota.ts";
import { allowedMethods, updateRepo } from "../repos/store.ts";

const getSettings = viewerMethod(
  "dev.skein.repo.getSettings",
  async (context: CoreContext, { input, caller }) => {
    const repo = await locateRepo(context, input.repo, caller);
    return {
      name: repo.name,
      visibility: repo.visibility,
      defaultBranch: (await headRef(repo.folder)).replace("refs/heads/", ""),
      protectedBranches: protectedGlobs(repo),
      requiresCi: Boolean(repo.requiresCi),
      requiresApproval: Boolean(repo.requiresApproval),
      mergeMethods: allowedMethods(repo),
      sizeBytes: await repoBytes(context, repo),
      maxSizeBytes: context.config.maxRepoBytes,
    };
  },
);

const updateSettings = authedMethod(
  "dev.skein.repo.updateSettings",
  async (context: CoreContext, { input, caller }) => {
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
      if (input.mergeMethods)
        await updateRepo(tx, repo, { mergeMethods: input.mergeMethods.join(" ") });
      if (!visibility || visibility === repo.visibility) return;
      await updateRepo(tx, repo, { visibility });
      await appendRepoEvent(context, tx, repo, VISIBILITY_EVENT, { visibility });
    });
  },
);

const setDefaultBranch = authedMethod(
  "sh.tangled.repo.setDefaultBranch",
  async (context: CoreContext, { input, caller }) => {
    const repo = await locateOwned(context, input.repo, caller);
    using _lock = await context.repoLocks.acquire(repo.folder);
    await setHeadRef(repo.folder, (await findBranch(repo, input.defaultBranch)).ref);
    await transact(context.db, (tx) =>
      appendRepoEvent(context, tx, repo, DEFAULT_BRANCH_EVENT, { branch: input.defaultBranch }),
    );
    for (const extension of context.repoExtensions) await extension.defaultBranchChanged?.(repo);
  },
);

const deleteBranch = authedMethod(
  "sh.tangled.repo.deleteBranch",
  async (context: CoreContext, { input, caller }) => {
    const repo = await locateWritable(context, input.repo, caller);
    const { ref, tip } = await findBranch(repo, input.branch);
    if (ref === (await headRef(repo.folder)))
      throw invalidRequest(`${input.branch} is the default branch; choose another default first`);
    await pushLocally(context, repo, caller, { ref, oldSha: tip, newSha: zeroIdLike(tip) });
  },
);

export const settingsMethods: XrpcMethod<CoreContext>[] = [
  getSettings,
  updateSettings,
  setDefaultBranch,
  deleteBranch,
];
