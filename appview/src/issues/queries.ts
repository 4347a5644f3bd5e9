import { listMaintainers } from "@skein/forge/access/collaborators";
import { type Kysely, type RawBuilder, sql } from "kysely";
import type { AppviewContext } from "../context.ts";
import type { AppviewTables } from "../database.ts";
import { shown } from "../moderation/hidden.ts";
import type { Counts } from "../repos/counts.ts";
import type { Repo } from "../repos/store.ts";
import type { IssueState, IssueTables } from "./tables.ts";
import {
  countByState,
  type PostFilter,
  postConditions,
  type Triaged,
  withTriage,
} from "./tracker.ts";

export type IssueView = IssueTables["issues"] &
  Triaged & { number: number; state: IssueState; commentCount: number };

export interface IssueFilter extends PostFilter {
  state?: IssueState;
}

/** The latest state record from the issue's author, the owner or a collaborator. */
async function stateColumn(db: Kysely<AppviewTables>, repo: Repo): Promise<RawBuilder<IssueState>> {
  return sql<IssueState>`coalesce((
    select state from issue_states as s
    where s.issue = issues.uri and (s.did = issues.did or s.did in (${sql.join(await listMaintainers(db, repo))}))
    order by s.created_at desc, s.rkey desc limit 1), 'open')`;
}

export async function countIssues(
  db: Kysely<AppviewTables>,
  repo: Repo,
): Promise<Counts<IssueState>> {
  return countByState(db, repo, "issues", await stateColumn(db, repo));
}

/** Newest first. */
export async function listIssues(
  context: AppviewContext,
  repo: Repo,
  filter: IssueFilter,
): Promise<IssueView[]> {
  const { db } = context;
  const state = await stateColumn(db, repo);
  const comments = sql`from comments as c where c.issue = issues.uri and ${shown("c.did")}`;
  let query = db
    .selectFrom("issueNumbers")
    // Unlike an inner join, this makes SQLite go by number, and not sort them all for each page.
    .crossJoin("issues")
    .whereRef("issueNumbers.uri", "=", "issues.uri")
    .whereRef("issueNumbers.repo", "=", "issues.repo")
    .selectAll("issues")
    .select([
      "number",
      state.as("state"),
      sql<number>`(select count(*) ${comments})`.as("commentCount"),
    ])
    .where(await postConditions(db, repo, "issues", comments, filter));
  if (filter.state) query = query.where(state, "=", filter.state);
  const rows = await query
    .orderBy("number", "desc")
    .limit(filter.limit)
    .offset(filter.offset)
    .execute();
  return withTriage(context, repo, rows);
}
