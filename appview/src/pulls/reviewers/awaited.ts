// Who is awaited is decided when it is read, so the order of arrival and a lost role need no repair.
import type { RepoId } from "@skein/atproto/names";
import { loadTeam } from "@skein/forge/access/collaborators";
import type { Note } from "@skein/forge/pulls/comment";
import { selectRows } from "@skein/runtime/database/rows";
import type { Kysely } from "kysely";
import { notHidden } from "../../moderation/hidden.ts";
import { stateColumn } from "../../threads/state.ts";
import type { PullSchema } from "../context.ts";

const MAX_REQUESTS = 1000;
const MAX_CANDIDATES = 1000;

/** Someone whose review a pull waits for. */
export interface Awaited {
  did: string;
  askedBy: string;
  askedAt: string;
  isCodeOwner: boolean;
  /** The URI of their latest review, or empty. */
  lastReview: string;
}

/** It does not look at whether the pull is open, or a draft. */
export async function listAwaited(
  db: Kysely<PullSchema>,
  repo: RepoId,
  { uri: pull, did: authorDid }: { uri: string; did: string },
): Promise<Awaited[]> {
  const owners = await selectRows(db, "pullOwners", { pull });
  const team = await loadTeam(db, repo);
  const requests = await db
    .selectFrom("reviewRequests")
    .selectAll()
    .where("pull", "=", pull)
    .where("did", "in", team.whoCan("pull.requestReview", { authorDid }))
    .where(notHidden("did"))
    .orderBy("createdAt", "desc")
    .orderBy("rkey", "desc")
    .limit(MAX_REQUESTS)
    .execute();
  const latest = new Map(requests.toReversed().map((row) => [row.reviewer, row]));
  const dids = new Set([...owners.map(({ reviewer }) => reviewer), ...latest.keys()]);
  dids.delete(authorDid);
  const reviews = await listReviews(db, pull, [...dids]);

  return [...dids].flatMap((did): Awaited | [] => {
    const own = reviews.filter((each) => each.did === did);
    const request = latest.get(did);
    const owner = owners.find(({ reviewer }) => reviewer === did);
    const common = { did, isCodeOwner: owner !== undefined, lastReview: own.at(-1)?.uri ?? "" };
    if (request?.isAsked && !own.some(({ createdAt }) => createdAt >= request.createdAt))
      return { ...common, askedBy: request.did, askedAt: request.createdAt };
    if (!owner || own.some(({ round }) => round >= owner.round)) return [];
    const isWithdrawn = request && !request.isAsked && request.createdAt >= owner.createdAt;
    return isWithdrawn ? [] : { ...common, askedBy: authorDid, askedAt: owner.createdAt };
  });
}

/** A review is a verdict, or comments that were sent together. The oldest is first. */
async function listReviews(
  db: Kysely<PullSchema>,
  pull: string,
  dids: string[],
): Promise<{ did: string; uri: string; createdAt: string; round: number }[]> {
  if (dids.length === 0) return [];
  const rows = await db
    .selectFrom("pullComments")
    .select(["did", "uri", "note", "createdAt"])
    .where("pull", "=", pull)
    .where("did", "in", dids)
    .where("note", "!=", "")
    .orderBy("createdAt")
    .execute();
  return rows.flatMap(({ note: json, ...row }) => {
    const note = JSON.parse(json) as Note;
    return note.verdict || note.review ? { ...row, round: note.round } : [];
  });
}

/** Lists the URIs of a repository's open pulls that wait for someone's review. A draft waits for nobody. */
export async function pullsAwaiting(
  db: Kysely<PullSchema>,
  repo: RepoId & { uri: string },
  reviewer: string,
): Promise<string[]> {
  const named = db
    .selectFrom("reviewRequests")
    .select("pull")
    .where("reviewer", "=", reviewer)
    .union(db.selectFrom("pullOwners").select("pull").where("reviewer", "=", reviewer));
  const candidates = await db
    .selectFrom("pulls")
    .select(["uri", "did"])
    .where("uri", "in", named)
    .where("repo", "=", repo.uri)
    .where("isDraft", "=", 0)
    .where(await stateColumn(db, repo, "pull"), "=", "open")
    .orderBy("createdAt", "desc")
    .limit(MAX_CANDIDATES)
    .execute();
  const uris = [];
  for (const pull of candidates)
    if ((await listAwaited(db, repo, pull)).some(({ did }) => did === reviewer))
      uris.push(pull.uri);
  return uris;
}
