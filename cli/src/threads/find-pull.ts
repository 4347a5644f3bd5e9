import type { PullDetails, PullInfo } from "@skein/forge/pulls/views";
import { XrpcClient } from "@skein/atproto/xrpc/client";
import { readBody } from "@skein/runtime/outbound/body";
import { CliError } from "../errors.ts";
import { repoFlag } from "../fields.ts";
import type { Forge } from "../forge/forge.ts";
import { requireAppview } from "../forge/settings.ts";
import { locate, PREFERRED_REMOTE, reference } from "./thread.ts";
import { askGit, currentBranch } from "../repo/git.ts";

const MAX_PATCH_BYTES = 16 * 1024 * 1024;

export const target = {
  pr: reference.optional().describe("its number, address or branch (default: this branch's)"),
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
  const isBranch = given === undefined || !/^\d+$|^https?:\/\//.test(String(given));
  const place = isBranch
    ? await ofBranch(forge, given?.toString(), named)
    : await locate(forge, "pulls", given, named);
  return {
    ...(await forge.read("dev.skein.appview.getPull", place)),
    repo: place.repo,
    name: `pull request ${place.number} of ${place.repo}`,
  };
}

async function ofBranch(
  forge: Forge,
  given: string | undefined,
  named: string | undefined,
): Promise<{ repo: string; number: number }> {
  const sourceBranch = given ?? (await currentBranch());
  if (!sourceBranch)
    throw new CliError("InvalidInput", "<pr> is required, since no branch is checked out here");
  const noted = named ? undefined : await askGit("config", pullSetting(sourceBranch));
  if (noted) return locate(forge, "pulls", noted, undefined);
  const repo = await forge.repoPath(named, PREFERRED_REMOTE);
  const { pulls } = await forge.read("dev.skein.appview.listPulls", { repo, sourceBranch });
  // Anyone's fork can have a branch of the same name, and a merge must not take theirs by chance.
  const me = forge.setup.credentials && (await forge.account("@me"));
  const near = pulls.filter(
    ({ author, source, target: { uri } }) => author.did === me || source?.uri === uri,
  );
  const pull = near.find(({ state }) => state === "open") ?? near[0];
  if (pull) return { repo, number: pull.number };
  throw new CliError(
    "NotFound",
    `${repo} has no pull request from its own or your branch ${sourceBranch}`,
  );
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

export function addressOf({ number, uri, url }: PullInfo): {
  number: number;
  uri: string;
  url: string;
} {
  return { number, uri, url };
}
