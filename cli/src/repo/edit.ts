import { REPO_COLLECTION } from "@skein/atproto/names";
import { checkRename, deleteRepo, renameRepo, typedTopics } from "@skein/forge/repos/edit";
import { withScheme } from "@skein/runtime/hosts";
import type { XrpcClient } from "@skein/atproto/xrpc/client";
import { MERGE_METHODS, type MergeMethod } from "@skein/git/merge-methods";
import { z } from "zod";
import { defineChange } from "../command/define.ts";
import { CliError } from "../errors.ts";
import { gitRef, host, identifier, listOf, repoArgument } from "../fields.ts";
import { type Repo, repoFor } from "../forge/repo.ts";
import { lines } from "../output/words.ts";

export const edit = defineChange({
  name: "repo edit",
  summary: "change a repository's name, description or settings",
  args: ["repo"],
  input: {
    repo: repoArgument,
    name: identifier.optional().describe("rename it"),
    description: z
      .string()
      .optional()
      .meta({ description: "a line that says what it is", short: "d", placeholder: "text" }),
    homepage: z.string().optional().meta({ description: "its website", placeholder: "url" }),
    addTopic: listOf("add a topic", "topic"),
    removeTopic: listOf("remove a topic", "topic"),
    spindle: z
      .union([z.literal(""), host])
      .optional()
      .meta({ description: 'what runs its workflows, or "" for none', placeholder: "host" }),
    defaultBranch: gitRef
      .optional()
      .meta({ description: "the branch that a clone checks out", placeholder: "name" }),
    visibility: z
      .enum(["public", "private"])
      .optional()
      .describe("who can read the code; making it public is confirmed"),
    protect: listOf("forbid force-pushes and deletion for a branch or glob", "branch"),
    unprotect: listOf("allow them again", "branch"),
    requireCi: z
      .boolean()
      .optional()
      .describe("let protected branches take only pull requests whose workflows passed"),
    requireApproval: z
      .boolean()
      .optional()
      .describe("let protected branches take only pull requests that a maintainer approved"),
    enableRebaseMerge: z
      .boolean()
      .optional()
      .describe("allow merging by rebase; --no-enable-rebase-merge forbids it"),
    enableSquashMerge: z.boolean().optional().describe("allow, or forbid, a squash"),
    enableMergeCommit: z.boolean().optional().describe("allow, or forbid, a merge commit"),
    logAudience: z.enum(["readers", "collaborators"]).optional().describe("who can read CI logs"),
  },
  output: { repo: z.string().describe("OWNER/NAME"), changed: z.array(z.string()) },
  destructive: true,
  async plan(input, context) {
    const {
      name,
      description,
      homepage,
      addTopic,
      removeTopic,
      spindle,
      defaultBranch,
      visibility,
      protect,
      unprotect,
      logAudience,
    } = input;
    const details = Object.fromEntries(
      Object.entries(input).filter(
        ([key, value]) =>
          !["repo", "dryRun", "yes"].includes(key) && !(Array.isArray(value) && value.length === 0),
      ),
    );
    if (Object.keys(details).length === 0)
      throw new CliError("InvalidInput", "name something to change", {
        hint: "See skein repo edit --help.",
      });
    const { forge, repo, session } = await repoFor(context, input.repo, "repo.administer");
    const knot = await forge.knot(repo.knot);
    const removed = typedTopics(removeTopic.join());
    const changeOf = ({ topics = [] }: Repo["record"]): Repo["record"] => ({
      ...(description !== undefined && { description: description.trim() || undefined }),
      ...(homepage !== undefined && { website: homepage ? withScheme(homepage) : undefined }),
      ...(spindle !== undefined && { spindle: spindle || undefined }),
      ...(addTopic.length + removed.length > 0 && {
        topics: typedTopics([topics, addTopic].join()).filter((topic) => !removed.includes(topic)),
      }),
    });
    const fields = changeOf(repo.record);
    (await import("@skein/atproto/session")).checkedRecord(REPO_COLLECTION, {
      ...repo.record,
      ...fields,
    });
    const mergeMethods = await chooseMethods(knot, repo, {
      rebase: input.enableRebaseMerge,
      squash: input.enableSquashMerge,
      merge: input.enableMergeCommit,
    });
    if (name) await checkRename(session, repo, name);
    return {
      action: visibility === "public" ? `make ${repo.path} public` : `change ${repo.path}`,
      details,
      isHarmless: visibility !== "public",
      async apply() {
        const address = { repo: repo.uri };
        const rules = {
          visibility,
          mergeMethods,
          requiresCi: input.requireCi,
          requiresApproval: input.requireApproval,
        };
        if (defaultBranch)
          await knot.procedure("sh.tangled.repo.setDefaultBranch", { ...address, defaultBranch });
        if (
          Object.values(rules).some((rule) => rule !== undefined) ||
          protect.length + unprotect.length > 0
        ) {
          const before = await knot.query("dev.skein.repo.getSettings", address);
          const protectedBranches = [...new Set([...before.protectedBranches, ...protect])].filter(
            (each) => !unprotect.includes(each),
          );
          await knot.procedure("dev.skein.repo.updateSettings", {
            ...address,
            ...rules,
            protectedBranches,
          });
        }
        if (Object.keys(fields).length > 0)
          await session.update(REPO_COLLECTION, repo.rkey, changeOf);
        if (logAudience)
          await (
            await forge.spindle({ ...repo, ...fields })
          ).procedure("dev.skein.spindle.setLogAudience", { ...address, audience: logAudience });
        if (name && name !== repo.name) await renameRepo(session, knot, repo, name);
        return { repo: `${session.handle}/${name ?? repo.name}`, changed: Object.keys(details) };
      },
    };
  },
  text: ({ repo, changed }) =>
    lines(
      `Changed ${repo}.`,
      changed.includes("name") &&
        "Remotes with the old name keep working until you give that name to another repository.\nUpdate them with git remote set-url.",
    ),
});

/** Returns the methods that would then be allowed, or nothing if none is named. */
async function chooseMethods(
  knot: XrpcClient,
  repo: Repo,
  wanted: Record<MergeMethod, boolean | undefined>,
): Promise<MergeMethod[] | undefined> {
  if (Object.values(wanted).every((each) => each === undefined)) return undefined;
  const { mergeMethods } = await knot.query("dev.skein.repo.getSettings", { repo: repo.uri });
  if (!mergeMethods) throw new CliError("Failed", `${repo.knot} cannot limit the ways to merge`);
  const allowed = MERGE_METHODS.filter((each) => wanted[each] ?? mergeMethods.includes(each));
  if (allowed.length === 0) throw new CliError("InvalidInput", "allow at least one way to merge");
  return allowed;
}

export const remove = defineChange({
  name: "repo delete",
  summary: "delete a repository and its code",
  destructive: true,
  args: ["repo"],
  input: { repo: identifier.describe("the repository, as OWNER/NAME") },
  output: { repo: z.string() },
  async plan(input, context) {
    const { forge, repo, session } = await repoFor(context, input.repo, "repo.administer");
    if (!(await forge.repoPath(input.repo)).endsWith(`/${repo.name}`))
      throw new CliError(
        "InvalidInput",
        `${input.repo} is now ${repo.path}: give that name to delete it`,
      );
    return {
      action: `delete ${repo.path} and its code on ${repo.knot}`,
      apply: async () =>
        deleteRepo(session, await forge.knot(repo.knot), repo).then(() => ({ repo: repo.path })),
    };
  },
  text: ({ repo }) => `Deleted ${repo}.`,
});

export const sync = defineChange({
  name: "repo sync",
  summary: "bring a fork's branch up to its parent's",
  args: ["repo"],
  input: {
    repo: repoArgument,
    branch: gitRef
      .optional()
      .meta({ description: "the branch (default: its default)", short: "b" }),
  },
  output: { repo: z.string(), branch: z.string() },
  async plan(input, context) {
    const { forge, repo, session } = await repoFor(context, input.repo, "repo.push");
    const { source } = repo.record;
    if (!source) throw new CliError("Failed", `${repo.path} is not a fork`);

    const fork = await (await import("./branch.ts")).branchOf(forge, repo, input.branch);
    return {
      action: `fast-forward ${fork.branch} of ${repo.path} to its parent's`,
      async apply() {
        await (await import("@skein/forge/pulls/merge")).syncFork(session, fork, source);
        return { repo: repo.path, branch: fork.branch };
      },
    };
  },
  text: ({ repo, branch }) => `${branch} of ${repo} has all of its parent's commits.`,
});
