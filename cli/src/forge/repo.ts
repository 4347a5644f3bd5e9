import { didReference, toBaseline } from "@skein/atproto/dialect/records";
import {
  isRepoName,
  parseRepoUri,
  REPO_COLLECTION,
  type RepoId,
  repoUri,
  splitRecordUri,
} from "@skein/atproto/names";
import { listRecords } from "@skein/atproto/records/list";
import type { Session } from "@skein/atproto/session";
import { isUnsupported } from "@skein/atproto/xrpc/error";
import type { Action, Subject } from "@skein/forge/access/policy";
import { Team } from "@skein/forge/access/team";
import type { Collection, Records } from "@skein/lexicons/types";
import { CliError } from "../errors.ts";
import type { Forge } from "./forge.ts";

/** This is a repository as its owner's record describes it. */
export interface Repo extends RepoId {
  uri: string;
  name: string;
  /** People read this path, which is `OWNER/NAME`. */
  path: string;
  /** Servers are sent this path, which is `DID/NAME`. */
  didPath: string;
  knot: string;
  spindle: string | undefined;
  /** Its own DID, in Tangled's later dialect. */
  repoDid: string | undefined;
  record: Partial<Records[typeof REPO_COLLECTION]>;
}

/** Reads the record from its owner's PDS, so that no appview is needed for a present name. */
export async function findRepo(forge: Forge, path: string): Promise<Repo> {
  const [owner = "", name = ""] = path.split("/");
  if (!forge.plc && forge.site) {
    const { repo } = await forge.read("dev.skein.appview.getRepo", { repo: path });
    return repoOf(forge, parseRepoUri(repo.uri) as RepoId, repo, repo.owner.name);
  }
  const ownerDid = await forge.account(owner);
  for await (const { rkey, value } of listRecords(
    await forge.pdsOf(ownerDid),
    ownerDid,
    REPO_COLLECTION,
  )) {
    const record = toBaseline(REPO_COLLECTION, rkey, value) as Repo["record"];
    if (record.name === name) return repoOf(forge, { ownerDid, rkey }, record);
  }
  // A clone's remote keeps the name from before a rename, which only an appview remembers.
  const renamed = await forge
    .read("dev.skein.appview.getRepo", { repo: `${ownerDid}/${name}` })
    .then(({ repo }) =>
      parseRepoUri(repo.uri)?.ownerDid === ownerDid ? repoAt(forge, repo.uri) : undefined,
    )
    .catch(() => undefined);
  if (renamed) return renamed;
  throw new CliError("NotFound", `${owner} has no repository named ${name}`);
}

export async function repoAt(forge: Forge, uri: string): Promise<Repo> {
  const id = parseRepoUri(uri);
  if (!id) throw new CliError("InvalidInput", `${uri} is not a repository`);
  return repoOf(forge, id, await recordAt(forge, REPO_COLLECTION, uri));
}

export async function recordAt<Nsid extends Collection>(
  forge: Forge,
  collection: Nsid,
  uri: string,
): Promise<Partial<Records[Nsid]>> {
  const address = splitRecordUri(uri);
  if (address?.collection !== collection)
    throw new CliError("InvalidInput", `${uri} is not a ${collection} record`);
  const { did, rkey } = address;
  const { value } = await (
    await forge.pdsOf(did)
  ).query("com.atproto.repo.getRecord", { repo: did, collection, rkey });
  return toBaseline(collection, rkey, value) as Partial<Records[Nsid]>;
}

async function repoOf(
  forge: Forge,
  id: RepoId,
  record: Repo["record"],
  ownerName?: string,
): Promise<Repo> {
  const { name = "", knot = "", spindle, repoDid } = record;
  if (!isRepoName(name)) throw new CliError("Failed", `${repoUri(id)} has no usable name`);
  const owner = ownerName ?? (await (await forge.identity()).displayName(id.ownerDid));
  return {
    ...id,
    name,
    knot,
    spindle,
    repoDid,
    record,
    uri: repoUri(id),
    path: `${owner}/${name}`,
    didPath: `${id.ownerDid}/${name}`,
  };
}

export async function listCollaborators(
  forge: Forge,
  { ownerDid, uri, knot, repoDid }: Repo,
): Promise<{ did: string }[]> {
  const collection = "sh.tangled.repo.collaborator";
  const records = await Array.fromAsync(
    listRecords(await forge.pdsOf(ownerDid), ownerDid, collection),
  );
  const dids = records.flatMap(({ rkey, value }) => {
    const { repo, subject } = toBaseline(collection, rkey, value) as Records[typeof collection];
    return subject && [uri, didReference(repoDid ?? "")].includes(repo) ? [subject] : [];
  });
  if (repoDid) {
    const { collaboratorsOnKnot } = await import("@skein/forge/repo-dids/knot");
    // Only a private repository needs a sign-in.
    const asAnyone = collaboratorsOnKnot(forge.anonymous("knot", knot), repoDid);
    dids.push(
      ...(await asAnyone.catch(async () => collaboratorsOnKnot(await forge.knot(knot), repoDid))),
    );
  }
  return [...new Set(dids)].map((did) => ({ did }));
}

/**
 * Returns the session if its account may do `action`. A PDS takes any record, and readers then
 * ignore one from the wrong author, so a command asks before it writes.
 */
export async function requireRight(
  forge: Forge,
  repo: Repo,
  action: Action,
  subject: Subject = {},
): Promise<Session> {
  const session = await forge.session();
  const allows = (collaborators: string[]): boolean =>
    new Team(repo.ownerDid, collaborators).allows(session.did, action, subject);
  // Listing collaborators takes several calls, so it is done only where the answer rests on it.
  if (allows([])) return session;
  const collaboratorsMay = allows([session.did]);
  if (collaboratorsMay && allows((await listCollaborators(forge, repo)).map(({ did }) => did)))
    return session;
  const author = subject.authorDid ? "its author, or " : "";
  const team = collaboratorsMay ? "the owner or a collaborator" : "the owner";
  throw new CliError("Forbidden", `only ${author}${team} of ${repo.path} can do that`);
}

/** Tangled's knot has no such method, and no private repositories. */
export async function refusePrivate(forge: Forge, repo: Repo, things: string): Promise<void> {
  const access = await (
    await forge.knot(repo.knot)
  )
    .query("dev.skein.repo.getAccess", { repo: repo.uri })
    .catch((error: unknown) => {
      if (!isUnsupported(error)) throw error;
    });
  if (access?.visibility === "private")
    throw new CliError(
      "Failed",
      `a private repository has no ${things}, because they would be public records`,
    );
}

type HasForge = { forge(): Promise<Forge> };
type RepoAccess = { forge: Forge; repo: Repo; session: Session };

/** Finds the repository that a command is about, and requires the right to do `action` there. */
export async function repoFor(
  context: HasForge,
  named: string | undefined,
  action: Action,
): Promise<RepoAccess> {
  const forge = await context.forge();
  const repo = await forge.repo(named);
  return { forge, repo, session: await requireRight(forge, repo, action) };
}

/** @deprecated Use `requireRight`. */
export function asMaintainer(forge: Forge, repo: Repo, orAuthor?: string): Promise<Session> {
  return requireRight(forge, repo, "thread.setState", { authorDid: orAuthor });
}

/** @deprecated Use `repoFor`. */
export function ownRepo(context: HasForge, named: string | undefined): Promise<RepoAccess> {
  return repoFor(context, named, "repo.administer");
}

/** @deprecated Use `repoFor`. */
export function maintainedRepo(context: HasForge, named: string | undefined): Promise<RepoAccess> {
  return repoFor(context, named, "repo.push");
}
