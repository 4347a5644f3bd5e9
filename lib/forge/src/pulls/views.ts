// What an appview says of pull requests, which is what the other files here act on.
import type { Defs, Output } from "@skein/lexicons/types";
import { UserError } from "@skein/runtime/errors";
import { parseRepoUri } from "@skein/atproto/names";

export type Branch = Defs["dev.skein.appview.pullDefs#branch"];
export type PullInfo = Defs["dev.skein.appview.pullDefs#pull"];
export type RoundInfo = Defs["dev.skein.appview.pullDefs#round"];
export type CommentInfo = Defs["dev.skein.appview.pullDefs#comment"];
export type PullDetails = Output<"dev.skein.appview.getPull">;

/** The default is the latest. */
export function roundOf(
  { rounds, number }: Pick<PullInfo, "rounds" | "number">,
  round?: number,
): RoundInfo {
  const found = round === undefined ? rounds.at(-1) : rounds[round];
  if (!found) throw new UserError(`Pull !${number} has rounds 0 to ${rounds.length - 1}.`);
  return found;
}

/** What a merge of the pull takes: the open pulls under it, and then itself. */
export function pullsToMerge({ pull, stack }: Pick<PullDetails, "pull" | "stack">): PullInfo[] {
  const under = stack.slice(
    0,
    Math.max(
      0,
      stack.findIndex(({ uri }) => uri === pull.uri),
    ),
  );
  return [...under.filter(({ state }) => state === "open"), pull];
}

/** How Tangled's methods name a repository. */
export function wireName({ uri, name }: Branch): { did: string; name: string } {
  return { did: parseRepoUri(uri)?.ownerDid ?? "", name };
}

/** Says whether a pull's latest round is this commit, offered to this target. */
export function isRoundOf(pull: PullInfo, sha: string | undefined, { branch }: Branch): boolean {
  const last = roundOf(pull);
  return last.sha === sha && (last.target ?? pull.target.branch) === branch;
}

/**
 * Finds the open pull in which an author already offers a branch to a target. A second would split
 * the review. Anyone can offer any branch, so another's pull is no twin.
 */
export function findTwin(
  open: PullInfo[],
  source: Branch,
  target: Branch,
  authorDid?: string,
): PullInfo | undefined {
  const isSame = (one: Branch | undefined, other: Branch): boolean =>
    one?.uri === other.uri && one.branch === other.branch;
  return open.find(
    (pull) =>
      pull.state === "open" &&
      (authorDid ?? pull.author.did) === pull.author.did &&
      isSame(pull.source, source) &&
      isSame(pull.target, target),
  );
}
