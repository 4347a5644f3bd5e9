import { recordUri } from "@skein/atproto/names";
import type { Session } from "@skein/atproto/session";

export const ISSUE = "sh.tangled.repo.issue";

/** The text of a new issue, from `checkedTitle` and `checkedBody`. */
export interface NewIssue {
  title: string;
  body: string;
  mentions: string[];
}

/** Returns the new record's AT-URI. The issue gets its number from whoever indexes it. */
export async function createIssue(
  session: Session,
  repo: string,
  issue: NewIssue,
): Promise<string> {
  const rkey = await session.create(ISSUE, { repo, ...issue, createdAt: new Date().toISOString() });
  return recordUri(ISSUE, { did: session.did, rkey });
}

/** Only its author's session reaches the record. Fields that are left out stay as they are. */
export function editIssue(
  session: Session,
  rkey: string,
  change: Partial<NewIssue>,
): Promise<void> {
  return session.update(ISSUE, rkey, () => change);
}
