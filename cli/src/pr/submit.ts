import { repoUri } from "@skein/atproto/names";
import { can } from "@skein/forge/access/policy";
import { type Branch, findTwin } from "@skein/forge/pulls/views";
import { checkedTitle } from "@skein/forge/threads/posts";
import { z } from "zod";
import { bodyFields, readBody } from "../command/body.ts";
import type { Context } from "../command/context.ts";
import { defineChange } from "../command/define.ts";
import { CliError } from "../errors.ts";
import { gitRef, identifier, listOf, repoFlag } from "../fields.ts";
import type { Forge, Repo } from "../forge/forge.ts";
import { remoteOf } from "../forge/remotes.ts";
import { refusePrivate, repoAt, requireRight } from "../forge/repo.ts";
import { branchOf, tipOf } from "../repo/branch.ts";
import { askGit, currentBranch } from "../repo/git.ts";
import { findPushedBranch } from "../repo/pushed-branch.ts";
import {
  addressOf,
  findPull,
  type FoundPull,
  relativeAt,
  requireOpen,
  target,
} from "../threads/find-pull.ts";
import {
  addressShape,
  assigneesFlag,
  planTriage,
  postOf,
  PREFERRED_REMOTE,
  title,
} from "../threads/thread.ts";
import { planReviewers } from "./reviewers.ts";
import { untilRoundIsListed } from "./round-run.ts";

const patchFields = {
  patchFile: z.string().optional().meta({
    description: "a patch to send in place of a branch, or - for stdin",
    placeholder: "file",
    terminalOnly: true,
  }),
  patch: z.string().optional().meta({ description: "the same, as text", placeholder: "text" }),
};

async function readPatch(
  { patch, patchFile }: { patch?: string; patchFile?: string },
  context: Context,
): Promise<Buffer | undefined> {
  const bytes = patchFile
    ? await context.read(patchFile)
    : patch === undefined
      ? undefined
      : Buffer.from(patch);
  return bytes && (await import("@skein/forge/pulls/patch")).checkedPatch(bytes);
}

export const create = defineChange({
  name: "pr create",
  summary: "open a pull request from a pushed branch, or from a patch",
  aliases: ["new"],
  input: {
    base: gitRef.optional().meta({
      description: "the branch to merge into (default: the default branch)",
      short: "B",
      placeholder: "branch",
    }),
    head: z
      .string()
      .refine(
        (text) => gitRef.safeParse(splitHead(text).branch).success,
        "must be BRANCH or OWNER:BRANCH",
      )
      .optional()
      .meta({
        description: "the branch with the changes (default: this one)",
        short: "H",
        placeholder: "branch",
      }),
    headRepo: identifier.optional().meta({
      description: "the fork that has it (default: the one that git pushes it to)",
      placeholder: "owner/name",
    }),
    title: title
      .optional()
      .meta({ description: "the title (default: the first commit's subject)", short: "t" }),
    ...bodyFields,
    fill: z.boolean().optional().meta({
      description: "take the title and text from the first commit, without asking",
      short: "f",
    }),
    draft: z.boolean().optional().meta({ description: "open it as a draft", short: "d" }),
    stack: z.boolean().optional().describe("open one for each commit, by its change id"),
    ...patchFields,
    reviewer: assigneesFlag.meta({ description: "ask an account for a review", short: "r" }),
    label: listOf("add a label", "name", "l"),
    assignee: assigneesFlag.meta({ description: "assign an account, or @me", short: "a" }),
    repo: repoFlag,
  },
  output: {
    ...addressShape,
    stack: z.array(z.string()).describe("the AT-URI of each that was opened"),
  },
  async plan(input, context) {
    const forge = await context.forge();
    const session = await forge.session();
    const repo = await forge.repo(input.repo, PREFERRED_REMOTE);
    await refusePrivate(forge, repo, "pull requests");
    const into = await branchOf(forge, repo, input.base);
    const source =
      (await readPatch(input, context)) ?? (await findSource(context, repo, into, input));
    if (!Buffer.isBuffer(source)) await refuseTwin(forge, repo, source, into);
    const triage = await planTriage(forge, repo, {
      labels: input.label,
      assignees: input.assignee,
    });
    const opened = { state: "open" as const, author: { did: session.did } };
    const askReviewers = await planReviewers(forge, repo, opened, input.reviewer);
    const asks = !input.fill && !input.stack && input.title === undefined;
    const typed =
      input.title ??
      (asks ? await context.ask?.("Title (empty for the first commit's):") : undefined);
    const heading = typed ? checkedTitle(typed) : undefined;
    const post = await postOf(
      forge,
      (await readBody(input, context, asks && heading ? "" : undefined)) ?? "",
    );
    return {
      action: `open a ${input.draft ? "draft " : ""}pull request from ${Buffer.isBuffer(source) ? "a patch" : source.branch} into ${into.branch} of ${repo.path}`,
      details: heading
        ? { title: heading, body: post.body }
        : { title: "from the first commit", body: post.body || "from the first commit" },
      async apply() {
        const { openPull } = await import("@skein/forge/pulls/open");
        const stack = await openPull(session, {
          target: into,
          source,
          title: heading,
          ...post,
          asStack: input.stack,
          draft: input.draft,
        });
        for (const each of stack) {
          await triage(each);
          await askReviewers(each);
        }
        const uri = stack.at(-1) ?? "";
        const listed = await forge
          .read("dev.skein.appview.listPulls", { repo: repo.didPath, uri })
          .catch(() => undefined);
        const pull = listed?.pulls.find((each) => each.uri === uri);
        if (pull) await untilRoundIsListed(forge, { repo: repo.didPath, number: pull.number }, 0);
        return { stack, ...(pull ? addressOf(pull) : { uri }) };
      },
    };
  },
  text: ({ url, uri, stack }) =>
    (url ?? uri) + (stack.length > 1 ? `\nThat is the top of a stack of ${stack.length}.` : ""),
});

async function refuseTwin(forge: Forge, repo: Repo, source: Branch, into: Branch): Promise<void> {
  const author = await forge.account("@me");
  // Without an appview there is nobody to ask, and the pull is opened all the same.
  const listed = await forge
    .read("dev.skein.appview.listPulls", {
      repo: repo.didPath,
      sourceBranch: source.branch,
      state: "open",
      author,
    })
    .catch(() => undefined);
  const twin = findTwin(listed?.pulls ?? [], source, into, author);
  if (twin)
    throw new CliError("Conflict", `${source.branch} already has a pull request: ${twin.url}`, {
      hint: "Push, and then run skein pr resubmit.",
    });
}

function splitHead(text: string): { owner: string; branch: string } {
  const colon = text.lastIndexOf(":");
  return { owner: text.slice(0, Math.max(colon, 0)), branch: text.slice(colon + 1) };
}

async function findSource(
  context: Context,
  repo: Repo,
  into: Branch,
  input: { head?: string; headRepo?: string; repo?: string },
): Promise<Branch> {
  const forge = await context.forge();
  const local = input.head ? undefined : await currentBranch();
  const isBase = async (name: string): Promise<boolean> =>
    name === into.branch || name === (await branchOf(forge, repo, undefined)).branch;
  const pushed = local ? await findPushedBranch(local, isBase) : undefined;
  const { owner, branch } = splitHead(input.head ?? pushed?.branch ?? "");
  if (!branch)
    throw new CliError("InvalidInput", "--head is required, since no branch is checked out here");
  const from = input.headRepo
    ? await forge.repo(input.headRepo)
    : ((await offerable(forge, repo, pushed?.path)) ??
      (await sourceRepo(forge, repo, branch, owner && (await forge.account(owner)))));
  if (from.uri === repo.uri && branch === into.branch)
    throw new CliError("InvalidInput", `${branch} cannot be merged into itself: give --head`);
  const hash = await tipOf(forge, from, branch);
  const refspec = local && local !== branch ? `${local}:${branch}` : branch;
  if (!hash)
    throw new CliError("NotFound", `${from.path} has no branch ${branch}`, {
      hint: `Push it first: git push -u ${pushed?.remote ?? (await remoteOf(from)) ?? "origin"} ${refspec}`,
    });
  if (local && (await askGit("rev-parse", "HEAD")) !== hash)
    context.note(`Your ${local} differs from ${branch} on the knot, which is what counts.`);
  return branchOf(forge, from, branch);
}

/** The repository that git pushes to, if it is one's own fork or the target that one can push to. */
async function offerable(
  forge: Forge,
  repo: Repo,
  path: string | undefined,
): Promise<Repo | undefined> {
  const pushedTo = path && (await relativeAt(forge, repo, path));
  if (!pushedTo) return undefined;
  if (pushedTo.uri === repo.uri) return (await canPush(forge, repo)) ? repo : undefined;
  return pushedTo.ownerDid === (await forge.account("@me")) ? pushedTo : undefined;
}

function canPush(forge: Forge, repo: Repo): Promise<boolean> {
  return requireRight(forge, repo, "repo.push").then(
    () => true,
    () => false,
  );
}

/** The repository itself for someone who can push to it and has, or else their fork. */
async function sourceRepo(
  forge: Forge,
  repo: Repo,
  branch: string,
  ownerDid: string,
): Promise<Repo> {
  if (ownerDid === repo.ownerDid) return repo;
  const session = await forge.session();
  if (ownerDid && ownerDid !== session.did)
    throw new CliError(
      "Forbidden",
      "a pull request comes from the repository itself, or from your own fork",
    );
  const record = (await session.list("sh.tangled.repo")).find(
    ({ value }) => value.source === repo.uri,
  );
  const fork =
    record && (await repoAt(forge, repoUri({ ownerDid: session.did, rkey: record.rkey })));
  const isOwnBranch = !ownerDid && (await canPush(forge, repo));
  if (isOwnBranch && (!fork || (await tipOf(forge, repo, branch)))) return repo;
  if (fork) return fork;
  throw new CliError("Forbidden", `you cannot push to ${repo.path}, and have no fork of it`, {
    hint: "Make one with skein repo fork, or send a patch with --patch-file.",
  });
}

async function noteUnpushed(context: Context, { pull, sourceState }: FoundPull): Promise<void> {
  const local = await currentBranch();
  if (!local || !sourceState?.tip) return;
  const { branch } = await findPushedBranch(local, async (name) => name === pull.target.branch);
  if (branch !== pull.source?.branch) return;
  if (await askGit("rev-list", "--max-count=1", `${sourceState.tip}..HEAD`, "--"))
    context.note(`Your ${local} has commits that are not pushed, and only pushed ones count.`);
}

export const resubmit = defineChange({
  name: "pr resubmit",
  summary: "add a round, from the pushed branch or a new patch",
  args: ["pr"],
  input: { ...target, ...patchFields },
  output: {
    ...addressShape,
    changed: z.array(z.string()).describe("the AT-URI of each that changed, in a stack"),
    isStack: z.boolean(),
  },
  async plan(input, context) {
    const forge = await context.forge();
    const found = await findPull(forge, input.pr, input.repo);
    const session = await forge.session();
    const actor = { did: session.did, role: undefined };
    if (!can(actor, "pull.resubmit", { authorDid: found.pull.author.did }))
      throw new CliError("Forbidden", "only its author can resubmit a pull request");
    requireOpen(found);
    const patch = await readPatch(input, context);
    await noteUnpushed(context, found);
    return {
      action: `add round ${found.pull.rounds.length} to ${found.name}`,
      async apply() {
        const { resubmitPull } = await import("@skein/forge/pulls/open");
        const changed = await resubmitPull(session, found, patch);
        const { uri, number, rounds } = found.pull;
        if (changed.includes(uri))
          await untilRoundIsListed(forge, { repo: found.repo, number }, rounds.length);
        return { ...addressOf(found.pull), isStack: found.stack.length > 1, changed };
      },
    };
  },
  text: ({ url, changed, isStack }) =>
    !isStack ? `Resubmitted ${url}` : `Resubmitted the stack of ${url}: ${changed.length} changed.`,
});
