// Changes to a repository that touch both its record and its knot.
import { isValidTid } from "@atproto/syntax";
import { UserError } from "@skein/runtime/errors";
import { ifOffered } from "../repo-dids/knot.ts";
import {
  isRepoName,
  REPO_COLLECTION,
  REPO_NAME_RULE,
  type RepoId,
  repoUri,
} from "@skein/atproto/names";
import { retryingLostRaces, type Session } from "@skein/atproto/session";
import type { XrpcClient } from "@skein/atproto/xrpc/client";
import { hasTag } from "@skein/atproto/xrpc/error";

type NamedRepo = RepoId & { name: string };

export async function checkRename(session: Session, repo: NamedRepo, name: string): Promise<void> {
  if (!isRepoName(name)) throw new UserError(`Cannot use "${name}": ${REPO_NAME_RULE}.`);
  const own = await session.list(REPO_COLLECTION);
  if (
    own.some(
      ({ rkey, value }) =>
        (value.name === name || rkey === name.toLowerCase()) && rkey !== repo.rkey,
    )
  )
    throw nameTaken(name);
}

export async function renameRepo(
  session: Session,
  knot: XrpcClient,
  repo: NamedRepo,
  name: string,
): Promise<void> {
  await checkRename(session, repo, name);
  const own = await session.list(REPO_COLLECTION);
  const { value } = own.find(({ rkey }) => rkey === repo.rkey) ?? {};
  const repoDid = value?.repoDid;
  // A record whose key is its name is replaced, and the DID says that it is the same repository.
  const rkey = repoDid && !isValidTid(repo.rkey) ? name.toLowerCase() : repo.rkey;
  const write = (from: string, to: string, newName: string): Promise<void> =>
    from === to
      ? session.update(REPO_COLLECTION, to, () => ({ name: newName }))
      : moveRecord(session, from, to, newName);
  await write(repo.rkey, rkey, name);
  const telling = knot.procedure("dev.skein.repo.rename", { repo: repoDid ?? repoUri(repo) });
  // Tangled's later knot follows the record by itself.
  await (repoDid ? ifOffered(telling) : telling).catch(async (error: unknown) => {
    await write(rkey, repo.rkey, repo.name);
    throw error;
  });
}

/** The copy comes first, so that the repository always has a record. An edit meanwhile is copied too. */
async function moveRecord(session: Session, from: string, to: string, name: string): Promise<void> {
  let isCopied = false;
  await retryingLostRaces(async () => {
    const { cid, value } = await session.get(REPO_COLLECTION, from);
    await session.upsert(REPO_COLLECTION, to, (taken) => {
      if (taken && !isCopied) throw nameTaken(name);
      return { ...value, name };
    });
    isCopied = true;
    await session.delete(REPO_COLLECTION, from, cid);
  });
}

function nameTaken(name: string): UserError {
  return new UserError(`You already have a repository named ${name}.`);
}

/** The knot deletes only what has no record. If it then fails, the record goes back, so no code is left unlisted. */
export async function deleteRepo(
  session: Session,
  knot: XrpcClient,
  { ownerDid, rkey, name }: NamedRepo,
): Promise<void> {
  const value = await retryingLostRaces(async () => {
    const found = await session.get(REPO_COLLECTION, rkey);
    await session.delete(REPO_COLLECTION, rkey, found.cid);
    return found.value;
  });
  await knot
    .procedure("sh.tangled.repo.delete", { did: ownerDid, name, rkey })
    .catch(async (error: unknown) => {
      if (hasTag(error, "RepoNotFound")) return;
      await session.upsert(REPO_COLLECTION, rkey, (newer) => newer ?? value);
      throw error;
    });
}

export function typedTopics(text: string): string[] {
  return [
    ...new Set(
      text
        .toLowerCase()
        .split(/[\s,]+/)
        .filter(Boolean),
    ),
  ];
}
