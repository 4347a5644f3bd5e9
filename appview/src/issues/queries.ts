import { type Kysely, sql } from "kysely";
import { notHidden } from "../moderation/hidden.ts";
import type { Counts } from "../records/counts.ts";
import type { Repo } from "../repos/store.ts";
import type { ThreadSchema } from "../threads/context.ts";
import { countByState, type PostFilter, postConditions } from "../threads/lists.ts";
import { stateColumn } from "../threads/state.ts";
import { type Triaged, withTriage } from "../threads/triage.ts";
import type { IssueContext } from "./context.ts";
import type { IssueState, IssueTables } from "./tables.ts";

export type IssueView = IssueTables["issues"] &
  Triaged & { number: number; state: IssueState; commentCount: number };

/** Which issues a list shows. */
export interface IssueFilter extends PostFilter {
  state?: IssueState;
}

export async function countIssues(
  db: Kysely<ThreadSchema>,
  repo: Repo,
): Promise<Counts<IssueState>> {
  return countByState(db, repo, "issues", await stateColumn<IssueState>(db, repo, "issue"));
}

/** Lists the newest first. */
export async function listIssues(
  context: Pick<IssueContext, "db" | "identity">,
  repo: Repo,
  filter: IssueFilter,
): Promise<IssueView[]> {
  const { db } = context;
  const state = await stateColumn<IssueState>(db, repo, "issue");
  const comments = sql`from comments as c where c.issue = issues.uri and ${notHidden("c.did")}`;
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

export async function countOpenIssues(db: Kysely<ThreadSchema>, repo: Repo): Promise<number> {
  return (await countIssues(db, repo)).open ?? 0;
}
