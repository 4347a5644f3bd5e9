// Stars, follows and reactions. An account counts once, however many records it has written.
import { didReference } from "@skein/atproto/dialect/records";
import type { Session } from "@skein/atproto/session";
import type { Records } from "@skein/lexicons/types";

export const STAR = "sh.tangled.feed.star";
export const FOLLOW = "sh.tangled.graph.follow";
export const REACTION = "sh.tangled.feed.reaction";

export type Reaction = Records[typeof REACTION]["reaction"];

/** Each reaction by the name that can be typed for it, in the order in which pages offer them. */
export const NAMED_REACTIONS: Record<string, Reaction> = {
  up: "👍",
  down: "👎",
  laugh: "😆",
  hooray: "🎉",
  confused: "🫤",
  heart: "❤️",
  rocket: "🚀",
  eyes: "👀",
};

/** A star on a repository, a follow of an account, or a reaction to a post. */
export interface SocialRecord {
  collection: typeof STAR | typeof FOLLOW | typeof REACTION;
  subject: string;
  reaction?: Reaction;
}

/** A client with no index finds the account's copies of a record here, in either dialect. */
export async function findOwnCopies(
  session: Session,
  { collection, subject, reaction }: SocialRecord,
): Promise<{ rkey: string; cid: string }[]> {
  const names = [subject, didReference((await session.addressing?.repoDid(subject)) ?? "")];
  return (await session.list(collection)).filter(
    ({ value }) =>
      names.includes(value.subject ?? "") &&
      (!("reaction" in value) || value.reaction === reaction),
  );
}

/** Makes the record present or absent, given the copies that exist, so that a repeat changes nothing. */
export async function setSocialRecord(
  session: Session,
  { collection, ...fields }: SocialRecord,
  isOn: boolean,
  copies: { rkey: string; cid?: string }[],
): Promise<void> {
  if (!isOn) for (const { rkey, cid } of copies) await session.delete(collection, rkey, cid);
  else if (copies.length === 0)
    await session.create(collection, { ...fields, createdAt: new Date().toISOString() });
}
