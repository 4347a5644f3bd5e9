import { UserError } from "@skein/runtime/errors";
import { capabilitiesOf } from "../repo-dids/knot.ts";
import { isRepoName, REPO_COLLECTION, REPO_NAME_RULE, type RepoId } from "@skein/atproto/names";
import type { Session } from "@skein/atproto/session";
import { hasTag, XrpcError } from "@skein/atproto/xrpc/error";

const MAX_DESCRIPTION_GRAPHEMES = 140;

/** What someone gives to create or fork a repository. */
export interface NewRepo {
  name: string;
  knotUrl: string;
  /** The spindle's host. */
  spindle?: string;
  description?: string;
  defaultBranch?: string;
  /** An http or https clone URL to fork or import. */
  source?: string;
  /** The AT-URI of the repository that `source` is, for a fork. */
  parent?: string;
  visibility?: "public" | "private";
  objectFormat?: "sha1" | "sha256";
  /** A did:web that names the knot, in place of a DID that the knot makes. */
  repoDid?: string;
}

export class RepoExistsError extends UserError {}

export function checkNewRepo({ name, description }: Pick<NewRepo, "name" | "description">): void {
  if (!isRepoName(name))
    throw new UserError(`cannot name a repository "${name}": ${REPO_NAME_RULE}`);
  if ([...new Intl.Segmenter().segment(description ?? "")].length > MAX_DESCRIPTION_GRAPHEMES) {
    throw new UserError(`a description has at most ${MAX_DESCRIPTION_GRAPHEMES} characters`);
  }
}

/** Writes the repo's record, then has its knot create it. Run again, it finishes a broken attempt. */
export async function createRepo(session: Session, repo: NewRepo): Promise<RepoId> {
  const { name, spindle, defaultBranch, source, visibility, objectFormat } = repo;
  const description = repo.description?.trim() || undefined;
  checkNewRepo({ name, description });

  const knot = new URL(repo.knotUrl).host;
  const exists = new RepoExistsError(`${session.handle}/${name} already exists`);
  const own = await session.list(REPO_COLLECTION);
  const earlier = own.find(({ value }) => value.name === name);
  if (earlier && earlier.value.knot !== knot) throw exists;
  const record = { name, knot, spindle, description, createdAt: new Date().toISOString() };
  const client = session.service("knot", repo.knotUrl);
  // A knot without private repositories must fail, and not make a public one.
  const isOwnMethod = visibility === "private" || objectFormat === "sha256";
  const create = async (rkey: string): Promise<string | undefined> => {
    const input = { rkey, defaultBranch, source };
    const answer = await (
      isOwnMethod
        ? client.procedure("dev.skein.repo.create", { ...input, visibility, objectFormat })
        : client.procedure("sh.tangled.repo.create", { ...input, name, repoDid: repo.repoDid })
    ).catch((error: unknown) => {
      throw hasTag(error, "RepoExists") ? exists : error;
    });
    return answer?.repoDid;
  };
  if (isOwnMethod && repo.repoDid)
    throw new UserError("a private or SHA-256 repository cannot be given a DID of your own");

  const capabilities = await capabilitiesOf(session.anonymous("knot", repo.knotUrl));
  if (!earlier && !isOwnMethod && capabilities.length > 0) {
    // In the later dialect the knot comes first, and the record's key is the name.
    const rkey = name.toLowerCase();
    if (own.some((each) => each.rkey === rkey)) throw exists;
    const repoDid = await create(rkey);
    await session
      .put(REPO_COLLECTION, rkey, { ...record, repoDid, source: repo.parent }, null)
      .catch((error: unknown) => {
        throw hasTag(error, "InvalidSwap") ? exists : error;
      });
    return { ownerDid: session.did, rkey };
  }
  if (earlier?.value.repoDid) throw exists;

  const rkey = earlier?.rkey ?? (await session.create(REPO_COLLECTION, record));
  const repoDid = await create(rkey).catch(async (error: unknown) => {
    // After a failure that is not a plain refusal, the knot may have made the repository.
    const isRefused = error === exists || (error instanceof XrpcError && error.status < 500);
    if (!earlier && isRefused) await session.delete(REPO_COLLECTION, rkey);
    throw error;
  });
  if (repo.parent || repoDid)
    await session.update(REPO_COLLECTION, rkey, () => ({ source: repo.parent, repoDid }));
  return { ownerDid: session.did, rkey };
}
