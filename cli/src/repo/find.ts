import { parseRepoPath, REPO_COLLECTION, type RepoId } from "@skein/atproto/names";
import { XrpcError } from "@skein/atproto/xrpc/error";
import { gitOrNothing } from "@skein/git/run";
import { UserError } from "@skein/runtime/errors";
import type { Connection } from "../network.ts";

/** The repository that `-R` names, or else the one that the current folder is a clone of. */
export async function findRepo(connection: Connection, named: string | undefined): Promise<RepoId> {
  const path = named ?? (await pathOfRemote(connection));
  const parsed = parseRepoPath(path);
  if (!parsed) throw new UserError(`"${path}" is not OWNER/NAME`);
  const ownerDid = await resolveOwner(connection, parsed.owner);
  const records = await connection.session.list(REPO_COLLECTION, ownerDid);
  const found = records.find(({ value }) => value.name === parsed.name);
  if (!found) throw new UserError(`${parsed.owner} has no repository named ${parsed.name}`);
  return { ownerDid, rkey: found.rkey };
}

async function pathOfRemote({ network }: Connection): Promise<string> {
  const ports = [network.knotSsh, network.knot, network.appview].map((url) => new URL(url).port);
  const remotes = (await gitOrNothing(["remote", "--verbose"], { asUser: true })) ?? "";
  const urls = remotes.split("\n").map((line) => URL.parse(line.split(/\s+/)[1] ?? ""));
  const remote = urls.find((url) => url && ports.includes(url.port));
  if (!remote)
    throw new UserError(
      "no git remote here is on this network. Name the repository with -R OWNER/NAME.",
    );
  return remote.pathname;
}

async function resolveOwner({ session }: Connection, owner: string): Promise<string> {
  if (owner.startsWith("did:")) return owner;
  try {
    return (
      await session.pds.query("com.atproto.identity.resolveHandle", { handle: owner.toLowerCase() })
    ).did;
  } catch (error) {
    throw error instanceof XrpcError && error.status === 400
      ? new UserError(`no account has the handle ${owner}`)
      : error;
  }
}
