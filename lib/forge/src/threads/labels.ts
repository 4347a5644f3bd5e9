import { REPO_COLLECTION, type RepoId, recordUri, splitRecordUri } from "@skein/atproto/names";
import type { Session } from "@skein/atproto/session";
import type { Records } from "@skein/lexicons/types";

export const DEFINITION = "sh.tangled.label.definition";
/** Tangled's key for the label whose values are DIDs of assignees. */
export const ASSIGNEE_RKEY = "assignee";

export type Operand = Records["sh.tangled.label.op"]["add"][number];

export function isAssigneeLabel(uri: string): boolean {
  return splitRecordUri(uri)?.rkey === ASSIGNEE_RKEY;
}

export function labelRecord(name: string, color: string): Records[typeof DEFINITION] {
  return {
    name,
    color,
    valueType: { type: "null", format: "any" },
    scope: ["sh.tangled.repo.issue", "sh.tangled.repo.pull"],
    createdAt: new Date().toISOString(),
  };
}

/** Defines a label, has the repository offer it, and returns its URI. */
export async function createLabel(
  session: Session,
  repo: RepoId,
  name: string,
  color: string,
): Promise<string> {
  const rkey = await session.create(DEFINITION, labelRecord(name, color));
  const uri = recordUri(DEFINITION, { did: session.did, rkey });
  await session.update(REPO_COLLECTION, repo.rkey, ({ labels = [] }) => ({
    labels: [...labels, uri],
  }));
  return uri;
}

/** The definition stays, since another repository may offer it too. */
export function withdrawLabel(session: Session, repo: RepoId, uri: string): Promise<void> {
  return session.update(REPO_COLLECTION, repo.rkey, ({ labels = [] }) => ({
    labels: labels.filter((each) => each !== uri),
  }));
}

export async function changeLabels(
  session: Session,
  subject: string,
  change: Record<"add" | "delete", Operand[]>,
): Promise<void> {
  if (change.add.length + change.delete.length === 0) return;
  await session.create("sh.tangled.label.op", {
    subject,
    performedAt: new Date().toISOString(),
    ...change,
  });
}
