import { type Kysely, type RawBuilder, sql } from "kysely";
import { notHidden } from "../moderation/hidden.ts";
import { type Person, personOf } from "../people/names.tsx";
import { publicRepoUris } from "../repos/store.ts";
import type { Paging } from "../web/paging.tsx";
import type { TimelineSchema, TimelineContext } from "./context.ts";

export type ActivityKind = "repo" | "star" | "follow" | "issue" | "pull" | "string";

/** One thing that someone did, as a line of a timeline. */
export interface Activity {
  kind: ActivityKind;
  actor: Person;
  title: string;
  href: string;
  createdAt: string;
}

interface Row {
  kind: ActivityKind;
  did: string;
  /** A repository's URI, a DID or a string's key. */
  subject: string;
  /** An issue's or a pull's URI, or a string's name. */
  detail: string;
  createdAt: string;
}

/** Of several records that say the same, the first counts. */
function firstOfEach(table: "stars" | "follows"): RawBuilder<unknown> {
  return sql`select did, subject, '' as detail, created_at from ${sql.table(table)} as own
    where not exists (select 1 from ${sql.table(table)} as earlier
      where earlier.did = own.did and earlier.subject = own.subject
        and (earlier.created_at, earlier.rkey) < (own.created_at, own.rkey))`;
}

const SOURCES: [ActivityKind, RawBuilder<unknown>][] = [
  ["repo", sql`select owner_did as did, uri as subject, '' as detail, created_at from repos`],
  ["star", firstOfEach("stars")],
  ["follow", firstOfEach("follows")],
  ["issue", sql`select did, repo as subject, uri as detail, created_at from issues`],
  ["pull", sql`select did, repo as subject, uri as detail, created_at from pulls`],
  ["string", sql`select did, rkey as subject, filename as detail, created_at from strings`],
];

/** The viewer and those whom they follow. With nobody followed, the timeline is everyone's. */
export async function followedBy(
  db: Kysely<TimelineSchema>,
  did: string | undefined,
): Promise<string[] | undefined> {
  const rows = did
    ? await db.selectFrom("follows").select("subject").where("did", "=", did).limit(5000).execute()
    : [];
  return did && rows.length > 0 ? [did, ...rows.map(({ subject }) => subject)] : undefined;
}

export async function listActivity(
  context: Pick<TimelineContext, "db" | "identity">,
  { dids, limit, offset }: Paging & { dids?: string[] },
): Promise<Activity[]> {
  const isPublic = sql`and exists (select 1 from ${publicRepoUris(context.db).as("listed")} where listed.uri = item.subject)`;
  // Each kind is cut to the page's end first, so the cost does not grow with the network.
  const newest = SOURCES.map(
    ([kind, source]) => sql`select * from (
      select ${sql.lit(kind)} as kind, item.* from (${source}) as item
      where ${notHidden("item.did")} and ${notHidden("item.subject")}
        ${kind === "follow" || kind === "string" ? sql`` : isPublic}
        ${dids ? sql`and item.did in (${sql.join(dids)})` : sql``}
      order by created_at desc limit ${limit + offset}) as newest`,
  );
  const { rows } = await sql<Row>`
    select * from (${sql.join(newest, sql` union all `)}) as activity
    order by created_at desc limit ${limit} offset ${offset}`.execute(context.db);
  return Promise.all(
    rows.map(async (row) => {
      const actor = await personOf(context, row.did);
      return {
        kind: row.kind,
        actor,
        createdAt: row.createdAt,
        ...(await targetOf(context, row, actor)),
      };
    }),
  );
}

async function targetOf(
  { db, identity }: Pick<TimelineContext, "db" | "identity">,
  { kind, subject, detail }: Row,
  actor: Person,
): Promise<Pick<Activity, "title" | "href">> {
  if (kind === "string") return { title: detail, href: `/strings/${actor.name}/${subject}` };
  const repo = await db
    .selectFrom("repos")
    .select(["ownerDid", "name"])
    .where("uri", "=", subject)
    .executeTakeFirst();
  const path = repo
    ? `${await identity.displayName(repo.ownerDid)}/${repo.name}`
    : await identity.displayName(subject);
  if (kind !== "issue" && kind !== "pull") return { title: path, href: `/${path}` };
  const post = await db
    .selectFrom(`${kind}Numbers`)
    .select("number")
    .where((where) => where.and({ uri: detail, repo: subject }))
    .executeTakeFirst();
  const joiner = kind === "issue" ? "#" : "!";
  return { title: `${path}${joiner}${post?.number}`, href: `/${path}/${kind}s/${post?.number}` };
}
