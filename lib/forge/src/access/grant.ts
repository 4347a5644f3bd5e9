// A repository with a DID has its collaborators on its knot, and any other has them in records.
import { didReference } from "@skein/atproto/dialect/records";
import type { Session } from "@skein/atproto/session";
import type { XrpcClient } from "@skein/atproto/xrpc/client";
import { isUnsupported } from "@skein/atproto/xrpc/error";

const COLLABORATOR = "sh.tangled.repo.collaborator";

interface Addressed {
  uri: string;
  repoDid?: string | null;
}

/** Returns whether the knot keeps the grant. */
export async function addCollaborator(
  session: Session,
  knot: XrpcClient,
  repo: Addressed,
  subject: string,
): Promise<boolean> {
  if (await tellKnot(knot, "add", repo, subject)) return true;
  const createdAt = new Date().toISOString();
  await session.create(COLLABORATOR, { repo: repo.uri, subject, createdAt });
  return false;
}

export async function removeCollaborator(
  session: Session,
  knot: XrpcClient,
  repo: Addressed,
  subject: string,
): Promise<void> {
  const names = [repo.uri, didReference(repo.repoDid ?? "")];
  await session.deleteWhere(
    COLLABORATOR,
    (value) => value.subject === subject && names.includes(value.repo ?? ""),
  );
  await tellKnot(knot, "remove", repo, subject);
}

async function tellKnot(
  knot: XrpcClient,
  op: "add" | "remove",
  { repoDid: repo }: Addressed,
  subject: string,
): Promise<boolean> {
  if (!repo) return false;
  return knot.procedure(`sh.tangled.repo.${op}Collaborator`, { repo, subject }).then(
    () => true,
    (error: unknown) => (isUnsupported(error) ? false : Promise.reject(error)),
  );
}
