import { UserError } from "@skein/runtime/errors";
import { isRepoName, REPO_COLLECTION, REPO_NAME_RULE, type RepoId } from "./names.ts";
import type { Session } from "./session.ts";
import { XrpcError } from "./xrpc/error.ts";

const MAX_DESCRIPTION_GRAPHEMES = 140;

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
  const earlier = (await session.list(REPO_COLLECTION)).find(({ value }) => value.name === name);
  if (earlier && earlier.value.knot !== knot) throw exists;
  const record = { name, knot, spindle, description, createdAt: new Date().toISOString() };
  const rkey = earlier?.rkey ?? (await session.create(REPO_COLLECTION, record));

  try {
    const client = session.service("knot", repo.knotUrl);
    const input = { rkey, defaultBranch, source };
    // A knot without private repositories must fail, and not make a public one.
    await (visibility === "private" || objectFormat === "sha256"
      ? client.procedure("dev.skein.repo.create", { ...input, visibility, objectFormat })
      : client.procedure("sh.tangled.repo.create", input));
  } catch (error) {
    if (!(error instanceof XrpcError)) throw error;
    // After a failure that is not a plain refusal, the knot may have made the repository.
    if (!earlier && error.status < 500) await session.delete(REPO_COLLECTION, rkey);
    throw error.tag === "RepoExists" ? exists : error;
  }
  if (repo.parent) await session.update(REPO_COLLECTION, rkey, () => ({ source: repo.parent }));
  return { ownerDid: session.did, rkey };
}
