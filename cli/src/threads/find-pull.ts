import { type PullDetails, type PullInfo, roundOf } from "@skein/forge/pulls/views";
import { XrpcClient } from "@skein/atproto/xrpc/client";
import { readBody } from "@skein/runtime/outbound/body";
import { asCliError, CliError } from "../errors.ts";
import { repoFlag } from "../fields.ts";
import type { Forge, Repo } from "../forge/forge.ts";
import { requireAppview } from "../forge/settings.ts";
import { locate, PREFERRED_REMOTE, reference } from "./thread.ts";
import { branchOf } from "../repo/branch.ts";
import { askGit, currentBranch } from "../repo/git.ts";
import { findPushedBranch } from "../repo/pushed-branch.ts";

const MAX_PATCH_BYTES = 16 * 1024 * 1024;

export const target = {
  pr: reference
    .optional()
    .describe("its number (6 or !6), address or branch (default: this branch's)"),
  repo: repoFlag,
};

/** Where `pr checkout` notes which pull request a branch is. */
export const pullSetting = (branch: string): string => `branch.${branch}.skeinPull`;

export type FoundPull = PullDetails & { repo: string; name: string };

export async function findPull(
  forge: Forge,
  given: string | number | undefined,
  named: string | undefined,
): Promise<FoundPull> {
  const isBranch = given === undefined || !/^!?\d+$|^https?:\/\//.test(String(given));
  const place = isBranch
    ? await ofBranch(forge, given?.toString(), named)
    : await locate(forge, "pulls", String(given).replace(/^!/, ""), named);
  return {
    ...(await forge.read("dev.skein.appview.getPull", place)),
    repo: place.repo,
    name: `pull request !${place.number} of ${place.repo}`,
  };
}

async function ofBranch(
  forge: Forge,
  given: string | undefined,
  named: string | undefined,
): Promise<{ repo: string; number: number }> {
  const local = given ?? (await currentBranch());
  if (!local)
    throw new CliError("InvalidInput", "<pr> is required, since no branch is checked out here");
  const repo = await forge.repoPath(named, PREFERRED_REMOTE);
  const noted = await askGit("config", pullSetting(local));
  const place = noted && (await locate(forge, "pulls", noted, undefined));
  if (place && (!named || place.repo === repo)) return place;
  const isBase = async (name: string): Promise<boolean> =>
    name === (await branchOf(forge, await forge.repo(repo), undefined)).branch;
  const { branch, path } = await findPushedBranch(local, isBase);
  const pull =
    (await choosePull(forge, repo, branch, path)) ??
    (given ? await choosePull(forge, repo, given, undefined) : undefined);
  if (pull) return { repo, number: pull.number };
  throw new CliError(
    "NotFound",
    `${repo} has no pull request from its own or your branch ${branch}`,
  );
}

/** `path` is the repository that git says has the branch. */
async function choosePull(
  forge: Forge,
  repo: string,
  sourceBranch: string,
  path: string | undefined,
): Promise<PullInfo | undefined> {
  const list = async (author?: string): Promise<PullInfo[]> =>
    (await forge.read("dev.skein.appview.listPulls", { repo, sourceBranch, author })).pulls;
  const pushedTo =
    path && path !== repo ? await relativeAt(forge, await forge.repo(repo), path) : undefined;
  // Anyone's fork can have a branch of the same name, and a merge must not take theirs by chance.
  const isMeant = ({ source, target: { uri } }: PullInfo): boolean =>
    source?.uri === (pushedTo?.uri ?? uri);
  const best = (pulls: PullInfo[]): PullInfo | undefined =>
    pulls.find(({ state }) => state === "open") ?? pulls[0];
  // Anyone can also offer this very branch, so one's own pull comes first.
  const mine = forge.setup.credentials ? await list(await forge.account("@me")) : [];
  return (
    best(path ? mine.filter(isMeant) : mine) ?? best((await list()).filter(isMeant)) ?? best(mine)
  );
}

/** Finds the repository at a remote's path, if it is the given one or a fork of it. */
export async function relativeAt(
  forge: Forge,
  repo: Repo,
  path: string,
): Promise<Repo | undefined> {
  const found = await forge.repo(path).catch((error: unknown) => {
    if (asCliError(error).kind !== "NotFound") throw error;
  });
  return found && [found.uri, found.record.source].includes(repo.uri) ? found : undefined;
}

export async function downloadPatch(
  forge: Forge,
  nsid: "dev.skein.appview.getPullPatch" | "dev.skein.appview.getPullInterdiff",
  params: { repo: string; number: number; round?: number; from?: number; to?: number },
): Promise<Buffer> {
  return readBody(
    await new XrpcClient(requireAppview(forge.site), { name: "appview" }).download(nsid, params),
    MAX_PATCH_BYTES,
  );
}

export function latestPatch(forge: Forge, repo: string, pull: PullInfo): Promise<Buffer> {
  const params = { repo, number: pull.number, round: roundOf(pull).number };
  return downloadPatch(forge, "dev.skein.appview.getPullPatch", params);
}

export function requireOpen({ pull, name }: FoundPull): void {
  if (pull.state !== "open") throw new CliError("Conflict", `${name} is ${pull.state}`);
}

export function addressOf({ number, uri, url }: PullInfo): {
  number: number;
  uri: string;
  url: string;
} {
  return { number, uri, url };
}
