// Ending a pull request, and what comes after.
import { UserError } from "@skein/runtime/errors";
import type { Session } from "@skein/atproto/session";
import { setIssueState } from "../threads/posts.ts";
import { isUnsupported } from "@skein/atproto/xrpc/error";
import {
  type Branch,
  type PullDetails,
  type PullInfo,
  pullsToMerge,
  roundOf,
  wireName,
} from "./views.ts";
import { writeStatus } from "./write.ts";

/** How a pull request is to be merged. */
export interface MergeOptions {
  /** Makes one commit, with the pull's title and description. */
  squash?: boolean;
  /** For a knot that keeps no rounds, such as Tangled's. */
  readPatch(pull: PullInfo): Promise<Buffer>;
}

/**
 * Merges the latest rounds in `details`, of the pull and of those under it, and closes the issues
 * that they fix. Run again, it finishes a broken attempt. Tangled's knot does not name the commit.
 */
export async function mergePull(
  session: Session,
  details: Pick<PullDetails, "pull" | "stack" | "closes">,
  { squash, readPatch }: MergeOptions,
): Promise<{ commit?: string; merged: PullInfo[] }> {
  const { target, title, body, state, number } = details.pull;
  if (state !== "open") throw new UserError(`Pull ${number} is ${state}.`);
  const merged = pullsToMerge(details);
  const knot = session.service("knot", target.knotUrl);
  const input = { ...stackArguments(merged), squash: squash ? squashMessage(merged) : undefined };
  const answer = await knot
    .procedure("dev.skein.pull.merge", input)
    .catch(async (error: unknown) => {
      if (!isUnsupported(error)) throw error;
      if (squash) throw new UserError("This knot cannot squash.");
      const patch = Buffer.concat(
        await Promise.all(merged.map((pull) => readPatch(pull))),
      ).toString();
      const message = { commitMessage: title, commitBody: body };
      const author = { authorName: details.pull.author.name, authorEmail: details.pull.author.did };
      await knot.procedure("sh.tangled.repo.merge", {
        ...wireName(target),
        ...message,
        ...author,
        branch: target.branch,
        patch,
      });
      return undefined;
    });
  for (const issue of details.closes) await setIssueState(session, issue, "closed");
  for (const { uri } of merged) await writeStatus(session, uri, "merged");
  return { commit: answer?.commit, merged };
}

/** The merged pull's title and description, and then those of the pulls under it. */
export function squashMessage(pulls: Pick<PullInfo, "title" | "body">[]): string {
  return pulls
    .toReversed()
    .map(({ title, body }) => `${title}\n\n${body}`.trim())
    .join("\n\n");
}

/** How a knot is told which rounds are meant. */
export function stackArguments(pulls: PullInfo[]): {
  repo: string;
  branch: string;
  pulls: string[];
  patches: string[];
} {
  const { target } = pulls.at(-1) as PullInfo;
  return {
    repo: target.uri,
    branch: target.branch,
    pulls: pulls.map(({ uri }) => uri),
    patches: pulls.map((pull) => roundOf(pull).patch),
  };
}

/** Closes or reopens. Only the author's word and a maintainer's count, so check that first. */
export async function setPullState(
  session: Session,
  pull: PullInfo,
  state: "open" | "closed",
): Promise<void> {
  if (pull.state === "merged") throw new UserError(`Pull ${pull.number} is merged.`);
  if (pull.state !== state) await writeStatus(session, pull.uri, state);
}

/** Lets a waiting round's workflows run. Returns the pipeline's id. */
export async function approveRun(
  session: Session,
  pull: PullInfo,
  round?: number,
): Promise<string> {
  const input = { repo: pull.target.uri, pull: pull.uri, patch: roundOf(pull, round).patch };
  return (
    await session.service("knot", pull.target.knotUrl).procedure("dev.skein.pull.approveRun", input)
  ).pipeline;
}

/** Refuses if the branch has commits that the pull's last round lacks. */
export async function deleteSourceBranch(session: Session, pull: PullInfo): Promise<void> {
  const { source } = pull;
  if (!source) throw new UserError("This pull has no branch.");
  const knot = session.service("knot", source.knotUrl);
  const { did, name } = wireName(source);
  const { hash } = await knot.query("sh.tangled.repo.branch", {
    repo: `${did}/${name}`,
    name: source.branch,
  });
  if (hash !== roundOf(pull).sha)
    throw new UserError(`${source.branch} has commits that are not in this pull, so it is kept.`);
  await knot.procedure("sh.tangled.repo.deleteBranch", { repo: source.uri, branch: source.branch });
}

/** Fast-forwards a fork's branch to its parent's. */
export async function syncFork(session: Session, fork: Branch, parentUri: string): Promise<void> {
  const input = { ...wireName(fork), branch: fork.branch, source: parentUri };
  await session.service("knot", fork.knotUrl).procedure("sh.tangled.repo.forkSync", input);
}
