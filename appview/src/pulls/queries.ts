import type { PullState } from "@skein/forge/pulls/record";
import { listMaintainers } from "@skein/forge/access/collaborators";
import { type Kysely, type RawBuilder, type SelectQueryBuilder, sql } from "kysely";
import type { AppviewContext } from "../context.ts";
import type { AppviewTables } from "../database.ts";
import {
  countByState,
  type PostFilter,
  postConditions,
  type Triaged,
  withTriage,
} from "../issues/tracker.ts";
import { shown } from "../moderation/hidden.ts";
import type { Counts } from "../repos/counts.ts";
import type { Repo } from "../repos/store.ts";
import type { PullRow, RoundRow } from "./tables.ts";

export type PullView = PullRow &
  Triaged & { number: number; state: PullState; commentCount: number };

export interface PullFilter extends PostFilter {
  state?: PullState;
  sourceBranch?: string;
}

export function numberedPulls(
  db: Kysely<AppviewTables>,
): SelectQueryBuilder<AppviewTables, "pulls" | "pullNumbers", PullRow & { number: number }> {
  return (
    db
      .selectFrom("pullNumbers")
      // Unlike an inner join, this makes SQLite go by number, and not sort them all for each page.
      .crossJoin("pulls")
      .whereRef("pullNumbers.uri", "=", "pulls.uri")
      .whereRef("pullNumbers.repo", "=", "pulls.repo")
      .selectAll("pulls")
      .select("number")
  );
}

/** A maintainer's `merged` is final. Otherwise it is the latest word of a maintainer or the author. */
async function stateColumn(db: Kysely<AppviewTables>, repo: Repo): Promise<RawBuilder<PullState>> {
  return sql<PullState>`coalesce((
    select state from pull_states as s
    where s.pull = pulls.uri
      and (s.did in (${sql.join(await listMaintainers(db, repo))}) or (s.did = pulls.did and s.state != 'merged'))
    order by s.state = 'merged' desc, s.created_at desc, s.rkey desc limit 1), 'open')`;
}

export async function countPulls(
  db: Kysely<AppviewTables>,
  repo: Repo,
): Promise<Counts<PullState>> {
  return countByState(db, repo, "pulls", await stateColumn(db, repo));
}

/** Newest first. */
export async function listPulls(
  context: AppviewContext,
  repo: Repo,
  filter: PullFilter,
): Promise<PullView[]> {
  const { db } = context;
  const state = await stateColumn(db, repo);
  const comments = sql`from pull_comments as c where c.pull = pulls.uri and ${shown("c.did")}`;
  let query = numberedPulls(db)
    .select([state.as("state"), sql<number>`(select count(*) ${comments})`.as("commentCount")])
    .where(await postConditions(db, repo, "pulls", comments, filter));
  if (filter.state) query = query.where(state, "=", filter.state);
  if (filter.sourceBranch) query = query.where("sourceBranch", "=", filter.sourceBranch);
  return withTriage(
    context,
    repo,
    await query.orderBy("number", "desc").limit(filter.limit).offset(filter.offset).execute(),
  );
}

export function listRounds(db: Kysely<AppviewTables>, pulls: string[]): Promise<RoundRow[]> {
  return db
    .selectFrom("pullRounds")
    .selectAll()
    .where("pull", "in", ["", ...pulls])
    .orderBy("number")
    .execute();
}
