// Ending a pull request, and what comes after.
import type { MergeMethod } from "@skein/git/merge-methods";
import { UserError } from "@skein/runtime/errors";
import type { Session } from "@skein/atproto/session";
import { hasPassed } from "../ci/status.ts";
import { setIssueState } from "../threads/posts.ts";
import { hasTag, isUnsupported } from "@skein/atproto/xrpc/error";
import {
  type Branch,
  type PullDetails,
  type PullInfo,
  pullsToMerge,
  roundOf,
  wireName,
} from "./views.ts";
import { writeStatus } from "./write.ts";

/** What a merge is made from: the pull, and what its appview said of it. */
export type Mergeable = Pick<PullDetails, "pull" | "stack" | "closes" | "check" | "sourceState">;

/** How a pull request is to be merged. */
export interface MergeOptions {
  /** The default is the first that the repository allows. */
  method?: MergeMethod;
  /** This is short for the method `squash`. */
  squash?: boolean;
  /** Naming the latest round merges it even if its branch has moved since. */
  round?: number;
  /** Reads a patch for a knot that keeps no rounds, such as Tangled's. */
  readPatch(pull: PullInfo): Promise<Buffer>;
}

/** What a merge came to. Tangled's knot does not name the commit. */
export interface MergeResult {
  commit?: string;
  /** The target had the changes already, and did not move. */
  changedNothing?: boolean;
  merged: PullInfo[];
}

/**
 * Merges the latest rounds in `details`, of the pull and of those under it, and closes the issues
 * that they fix. Run again, it finishes a broken attempt.
 */
export async function mergePull(
  session: Session,
  details: Mergeable,
  { squash, round, readPatch, ...options }: MergeOptions,
): Promise<MergeResult> {
  const { target, title, body } = details.pull;
  const method = chooseMethod(details, options.method ?? (squash ? "squash" : undefined));
  const merged = pullsToMerge(details);
  const fault = mergeFault(details, round);
  if (fault) throw new UserError(fault);
  const knot = session.service("knot", target.knotUrl);
  const message = mergeMessage(method, merged);
  const input = {
    ...stackArguments(merged),
    method,
    message,
    // An older knot knows a squash only by this field.
    squash: method === "squash" ? message : undefined,
    isRoundNamed: round !== undefined,
  };
  const answer = await knot
    .procedure("dev.skein.pull.merge", input)
    .catch(async (error: unknown) => {
      if (hasTag(error, "Unreachable") && error instanceof Error)
        error.message += ". It may have merged all the same; merging again does no harm.";
      if (!isUnsupported(error)) throw error;
      if (method === "squash") throw new UserError("This knot cannot squash.");
      const patch = Buffer.concat(
        await Promise.all(merged.map((pull) => readPatch(pull))),
      ).toString();
      const words = { commitMessage: title, commitBody: body };
      const author = { authorName: details.pull.author.name, authorEmail: details.pull.author.did };
      await knot.procedure("sh.tangled.repo.merge", {
        ...wireName(target),
        ...words,
        ...author,
        branch: target.branch,
        patch,
      });
      return undefined;
    });
  for (const issue of details.closes) await setIssueState(session, issue, "closed");
  for (const { uri } of merged) await writeStatus(session, uri, "merged");
  return { commit: answer?.commit, changedNothing: answer?.changedNothing, merged };
}

/** Has the knot merge the pull, as the caller, once it is ready. `false` takes that back. */
export async function setAutoMerge(
  session: Session,
  details: Mergeable,
  isOn: boolean,
  asked?: MergeMethod,
): Promise<void> {
  const { pull } = details;
  const fault = isOn && (stateFault(pull) ?? sourceFault(details));
  if (fault) throw new UserError(fault);
  const pulls = pullsToMerge(details);
  const method = isOn ? chooseMethod(details, asked) : undefined;
  const message = method && mergeMessage(method, pulls);
  await session
    .service("knot", pull.target.knotUrl)
    .procedure("dev.skein.pull.setAutoMerge", { ...stackArguments(pulls), isOn, method, message })
    .catch((error: unknown) => {
      throw isUnsupported(error) ? new UserError("This knot cannot merge when ready.") : error;
    });
}

/** Says why the pull is not to be merged now, whatever its knot would answer. */
export function mergeFault(details: Mergeable, namedRound?: number): string | undefined {
  const { pull } = details;
  const latest = roundOf(pull).number;
  const draft = pullsToMerge(details).find(({ isDraft }) => isDraft);
  if (stateFault(pull)) return stateFault(pull);
  if (draft) return `Pull !${draft.number} is a draft.`;
  if (namedRound === undefined) return sourceFault(details);
  return namedRound === latest ? undefined : `Pull !${pull.number} is now at round ${latest}.`;
}

function stateFault({ number, state }: PullInfo): string | undefined {
  return state === "open" ? undefined : `Pull !${number} is ${state}.`;
}

function sourceFault({ pull, sourceState }: Mergeable): string | undefined {
  if (sourceState?.state !== "moved") return undefined;
  const { number } = roundOf(pull);
  return `${pull.source?.branch} has moved since round ${number}. Have its author resubmit it, or name round ${number} to merge that as it is.`;
}

/** A knot that lists no methods is an older one, which would rebase if asked for a merge commit. */
function chooseMethod({ check }: Mergeable, asked: MergeMethod | undefined): MergeMethod {
  if (asked === "merge" && !check?.methods)
    throw new UserError("The knot has not said that it can make a merge commit.");
  return asked ?? check?.methods?.[0]?.method ?? "rebase";
}

function mergeMessage(method: MergeMethod, pulls: PullInfo[]): string | undefined {
  if (method !== "merge") return method === "squash" ? squashMessage(pulls) : undefined;
  const { number, source, author } = pulls.at(-1) as PullInfo;
  return `Merge pull !${number} from ${source?.branch ?? author.name}\n\n${squashMessage(pulls)}`;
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
  if (pull.state === "merged") throw new UserError(`Pull !${pull.number} is merged.`);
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

/** Says whether a merge when ready would have anything to wait for, as far as the appview can tell. */
export function hasToWait(details: PullDetails): boolean {
  const pulls = pullsToMerge(details);
  const build = details.builds.find(({ round }) => round === roundOf(details.pull).number);
  return (
    // Only the knot knows how CI and reviews stand for the pulls under this one.
    pulls.length > 1 ||
    details.pull.isDraft === true ||
    (details.check?.blockers.length ?? 0) > 0 ||
    (build !== undefined &&
      build.kept.run !== "none" &&
      !hasPassed({ status: build.status ?? "" })) ||
    details.reviews.some(
      ({ isMaintainer, verdict }) => isMaintainer && verdict === "requestChanges",
    )
  );
}
