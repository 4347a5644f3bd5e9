import type { PullState } from "@skein/forge/pulls/record";
import { type Kysely, type SelectQueryBuilder, sql } from "kysely";
import { notHidden } from "../moderation/hidden.ts";
import type { Counts } from "../records/counts.ts";
import type { Repo } from "../repos/store.ts";
import { countByState, type PostFilter, postConditions } from "../threads/lists.ts";
import { stateColumn } from "../threads/state.ts";
import { type Triaged, withTriage } from "../threads/triage.ts";
import type { PullSchema, PullContext } from "./context.ts";
import { pullsAwaiting } from "./reviewers/awaited.ts";
import type { PullRow, RoundRow } from "./tables.ts";

export type PullView = PullRow &
  Triaged & { number: number; state: PullState; commentCount: number };

/** Which pull requests a list shows. */
export interface PullFilter extends PostFilter {
  state?: PullState;
  sourceBranch?: string;
  /** Someone whose review is awaited. */
  reviewerDid?: string;
}

export function numberedPulls(
  db: Kysely<PullSchema>,
): SelectQueryBuilder<PullSchema, "pulls" | "pullNumbers", PullRow & { number: number }> {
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

export async function countPulls(db: Kysely<PullSchema>, repo: Repo): Promise<Counts<PullState>> {
  return countByState(db, repo, "pulls", await stateColumn<PullState>(db, repo, "pull"));
}

/** Lists the newest first. */
export async function listPulls(
  context: Pick<PullContext, "db" | "identity">,
  repo: Repo,
  filter: PullFilter,
): Promise<PullView[]> {
  const { db } = context;
  const state = await stateColumn<PullState>(db, repo, "pull");
  const comments = sql`from pull_comments as c where c.pull = pulls.uri and ${notHidden("c.did")}`;
  let query = numberedPulls(db)
    .select([state.as("state"), sql<number>`(select count(*) ${comments})`.as("commentCount")])
    .where(await postConditions(db, repo, "pulls", comments, filter));
  if (filter.state) query = query.where(state, "=", filter.state);
  if (filter.sourceBranch) query = query.where("sourceBranch", "=", filter.sourceBranch);
  if (filter.reviewerDid)
    query = query.where("pulls.uri", "in", [
      "",
      ...(await pullsAwaiting(db, repo, filter.reviewerDid)),
    ]);
  return withTriage(
    context,
    repo,
    await query.orderBy("number", "desc").limit(filter.limit).offset(filter.offset).execute(),
  );
}

export function listRounds(db: Kysely<PullSchema>, pulls: string[]): Promise<RoundRow[]> {
  return db
    .selectFrom("pullRounds")
    .selectAll()
    .where("pull", "in", ["", ...pulls])
    .orderBy("number")
    .execute();
}
