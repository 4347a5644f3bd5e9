// The later dialect has one collection for comments, where the baseline has one for each subject.
import { recordUri, parseRecordUri } from "@skein/atproto/names";
import type { Indexer } from "@skein/atproto/records/indexer";
import type { Session } from "@skein/atproto/session";
import type { Records } from "@skein/lexicons/types";

export const FEED_COMMENT = "sh.tangled.feed.comment";
const ON_ISSUE = "sh.tangled.repo.issue.comment";
const ON_PULL = "sh.tangled.repo.pull.comment";

type OldCollection = typeof ON_ISSUE | typeof ON_PULL;
type FeedComment = Records[typeof FEED_COMMENT];
type Text = { body: string; mentions?: string[] };

/** Gives each comment to the indexer of the baseline's collection for its subject. */
export function feedCommentIndexer<Tables>(
  indexers: Indexer<Tables>[],
): Indexer<Tables, typeof FEED_COMMENT> {
  const olds = indexers.filter(({ collection }) => [ON_ISSUE, ON_PULL].includes(collection));
  return {
    collection: FEED_COMMENT,
    accepts: olds[0]?.accepts,
    async remove(tx, key) {
      for (const old of olds) await old.remove(tx, { ...key, collection: FEED_COMMENT });
    },
    async put(tx, given) {
      const record = { ...given, collection: FEED_COMMENT } as const;
      const { subject, body, replyTo, ...rest } = record.value;
      const value = { ...rest, body: body.text, issue: subject.uri, pull: subject.uri };
      for (const old of olds) {
        if (commentCollection(subject.uri) === old.collection)
          await old.put(tx, { ...record, value: { ...value, replyTo: replyTo?.uri } });
        else await old.remove(tx, record);
      }
    },
  };
}

/**
 * Writes in the dialect of the subject's repository, and returns the record's URI. With an `rkey` it
 * can be repeated: a comment that is there already only takes the text.
 */
export async function createComment(
  session: Session,
  subject: string,
  fields: Text & { note?: { round: number } },
  rkey?: string,
): Promise<string> {
  const common = { ...fields, createdAt: new Date().toISOString() };
  const write = async <Nsid extends OldCollection | typeof FEED_COMMENT>(
    collection: Nsid,
    record: Records[Nsid],
  ): Promise<string> => {
    if (rkey)
      await session.upsert(collection, rkey, (old) => ({
        ...(old ?? record),
        body: record.body,
        mentions: fields.mentions,
      }));
    const key = rkey ?? (await session.create(collection, record));
    return recordUri(collection, { did: session.did, rkey: key });
  };
  const cid = await session.addressing?.cidIfLater(subject);
  if (cid) {
    const later = { subject: { uri: subject, cid }, pullRoundIdx: fields.note?.round };
    return write(FEED_COMMENT, { ...common, ...later, body: markdown(fields.body) });
  }
  return ON_PULL === commentCollection(subject)
    ? write(ON_PULL, { ...common, pull: subject })
    : write(ON_ISSUE, { ...common, issue: subject });
}

export async function updateComment(
  session: Session,
  old: OldCollection,
  rkey: string,
  change: (record: object) => Text,
): Promise<void> {
  if (!(await isFeedComment(session, rkey))) return session.update(old, rkey, change);
  await session.update(FEED_COMMENT, rkey, (record) => {
    const { body, mentions } = change(record);
    return { mentions, body: { ...record.body, ...markdown(body) } };
  });
}

export async function deleteComment(
  session: Session,
  old: OldCollection,
  rkey: string,
): Promise<void> {
  await session.delete((await isFeedComment(session, rkey)) ? FEED_COMMENT : old, rkey);
}

/** The baseline names a comment's collection after its subject's. */
function commentCollection(subject: string): string {
  return `${parseRecordUri(subject)?.collection}.comment`;
}

function markdown(text: string): FeedComment["body"] & { $type: string } {
  return { $type: "sh.tangled.markup.markdown", text, original: text };
}

async function isFeedComment(session: Session, rkey: string): Promise<boolean> {
  return (await session.find(FEED_COMMENT, rkey)) !== undefined;
}
