import { listMaintainers } from "@skein/atproto/records/collaborators";
import { type Kysely, type RawBuilder, sql } from "kysely";
import type { AppviewContext } from "../context.ts";
import type { AppviewTables } from "../database.ts";
import {
  appliedLabels,
  isAssignment,
  type LabelDefinition,
  labelsOf,
  type Operand,
} from "../labels/store.ts";
import { shown } from "../moderation/hidden.ts";
import { peopleOf, type Person, personOf } from "../people/names.tsx";
import type { Repo } from "../repos/store.ts";
import { contains, wordsOf } from "../search/words.ts";
import type { Paging } from "../web/paging.tsx";
import type { IssueState, IssueTables } from "./tables.ts";

export type IssueView = IssueTables["issues"] & {
  number: number;
  state: IssueState;
  author: Person;
  commentCount: number;
  operands: Operand[];
  labels: { label: LabelDefinition; value: string }[];
  assignees: Person[];
};

export interface IssueFilter extends Paging {
  number?: number;
  uri?: string;
  state?: IssueState;
  /** Words that must each be in the issue or in one of its comments. */
  query?: string;
  /** A label's name. */
  label?: string;
  authorDid?: string;
  assigneeDid?: string;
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
  state: IssueState,
): Promise<number> {
  const row = await db
    .selectFrom("issues")
    .select(({ fn }) => fn.countAll().as("count"))
    .where("repo", "=", repo.uri)
    .where(shown("issues.did"))
    .where(await stateColumn(db, repo), "=", state)
    .executeTakeFirstOrThrow();
  return Number(row.count);
}

/** Newest first. */
export async function listIssues(
  context: AppviewContext,
  repo: Repo,
  filter: IssueFilter,
): Promise<IssueView[]> {
  const { db } = context;
  const state = await stateColumn(db, repo);
  const definitions = await labelsOf(db, repo);
  const comments = sql`from comments as c where c.issue = issues.uri and ${shown("c.did")}`;
  let query = db
    .selectFrom("issues")
    .innerJoin("issueNumbers", (join) =>
      join
        .onRef("issueNumbers.uri", "=", "issues.uri")
        .onRef("issueNumbers.repo", "=", "issues.repo"),
    )
    .selectAll("issues")
    .select([
      "number",
      state.as("state"),
      sql<number>`(select count(*) ${comments})`.as("commentCount"),
    ])
    .where("issues.repo", "=", repo.uri)
    .where(shown("issues.did"));
  if (filter.number !== undefined) query = query.where("number", "=", filter.number);
  if (filter.uri) query = query.where("issues.uri", "=", filter.uri);
  if (filter.state) query = query.where(state, "=", filter.state);
  if (filter.authorDid) query = query.where("issues.did", "=", filter.authorDid);
  for (const word of wordsOf(filter.query ?? "")) {
    query = query.where(
      sql<boolean>`(${contains("issues.searchText", word)} or exists (select 1 ${comments} and ${contains("c.searchText", word)}))`,
    );
  }
  if (filter.label || filter.assigneeDid) {
    const hasLabel = ({ key }: Operand): boolean =>
      definitions.some(({ uri, name }) => uri === key && name === filter.label);
    const hasAssignee = (operand: Operand): boolean =>
      isAssignment(operand) && operand.value === filter.assigneeDid;
    const matching = [...(await appliedLabels(db, repo))].filter(
      ([, operands]) =>
        (!filter.label || operands.some(hasLabel)) &&
        (!filter.assigneeDid || operands.some(hasAssignee)),
    );
    query = query.where("issues.uri", "in", ["", ...matching.map(([uri]) => uri)]);
  }

  const rows = await query
    .orderBy("number", "desc")
    .limit(filter.limit)
    .offset(filter.offset)
    .execute();
  const applied = await appliedLabels(
    db,
    repo,
    rows.map(({ uri }) => uri),
  );
  return Promise.all(
    rows.map(async (row) => {
      const operands = applied.get(row.uri) ?? [];
      return {
        ...row,
        operands,
        author: await personOf(context, row.did),
        labels: operands.flatMap(({ key, value }) =>
          definitions.filter(({ uri }) => uri === key).map((label) => ({ label, value })),
        ),
        assignees: await peopleOf(
          context,
          operands
            .filter((each) => isAssignment(each) && each.value.startsWith("did:"))
            .map(({ value }) => value),
        ),
      };
    }),
  );
}
